import { isUtf8 } from 'node:buffer';
import { InputError } from '../errors.js';
import type { ReadOptions } from '../formats/documents.js';
import { RECORDS_PER_BATCH, type Slice, sliceTables } from '../formats/split.js';
import { readTables } from '../formats/tables.js';
import { checkHeapByContent, checkHeapFor, freeHeap } from '../heap.js';
import { KIB, LimitError, MIB, currentLimits, recordTooLarge } from '../limits.js';
import { decodeChunks, decodeFile } from '../syntax/decode.js';
import { parseJson } from '../syntax/json-reader.js';
import { sniff, sniffBinary } from '../syntax/sniff.js';
import { failureOf } from './failure.js';
import type { InputFile } from './inputs.js';
import { netcdfHeader } from './netcdf-input.js';

/** What a worker reads at one go: a whole file, some records of a large one, or the news that it is unreadable. */
export interface Piece {
  readonly input: string;
  readonly bytes?: Uint8Array;
  readonly slice?: Slice;
  readonly error?: string;
  /** The bytes were cut from a collection, which showed them to be of this format. */
  readonly cutAs?: string;
}

/** A file below this size is not worth sharing out among workers. */
const SMALL = 128 * KIB;
/** A collection above this size is cut as it is read. */
const STREAM_ABOVE = 4 * MIB;
/** The heap that a byte of JSON may take once it is parsed. */
const JSON_GROWTH = 50;
/** What a row and a cell take. Tables are parsed on the main thread, so one that would not fit must be known before. */
const TABLE_COSTS = { '\n': 400, ',': 40, ';': 40, '\t': 40, '|': 40 };
const BATCH_BYTES = 2 * MIB;

export const bytesOf = ({ bytes, slice }: Piece): Uint8Array | undefined => bytes ?? slice?.bytes;

async function readUpTo(file: InputFile, limit: number): Promise<{ bytes: Uint8Array; isWhole: boolean }> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of file.chunks()) {
    chunks.push(chunk);
    if ((size += chunk.length) > limit) break;
  }
  // A view of a larger buffer would take all of that to a worker.
  const sole = chunks.length === 1 && chunks[0]?.buffer.byteLength === size ? chunks[0] : undefined;
  return { bytes: sole ?? Buffer.concat(chunks), isWhole: size <= limit };
}

/** All of a file. It is measured first, so that one past the limit is never held. */
export async function readWhole(file: InputFile, as: 'record' | 'document'): Promise<Uint8Array> {
  const { recordSize, documentSize } = currentLimits();
  let size = 0;
  for await (const chunk of file.chunks()) {
    size += chunk.length;
    if (as === 'record' && size > recordSize) throw recordTooLarge();
    if (as === 'document' && size > documentSize)
      throw new LimitError('the file cannot be read a record at a time, and has', 'documentSize');
  }
  checkHeapFor(size);
  return (await readUpTo(file, Infinity)).bytes;
}

async function tableSlices(bytes: Uint8Array, options: ReadOptions): Promise<Iterable<Slice> | undefined> {
  if (bytes.length > SMALL) checkHeapByContent(bytes, TABLE_COSTS);
  const found = await readTables(bytes, options);
  const rows = found?.tables.reduce((sum, table) => sum + table.rows.length, 0) ?? 0;
  return found && rows > RECORDS_PER_BATCH ? sliceTables(found) : undefined;
}

/** Nothing is given for a catalogue with a record too deep to be written out again, which its worker will name. */
async function jsonSlices(bytes: Uint8Array, { from, select }: ReadOptions): Promise<Slice[] | undefined> {
  const { sliceJson } = await import('../formats/split-json.js');
  // A code page is detected only where the file is read whole.
  if (!isUtf8(bytes) && !bytes.includes(0)) return undefined;
  try {
    return select ? undefined : sliceJson(parseJson(decodeFile(bytes)), from);
  } catch (error) {
    if (error instanceof RangeError || error instanceof LimitError) return undefined;
    throw error;
  }
}

async function* slicesOrBytes(file: InputFile, options: ReadOptions): AsyncGenerator<Slice | Uint8Array> {
  const { recordSize, documentSize } = currentLimits();
  const start = await readUpTo(file, Math.min(STREAM_ABOVE, documentSize, Math.max(SMALL, freeHeap() / JSON_GROWTH)));
  const header = await netcdfHeader(file, start.bytes, start.isWhole);
  if (header) return yield header;
  const syntaxOf = (length: number): ReturnType<typeof sniff> =>
    sniffBinary(start.bytes) ? undefined : sniff(decodeFile(start.bytes.subarray(0, length)));
  // A row is short and a workbook is packed, so even a small table may hold thousands of records.
  if (start.isWhole && start.bytes.length <= SMALL && syntaxOf(KIB)) return yield start.bytes;
  const syntax = syntaxOf(SMALL);
  let { bytes } = start;
  if (!start.isWhole) {
    const { layoutOf } = await import('../formats/split-layout.js');
    const layout = await layoutOf(decodeFile(bytes.subarray(0, MIB)), syntax, options);
    let hasRecords = false;
    for await (const slice of typeof layout === 'function' ? layout(decodeChunks(file.chunks())) : []) {
      hasRecords = true;
      yield slice;
    }
    if (hasRecords) return;
    // With no record inside it, only `--from` can make the document itself one.
    if (typeof layout === 'function' && !options.from && !(await readUpTo(file, recordSize)).isWhole)
      throw new InputError(
        'no record of a known format found in the file. See `crosslift formats`, or give a --mapping.',
      );
    bytes = await readWhole(file, layout === 'document' ? layout : 'record');
  }
  if (!syntax) return yield* (await tableSlices(bytes, options)) ?? [bytes];
  yield* (syntax === 'json' && start.isWhole ? await jsonSlices(bytes, options) : undefined) ?? [bytes];
}

async function* piecesOf(
  files: Iterable<InputFile> | AsyncIterable<InputFile>,
  options: ReadOptions,
): AsyncGenerator<Piece> {
  for await (const file of files) {
    const input = file.name;
    try {
      for await (const content of slicesOrBytes(file, options))
        yield content instanceof Uint8Array ? { input, bytes: content } : { input, slice: content };
    } catch (error) {
      yield { input, error: failureOf(error, { input }).error };
    }
  }
}

/** The pieces in batches of a few dozen records, in order. */
export async function* batched(pieces: Iterable<Piece> | AsyncIterable<Piece>): AsyncGenerator<Piece[]> {
  let batch: Piece[] = [];
  let records = 0;
  let size = 0;
  for await (const piece of pieces) {
    batch.push(piece);
    records += piece.slice?.records ?? 1;
    size += bytesOf(piece)?.length ?? 0;
    if (records < RECORDS_PER_BATCH && size < BATCH_BYTES) continue;
    yield batch;
    [batch, records, size] = [[], 0, 0];
  }
  if (batch.length > 0) yield batch;
}

export function batchesOf(
  files: Iterable<InputFile> | AsyncIterable<InputFile>,
  options: ReadOptions,
): AsyncGenerator<Piece[]> {
  return batched(piecesOf(files, options));
}
