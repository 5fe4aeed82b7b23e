/** An element to write. */
export interface Element {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly children: Element[];
  text?: string;
}

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\n': '&#10;',
  '\t': '&#9;',
};

const escaped = (character: string): string => ESCAPES[character] as string;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

export function escapeText(text: string): string {
  return /[&<>\r]/.test(text) ? text.replace(/[&<>\r]/g, escaped) : text;
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\r\n\t]/g, escaped);
}

export function element(name: string, attributes: Record<string, string> = {}): Element {
  return { name, attributes, children: [] };
}

export function startTag({ name, attributes }: Element): string {
  let tag = `<${name}`;
  for (const attribute in attributes) tag += ` ${attribute}="${escapeAttribute(attributes[attribute] as string)}"`;
  return tag;
}

export function formatElement(node: Element, indent = ''): string {
  const start = indent + startTag(node);
  if (node.children.length === 0)
    return node.text === undefined ? `${start}/>\n` : `${start}>${escapeText(node.text)}</${node.name}>\n`;
  let body = '';
  for (const child of node.children) body += formatElement(child, `${indent}  `);
  return `${start}>${escapeText(node.text ?? '')}\n${body}${indent}</${node.name}>\n`;
}
