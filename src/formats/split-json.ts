// Cuts the records out of a JSON catalogue by their brackets. Parsing them is left to the workers.
import { InputError } from '../errors.js';
import { currentLimits, recordTooLarge } from '../limits.js';
import { type Json, isObject, parseJson } from '../syntax/json-reader.js';
import type { TextCursor } from '../syntax/text-cursor.js';
import { keyOf } from '../syntax/tree.js';
import { jsonLayoutOf } from './detect.js';
import type { Format } from './format.js';
import { RECORDS_PER_BATCH, type Slice } from './split.js';

export interface JsonList {
  readonly format: Format;
  /** The keys that lead to the array of records. There are none if the document is the array, or JSON Lines. */
  readonly keys: readonly string[];
  readonly members: readonly Json[];
}

const [QUOTE, BACKSLASH, OPEN, CLOSE] = [0x22, 0x5c, 0x7b, 0x7d];
/** The bit by which a brace differs from a bracket. */
const BRACE = 0x20;
const LONGEST_KEY = 200;
const CUT_SHORT = 'the file ends before its JSON does: it is cut short';

/** Where a document, or the start of one, has its array of records. */
export function listIn(json: Json | undefined, from: Format | undefined): JsonList | undefined {
  const layout = jsonLayoutOf((Array.isArray(json) ? json[0] : json) ?? null, from);
  if (!layout) return undefined;
  const keys: string[] = [];
  let value = json;
  for (const wanted of layout.keys) {
    if (!isObject(value)) break;
    const key = Object.keys(value).find((own) => keyOf(own) === keyOf(wanted)) ?? wanted;
    keys.push(key);
    value = value[key];
  }
  return Array.isArray(value) ? { format: layout.format, keys, members: value } : undefined;
}

/** What makes a catalogue of a record. */
function wrapperOf({ keys }: JsonList): [before: string, after: string] {
  return [`${keys.map((key) => `{${JSON.stringify(key)}:`).join('')}[`, `]${'}'.repeat(keys.length)}`];
}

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

/** Moves past the string, object or array at the cursor. False if the text ends first. */
async function passValue(cursor: TextCursor): Promise<boolean> {
  let depth = 0;
  let isInString = false;
  let isEscaped = false;
  const scan = (text: string, start: number): number | undefined => {
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isEscaped) isEscaped = false;
      else if (code === QUOTE) isInString = !isInString;
      else if (isInString) isEscaped = code === BACKSLASH;
      else if ((code | BRACE) === OPEN) depth++;
      else if ((code | BRACE) === CLOSE) depth--;
      if (depth === 0 && !isInString) return at + 1;
    }
    return undefined;
  };
  do {
    const end = scan(cursor.text, cursor.at);
    cursor.at = end ?? cursor.text.length;
    if (end !== undefined) return true;
  } while (await cursor.advance());
  return false;
}

/** Moves to the next quote or bracket, and gives it. */
async function nextMark(cursor: TextCursor): Promise<string | undefined> {
  const mark = await cursor.pass(/["[\]{}]/g, 0);
  if (mark) cursor.at--;
  return mark;
}

/** From inside an object, moves into the object or array that is the value of the key. */
async function enter(cursor: TextCursor, key: string): Promise<void> {
  let last: Json | undefined;
  for (let mark = await nextMark(cursor); mark && mark !== '}'; mark = await nextMark(cursor)) {
    if (mark !== '"' && last === key) return void cursor.at++;
    cursor.startExcerpt(LONGEST_KEY);
    await passValue(cursor);
    last = parseJson(cursor.endExcerpt()?.toString() ?? 'null');
  }
  throw new InputError(`not valid JSON: "${key}" has no value`, { line: cursor.line });
}

/** Each record as a catalogue of its own. One that is too large or broken inside costs no other. */
export async function* cutJson(cursor: TextCursor, list: JsonList): AsyncGenerator<Slice> {
  const [before, after] = wrapperOf(list);
  const isLines = (await nextMark(cursor)) === '{' && list.keys.length === 0;
  if (!isLines) cursor.at++;
  for (const key of list.keys) await enter(cursor, key);
  let count = 0;
  let mark = await nextMark(cursor);
  for (; mark === '{' || mark === '[' || mark === '"'; mark = await nextMark(cursor)) {
    const place = { number: count + 1, line: cursor.line, linesBefore: 0 };
    cursor.startExcerpt(currentLimits().recordSize);
    const isWhole = await passValue(cursor);
    const bytes = cursor.endExcerpt(before, after);
    if (!isWhole) throw new InputError(`record ${place.number}: ${CUT_SHORT}, or has a stray quote or bracket`, place);
    count++;
    yield { records: 1, place, from: list.format.name, ...(bytes ? { bytes } : { error: recordTooLarge().message }) };
  }
  // Brackets that do not pair up may have hidden records, so the rest is checked too.
  let isSound = mark === (isLines ? undefined : ']');
  for (let open = list.keys.length; isSound && mark !== undefined; open--) {
    cursor.at++;
    while (/["[{]/.test((mark = await nextMark(cursor)) ?? '') && open > 0) await passValue(cursor);
    isSound = mark === (open > 0 ? '}' : undefined);
  }
  const cause = mark === undefined ? CUT_SHORT : `not valid JSON: unexpected ${mark}`;
  if (!isSound) throw new InputError(`after record ${count}: ${cause}`, { line: cursor.line });
}
