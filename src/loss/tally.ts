import { compareText } from '../compare.js';
import type { LossExample, LostField, TargetLoss } from './report.js';

/** What became of one value that did not arrive whole. */
export type LostValue = Pick<LostField, 'stage' | 'kind' | 'property'> & Omit<LossExample, 'input' | 'id'>;

/** The losses of some records on one route. It is plain data, which can pass between threads. */
export interface Tally {
  records: number;
  values: number;
  /** For each stage, the values lost, and the sum over the records of the share that they were. */
  readonly stages: { lost: number; shares: number }[];
  readonly fields: Map<string, LostField>;
}

const EXAMPLE_LENGTH = 200;

export function emptyTally(route: readonly string[]): Tally {
  const stages = Array.from({ length: route.length + 1 }, () => ({ lost: 0, shares: 0 }));
  return { records: 0, values: 0, stages, fields: new Map() };
}

/** The path without what differs from record to record: the number of a repeat, and the place of a table's cell. */
const fieldOf = (path: string): string =>
  path
    .replace(/\[\d+\]/g, '')
    .replace(/^(sheet ".*?", )?row \d+, /, '')
    .replace(/^column [A-Z]+ \((.*)\)/, '$1');

const shortened = (value: string | null): string | null =>
  value !== null && value.length > EXAMPLE_LENGTH
    ? `${value.slice(0, EXAMPLE_LENGTH - 1).replace(/\p{Cs}$/u, '')}…`
    : value;

export function countRecord(
  tally: Tally,
  { input, id, from }: { input: string; id: string; from: string },
  values: number,
  losses: readonly LostValue[],
): void {
  tally.records++;
  tally.values += values;
  const counted = new Set<LostField>();
  for (const { stage, kind, property, path, value, message } of losses) {
    const totals = tally.stages[stage];
    if (totals && kind !== 'changed') {
      totals.lost++;
      totals.shares += 1 / values;
    }
    const field = fieldOf(path);
    const key = `${from} ${stage} ${kind} ${field}`;
    let entry = tally.fields.get(key);
    if (!entry) {
      const example = { input, id, path, value: shortened(value), message };
      entry = { from, field, kind, stage, property, records: 0, values: 0, example };
      tally.fields.set(key, entry);
    }
    entry.values++;
    if (!counted.has(entry)) entry.records++;
    counted.add(entry);
  }
}

export function addTally(sum: Tally, { records, values, stages, fields }: Tally): void {
  sum.records += records;
  sum.values += values;
  sum.stages.forEach((stage, index) => {
    stage.lost += stages[index]?.lost ?? 0;
    stage.shares += stages[index]?.shares ?? 0;
  });
  for (const [key, field] of fields) {
    const known = sum.fields.get(key);
    if (!known) sum.fields.set(key, { ...field });
    else Object.assign(known, { records: known.records + field.records, values: known.values + field.values });
  }
}

/** The first of each step's fields, since those that are never read would crowd out the rest. */
function mostLost(fields: Iterable<LostField>, top: number): LostField[] {
  const places = new Map<number, number>();
  return [...fields]
    .sort((a, b) => b.records - a.records || b.values - a.values || compareText(a.from + a.field, b.from + b.field))
    .filter(({ stage }) => (places.set(stage, (places.get(stage) ?? 0) + 1).get(stage) as number) <= top);
}

/** Four decimals, and never 1 if something was lost. */
const rounded = (share: number): number => Math.max(0, Math.floor(share * 1e4 + 1e-7) / 1e4);

export function summarise(
  { records, values, stages, fields }: Tally,
  route: readonly string[],
  top: number,
): TargetLoss {
  let left = records;
  const steps = stages.map(({ lost, shares }, stage) => {
    left -= shares;
    return { step: route[stage - 1] ?? null, lost, share: rounded(left / records) };
  });
  return {
    to: route.at(-1) as string,
    records,
    values,
    kept: steps.reduce((kept, { lost }) => kept - lost, values),
    share: rounded(left / records),
    steps,
    fields: mostLost(fields.values(), top),
  };
}
