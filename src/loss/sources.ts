import { RECORDS_PER_BATCH } from '../formats/split.js';
import { Lifter } from '../lift/lift.js';
import { type Input, listInputs } from '../pipeline/inputs.js';
import { type SourceOptions, isFailure } from '../pipeline/lifting.js';
import { type Piece, batchesOf } from '../pipeline/pieces.js';
import { runBatches } from '../pipeline/pool.js';
import type { Holdings } from '../store/holdings.js';
import type { LossBatch } from './measure.js';
import type { LossFailure } from './report.js';
import { type Candidate, Sample, sharesOf } from './sample.js';

/** What came to light while a sample was drawn. */
export interface Census {
  passedOver: number;
  readonly failures: LossFailure[];
}

export async function* fileBatches(
  inputs: Input | readonly Input[],
  { from, mapping, sample: size }: SourceOptions & { readonly sample?: number | undefined },
  census: Census,
): AsyncGenerator<LossBatch> {
  const batches = batchesOf(listInputs(inputs, [mapping]), new Lifter({ from, mapping }).readOptions);
  if (size === undefined) {
    for await (const pieces of batches) yield { shares: pieces.map((piece) => ({ piece })) };
    return;
  }
  const underWay: Piece[][] = [];
  async function* remembered(): AsyncGenerator<Piece[]> {
    for await (const pieces of batches) {
      underWay.push(pieces);
      yield pieces;
    }
  }
  const sample = new Sample<Candidate & { piece: Piece; index: number }>(size);
  for await (const found of runBatches('survey', { from, mapping }, remembered())) {
    for (const [place, piece] of (underWay.shift() ?? []).entries()) {
      for (const [index, item] of (found[place] ?? []).entries()) {
        if (isFailure(item)) {
          census.failures.push({ ...item, to: null });
          continue;
        }
        census.passedOver++;
        sample.offer({ ...item, piece, index });
      }
    }
  }
  const chosen = sample.chosen();
  census.passedOver -= chosen.length;
  for (const shares of sharesOf(chosen)) yield { shares };
}

export async function* heldBatches(
  holdings: Pick<Holdings, 'list' | 'records'>,
  size: number | undefined,
  census: Census,
): AsyncGenerator<LossBatch> {
  const listings = await holdings.list();
  const sample = new Sample(size ?? Infinity);
  for (const listing of listings) sample.offer(listing);
  const iris = sample.chosen().map(({ iri }) => iri);
  census.passedOver = listings.length - iris.length;
  for (let start = 0; start < iris.length; start += RECORDS_PER_BATCH)
    yield { stored: await holdings.records(iris.slice(start, start + RECORDS_PER_BATCH)) };
}
