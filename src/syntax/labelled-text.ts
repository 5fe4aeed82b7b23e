// Some formats pack several values into one text, as in `Type: GET DATA Subtype: DIRECT DOWNLOAD`.
import { TreeNode } from './tree.js';

/** The name of the part that stands before the first label. */
const LEAD = 'lead';

/** Finds the given labels, in their own case, where they start a word and end with `:` or `=`. */
export function labelPattern({ source }: RegExp): RegExp {
  return new RegExp(`(?<![^\\s,;])(?:${source}) ?[:=]`, 'g');
}

/**
 * Gives the node a child for each part of its text, named after the label without its spaces. Rules and reports
 * then see the parts in place of the whole. It says whether the text has any label.
 */
export function unpackLabelled(node: TreeNode, pattern: RegExp): boolean {
  const { text } = node;
  if (node.isPacked || text === undefined || node.children.some(({ key }) => key[0] !== '@'))
    return node.isPacked === true;
  const labels = [...text.matchAll(pattern)];
  const [first] = labels;
  if (!first) return false;
  const add = (name: string, value: string): void => {
    const part = new TreeNode(name, node);
    part.text = value.trim().replace(/ ?[,;]$/, '') || undefined;
    part.language = node.language;
    part.container = node;
    node.add(part);
  };
  add(LEAD, text.slice(0, first.index));
  labels.forEach(({ 0: label, index }, position) =>
    add(label.replace(/[ :=]/g, ''), text.slice(index + label.length, labels[position + 1]?.index)),
  );
  node.isPacked = true;
  return true;
}
