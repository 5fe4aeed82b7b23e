import type { Json } from '../json-reader.js';
import type { TreeNode } from '../tree.js';
import { type Attributes, type Header, oneOrAll } from './header.js';

const stated = (node: TreeNode, name: string): string | undefined => node.named(`@${name}`)[0]?.text;

function valueOf(attribute: TreeNode): Json {
  const text = stated(attribute, 'value') ?? attribute.text ?? '';
  const isText = /^(string|char)$/i.test(stated(attribute, 'type') ?? 'string');
  const separator = stated(attribute, 'separator');
  if (isText) return separator ? oneOrAll(text.split(separator)) : text;
  const words = text.split(separator ?? /\s+/);
  return oneOrAll(words.map((word) => (word !== '' && Number.isFinite(Number(word)) ? Number(word) : word)));
}

function attributesOf(holder: TreeNode): Attributes {
  return new Map(holder.named('attribute').map((attribute) => [stated(attribute, 'name') ?? '', valueOf(attribute)]));
}

const groupsIn = (holder: TreeNode): TreeNode[] =>
  holder.named('group').flatMap((group) => [group, ...groupsIn(group)]);

const byName = (holders: readonly TreeNode[]): Map<string, Attributes> =>
  new Map(holders.map((holder) => [stated(holder, 'name') ?? '', attributesOf(holder)]));

/** A header in NcML, with the groups in which a THREDDS server says what it has worked out. No file that it names is opened. */
export function readNcml(root: TreeNode): Header {
  return {
    format: 'netCDF',
    name: stated(root, 'location'),
    attributes: attributesOf(root),
    variables: byName(root.named('variable')),
    groups: byName(groupsIn(root)),
  };
}
