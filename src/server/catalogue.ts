import { setTimeout as delay } from 'node:timers/promises';
import { causeOf } from '../errors.js';
import { RECORDS_PER_BATCH } from '../formats/split.js';
import { isFailure } from '../pipeline/lifting.js';
import type { Holdings, Listing } from '../store/holdings.js';
import type { RecordView } from '../web/record/page.js';
import { counted } from '../web/wording.js';
import { Cache, type CachePlace } from './cache.js';
import type { Setup } from './jobs.js';
import { SearchIndex } from './search/search-index.js';
import { THREADS, Workers, chunksOf, inTurn } from './workers.js';

const POLL_MS = 1000;
/** A small harvest is in the very next answer. A large one does not hold answers up for longer than this. */
const PATIENCE_MS = 3000;
/** While a harvest runs, the records are listed anew about this often. */
const ROUND_MS = 1000;
const WORTH_TELLING = 1000;

/** The public records, with their search index and their pages, kept in step with the store. */
export class Catalogue {
  readonly index = new SearchIndex();
  private listings = new Map<string, Listing>();
  private revision: string | undefined;
  /** The key with which each record is in the index. */
  private readonly indexed = new Map<string, string>();
  private pending: Listing[] = [];
  private syncing: { readonly done: Promise<void>; readonly patience: Promise<void> } | undefined;
  private listing: Promise<void> | undefined;
  private lastFault: string | undefined;
  private isClosed = false;
  private readonly cache: Cache;
  private readonly indexers: Workers;
  private readonly timer = setInterval(() => void this.settled(), POLL_MS).unref();

  constructor(
    private readonly holdings: Holdings,
    setup: Setup & { cache: CachePlace },
    private readonly workers: Workers,
    private readonly log: (message: string) => void,
  ) {
    this.cache = new Cache(setup.cache);
    this.indexers = new Workers(setup, { inBackground: true });
  }

  /** How many records search does not know yet. */
  get backlog(): number {
    return this.pending.length;
  }

  get size(): number {
    return this.listings.size;
  }

  private report(error: unknown): void {
    if (!this.isClosed && causeOf(error) !== this.lastFault)
      this.log(`The search index is not up to date: ${causeOf(error)}`);
    this.lastFault = causeOf(error);
  }

  private async isStale(): Promise<boolean> {
    return (await this.holdings.revision()) !== this.revision;
  }

  private async check(): Promise<void> {
    if (!this.syncing && !(await this.isStale()) && this.pending.length === 0) return;
    this.syncing ??= {
      done: this.sync()
        .catch((error) => this.report(error))
        .finally(() => (this.syncing = undefined)),
      patience: delay(PATIENCE_MS, undefined, { ref: false }),
    };
  }

  /** Waits for the index to catch up with the store, unless that takes long or the store does not answer. */
  async settled(): Promise<void> {
    await this.check().catch((error) => this.report(error));
    if (this.syncing) await Promise.race([this.syncing.done, this.syncing.patience]);
  }

  /** Waits for the index to catch up with the store. */
  async complete(): Promise<void> {
    await this.check();
    await this.syncing?.done;
  }

  /** Every public record, whether search knows it yet or not. */
  async list(): Promise<Listing[]> {
    await this.listing;
    if (await this.isStale()) await this.relist();
    return [...this.listings.values()];
  }

  /** What has gone or is hidden leaves the index at once. */
  private relist(): Promise<void> {
    const work = async (): Promise<void> => {
      const revision = await this.holdings.revision();
      const listings = await this.indexers.run('list', undefined);
      this.revision = revision;
      this.listings = new Map(listings.map((listing) => [listing.iri, listing]));
      for (const iri of this.indexed.keys()) {
        if (this.listings.has(iri)) continue;
        this.indexed.delete(iri);
        this.index.remove(iri);
      }
      this.pending = listings.filter(({ iri, key }) => this.indexed.get(iri) !== key);
    };
    return (this.listing ??= work().finally(() => (this.listing = undefined)));
  }

  private async sync(): Promise<void> {
    let hasTold = false;
    do {
      if (await this.isStale()) await this.relist();
      if (!hasTold && this.backlog >= WORTH_TELLING)
        this.log(`Indexing ${counted(this.backlog, 'record')} for search.`);
      hasTold ||= this.backlog >= WORTH_TELLING;
      await this.indexRound();
    } while (!this.isClosed && (this.backlog > 0 || (await this.isStale())));
    this.lastFault = undefined;
    if (hasTold && !this.isClosed) this.log(`Search covers all ${counted(this.size, 'record')}.`);
  }

  private async indexRound(): Promise<void> {
    const end = Date.now() + ROUND_MS;
    const batches = chunksOf(this.pending, RECORDS_PER_BATCH);
    const work = async (batch: Listing[]): Promise<void> => {
      if (Date.now() > end) return;
      for (const entry of await this.indexers.run('entries', batch)) {
        if (isFailure(entry)) this.log(`${entry.input} (${entry.id}) has no page: ${entry.error}`);
        else if (this.listings.has(entry.summary.iri)) this.index.put(entry);
      }
      for (const { iri, key } of batch) if (this.listings.has(iri)) this.indexed.set(iri, key);
    };
    for await (const done of inTurn(batches, work, THREADS)) void done;
    this.pending = this.pending.filter(({ iri, key }) => this.indexed.get(iri) !== key);
  }

  /** The store has the last word on whether a record is public, even while the listing is behind. */
  async page(iri: string): Promise<RecordView | undefined> {
    const listing = (await this.isStale()) ? (await this.holdings.records([iri]))[0] : this.listings.get(iri);
    return listing && (this.cache.get<RecordView>(listing, 'page') ?? this.workers.run('page', iri));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.timer);
    await this.indexers.close();
    await this.syncing?.done;
    this.cache.close();
  }
}
