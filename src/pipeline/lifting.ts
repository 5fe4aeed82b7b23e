import { CrossliftError, UsageError, causeOf } from '../errors.js';
import { type ReadOptions, type SourceRecord, readDocument } from '../formats/documents.js';
import { formatNamed } from '../formats/registry.js';
import { tableRecords } from '../formats/tables.js';
import type { HubRecord } from '../hub/node.js';
import { contentKey, recordId, recordIri } from '../hub/triples.js';
import type { Lifter } from '../lift/lift.js';
import type { Piece } from './pieces.js';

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

export interface Failure {
  readonly input: string;
  readonly from: string | null;
  readonly id: string | null;
  readonly error: string;
}

export function isFailure(item: object): item is Failure {
  return 'error' in item && item.error !== undefined;
}

/** Turns an error in one record into that record's failure. A wrong request stops everything. */
export function failureOf(
  error: unknown,
  { input, from = null, id = null }: Partial<Failure> & { input: string },
): Failure {
  if (error instanceof UsageError) throw error;
  return {
    input,
    from,
    id,
    error: error instanceof CrossliftError ? error.message : `unexpected fault: ${causeOf(error)}`,
  };
}

function readOptionsFor({ slice, cutAs }: Piece, own: ReadOptions): ReadOptions {
  if (slice?.from) return { from: formatNamed(slice.from) };
  if (cutAs === undefined) return own;
  return own.select ? { ...own, select: (root) => [root] } : { ...own, from: own.from ?? formatNamed(cutAs) };
}

async function liftPiece(piece: Piece, lifter: Lifter): Promise<(Lifted | Failure)[]> {
  const { input, bytes = new Uint8Array(), slice } = piece;
  if (piece.error) return [{ input, from: null, id: null, error: piece.error }];
  const options = readOptionsFor(piece, lifter.readOptions);
  const document = slice?.tables
    ? tableRecords(slice.tables, options)
    : await readDocument(slice?.text ?? bytes, options);
  const { records, error, problems = [] } = document;
  const isAlone = !slice && records.length === 1 && !error;
  const results = records.map((record, index): Lifted | Failure => {
    const from = lifter.nameOf(record.format);
    try {
      const hub = lifter.lift(record);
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
      return place ? { ...failed, error: `${place}: ${failed.error}` } : failed;
    }
  });
  return error ? [...results, failureOf(error, { input })] : results;
}

/** Lifts every record of a batch. A fault costs the record or the file that has it, and no other. */
export async function liftBatch(pieces: readonly Piece[], lifter: Lifter): Promise<(Lifted | Failure)[]> {
  const results: (Lifted | Failure)[][] = [];
  for (const piece of pieces)
    results.push(await liftPiece(piece, lifter).catch((error) => [failureOf(error, { input: piece.input })]));
  return results.flat();
}
