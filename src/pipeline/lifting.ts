import { type ReadOptions, type SourceRecord, readDocument } from '../formats/documents.js';
import { formatNamed } from '../formats/registry.js';
import type { Slice } from '../formats/split.js';
import { tableRecords } from '../formats/tables.js';
import { checkHeapByContent } from '../heap.js';
import type { HubRecord } from '../hub/node.js';
import { contentKey, recordId, recordIri } from '../hub/triples.js';
import type { Lifter } from '../lift/lift.js';
import { LimitError, MIB, currentLimits, recordTooLarge } from '../limits.js';
import { type Failure, failureOf, isFailure } from './failure.js';
import { type Piece, bytesOf } from './pieces.js';
import { interruptible } from './watch.js';

export interface SourceOptions {
  /** The format of the inputs. The default is to detect each record's from its content. */
  readonly from?: string | undefined;
  /** The path of a mapping file to lift the inputs with. */
  readonly mapping?: string | undefined;
}

export interface Lifted {
  readonly input: string;
  readonly from: string;
  readonly id: string;
  readonly iri: string;
  readonly hub: HubRecord;
  /** Whether the record is the only one in its file. */
  readonly isAlone: boolean;
  readonly source?: { readonly record: SourceRecord; readonly piece: Piece };
}

export { type Failure, failureOf, isFailure };

/** `JSON.parse` cannot be stopped when the heap is full, and would take the whole process with it. */
const JSON_COSTS = { '{': 150, '[': 150, ',': 40 };

/** A message about a slice, with the record and the line that they are in its file. */
export function placed(message: string, slice: Slice | undefined): string {
  const row = slice?.records === 1 ? slice.tables?.tables[0]?.rows[0] : undefined;
  if (!slice?.place) return row ? `row ${row.number}: ${message}` : message;
  const { number, line, linesBefore } = slice.place;
  const [position = '', inSlice = 0] = /^line (\d+)(?:, column \d+)?: /.exec(message) ?? [];
  return `line ${line + Math.max(0, Number(inSlice) - 1 - linesBefore)}: record ${number}: ${message.slice(position.length)}`;
}

const located = (failed: Failure, { slice }: Piece): Failure => ({ ...failed, error: placed(failed.error, slice) });

function readOptionsFor({ slice, cutAs }: Piece, own: ReadOptions): ReadOptions {
  if (slice?.from) return { from: formatNamed(slice.from) };
  if (slice?.isExcerpt) return { ...own, isExcerpt: true };
  if (cutAs === undefined) return own;
  return own.select ? { ...own, select: (root) => [root] } : { ...own, from: own.from ?? formatNamed(cutAs) };
}

/** Records that cannot be cut apart are taken to have equal shares of their document. */
function checkSize({ excerpt }: SourceRecord, piece: Piece, records: number): void {
  const { recordSize } = currentLimits();
  const whole = bytesOf(piece)?.length ?? Infinity;
  if (whole <= recordSize || piece.slice?.place) return;
  if ((excerpt ? Buffer.byteLength(excerpt()) : whole / records) > recordSize) throw recordTooLarge();
}

async function liftPiece(piece: Piece, lifter: Lifter): Promise<(Lifted | Failure)[]> {
  const { input, slice } = piece;
  const refusal = piece.error ?? slice?.error;
  if (refusal) return [{ input, from: slice?.from ?? null, id: null, error: placed(refusal, slice) }];
  const options = readOptionsFor(piece, lifter.readOptions);
  const bytes = bytesOf(piece) ?? new Uint8Array();
  if (bytes.length > MIB) checkHeapByContent(bytes, JSON_COSTS);
  const document = slice?.tables ? tableRecords(slice.tables, options) : await readDocument(bytes, options);
  const { records, error, problems = [] } = document;
  // The reader stopped at one record, and those after it may be within the limits.
  const singles = error instanceof LimitError ? await (await import('./singles.js')).singlesOf(piece, options) : [];
  if (singles.length > 1) return liftBatch(singles, lifter);
  const isAlone = !slice && records.length === 1 && !error;
  const results = records.map((record, index): Lifted | Failure => {
    const from = lifter.nameOf(record.format);
    try {
      checkSize(record, piece, records.length);
      const hub = interruptible(() => lifter.lift(record));
      for (const { message } of problems.splice(0))
        hub.notes.push({ kind: 'unmapped', path: '/', value: null, message, severity: 'warning' });
      return {
        input,
        from,
        id: recordId(hub),
        iri: recordIri(contentKey(hub)),
        hub,
        isAlone,
        source: { record, piece },
      };
    } catch (failure) {
      const failed = failureOf(failure, { input, from });
      const place = record.place ?? (records.length > 1 && !slice ? `record ${index + 1}` : undefined);
      return place ? { ...failed, error: `${place}: ${failed.error}` } : located(failed, piece);
    }
  });
  return error ? [...results, located(failureOf(error, { input }), piece)] : results;
}

/** Lifts every record of a batch. A fault costs the record or the file that has it, and no other. */
export async function liftBatch(pieces: readonly Piece[], lifter: Lifter): Promise<(Lifted | Failure)[]> {
  const results: (Lifted | Failure)[][] = [];
  for (const piece of pieces)
    results.push(
      await liftPiece(piece, lifter).catch((error) => [located(failureOf(error, { input: piece.input }), piece)]),
    );
  return results.flat();
}
