// One walk through the pages of a source.
import { digest } from '../hub/triples.js';
import type { Filing } from '../store/filing.js';
import type { HarvestedRecord } from '../store/run-log.js';
import { SourceError, asSourceError } from './access.js';
import { Intake } from './intake.js';
import { PagingGuard } from './paging.js';
import type { Lister, Page } from './protocol.js';
import type { Session } from './session.js';

/** How a listing ended. */
export interface Listed {
  /** The number that marks the documents which it named. */
  readonly listing: number;
  readonly expected: number | undefined;
  readonly listed: number;
  /** Why it is not complete. */
  readonly fault: string | undefined;
  readonly shrunk: readonly Filing[];
  /** From when on to ask for changes next time. */
  readonly since?: string | undefined;
}

/** How far a full listing has got. */
export interface Checkpoint {
  readonly method: string;
  readonly listing: number;
  readonly startedAt: number;
  /** The last page that is all in, and the digest of its keys. */
  readonly cursor?: string | undefined;
  readonly keys?: string;
  readonly expected?: number | undefined;
  /** The server's time at the first page, and the latest time of any record. */
  readonly clock?: number | undefined;
  readonly newest?: number | undefined;
}

/** An index may lag behind its database. */
const OVERLAP_MS = 3_600_000;

const keysOf = ({ entries }: Page): string => digest(JSON.stringify(entries.map(({ key }) => key)));

/** Records are often dated before they are published, so the latest date among them counts as well as the clock. */
function nextSince({ startedAt, clock = startedAt, newest = Infinity }: Checkpoint): string {
  return new Date(Math.min(clock - OVERLAP_MS, newest + 1000)).toISOString().replace(/\.\d+/, '');
}

export class Listing {
  private progress: Checkpoint;
  /** The page of the checkpoint, asked for again. */
  private resumed: Page | undefined;

  constructor(
    private readonly session: Session,
    private readonly lister: Lister,
    private readonly options: {
      method: string;
      since?: string;
      isThorough: boolean;
      notify?: ((message: string) => void) | undefined;
    },
  ) {
    this.progress = { method: options.method, listing: session.marks.nextListing(), startedAt: Date.now() };
  }

  /** A cursor may have expired, and an offset may have moved, so the page must still be what it was. */
  async resume(checkpoint: Checkpoint): Promise<boolean> {
    const page = await this.lister.page(checkpoint.cursor, undefined).catch(asSourceError);
    if (page instanceof SourceError || page.fault || keysOf(page) !== checkpoint.keys) return false;
    [this.progress, this.resumed] = [checkpoint, page];
    return true;
  }

  async *run(): AsyncGenerator<HarvestedRecord, Listed> {
    const { session, lister, options } = this;
    const { listing, expected } = this.progress;
    const intake = new Intake(session, lister, { ...options, listing, isOfChanges: options.since !== undefined });
    const guard = new PagingGuard(expected, session.marks.count('listed', listing));
    const faults: string[] = [];
    let isResumable = false;
    try {
      let cursor = this.progress.cursor;
      let page = this.resumed ?? (await lister.page(cursor, options.since));
      for (;;) {
        const { entries, total, next, fault } = page;
        // The next page comes while this one is lifted.
        const isNew = next !== undefined && !guard.hasAsked(next);
        const coming = isNew ? lister.page(next, options.since) : undefined;
        coming?.catch(() => {});
        const before = intake.fresh + intake.unreached;
        yield* intake.take(entries);
        guard.count(entries.length, intake.fresh + intake.unreached - before, total);
        if (fault) faults.push(fault);
        this.note(page, cursor, guard.expected);
        // A page that fails each time is not to keep those before it from being listed again.
        isResumable = page !== this.resumed && faults.length + intake.unreached === 0;
        this.save(isResumable || page === this.resumed);
        if (next === undefined || (!lister.isCrawl && !guard.admits(next))) break;
        [cursor, page] = [next, await (coming as Promise<Page>)];
      }
      isResumable = false;
    } catch (error) {
      faults.push(asSourceError(error).message);
      isResumable &&= !guard.isStuck;
    }
    if (intake.excluded > 0)
      options.notify?.(`${session.source}: robots.txt keeps the harvest from ${intake.excluded} of its pages.`);
    if (intake.unreached > 0) faults.push(`${intake.unreached} of its documents could not be fetched`);
    if (guard.isShort && faults.length === 0) faults.push('the listing ended early');
    if (faults.length > 0 && !isResumable && this.progress.keys) this.save(false);
    return {
      listing,
      expected: guard.expected ?? (intake.unreached > 0 ? guard.listed : undefined),
      listed: guard.listed - intake.unreached,
      fault: faults.length > 1 ? `${faults[0]} (and ${faults.length - 1} more)` : faults[0],
      shrunk: intake.shrunk,
      since: nextSince(this.progress),
    };
  }

  private note(page: Page, cursor: string | undefined, expected: number | undefined): void {
    const { clock = page.clock, newest = 0 } = this.progress;
    const latest = page.entries.reduce((time, { modified = 0 }) => Math.max(time, modified), newest);
    this.progress = { ...this.progress, cursor, keys: keysOf(page), expected, clock, newest: latest || undefined };
  }

  /** Only a listing that can be followed by one of changes is resumed. Any other starts again, and skips what it has. */
  private save(isResumable: boolean): void {
    const { session, lister, options } = this;
    if (options.since === undefined && lister.count)
      session.store.sources.save(session.source, 'checkpoint', isResumable ? this.progress : undefined);
  }
}
