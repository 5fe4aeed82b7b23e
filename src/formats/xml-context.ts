import type { TreeNode } from '../syntax/tree.js';
import { type XmlElement, standaloneXml } from '../syntax/xml-reader.js';
import { type Element, element, formatElement, startTag } from '../syntax/xml-writer.js';
import { xmlSignatureOf } from './detect.js';

const isAttribute = ({ name }: TreeNode): boolean => name.startsWith('@');

/** The names of the elements beside a record, or beside one above it, that its mapping reads too. */
export function contextOf(record: XmlElement): RegExp | undefined {
  return xmlSignatureOf(record)?.signature.context;
}

/** An element with its attributes, and none of its content. */
function shellOf(node: TreeNode): Element {
  const attributes = node.children.filter(isAttribute).map(({ name, text = '' }) => [name.slice(1), text]);
  return element(node.name, { ...(node as XmlElement).declared, ...Object.fromEntries(attributes) });
}

function copyOf(node: TreeNode): Element {
  const children = node.isMixed ? [] : node.children.filter((child) => !isAttribute(child)).map(copyOf);
  return { ...shellOf(node), children, ...(node.text === undefined ? {} : { text: node.text }) };
}

/** A record as a document of its own, inside as much of its envelope as its mapping reads. */
export function recordXml(record: XmlElement, text: string, offset = 0): string {
  const context = contextOf(record);
  let xml = standaloneXml(record, text, offset);
  for (let inner: TreeNode = record; context && inner.parent; inner = inner.parent) {
    const { parent } = inner;
    const beside = parent.children.filter((child) => child !== inner && context.test(child.key));
    const copies = beside.map((child) => formatElement(copyOf(child))).join('');
    xml = `${startTag(shellOf(parent))}>\n${copies}${xml}\n</${parent.name}>`;
  }
  return xml;
}
