import { compareText } from '../../compare.js';
import type { Box } from '../../values/geometry.js';
import type { Summary } from '../../web/summary.js';
import type { Entry } from './entry.js';
import { FIELDS } from './fields.js';
import type { SearchRequest } from './request.js';
import { type ValueCount, ValueIndex } from './value-index.js';
import { WordIndex } from './word-index.js';
import { plainWords } from './words.js';

export interface SearchResult {
  readonly total: number;
  readonly records: readonly Summary[];
  readonly facets: Readonly<Record<string, readonly ValueCount[]>>;
}

interface Indexed extends Pick<Entry, 'summary' | 'periods' | 'boxes'> {
  readonly slot: number;
  readonly values: Uint32Array;
  readonly sortTitle: string;
  readonly sortDate: string;
}

const FACETS = FIELDS.filter(({ isFacet }) => isFacet).map(({ name }) => name);
const VALUES_PER_FACET = 20;

const byTitle = (a: Indexed, b: Indexed): number =>
  compareText(a.sortTitle, b.sortTitle) || compareText(a.summary.iri, b.summary.iri);
const byDate = (a: Indexed, b: Indexed): number => compareText(b.sortDate, a.sortDate) || byTitle(a, b);

/** A box whose west is greater than its east crosses the antimeridian. */
function overlaps(a: Box, b: Box): boolean {
  if (a.south > b.north || b.south > a.north) return false;
  const crossings = Number(a.west > a.east) + Number(b.west > b.east);
  return crossings + Number(a.west <= b.east) + Number(b.west <= a.east) >= 2;
}

/** Score and position go into one number, since a typed array sorts many times faster than objects do. */
function ranked(records: readonly Indexed[], scores: Float32Array, from: number, to: number): Indexed[] {
  const { length } = records;
  const keys = new Float64Array(length);
  records.forEach(
    ({ slot }, position) =>
      (keys[position] = Math.round((scores[slot] as number) * 100) * length + length - 1 - position),
  );
  return [...keys.sort().reverse().subarray(from, to)].map((key) => records[length - 1 - (key % length)] as Indexed);
}

/** The search index. It is in memory, where counting every facet of every match takes a few milliseconds. */
export class SearchIndex {
  private readonly records = new Map<string, Indexed>();
  private readonly words = new WordIndex();
  private readonly values = new ValueIndex();
  private readonly sorted = new Map<typeof byTitle, Indexed[]>();
  private slots = 0;
  /** How many records have gone whose words are still in the word index. */
  private stale = 0;

  put({ summary, periods, boxes, values, words }: Entry): void {
    this.remove(summary.iri);
    const slot = this.slots++;
    const sortTitle = plainWords(summary.title.slice(0, 80)).join(' ');
    // A date in the future is a slip or of another calendar, and would head the list for years.
    const sortDate = parseInt(summary.date ?? '') <= new Date().getUTCFullYear() + 1 ? (summary.date as string) : '';
    this.records.set(summary.iri, {
      slot,
      summary,
      periods,
      boxes,
      sortTitle,
      sortDate,
      values: this.values.numbered(values),
    });
    this.words.add(slot, words);
    this.sorted.clear();
  }

  remove(iri: string): void {
    if (!this.records.delete(iri)) return;
    this.sorted.clear();
    if (++this.stale < this.records.size + 100) return;
    const live = new Set([...this.records.values()].map(({ slot }) => slot));
    this.words.keepOnly((slot) => live.has(slot));
    this.stale = 0;
  }

  private inOrder(order: typeof byTitle): Indexed[] {
    if (!this.sorted.has(order)) this.sorted.set(order, [...this.records.values()].sort(order));
    return this.sorted.get(order) as Indexed[];
  }

  search({ text, filters, period, box, order, page, size }: SearchRequest): SearchResult {
    const scores = this.words.scores(text, this.slots);
    const wanted = filters.map(({ field, value }) => this.values.numberOf(field, value));
    const matches = this.inOrder(order === 'title' ? byTitle : byDate).filter(
      (record) =>
        (!scores || (scores[record.slot] as number) > 0) &&
        (wanted.length === 0 || wanted.every((number) => record.values.includes(number))) &&
        (!period || record.periods.some(([first, last]) => first <= period[1] && last >= period[0])) &&
        (!box || record.boxes.some((own) => overlaps(own, box))),
    );
    const [from, to] = [(page - 1) * size, page * size];
    const shown = scores && order === 'relevance' ? ranked(matches, scores, from, to) : matches.slice(from, to);
    return {
      total: matches.length,
      records: shown.map(({ summary }) => summary),
      facets: this.values.commonest(matches, FACETS, VALUES_PER_FACET),
    };
  }

  commonest(fields: readonly string[], limit: number): Record<string, ValueCount[]> {
    return this.values.commonest([...this.records.values()], fields, limit);
  }
}
