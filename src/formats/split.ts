import { InputError, causeOf } from '../errors.js';
import { type Json, diagnoseJson, isObject } from '../syntax/json-reader.js';
import { XmlReader, tidyXml } from '../syntax/xml-reader.js';
import { jsonLayoutOf, xmlFormatOf } from './detect.js';
import { readDocument } from './documents.js';
import type { Format } from './format.js';
import type { Tables } from './tables.js';
import { recordXml } from './xml-context.js';

/** Enough records to share the cost of a query, and few enough to keep every worker busy. */
export const RECORDS_PER_BATCH = 40;

/** A few records of a large document, as a small document of the same kind. */
export interface Slice {
  readonly text: string;
  /** The rows of a table come parsed, with what the whole of it showed, and have no text. */
  readonly tables?: Tables;
  readonly from?: string | undefined;
  readonly records: number;
}

interface JsonArray {
  readonly format: Format;
  /** The key of the array of records, or nothing if the document is the array. */
  readonly key: string | undefined;
}

function arrayOf(json: Json | undefined, from: Format | undefined): JsonArray | undefined {
  const layout = jsonLayoutOf((Array.isArray(json) ? json[0] : json) ?? null, from);
  if (!layout) return undefined;
  if (Array.isArray(json)) return { format: layout.format, key: undefined };
  const [key] = layout.keys;
  return key !== undefined && isObject(json) && Array.isArray(json[key]) ? { format: layout.format, key } : undefined;
}

function jsonSlice({ format, key }: JsonArray, members: Json[]): Slice {
  return {
    text: JSON.stringify(key === undefined ? members : { [key]: members }),
    from: format.name,
    records: members.length,
  };
}

/** The slices of a parsed catalogue, or nothing if the document is not one. */
export function sliceJson(json: Json | undefined, from: Format | undefined): Slice[] | undefined {
  const array = arrayOf(json, from);
  const members = array && ((array.key === undefined ? json : (json as Record<string, Json>)[array.key]) as Json[]);
  if (!array || !members || members.length <= RECORDS_PER_BATCH) return undefined;
  const starts = Array.from(
    { length: Math.ceil(members.length / RECORDS_PER_BATCH) },
    (_, index) => index * RECORDS_PER_BATCH,
  );
  return starts.map((start) => jsonSlice(array, members.slice(start, start + RECORDS_PER_BATCH)));
}

/** The rows of a file's tables in slices. The first carries what is to be said of the file. */
export function* sliceTables({ tables, problems, error }: Tables): Generator<Slice> {
  let unsaid = problems;
  for (const table of tables) {
    for (let start = 0; start < table.rows.length; start += RECORDS_PER_BATCH) {
      const rows = table.rows.slice(start, start + RECORDS_PER_BATCH);
      yield { text: '', tables: { tables: [{ ...table, rows }], problems: unsaid }, records: rows.length };
      unsaid = [];
    }
  }
  if (error !== undefined) throw new InputError(error);
}

async function* streamJson(array: JsonArray, texts: AsyncIterable<string>): AsyncGenerator<Slice> {
  const { JSONParser } = await import('@streamparser/json');
  const parser = new JSONParser({ paths: [array.key === undefined ? '$.*' : `$.${array.key}.*`], keepStack: false });
  const members: Json[] = [];
  let count = 0;
  parser.onValue = ({ value }) => {
    members.push(value as Json);
    count++;
  };
  let failure: string | undefined;
  for await (const text of texts) {
    try {
      parser.write(text);
    } catch (error) {
      failure = `not valid JSON: ${causeOf(error)}`;
      break;
    }
    while (members.length >= RECORDS_PER_BATCH) yield jsonSlice(array, members.splice(0, RECORDS_PER_BATCH));
  }
  if (members.length > 0) yield jsonSlice(array, members);
  if (failure || !parser.isEnded)
    throw new InputError(`after record ${count}: ${failure ?? 'the file ends before its JSON does: it is cut short'}`);
}

async function* streamXml(texts: AsyncIterable<string>): AsyncGenerator<Slice> {
  const reader = new XmlReader();
  const slices: Slice[] = [];
  let window = '';
  let windowStart = 0;
  reader.onElement = (element) => {
    const isRecord = element.contentStart >= windowStart && xmlFormatOf(element) !== undefined;
    if (isRecord) {
      slices.push({ text: recordXml(element, window, windowStart), records: 1 });
      window = window.slice((element.end as number) - windowStart);
      windowStart = element.end as number;
    }
    // What ends after a record that it holds is an envelope, and is not needed either.
    return isRecord || element.contentStart < windowStart;
  };
  try {
    for await (const text of texts) {
      const tidy = tidyXml(text);
      window += tidy;
      reader.write(tidy);
      yield* slices.splice(0);
    }
    reader.close();
  } finally {
    yield* slices;
  }
}

/** A way to stream the records out of a document, if its start shows it to be a collection. */
export async function streamerFor(
  head: string,
  syntax: string | undefined,
  from: Format | undefined,
): Promise<((texts: AsyncIterable<string>) => AsyncGenerator<Slice>) | undefined> {
  if (syntax === 'json') {
    const array = arrayOf((await diagnoseJson(head)).before, from);
    return array && ((texts) => streamJson(array, texts));
  }
  const isCollection =
    syntax === 'xml' && !head.includes('<!ENTITY') && (await readDocument(head)).records.some(({ excerpt }) => excerpt);
  return isCollection ? streamXml : undefined;
}
