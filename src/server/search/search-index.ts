import { compareText } from '../../compare.js';
import { SourceTally } from '../../completeness/scores.js';
import type { Box } from '../../values/geometry.js';
import type { Summary } from '../../web/summary.js';
import type { Entry } from './entry.js';
import { FIELDS } from './fields.js';
import type { SearchRequest } from './request.js';
import { Rows } from './rows.js';
import { type ValueCount, ValueIndex } from './value-index.js';
import { WordIndex } from './word-index.js';
import { plainWords } from './words.js';

export interface SearchResult {
  readonly total: number;
  readonly records: readonly Summary[];
  readonly facets: Readonly<Record<string, readonly ValueCount[]>>;
}

interface Indexed {
  readonly slot: number;
  readonly summary: Summary;
  readonly title: string;
  readonly date: string;
  readonly source: string;
  /** A byte each, since every record keeps them. */
  readonly marks: string;
}

const FACETS = FIELDS.filter(({ isFacet }) => isFacet).map(({ name }) => name);
const VALUES_PER_FACET = 20;

const byTitle = (a: Indexed, b: Indexed): number =>
  compareText(a.title, b.title) || compareText(a.summary.iri, b.summary.iri);
const byDate = (a: Indexed, b: Indexed): number => compareText(b.date, a.date) || byTitle(a, b);

/** A box whose west is greater than its east crosses the antimeridian. */
function overlaps(box: Box, edges: readonly number[], at: number): boolean {
  if ((edges[at + 1] as number) > box.north || box.south > (edges[at + 3] as number)) return false;
  const west = edges[at] as number;
  const east = edges[at + 2] as number;
  return Number(west > east) + Number(box.west > box.east) + Number(west <= box.east) + Number(box.west <= east) >= 2;
}

/** The best `limit` slots, the best first. Slots with one score keep their order. */
function ranked(slots: Uint32Array, scores: Float32Array, limit: number): number[] {
  const best = (some: number[]): number[] =>
    some.sort((a, b) => (scores[b] as number) - (scores[a] as number)).slice(0, limit);
  let top: number[] = [];
  let least = 0;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] as number;
    if ((scores[slot] as number) <= least || top.push(slot) < limit * 2) continue;
    top = best(top);
    least = scores[top.at(-1) as number] as number;
  }
  return best(top);
}

function chosenOf(slots: Uint32Array, chosen: Uint8Array): Uint32Array {
  const found = new Uint32Array(slots.length);
  let count = 0;
  for (let index = 0; index < slots.length; index++) {
    found[count] = slots[index] as number;
    count += chosen[slots[index] as number] as number;
  }
  return found.subarray(0, count);
}

/**
 * The search index. It is in memory, where counting every facet of every match takes about a millisecond.
 * Each record takes a new slot, and a search narrows an array with a 1 for each slot that is still chosen.
 */
export class SearchIndex {
  readonly completeness = new SourceTally();
  private readonly records = new Map<string, Indexed>();
  private readonly summaries: (Summary | undefined)[] = [];
  private readonly words = new WordIndex();
  private readonly values = new ValueIndex();
  private readonly periods = new Rows();
  private readonly boxes = new Rows();
  private readonly sorted = new Map<typeof byTitle, Uint32Array>();
  private live: Uint8Array | undefined;
  /** How many records have gone whose words and values still take room. */
  private stale = 0;

  put({ summary, periods, boxes, values, words, completeness: { source, marks } }: Entry): void {
    this.remove(summary.iri);
    const slot = this.summaries.push(summary) - 1;
    // A date in the future is a slip or of another calendar, and would head the list for years.
    const date = parseInt(summary.date ?? '') <= new Date().getUTCFullYear() + 1 ? (summary.date as string) : '';
    const title = plainWords(summary.title.slice(0, 80)).join(' ');
    this.records.set(summary.iri, { slot, summary, date, title, source, marks: marks.join('') });
    this.completeness.add(source, marks);
    this.words.add(slot, words);
    this.values.add(values);
    this.periods.add(periods.flat());
    this.boxes.add(boxes.flatMap(({ west, south, east, north }) => [west, south, east, north]));
    this.forgetDerived();
  }

  remove(iri: string): void {
    const record = this.records.get(iri);
    if (!record) return;
    this.records.delete(iri);
    this.completeness.add(record.source, Array.from(record.marks, Number), -1);
    this.summaries[record.slot] = undefined;
    this.forgetDerived();
    if (++this.stale < this.records.size + 100) return;
    for (const part of [this.words, this.values.rows, this.periods, this.boxes]) part.keepOnly(this.everySlot());
    this.stale = 0;
  }

  private forgetDerived(): void {
    this.sorted.clear();
    this.live = undefined;
  }

  private everySlot(): Uint8Array {
    return (this.live ??= Uint8Array.from(this.summaries, (summary) => Number(summary !== undefined))).slice();
  }

  private inOrder(order: typeof byTitle): Uint32Array {
    if (!this.sorted.has(order))
      this.sorted.set(
        order,
        Uint32Array.from([...this.records.values()].sort(order), ({ slot }) => slot),
      );
    return this.sorted.get(order) as Uint32Array;
  }

  search({ text, filters, period, box, order, page, size }: SearchRequest): SearchResult {
    const chosen = this.everySlot();
    const scores = this.words.narrow(chosen, text);
    if (period)
      this.periods.narrow(
        chosen,
        2,
        (days, at) => (days[at] as number) <= period[1] && (days[at + 1] as number) >= period[0],
      );
    if (box) this.boxes.narrow(chosen, 4, (edges, at) => overlaps(box, edges, at));
    for (const { field, value } of filters) this.values.narrow(chosen, field, value);
    const matches = chosenOf(this.inOrder(order === 'title' ? byTitle : byDate), chosen);
    const leading = scores && order === 'relevance' ? ranked(matches, scores, page * size) : matches;
    return {
      total: matches.length,
      records: [...leading.slice((page - 1) * size, page * size)].map((slot) => this.summaries[slot] as Summary),
      facets: this.values.commonest(chosen, FACETS, VALUES_PER_FACET),
    };
  }

  commonest(fields: readonly string[], limit: number): Record<string, ValueCount[]> {
    return this.values.commonest(this.everySlot(), fields, limit);
  }
}
