// Other ways to see a part of a JSON source. The values stay the source's own, so the report still accounts for each.
import { append } from '../memo.js';
import { JsonNode, isObject, parseJson } from './json-reader.js';
import { TreeNode, keyOf, walk } from './tree.js';

/** A node that is not in the source, and has some of the source's nodes as its children. */
class View extends TreeNode {
  constructor(
    name: string,
    parent: TreeNode | undefined,
    members: readonly TreeNode[],
    private readonly keyed?: ReadonlyMap<string, TreeNode[]>,
  ) {
    super(name, parent);
    this.ownChildren = [...members];
  }

  override named(key: string): readonly TreeNode[] {
    return this.keyed ? (this.keyed.get(key) ?? []) : super.named(key);
  }
}

/** The members of the array, or the object, that a text holds as JSON. Any other node stands for itself. */
export function jsonWithin(node: TreeNode): readonly TreeNode[] {
  if (node.children[0]?.container === node) return node.children;
  const { text = '' } = node;
  // Some servers escape the text for HTML.
  const json = /^[[{]/.test(text) ? (parseJson(text) ?? parseJson(text.replaceAll('&quot;', '"'))) : undefined;
  if (json === undefined) return [node];
  for (const member of Array.isArray(json) ? json : [json]) {
    const item = new JsonNode('item', node, member);
    walk(item, (part) => {
      part.container = node;
    });
    node.add(item);
  }
  node.isMixed = true;
  // An empty array says nothing.
  node.isSyntax ||= node.children.length === 0;
  return node.children;
}

/** A field as one text. The members of an array share one, which the first of them gives. */
export function asJsonText(node: TreeNode): readonly TreeNode[] {
  const { parent, name } = node;
  const whole = parent instanceof JsonNode && isObject(parent.json) ? parent.json[name] : undefined;
  if (!parent || typeof whole !== 'object') return [node];
  const members = parent.named(node.key).filter((member) => member.name === name);
  if (members[0] !== node) return [];
  return [Object.assign(new View(name, parent, members), { text: JSON.stringify(whole), isMixed: true })];
}

/** A node with further fields, from a list of `{ key, value }` or from an object. Reports name a pair by its key. */
export function pairsAsFields(holder: TreeNode, lists: readonly TreeNode[]): TreeNode {
  const byKey = new Map<string, TreeNode[]>();
  const listed = new Set(lists);
  for (const field of holder.children) if (!listed.has(field)) append(byKey, field.key, field);
  for (const pair of lists) {
    const [keyNode] = pair.isListed ? pair.named('key') : [];
    const key = keyNode?.text;
    if (keyNode) {
      keyNode.isSyntax = true;
      pair.label = `${pair.name}[${key ?? ''}]`;
    }
    for (const field of key === undefined ? pair.children : pair.named('value'))
      append(byKey, key === undefined ? field.key : keyOf(key), field);
  }
  return new View('', holder.parent, [...byKey.values()].flat(), byKey);
}
