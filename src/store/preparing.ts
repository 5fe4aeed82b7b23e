import { contentKey, digest } from '../hub/triples.js';
import type { Lifter } from '../lift/lift.js';
import { type Failure, type Lifted, isFailure, liftBatch } from '../pipeline/lifting.js';
import type { Piece } from '../pipeline/pieces.js';
import { type Finding, isLoss } from '../report.js';
import { allFindings } from '../validate/findings.js';
import { locatorFor } from '../validate/validator.js';
import { type StatementGroup, groupStatements, pack, packTrace } from './packing.js';

export interface Original {
  readonly digest: string;
  readonly packed: Uint8Array;
}

/** A lifted and validated record, ready to be written. */
export interface PreparedRecord {
  readonly input: string;
  readonly id: string;
  readonly from: string;
  readonly isAlone: boolean;
  readonly contentKey: string;
  readonly original: Original;
  readonly statements: StatementGroup[];
  readonly findings: Finding[];
  readonly trace: Uint8Array;
  /** How many values of the source the hub did not take. */
  readonly unmapped: number;
}

const originalOf = (content: string | Uint8Array): Original => ({ digest: digest(content), packed: pack(content) });

/** A harvest's work on one batch, short of writing it. */
export async function prepareBatch(pieces: readonly Piece[], lifter: Lifter): Promise<(PreparedRecord | Failure)[]> {
  const wholeDocuments = new Map<Piece, Original>();
  // The records of an RDF document cannot be cut apart, so they share it.
  const original = ({ source, isAlone }: Lifted): Original => {
    const { record, piece } = source as NonNullable<Lifted['source']>;
    if (!isAlone && record.excerpt) return originalOf(record.excerpt());
    if (!wholeDocuments.has(piece)) wholeDocuments.set(piece, originalOf(piece.bytes ?? piece.slice?.bytes ?? ''));
    return wholeDocuments.get(piece) as Original;
  };
  return (await liftBatch(pieces, lifter)).map((item) => {
    if (isFailure(item)) return item;
    const { input, id, from, isAlone, hub } = item;
    return {
      input,
      id,
      from,
      isAlone,
      contentKey: contentKey(hub),
      original: original(item),
      statements: groupStatements(hub),
      findings: allFindings(hub, locatorFor(item, lifter)),
      trace: packTrace(hub),
      unmapped: hub.notes.filter(isLoss).length,
    };
  });
}
