import { InputError } from '../errors.js';
import { type Json, diagnoseJson, isObject, parseJson } from '../syntax/json-reader.js';
import type { Syntax } from '../syntax/sniff.js';
import { TextCursor } from '../syntax/text-cursor.js';
import { jsonLayoutOf, xmlFormatOf } from './detect.js';
import { type ReadOptions, isRdfXml } from './documents.js';
import type { Format } from './format.js';
import { cutJson, listIn, wrapperOf } from './split-json.js';
import { LOOK_AHEAD, cutXml, openedAt } from './split-xml.js';
import type { Tables } from './tables.js';

/** Enough records to share the cost of a query, and few enough to keep every worker busy. */
export const RECORDS_PER_BATCH = 40;

/** Some records of a large document, as a small document of the same kind. */
export interface Slice {
  readonly bytes?: Uint8Array;
  /** The rows of a table come parsed, with what the whole of it showed, and have no bytes. */
  readonly tables?: Tables;
  /** Why the record was passed over. */
  readonly error?: string;
  readonly from?: string | undefined;
  readonly records: number;
  readonly isExcerpt?: boolean;
  /** Which record of the file it is, on what line that starts, and how many lines the slice has before it. */
  readonly place?: { readonly number: number; readonly line: number; readonly linesBefore: number };
}

/** A collection is cut as it is read. The others are read whole, and have different limits. */
export type Layout =
  'record' | 'document' | ((texts: AsyncIterable<string> | Iterable<string>) => AsyncGenerator<Slice>);

/** The slices of a parsed catalogue, or nothing if the document is not one. */
export function sliceJson(json: Json | undefined, from: Format | undefined): Slice[] | undefined {
  const list = listIn(json, from);
  if (!list || list.members.length <= RECORDS_PER_BATCH) return undefined;
  const [before, after] = wrapperOf(list);
  return Array.from({ length: Math.ceil(list.members.length / RECORDS_PER_BATCH) }, (_, index) => {
    const members = list.members.slice(index * RECORDS_PER_BATCH, (index + 1) * RECORDS_PER_BATCH);
    const bytes = Buffer.from(before + JSON.stringify(members).slice(1, -1) + after);
    return { bytes, from: list.format.name, records: members.length };
  });
}

/** The rows of a file's tables in slices. The first carries what is to be said of the file. */
export function* sliceTables({ tables, problems, error }: Tables, size = RECORDS_PER_BATCH): Generator<Slice> {
  let unsaid = problems;
  for (const table of tables) {
    for (let start = 0; start < table.rows.length; start += size) {
      const rows = table.rows.slice(start, start + size);
      yield { tables: { tables: [{ ...table, rows }], problems: unsaid }, records: rows.length };
      unsaid = [];
    }
  }
  if (error !== undefined) throw new InputError(error);
}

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
