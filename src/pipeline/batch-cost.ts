// What a batch may cost, as far as that shows before it is read.
import { freeHeap } from '../heap.js';
import { MIB } from '../limits.js';
import type { ExportedRecord } from '../store/export.js';
import type { Piece } from './pieces.js';
import type { Batch, TaskName, TaskOptions } from './tasks.js';

/** The heap that a byte of input may come to take, as when every third byte starts a keyword. */
const MOST_GROWTH = 1000;
/** A document that cannot be cut has a record's time for each share of this size. */
const BYTES_PER_ALLOWANCE = 4 * MIB;

function itemsIn(batch: Batch<TaskName>): readonly (Piece | ExportedRecord)[] {
  if (Array.isArray(batch)) return batch;
  return 'stored' in batch ? batch.stored : batch.shares.map(({ piece }) => piece);
}

const bytesIn = (item: Piece | ExportedRecord): Uint8Array =>
  'iri' in item ? new Uint8Array(item.trace) : (item.bytes ?? item.slice?.bytes ?? new Uint8Array());

function sizeOf(batch: Batch<TaskName>): number {
  const cellsIn = (item: Piece | ExportedRecord): (string | undefined)[] =>
    ('iri' in item ? [] : (item.slice?.tables?.tables ?? [])).flatMap(({ rows }) => rows.flatMap(({ cells }) => cells));
  return itemsIn(batch).reduce((sum, item) => sum + bytesIn(item).length + cellsIn(item).join('').length, 0);
}

function hasEntities({ buffer, byteOffset, length }: Uint8Array): boolean {
  const bytes = Buffer.from(buffer, byteOffset, length);
  return bytes.includes('<!ENTITY') || bytes.includes('<!ENTITY', 0, 'utf16le');
}

/** Only a document that could not be cut, or a very large record, makes a batch this size. */
export const isBulky = (batch: Batch<TaskName>): boolean => sizeOf(batch) > 2 * BYTES_PER_ALLOWANCE;

/** Beside the work on a larger batch, a worker's start is nothing. */
export function fitsThisHeap(batch: Batch<TaskName>): boolean {
  return sizeOf(batch) < Math.min(MIB, freeHeap() / MOST_GROWTH) && !itemsIn(batch).map(bytesIn).some(hasEntities);
}

/** How many times the limit on a record's time a batch has. Each target of several is work of its own. */
export function allowances(batch: Batch<TaskName>, options: TaskOptions<TaskName>): number {
  const targets = 'via' in options ? options.to.length + options.via.length : 1;
  return targets * Math.max(1, sizeOf(batch) / BYTES_PER_ALLOWANCE);
}
