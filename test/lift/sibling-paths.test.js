import assert from 'node:assert/strict';
import { compilePath } from '../../dist/lift/path.js';
import { Scope } from '../../dist/lift/scope.js';
import { TreeNode } from '../../dist/syntax/tree.js';

describe('paths among siblings', () => {
  const root = new TreeNode('list', undefined);
  for (const entry of ['item:stray', 'head:A', 'item:a1', 'item:a2', 'head:B', 'item:b1']) {
    const [name, text] = entry.split(':');
    root.add(Object.assign(new TreeNode(name, root), { text }));
  }

  for (const [path, texts] of [
    ['item/position()', ['1', '2', '3', '4']],
    ["head[. = 'B']/position()", ['2']],
    ['item/before(head)', ['A', 'A', 'B']],
    ['item[1]/before(head)', []],
  ]) {
    it(`selects ${path}`, () => {
      const found = compilePath(path)(root, new Scope(root)).map(({ node }) => node.text);
      assert.deepEqual(found, texts);
    });
  }

  it('finds the siblings that equal each node in turn, in any case and in their order', () => {
    const pairs = new TreeNode('list', undefined);
    for (const text of ['a', 'B', 'A', 'c']) pairs.add(Object.assign(new TreeNode('item', pairs), { text }));
    const [select, scope] = [compilePath('../item[. = current()]/position()'), new Scope(pairs)];
    const found = pairs.children.map((item) => select((scope.current = item), scope).map(({ node }) => node.text));
    assert.deepEqual(found, [['1', '3'], ['2'], ['1', '3'], ['4']]);
  });
});
