// Other ways to see a part of a source. The values stay the source's own, so the report still accounts for each.
import { append } from '../memo.js';
import { isPlaceholder } from '../values/placeholders.js';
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

  override mayHave(): boolean {
    return true;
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

/** Several texts as one, each a paragraph. */
export function asParagraphs(nodes: readonly TreeNode[]): TreeNode[] {
  const parts = nodes.filter(({ text }) => text !== undefined && !isPlaceholder(text));
  const [first, second] = parts;
  if (!first || !second) return parts;
  const text = parts.map((part) => part.text).join('\n\n');
  return [Object.assign(new View(first.name, first.parent, parts), { text, isMixed: true })];
}

/** Lists that run side by side, as a node for each place in the first. A list of another length matches no place. */
export function zipped(holder: TreeNode, lists: readonly (readonly TreeNode[])[]): TreeNode[] {
  const [first = []] = lists;
  const aligned = lists.filter(({ length }) => length === first.length);
  return first.map(({ name }, index) => {
    const members = aligned.map((list) => list[index] as TreeNode);
    return new View(name, holder, members, new Map(members.map((member) => [fieldKeyOf(member), [member]])));
  });
}

/** In XML, a pair is an element with a `name`, whose values are its children or else its own text. */
const nameAttributeOf = (node: TreeNode | undefined): TreeNode | undefined => node?.named('@name')[0];

function fieldKeyOf(value: TreeNode): string {
  const name = (nameAttributeOf(value) ?? nameAttributeOf(value.parent))?.text;
  return name === undefined ? value.key : keyOf(name);
}

function valuesOfPair(pair: TreeNode): readonly TreeNode[] {
  if (!nameAttributeOf(pair)) return pair.named('value');
  const members = pair.children.filter(({ key }) => key[0] !== '@');
  return members.length > 0 ? members : [pair];
}

/** A node with further fields, from a list of pairs or from an object. Reports name a pair by its key. */
export function pairsAsFields(holder: TreeNode, lists: readonly TreeNode[]): TreeNode {
  const byKey = new Map<string, TreeNode[]>();
  const listed = new Set(lists);
  for (const field of holder.children) if (!listed.has(field)) append(byKey, field.key, field);
  for (const pair of lists) {
    const keyNode = pair.isListed ? pair.named('key')[0] : nameAttributeOf(pair);
    const key = keyNode?.text;
    if (keyNode) {
      keyNode.isSyntax = true;
      pair.label = `${pair.name}[${key ?? ''}]`;
    }
    for (const field of key === undefined ? pair.children : valuesOfPair(pair))
      append(byKey, key === undefined ? field.key : keyOf(key), field);
  }
  return new View('', holder.parent, [...byKey.values()].flat(), byKey);
}
