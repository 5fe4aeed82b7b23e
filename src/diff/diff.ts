import { CrossliftError, UsageError } from '../errors.js';
import { type LimitOptions, withLimits } from '../limits.js';
import { type Input, listInputs } from '../pipeline/inputs.js';
import { liftHere } from '../pipeline/lift-here.js';
import { type Lifted, type SourceOptions, isFailure } from '../pipeline/lifting.js';
import { type Note, isLoss } from '../report.js';
import { Comparison, type Difference } from './comparison.js';

export interface DiffSide {
  input: string;
  id: string;
  from: string;
  /** The values that the hub did not take, and that were therefore not compared. */
  unread: Note[];
}

export interface DiffReport {
  a: DiffSide;
  b: DiffSide;
  /** How many values the records share. */
  same: number;
  differences: Difference[];
}

async function soleRecord(input: Input, options: SourceOptions): Promise<Lifted> {
  const name = typeof input === 'string' ? input : input.name;
  let record: Lifted | undefined;
  for await (const item of liftHere(listInputs(input), options)) {
    if (isFailure(item)) throw new CrossliftError(`${item.input}: ${item.error}`);
    if (record)
      throw new UsageError(
        `${name} holds several records, and diff compares two. \`crosslift convert --to turtle -o DIR/\` gives each a file.`,
      );
    record = item;
  }
  if (!record) throw new CrossliftError(`${name} holds no record.`);
  return record;
}

function sideOf({ input, id, from, hub }: Lifted): DiffSide {
  const unread = hub.notes.filter(isLoss).map(({ kind, path, value, message }) => ({ kind, path, value, message }));
  return { input, id, from, unread };
}

/** Compares two records by what they say, whatever their formats. `from` and `mapping` are for the first. */
export async function diff(a: Input, b: Input, options: SourceOptions & LimitOptions = {}): Promise<DiffReport> {
  if (a === '-' && b === '-') throw new UsageError('only one of the two records can come from standard input.');
  const first = await withLimits(options, () => soleRecord(a, options));
  const second = await withLimits(options, () => soleRecord(b, {}));
  const { same, differences } = new Comparison([first, second]);
  return { a: sideOf(first), b: sideOf(second), same, differences };
}
