import type { JsonObject } from './json-reader.js';
import { escapeText } from './xml-writer.js';

/** A plain page that shows a JSON-LD node's name and description, and carries the node for search engines. */
export function landingPage(node: JsonObject): string {
  const title = escapeText(String(node['name'] ?? ''));
  const paragraphs = String(node['description'] ?? '')
    .split(/\n{2,}/)
    .filter(Boolean);
  return [
    '<!doctype html>',
    '<html>',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${title}</title>`,
    '<script type="application/ld+json">',
    // With no `<` in it, no text can end the script element.
    JSON.stringify(node, null, 2).replaceAll('<', '\\u003c'),
    '</script>',
    '</head>',
    '<body>',
    `<h1>${title}</h1>`,
    ...paragraphs.map((paragraph) => `<p>${escapeText(paragraph)}</p>`),
    '</body>',
    '</html>\n',
  ].join('\n');
}
