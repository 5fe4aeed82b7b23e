import assert from 'node:assert/strict';
import { Ledger } from '../../dist/lift/ledger.js';
import { compilePath } from '../../dist/lift/path.js';
import { Scope } from '../../dist/lift/scope.js';
import { JsonNode } from '../../dist/syntax/json-reader.js';

const SOURCE = {
  title: 'Tides',
  cite: ['Ada (2020): TIDES.', 'Bo (2019): Winds.'],
  codes: '["a", "b"]',
  escaped: '[&quot;a&quot;]',
  more: { depth: 4 },
  none: '[]',
  range: '[1 TO 2]',
  people: [{ name: 'Ada' }, { name: 'Bo' }],
  extras: [{ key: 'Gauge', value: 'north' }],
};
const select = (path, root) => compilePath(path)(root, new Scope(root)).map(({ node }) => node);
const tree = (json = SOURCE) => new JsonNode('', undefined, json);

describe('paths into JSON', () => {
  for (const [path, expected] of [
    ['title/name()', ['title']],
    ['codes/json()', ['a', 'b']],
    ['none/json()', []],
    ['range/json()', ['[1 TO 2]']],
    ['people/jsonText()', ['[{"name":"Ada"},{"name":"Bo"}]']],
    ['title/jsonText()', ['Tides']],
    ['pairs(extras)/gauge', ['north']],
    ['pairs(extras)/title', ['Tides']],
    ['pairs(more)/depth', ['4']],
    ['escaped/json()', ['a']],
    ['cite[. contains /title]', ['Ada (2020): TIDES.']],
  ]) {
    it(`selects ${path}`, () => {
      assert.deepEqual(
        select(path, tree()).map(({ text }) => text),
        expected,
      );
    });
  }

  it('leaves no rest of a field as text once a part of it is taken', () => {
    const root = tree();
    const ledger = new Ledger();
    const isLeft = () => ledger.offers(select('people/jsonText()', root)[0], 0, true);
    assert.equal(isLeft(), true);
    ledger.use(select('people/name', root)[1], 0);
    assert.equal(isLeft(), false);
  });

  it('names a pair by its key', () => {
    assert.equal(select('pairs(extras)/gauge', tree())[0].path, '/extras[Gauge]/value');
  });

  for (const [name, taken, reported, isLeft] of [
    ['nothing', 'absent', ['a', 'b'], true],
    ['one value', '(codes/json())[1]', ['b'], false],
    ['the whole', 'codes', [], false],
  ]) {
    it(`accounts for the values in a text when a rule took ${name}`, () => {
      const root = tree({ codes: SOURCE.codes });
      const ledger = new Ledger();
      select('codes/json()', root);
      for (const node of select(taken, root)) ledger.use(node, 0);
      assert.deepEqual(
        ledger.notes(root).map(({ value }) => value),
        reported,
      );
      assert.equal(ledger.offers(select('codes', root)[0], 0, true), isLeft);
    });
  }
});
