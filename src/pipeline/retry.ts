// What the pool needs once a worker has been lost: each task's batch in single records, and the result of one that failed.
import { formatNamed } from '../formats/registry.js';
import { Lifter } from '../lift/lift.js';
import type { ExportedRecord } from '../store/export.js';
import type { Failure } from './failure.js';
import { type SourceOptions, placed } from './lifting.js';
import type { Piece } from './pieces.js';
import { singlesOf } from './singles.js';
import type { Batch, Result, TaskName, TaskOptions, WriteOptions } from './tasks.js';

type Item = Piece | ExportedRecord;

interface Retry<Name extends TaskName> {
  singles(batch: Batch<Name>, options: TaskOptions<Name>): Promise<[single: Batch<Name>, item: Item][]>;
  failed(failure: Failure, options: TaskOptions<Name>): Result<Name>;
}

async function cut(pieces: readonly Piece[], options: SourceOptions): Promise<[Piece[], Piece][]> {
  const { readOptions } = new Lifter(options);
  const singles: Piece[][] = [];
  for (const piece of pieces) singles.push(await singlesOf(piece, readOptions));
  return each(singles.flat());
}

const each = async <T>(items: readonly T[]): Promise<[T[], T][]> => items.map((item) => [[item], item]);

const asOutcome = ({ input, id, from, error }: Failure, { to }: WriteOptions): Result<'convert'> => ({
  report: { input, id, from, to: formatNamed(to).name, output: null, status: 'failed', notes: [], error },
});

export const RETRIES: { [Name in TaskName]: Retry<Name> } = {
  convert: { singles: cut, failed: asOutcome },
  export: { singles: each, failed: asOutcome },
  validate: {
    singles: cut,
    failed: ({ error, ...heading }) => ({ ...heading, status: 'failed', findings: [], error }),
  },
  completeness: {
    singles: async (batch, options) =>
      'stored' in batch ? batch.stored.map((record) => [{ stored: [record] }, record]) : cut(batch, options),
    failed: (failure) => failure,
  },
  harvest: { singles: cut, failed: (failure) => failure },
  trial: { singles: each, failed: (failure) => failure },
  // A sample knows its records by their places in their pieces, which therefore stay whole.
  survey: { singles: each, failed: (failure) => [failure] },
  loss: {
    async singles(batch, options) {
      if ('stored' in batch) return batch.stored.map((record) => [{ stored: [record] }, record]);
      const singles: [Batch<'loss'>, Piece][] = [];
      for (const share of batch.shares) {
        if (share.only) singles.push([{ shares: [share] }, share.piece]);
        else for (const [, piece] of await cut([share.piece], options)) singles.push([{ shares: [{ piece }] }, piece]);
      }
      return singles;
    },
    failed: (failure) => ({ records: 0, pairs: [], failures: [{ ...failure, to: null }] }),
  },
};

export function crashOf(item: Item, cause: string): Failure {
  const { input } = item;
  if ('iri' in item) return { input, id: item.id, from: item.from, error: cause };
  return { input, id: null, from: item.slice?.from ?? null, error: placed(cause, item.slice) };
}
