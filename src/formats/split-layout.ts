import { diagnoseJson, isObject, parseJson } from '../syntax/json-reader.js';
import type { Syntax } from '../syntax/sniff.js';
import { TextCursor } from '../syntax/text-cursor.js';
import { jsonLayoutOf, xmlFormatOf } from './detect.js';
import { type ReadOptions, isRdfXml } from './documents.js';
import type { Format } from './format.js';
import { cutJson, listIn } from './split-json.js';
import { LOOK_AHEAD, cutXml, openedAt } from './split-xml.js';
import type { Slice } from './split.js';

/** A collection is cut as it is read. The others are read whole, and have different limits. */
export type Layout =
  'record' | 'document' | ((texts: AsyncIterable<string> | Iterable<string>) => AsyncGenerator<Slice>);

function cutting(cut: (cursor: TextCursor) => AsyncGenerator<Slice>): Layout {
  return async function* (texts) {
    const cursor = new TextCursor(texts);
    try {
      yield* cut(cursor);
    } finally {
      await cursor.close();
    }
  };
}

async function jsonLayout(head: string, from: Format | undefined): Promise<Layout> {
  const firstLine = /^\s*(\{.*\})\s*\n\s*\{/.exec(head)?.[1];
  const start =
    (firstLine === undefined ? undefined : parseJson(`[${firstLine}]`)) ??
    parseJson(head) ??
    (await diagnoseJson(head)).before;
  const list = listIn(start, from);
  if (list) return cutting((cursor) => cutJson(cursor, list));
  const isRecord = isObject(start) && (/Dataset$/.test(String(start['@type'])) || jsonLayoutOf(start, from));
  return isRecord ? 'record' : 'document';
}

function xmlLayout(head: string): Layout {
  const root = openedAt(head, 0).element;
  if (!root || isRdfXml(root) || root.localName === 'netcdf') return 'document';
  return xmlFormatOf(root) ? 'record' : cutting(cutXml);
}

/** How a document can be read, as its start shows. */
export async function layoutOf(head: string, syntax: Syntax | undefined, options: ReadOptions): Promise<Layout> {
  // Only the whole tree shows where the user's own mapping finds its records.
  if (options.select) return 'document';
  if (syntax === 'json') return jsonLayout(head.slice(0, LOOK_AHEAD), options.from);
  if (syntax === 'xml') return xmlLayout(head.slice(0, LOOK_AHEAD));
  return syntax === 'html' ? 'record' : 'document';
}
