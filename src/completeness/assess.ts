import { FORMATS } from '../formats/registry.js';
import { parseChain } from '../hub/chain.js';
import { hubShape } from '../hub/model.js';
import { Lifter } from '../lift/lift.js';
import type { Mapping } from '../lift/mapping.js';
import { memoize } from '../memo.js';
import { type Failure, type Lifted, type SourceOptions, isFailure, liftBatch } from '../pipeline/lifting.js';
import type { Piece } from '../pipeline/pieces.js';
import { type ExportedRecord, restoreBatch } from '../store/export.js';
import { sourcePathOf } from '../validate/source-paths.js';
import { type Marks, criteria, marksOf } from './criteria.js';

export interface Assessed {
  readonly input: string;
  readonly id: string;
  readonly from: string;
  readonly iri: string;
  readonly marks: Marks;
  /** For each criterion, where the record's format has its field. */
  readonly paths: readonly (string | null)[];
}

const pathsIn = memoize((mapping: Mapping | undefined) =>
  criteria().map(({ fields }) => {
    const chains = fields.map((field) => parseChain(hubShape('Dataset'), field).map(({ property }) => property.name));
    return chains.map((chain) => sourcePathOf(mapping?.dataset ?? [], chain, 0)).find(Boolean) ?? null;
  }),
);

/** A batch of files to lift, or of stored records. */
export type AssessBatch = Piece[] | { readonly stored: ExportedRecord[] };

export function assessor(options: SourceOptions): (batch: AssessBatch) => Promise<(Assessed | Failure)[]> {
  const lifter = new Lifter(options);
  const assess = ({ input, id, from, iri, hub, source }: Lifted): Assessed => {
    const format = source?.record.format ?? FORMATS.find(({ name }) => name === from);
    return { input, id, from, iri, marks: marksOf(hub), paths: pathsIn(format && lifter.mappingOf(format)) };
  };
  return async (batch) =>
    ('stored' in batch ? restoreBatch(batch.stored) : await liftBatch(batch, lifter)).map((item) =>
      isFailure(item) ? item : assess(item),
    );
}
