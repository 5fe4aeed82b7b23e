import assert from 'node:assert/strict';
import { compilePath } from '../../dist/lift/path.js';
import { Scope } from '../../dist/lift/scope.js';
import { JsonNode } from '../../dist/syntax/json-reader.js';

describe('paths over lists', () => {
  const root = new JsonNode('', undefined, {
    code: ['tas', 'pr'],
    unit: ['K', 'mm'],
    note: ['of which?'],
    text: ['One.', 'Not provided', 'Two.'],
    names: 'Ash, Rowan; ;Birch, Ida',
  });

  for (const [path, texts] of [
    ["zip(code | unit | note)[code = 'pr']/unit", ['mm']],
    ['zip(code | unit | note)/note', []],
    ['joined(text)', ['One.\n\nTwo.']],
    ['joined(absent)', []],
    ["names/split(';')/match('^(.*),')", ['Ash', 'Birch']],
  ]) {
    it(`selects ${path}`, () => {
      const found = compilePath(path)(root, new Scope(root)).map(({ node }) => node.text);
      assert.deepEqual(found, texts);
    });
  }
});
