import assert from 'node:assert/strict';
import { compilePath } from '../../dist/lift/path.js';
import { Scope } from '../../dist/lift/scope.js';
import { XmlReader } from '../../dist/syntax/xml-reader.js';

describe('path functions on names and texts', () => {
  const reader = new XmlReader();
  reader.readAll('<r><x:role>author; auteur</x:role><d>2019-05</d><d>2021</d><d>2020-01-01</d></r>');
  const { root } = reader;
  const select = (path) => compilePath(path)(root, new Scope(root)).map(({ node }) => node);

  for (const [path, texts] of [
    ["role/name()/match('[^:]+$')", ['role']],
    ["role/match('^([^;]*);')", ['author']],
    ["d/match('-\\d+')", ['-05', '-01']],
    ['descending(d)', ['2021', '2020-01-01', '2019-05']],
  ]) {
    it(path, () =>
      assert.deepEqual(
        select(path).map(({ text }) => text),
        texts,
      ),
    );
  }

  it('takes a match for the value that it is part of', () => {
    const [[part], [whole]] = [select("role/match('^\\w+')"), select('role')];
    assert.equal(part.identity, whole.identity);
    assert.equal(part.path, '/r/x:role');
  });
});
