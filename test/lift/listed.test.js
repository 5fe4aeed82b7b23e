import assert from 'node:assert/strict';
import { compilePath } from '../../dist/lift/path.js';
import { Scope } from '../../dist/lift/scope.js';
import { JsonNode } from '../../dist/syntax/json-reader.js';

describe('listed()', () => {
  it('tells the only member of an array from a lone value', () => {
    const root = new JsonNode('', undefined, { lone: 'a, b', array: ['c, d'] });
    const texts = (path) => compilePath(path)(root, new Scope(root)).map(({ node }) => node.text);
    assert.deepEqual(texts('*[listed()]'), ['c, d']);
    assert.deepEqual(texts('*[not(listed())]'), ['a, b']);
  });
});
