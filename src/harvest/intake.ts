// Takes the entries of a listing into the store: downloads what it must, lifts what has changed, and deletes nothing.
import type { Content } from '../pipeline/inputs.js';
import { isFailure } from '../pipeline/lifting.js';
import type { Filing } from '../store/filing.js';
import { type HarvestedRecord, failed } from '../store/run-log.js';
import { ahead } from '../pipeline/ahead.js';
import { Refusal, asSourceError } from './access.js';
import type { Answer } from './answer.js';
import { type Entry, Excluded, type Lister } from './protocol.js';
import { type Session, type Shortcuts, foundNoRecord } from './session.js';

interface Arrival {
  readonly location: string;
  /** An entry that is `excluded` by robots.txt or has `failed` keeps what the store holds of it. */
  readonly state: 'read' | 'unchanged' | 'deleted' | 'excluded' | 'failed' | 'unreached' | 'absent';
  readonly content?: Content;
  readonly shortcuts?: Shortcuts;
  readonly error?: string;
}

export interface IntakeOptions {
  readonly listing: number;
  /** Whether the listing names only what has changed. */
  readonly isOfChanges: boolean;
  /** Whether to download a document although the listing gives the same time for it. */
  readonly isThorough: boolean;
}

const AT_ONCE = 120;
/** A listing may give only the day, in any zone, so a time tells of every change only once it is this old. */
const SETTLED_MS = 2 * 86_400_000;

const stampOf = ({ modified, size = '' }: Entry): string | undefined => (modified ? `${modified} ${size}` : undefined);

function shortcutsOf(entry: Entry, { validators, clock = Date.now() }: Answer, before: Shortcuts = {}): Shortcuts {
  const { etag = before.etag, lastModified = before.lastModified } = validators;
  const settled = (entry.modified ?? Infinity) + SETTLED_MS;
  // A site whose own headers give a later time does not keep its listing up to date.
  const isReliable = settled < clock && !(Date.parse(lastModified ?? '') > settled);
  return { etag, lastModified, stamp: isReliable ? stampOf(entry) : undefined };
}

export class Intake {
  /** Documents that have lost records. They are finished only if the listing is. */
  readonly shrunk: Filing[] = [];
  /** Entries that the listing has named for the first time, and that are accounted for. */
  fresh = 0;
  unreached = 0;
  excluded = 0;

  constructor(
    private readonly session: Session,
    private readonly lister: Lister,
    private readonly options: IntakeOptions,
  ) {}

  async *take(entries: readonly Entry[]): AsyncGenerator<HarvestedRecord> {
    const located = [...this.located(entries)];
    const shares = Array.from({ length: Math.ceil(located.length / AT_ONCE) }, () => located.splice(0, AT_ONCE));
    const obtain = (share: [string, Entry][]): Promise<Arrival[]> =>
      Promise.all(share.map(([location, entry]) => this.obtain(location, entry)));
    for await (const arrivals of ahead(shares, 2, obtain)) yield* this.file(arrivals);
  }

  private located(entries: readonly Entry[]): Map<string, Entry> {
    const located = new Map<string, Entry>();
    for (const entry of entries) {
      const name = entry.key.replace(/[^\w.~:/@-]/gu, (sign) => encodeURIComponent(Buffer.from(sign).toString()));
      const plain = this.lister.isCrawl ? entry.key : `${this.session.source}#${name}`;
      // Two different records under one key are both kept.
      const isOther = (held: Entry | undefined): boolean =>
        Boolean(held?.content && entry.content && held.content !== entry.content);
      let location = plain;
      for (let count = 2; isOther(located.get(location)); count++) location = `${plain};${count}`;
      located.set(location, entry);
    }
    return located;
  }

  private async obtain(location: string, entry: Entry): Promise<Arrival> {
    const { session, lister, options } = this;
    if (entry.isDeleted) return { location, state: 'deleted' };
    if (entry.address === undefined) return { location, state: 'read', content: entry.content ?? '' };
    const known = session.shortcutsOf(session.store.writer.documentAt(location));
    if (known.stamp && known.stamp === stampOf(entry) && !options.isThorough) return { location, state: 'unchanged' };
    try {
      const headers = { accept: lister.isCrawl ? '*/*' : 'application/json' };
      const answer = await session.http.follow(entry.address, { headers, validators: known, check: lister.check });
      const { status, body } = answer;
      if (status === 304) return { location, state: 'unchanged', shortcuts: shortcutsOf(entry, answer, known) };
      if (answer.isOk) return { location, state: 'read', content: body, shortcuts: shortcutsOf(entry, answer) };
      // A feed of changes also names records that have gone since, or that were never public.
      if (options.isOfChanges && status === 404) return { location, state: 'absent' };
      return status === 410 ? { location, state: 'deleted' } : { location, state: 'failed', error: answer.complaint() };
    } catch (error) {
      if (error instanceof Excluded) return { location, state: 'excluded' };
      const { message } = asSourceError(error);
      const cause = message.replace(`${location}: `, '').replace(`${location} is`, 'it is');
      return { location, state: error instanceof Refusal ? 'failed' : 'unreached', error: cause };
    }
  }

  private async *file(arrivals: readonly Arrival[]): AsyncGenerator<HarvestedRecord> {
    const { session } = this;
    const { writer } = session.store;
    const filings = new Map<string, Filing>();
    const changed = arrivals.flatMap(({ location, content, shortcuts = {} }) => {
      const fingerprint = content === undefined ? undefined : session.fingerprintOf(content);
      if (!fingerprint || fingerprint === writer.documentAt(location)?.fingerprint) return [];
      filings.set(location, session.filing(location, fingerprint, shortcuts));
      return { name: location, content: content as Content };
    });
    for await (const batch of session.lift(changed)) {
      yield* session.commit(() =>
        batch.flatMap((item) => {
          const isOtherPage = this.lister.hasOtherPages && isFailure(item) && foundNoRecord(item);
          if (!isOtherPage || writer.recordsOf(item.input).length > 0)
            return (filings.get(item.input) as Filing).put(item);
          // It may have been an outage's apology, so its time in the listing proves nothing.
          const { content = '', shortcuts } = arrivals.find(({ location }) => location === item.input) as Arrival;
          const { input } = item;
          filings.set(input, session.filing(input, session.fingerprintOf(content), { etag: shortcuts?.etag }));
          return [];
        }),
      );
    }
    yield* session.commit(() => arrivals.flatMap((arrival) => this.account(arrival, filings.get(arrival.location))));
  }

  private account({ location, state, shortcuts, error }: Arrival, filing: Filing | undefined): HarvestedRecord[] {
    if (state === 'absent') return [];
    const { session } = this;
    const { writer } = session.store;
    const { listing } = this.options;
    const before = writer.documentAt(location);
    const isRepeat = before?.source === session.source && Math.abs(before.listing ?? 0) === listing;
    session.marks.mark(location, listing, { isDeleted: state === 'deleted', error: error ?? filing?.error });
    if (state === 'unreached') this.unreached++;
    else if (!isRepeat) this.fresh++;
    if (state === 'excluded') this.excluded++;
    if (error) return [failed(session.source, location, error)];
    if (state === 'deleted') return [];
    if (filing && filing.leftovers().length > 0) this.shrunk.push(filing);
    else if (filing) filing.finish();
    else if (shortcuts && before && writer.recordsOf(location).length > 0)
      writer.finishDocument(location, before.fingerprint, { ...shortcuts, method: session.method });
    return filing ? [] : session.unchangedAt(location);
  }
}
