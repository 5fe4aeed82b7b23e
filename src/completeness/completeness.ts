import type { EngineAddress } from '../engine/endpoints.js';
import { type LimitOptions, eachWithLimits } from '../limits.js';
import type { Input } from '../pipeline/inputs.js';
import { type SourceOptions, isFailure } from '../pipeline/lifting.js';
import { runBatches } from '../pipeline/pool.js';
import type { Assessed } from './assess.js';
import { type Standard, criteria } from './criteria.js';
import { type Gap, type Score, type SourceCompleteness, SourceTally, gapsOf, scoresOf } from './scores.js';

export interface RecordCompleteness {
  readonly kind: 'record';
  readonly input: string;
  readonly id: string;
  readonly from: string;
  readonly iri: string;
  readonly source: string;
  readonly scores: Readonly<Record<Standard, Score>>;
  /** With the field in the source's own words, where its format has one. */
  readonly gaps: readonly (Gap & { readonly path: string | null })[];
}

export type Completeness =
  | RecordCompleteness
  | SourceCompleteness
  | {
      readonly kind: 'failure';
      readonly input: string;
      readonly id: string | null;
      readonly from: string | null;
      readonly error: string;
    };

export type Scored = Input | readonly Input[] | { readonly store: string } | { readonly engine: EngineAddress };

export function recordResult({ input, id, from, iri, marks, paths }: Assessed, source: string): RecordCompleteness {
  const unmet = criteria().flatMap((_, index) => (marks[index] ? [] : index));
  const gaps = gapsOf(marks).map((gap, index) => ({ ...gap, path: paths[unmet[index] as number] ?? null }));
  return { kind: 'record', input, id, from, iri, source, scores: scoresOf(marks), gaps };
}

async function* scoreAll(scored: Scored, options: SourceOptions): AsyncGenerator<Completeness> {
  const plainOptions = { from: options.from, mapping: options.mapping };
  const { batches, sourceOf } = (await import('./records.js')).recordsOf(scored, plainOptions);
  const tally = new SourceTally();
  for await (const results of runBatches('completeness', plainOptions, batches)) {
    for (const result of results) {
      if (isFailure(result)) {
        yield { kind: 'failure', ...result };
        continue;
      }
      const source = sourceOf(result);
      tally.add(source, result.marks);
      yield recordResult(result, source);
    }
  }
  yield* tally.sources();
}

/** Scores each record of files, a store or an engine in their order, and then each source. */
export function completeness(scored: Scored, options: SourceOptions & LimitOptions = {}): AsyncGenerator<Completeness> {
  return eachWithLimits(options, scoreAll(scored, options));
}
