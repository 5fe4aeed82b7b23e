import { InputError } from '../errors.js';
import type { ReadOptions } from '../formats/documents.js';
import { RECORDS_PER_BATCH, type Slice, sliceJson, sliceTables, streamerFor } from '../formats/split.js';
import { readTables } from '../formats/tables.js';
import { decode, decodeChunks } from '../syntax/decode.js';
import { parseJson } from '../syntax/json-reader.js';
import { sniff, sniffBinary } from '../syntax/sniff.js';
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

const KIB = 1024;
/** A file below this size is not worth sharing out among workers. */
const SMALL = 128 * KIB;
/** A collection above its size is streamed. JSON's is higher because parsing it whole is both faster and more lenient. */
const STREAM_ABOVE = { xml: 4096 * KIB, json: 32768 * KIB };
const HEAD = 4096 * KIB;
const BATCH_BYTES = 2048 * KIB;
/** Node cannot hold a longer text. */
const LARGEST_WHOLE = 500 * KIB * KIB;

async function readUpTo(file: InputFile, limit: number): Promise<{ bytes: Buffer; isWhole: boolean }> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of file.chunks()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limit) return { bytes: Buffer.concat(chunks), isWhole: false };
  }
  return { bytes: Buffer.concat(chunks), isWhole: true };
}

async function tableSlices(bytes: Uint8Array, options: ReadOptions): Promise<Iterable<Slice> | undefined> {
  const found = await readTables(bytes, options);
  const rows = found?.tables.reduce((sum, table) => sum + table.rows.length, 0) ?? 0;
  return found && rows > RECORDS_PER_BATCH ? sliceTables(found) : undefined;
}

async function* slicesOrBytes(file: InputFile, options: ReadOptions): AsyncGenerator<Slice | Uint8Array> {
  const { from, select } = options;
  let { bytes, isWhole } = await readUpTo(file, STREAM_ABOVE.xml);
  const header = await netcdfHeader(file, bytes, isWhole);
  if (header) return yield header;
  // A row is short and a workbook is packed, so even a small table may hold thousands of records.
  const mayBeTable = sniffBinary(bytes) !== undefined || sniff(decode(bytes.subarray(0, KIB))) === undefined;
  if (isWhole && bytes.length <= SMALL && !mayBeTable) return yield bytes;
  const sniffed = sniffBinary(bytes) ? undefined : sniff(decode(bytes.subarray(0, SMALL)));
  const syntax = select ? undefined : sniffed;
  if (syntax === 'json' && !isWhole) ({ bytes, isWhole } = await readUpTo(file, STREAM_ABOVE.json));
  const stream = isWhole ? undefined : await streamerFor(decode(bytes.subarray(0, HEAD)), syntax, from);
  if (stream) return yield* stream(decodeChunks(file.chunks()));
  if (!isWhole) ({ bytes, isWhole } = await readUpTo(file, LARGEST_WHOLE));
  if (!isWhole) throw new InputError('larger than 500 MiB, and not a collection that can be read a record at a time');
  if (!sniffed) return yield* (await tableSlices(bytes, options)) ?? [bytes];
  yield* (syntax === 'json' ? sliceJson(parseJson(decode(bytes)), from) : undefined) ?? [bytes];
}

async function* piecesOf(file: InputFile, options: ReadOptions): AsyncGenerator<Piece> {
  const input = file.name;
  try {
    for await (const content of slicesOrBytes(file, options))
      yield content instanceof Uint8Array ? { input, bytes: content } : { input, slice: content };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    yield { input, error: error.message };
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
    size += piece.slice?.text.length ?? piece.bytes?.length ?? 0;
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
  async function* pieces(): AsyncGenerator<Piece> {
    for await (const file of files) yield* piecesOf(file, options);
  }
  return batched(pieces());
}
