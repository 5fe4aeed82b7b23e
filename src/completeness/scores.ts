import { compareText } from '../compare.js';
import { type Marks, STANDARDS, type Standard, criteria } from './criteria.js';

export interface Score {
  /** For a source, the mean of its records. */
  readonly points: number;
  readonly outOf: number;
}

/** A criterion that is not met. */
export interface Gap {
  /** Such as `mqa/keywords`. */
  readonly criterion: string;
  readonly points: number;
  /** What to add. */
  readonly message: string;
}

export interface SourceCompleteness {
  readonly kind: 'source';
  readonly source: string;
  readonly records: number;
  readonly scores: Readonly<Record<Standard, Score>>;
  /** With the number of records that have each. */
  readonly gaps: readonly (Gap & { readonly records: number })[];
}

export const rounded = (value: number): number => Number(value.toFixed(4));

export function scoresOf(marks: Marks): Record<Standard, Score> {
  const scores = Object.fromEntries(STANDARDS.map((standard) => [standard, { points: 0, outOf: 0 }]));
  criteria().forEach(({ standard, points }, index) => {
    const score = scores[standard] as { points: number; outOf: number };
    score.points += points * (marks[index] as number);
    score.outOf += points;
  });
  for (const score of Object.values(scores)) score.points = rounded(score.points);
  return scores as Record<Standard, Score>;
}

export const gapsOf = (marks: Marks): Gap[] =>
  criteria().flatMap(({ name, points, advice }, index) =>
    marks[index] === 1 ? [] : { criterion: name, points, message: advice },
  );

/** Several criteria may be met by one addition. Gives each piece of advice once, what gains the most first. */
export function byAdvice<T extends Gap>(gaps: readonly T[], weight: (gap: T) => number = () => 1): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const gap of gaps) groups.set(gap.message, [...(groups.get(gap.message) ?? []), gap] as [T, ...T[]]);
  const gain = (group: readonly T[]): number => group.reduce((sum, gap) => sum + gap.points * weight(gap), 0);
  return [...groups.values()].sort((a, b) => gain(b) - gain(a));
}

export const pointsIn = (standard: Standard, gaps: readonly Gap[]): number =>
  gaps.reduce((sum, { criterion, points }) => sum + (criterion.startsWith(`${standard}/`) ? points : 0), 0);

/** Adds up the marks of each source's records. */
export class SourceTally {
  private readonly sums = new Map<string, { records: number; met: number[] }>();

  /** With `times` as -1, takes a record out again. */
  add(source: string, marks: Marks, times = 1): void {
    const sum = this.sums.get(source) ?? { records: 0, met: marks.map(() => 0) };
    sum.records += times;
    marks.forEach((mark, index) => ((sum.met[index] as number) += mark * times));
    if (sum.records > 0) this.sums.set(source, sum);
    else this.sums.delete(source);
  }

  sources(): SourceCompleteness[] {
    return [...this.sums]
      .sort(([a], [b]) => compareText(a, b))
      .map(([source, { records, met }]) => {
        const marks = met.map((count) => count / records);
        const lacking = met.filter((count) => count < records).map((count) => records - count);
        const gaps = gapsOf(marks).map((gap, index) => ({ ...gap, records: lacking[index] as number }));
        return { kind: 'source', source, records, scores: scoresOf(marks), gaps };
      });
  }
}
