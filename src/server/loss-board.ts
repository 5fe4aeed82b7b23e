import { setTimeout as delay } from 'node:timers/promises';
import { RECORDS_PER_BATCH } from '../formats/split.js';
import { DEFAULT_TOP, lossyTargets } from '../loss/loss.js';
import type { BatchLoss } from '../loss/measure.js';
import type { LossReport } from '../loss/report.js';
import { Sample } from '../loss/sample.js';
import { Totals } from '../loss/totals.js';
import { append } from '../memo.js';
import type { Holdings, Listing } from '../store/holdings.js';
import type { Catalogue } from './catalogue.js';
import type { Workers } from './workers.js';

/** Each record is converted to every target, so the sample of a format shrinks as the formats grow in number. */
const SAMPLE = { inAll: 200, least: 5, most: RECORDS_PER_BATCH };
/** A small store's matrix is in the first answer. A large one's fills in. */
const PATIENCE_MS = 3000;
const FIELDS_OF_PAIR = 50;

/** The sample of one source format, and what is known of it. */
interface Row {
  readonly from: string;
  readonly listings: readonly Listing[];
  /** Changes whenever a record of the sample does. */
  readonly key: string;
  /** How many records of the format the store has. */
  found: number;
  result?: BatchLoss;
  /** The targets that were asked for one by one, before the whole row was measured. */
  readonly cells: Map<string, Promise<BatchLoss>>;
}

export interface Matrix {
  readonly report: LossReport;
  /** The source formats that are still being measured. */
  readonly pending: readonly string[];
}

/** The measured loss of a sample of the public records. Nothing is measured until someone asks. */
export class LossBoard {
  private state: { readonly revision: string; readonly rows: readonly Row[] } | undefined;
  private summed: { readonly rows: readonly Row[]; readonly done: number; readonly report: LossReport } | undefined;
  private isClosed = false;
  private measuring: Promise<void> | undefined;

  constructor(
    private readonly holdings: Holdings,
    private readonly catalogue: Catalogue,
    private readonly workers: Workers,
  ) {}

  /** A row keeps its figures for as long as its sample is unchanged. */
  private async rows(): Promise<readonly Row[]> {
    const revision = await this.holdings.revision();
    if (this.state?.revision === revision) return this.state.rows;
    const listings = await this.catalogue.list();
    const found = new Map<string, number>();
    for (const { format } of listings) found.set(format, (found.get(format) ?? 0) + 1);
    const sample = new Sample<Listing>(sampleSize([...found.values()]));
    for (const listing of listings) sample.offer(listing);
    const byFormat = new Map<string, Listing[]>();
    for (const listing of sample.chosen()) append(byFormat, listing.format, listing);
    const rows = [...byFormat].map(([from, chosen]): Row => {
      const key = chosen.map((listing) => listing.iri + listing.key).join();
      const row = this.state?.rows.find((old) => old.key === key) ?? { from, listings: chosen, key, cells: new Map() };
      return Object.assign(row, { found: found.get(from) ?? 0 });
    });
    this.state = { revision, rows };
    return rows;
  }

  /** Keeps one thread busy until no row waits. Small rows go together, since a query's cost is mostly fixed. */
  private async measureRows(): Promise<void> {
    while (!this.isClosed) {
      const batch: Row[] = [];
      for (const row of await this.rows())
        if (!row.result && batch.flatMap(({ listings }) => listings).length < RECORDS_PER_BATCH) batch.push(row);
      if (batch.length === 0) return;
      const listings = batch.flatMap((row) => row.listings);
      const { pairs, failures } = await this.workers.run('loss', { listings, to: lossyTargets() });
      for (const row of batch) {
        const isOwn = ({ from }: { from: string | null }): boolean => from === row.from;
        row.result = { records: row.listings.length, pairs: pairs.filter(isOwn), failures: failures.filter(isOwn) };
      }
    }
  }

  /** What is known within a moment, or else the whole, however long that takes. */
  async matrix({ isWhole = false } = {}): Promise<Matrix> {
    const measuring = (this.measuring ??= this.measureRows().finally(() => (this.measuring = undefined)));
    await (isWhole ? measuring : Promise.race([measuring, delay(PATIENCE_MS, undefined, { ref: false })]));
    // The store may have changed meanwhile, and hidden a record that an example quotes.
    const rows = await this.rows();
    const pending = rows.filter(({ result }) => !result).map(({ from }) => from);
    if (isWhole && pending.length > 0 && !this.isClosed) return this.matrix({ isWhole });
    const done = rows.length - pending.length;
    if (this.summed?.rows !== rows || this.summed.done !== done)
      this.summed = { rows, done, report: reportOf(rows, lossyTargets(), DEFAULT_TOP) };
    return { report: this.summed.report, pending };
  }

  /** Nothing if the store has no record of the source format. */
  async pair(from: string, to: string): Promise<LossReport | undefined> {
    const row = (await this.rows()).find((candidate) => candidate.from === from);
    if (!row) return undefined;
    if (row.result && lossyTargets().includes(to)) return reportOf([row], [to], FIELDS_OF_PAIR);
    const cell = row.cells.get(to) ?? this.workers.run('loss', { listings: row.listings, to: [to] });
    row.cells.set(to, cell);
    cell.catch(() => row.cells.delete(to));
    return reportOf([{ found: row.found, result: await cell }], [to], FIELDS_OF_PAIR);
  }

  /** Starts no further row. */
  close(): void {
    this.isClosed = true;
  }
}

/** The most records of each format that keep the whole sample within its size. */
function sampleSize(counts: readonly number[]): number {
  const total = (size: number): number => counts.reduce((sum, count) => sum + Math.min(count, size), 0);
  let size = SAMPLE.most;
  while (size > SAMPLE.least && total(size) > SAMPLE.inAll) size--;
  return size;
}

function reportOf(rows: readonly Pick<Row, 'found' | 'result'>[], to: readonly string[], top: number): LossReport {
  const totals = new Totals({ to, via: [] });
  for (const { found, result } of rows) {
    if (result) totals.add(result);
    totals.passedOver += found - (result?.records ?? 0);
  }
  return totals.report(top);
}
