import { type Marks, marksOf } from '../../completeness/criteria.js';
import type { HubRecord } from '../../hub/node.js';
import type { HeldRecord } from '../../store/holdings.js';
import type { Box } from '../../values/geometry.js';
import { placesOf } from '../../web/hub-values.js';
import { type Summary, summaryOf } from '../../web/summary.js';
import { FIELDS, WORD_SOURCES } from './fields.js';
import { wordsOf } from './words.js';

/** What the search index knows of a record, as plain data. */
export interface Entry {
  readonly summary: Summary;
  /** The values of each of `FIELDS`. */
  readonly values: readonly (readonly string[])[];
  /** At each weight, the words that have it, separated by spaces. */
  readonly words: readonly string[];
  /** First and last day, as `dayNumber` gives them. */
  readonly periods: readonly (readonly [number, number])[];
  readonly boxes: readonly Box[];
  readonly completeness: { readonly source: string; readonly marks: Marks };
}

export const WEIGHTS = 16;
/** Stands for an open end, and unlike infinity is JSON. */
export const FOR_EVER = Number.MAX_SAFE_INTEGER;

/** A number that orders days. A year or a month stands for its first day or for its last. */
export function dayNumber(date: string, end: 'first' | 'last'): number | undefined {
  const [, year, month, day] =
    /^(-?\d+)(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\d|3[01]))?)?(?:[TZ+].*|-\d\d:\d\d)?$/.exec(date) ?? [];
  if (year === undefined) return undefined;
  return (
    Number(year) * 10_000 +
    Number(month ?? (end === 'first' ? 1 : 12)) * 100 +
    Number(day ?? (end === 'first' ? 1 : 31))
  );
}

/** Repeats of a word count for less and less. */
function weightedWords(hub: HubRecord, held: HeldRecord): string[] {
  const totals = new Map<string, number>();
  for (const [weight, read] of WORD_SOURCES) {
    const counts = new Map<string, number>();
    for (const word of wordsOf(read(hub, held).join(' '))) counts.set(word, (counts.get(word) ?? 0) + 1);
    for (const [word, count] of counts)
      totals.set(word, (totals.get(word) ?? 0) + weight + Math.min(Math.log2(count), 2));
  }
  const groups = Array.from({ length: WEIGHTS }, (): string[] => []);
  for (const [word, total] of totals) groups[Math.min(Math.round(total), WEIGHTS - 1)]?.push(word);
  return groups.map((group) => group.join(' '));
}

export function entryOf(hub: HubRecord, held: HeldRecord): Entry {
  const periods = hub.dataset.childrenOf('dct:temporal').flatMap((period): [number, number][] => {
    const start = dayNumber(period.value('dcat:startDate') ?? '', 'first');
    const end = dayNumber(period.value('dcat:endDate') ?? '', 'last');
    return start === undefined && end === undefined ? [] : [[start ?? -FOR_EVER, end ?? FOR_EVER]];
  });
  return {
    summary: summaryOf(hub, held),
    values: FIELDS.map(({ read }) => [...new Set(read(hub, held))]),
    words: weightedWords(hub, held),
    periods,
    boxes: placesOf(hub.dataset).map(({ box }) => box),
    completeness: { source: held.source, marks: marksOf(hub) },
  };
}
