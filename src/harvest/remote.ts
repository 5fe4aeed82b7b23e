// One run over one remote source: which listings to ask for, and what they allow to be deleted.
import { UsageError } from '../errors.js';
import { deleteRecords } from '../store/filing.js';
import type { HarvestOptions, Workplace } from '../store/harvest.js';
import type { Run } from '../store/history.js';
import { type HarvestedRecord, failed } from '../store/run-log.js';
import type { RememberedOptions } from '../store/sources.js';
import { Access, SourceError, allowedOrigin, asSourceError } from './access.js';
import { detectProtocol } from './detect.js';
import { listDocument } from './document.js';
import { HttpClient } from './http.js';
import { type Checkpoint, type Listed, Listing } from './listing.js';
import type { Lister } from './protocol.js';
import { PROTOCOLS, checkProtocolName } from './protocols/index.js';
import { Session } from './session.js';

/** What the last complete listing established. */
interface State {
  readonly method?: string;
  readonly since?: string | undefined;
  /** When every record was last compared. */
  readonly comparedAt?: number;
  readonly records?: number;
}

/** A source may change a record and not its date, so now and then no date is trusted. */
const TRUST_MS = 7 * 86_400_000;

function keyIn(name: string | undefined): string | undefined {
  if (name === undefined) return undefined;
  const key = process.env[name]?.trim();
  // The user may have given the key itself, so the name is not repeated.
  if (!key) throw new UsageError('the environment variable that --key-env names is not set.');
  if (!/^[ -~]+$/.test(key)) throw new UsageError(`${name} holds characters that no HTTP header can.`);
  return key;
}

export class RemoteHarvest {
  private readonly session: Session;
  private readonly own: RememberedOptions;
  private readonly isStranger: boolean;
  private state: State;
  private kind: Run['kind'] = 'full';

  /** Any mistake in the options shows here, before anything is written. */
  constructor(
    private readonly store: Workplace,
    private readonly source: string,
    own: RememberedOptions,
    private readonly options: HarvestOptions,
  ) {
    const allowOrigin = own.allowOrigin?.map(allowedOrigin);
    this.own = { ...own, protocol: own.protocol && checkProtocolName(own.protocol), allowOrigin };
    const http = new HttpClient(new Access(new URL(source), allowOrigin), options, keyIn(own.keyEnv));
    this.session = new Session(store, source, http, own);
    this.isStranger = !store.sources.get(source);
    this.state = JSON.parse(store.sources.get(source)?.state ?? '{}') as State;
  }

  remember(protocol = this.own.protocol): void {
    this.store.sources.remember([[this.source, protocol ?? null]], this.own);
  }

  async *run(): AsyncGenerator<HarvestedRecord> {
    const { store, source, session } = this;
    store.log.begin(source, this.kind);
    let outcome: Partial<Listed>;
    try {
      outcome = yield* this.list();
    } catch (error) {
      outcome = { fault: asSourceError(error).message };
    } finally {
      await session.close();
    }
    const { fault, expected = null, listed = null } = outcome;
    if (fault === undefined) yield* session.untouched();
    else yield* session.commit(() => [failed(source, source, fault.replace(`${source}: `, ''))]);
    const end = {
      status: fault ? 'partial' : 'complete',
      kind: this.kind,
      expected,
      listed,
      message: fault ?? null,
    } as const;
    store.log.end(new Map([[source, end]]));
    // A mistyped address is not to fail again in every later harvest.
    if (this.isStranger && !store.sources.get(source)?.protocol) store.sources.remove(source);
  }

  private async *list(): AsyncGenerator<HarvestedRecord, Listed> {
    const { store, source, session, options } = this;
    const url = new URL(source);
    // What was worked out from an error page must not stick.
    const known = store.sources.isEmpty(source) ? undefined : store.sources.get(source)?.protocol;
    const name = this.own.protocol ?? known ?? (await detectProtocol(url, session.http));
    this.remember(name);
    const protocol = PROTOCOLS.find((candidate) => candidate.name === name);
    if (protocol?.keyHeader) session.http.keyHeader = protocol.keyHeader;
    const lister = await protocol?.open(url, session.http);
    const method = JSON.stringify([session.method, name, lister?.variant, this.own.keyEnv]);
    const { comparedAt = 0 } = this.state;
    const isThorough = options.full || this.state.method !== method || Date.now() - comparedAt > TRUST_MS;
    const settle = (listed: Listed, at: number): Generator<HarvestedRecord, Listed> => this.settle(listed, method, at);
    const now = Date.now();
    if (!lister) return yield* settle(yield* listDocument(session, isThorough), isThorough ? now : comparedAt);

    const listing = (more: { since?: string; isThorough: boolean }): Listing =>
      new Listing(session, lister, { ...more, method, notify: options.onNotice });
    const checkpoint = JSON.parse(store.sources.get(source)?.checkpoint ?? 'null') as Checkpoint | null;
    const unfinished = listing({ isThorough });
    const isCurrent = checkpoint?.method === method && now - checkpoint.startedAt < TRUST_MS && !options.full;
    if (isCurrent && (await unfinished.resume(checkpoint))) {
      const rest = yield* settle(yield* unfinished.run(), checkpoint.startedAt);
      if (rest.fault) return rest;
      // The pages of the run before may have changed since.
      if (yield* this.catchUp(lister, listing, method)) return rest;
    } else if (!isThorough && !checkpoint) {
      const changes = yield* this.catchUp(lister, listing, method);
      if (changes) {
        this.kind = 'incremental';
        return changes;
      }
    }
    return yield* settle(yield* listing({ isThorough }).run(), isThorough || lister.count ? now : comparedAt);
  }

  /** Takes what has changed. Gives nothing unless that is seen to leave the store in step with the source. */
  private async *catchUp(
    { count, reportsDeletions }: Lister,
    listing: (options: { since: string; isThorough: boolean }) => Listing,
    method: string,
  ): AsyncGenerator<HarvestedRecord, Listed | undefined> {
    const { since, comparedAt = 0 } = this.state;
    if (!count || since === undefined) return undefined;
    const total = reportsDeletions ? 0 : await count().catch(asSourceError);
    if (total === undefined || total instanceof SourceError) return undefined;
    const changes = yield* listing({ since, isThorough: false }).run();
    if (changes.fault || (!reportsDeletions && total !== this.session.marks.count('documents'))) return undefined;
    // With nothing listed, there is no date to say that the source has caught up with its clock.
    const later = changes.listed > 0 && (changes.since ?? '') > since ? changes.since : since;
    return yield* this.settle({ ...changes, since: later }, method, comparedAt, true);
  }

  /** Deletes what a complete listing has shown to be gone, in one write with the source's new state. */
  private *settle(
    listed: Listed,
    method: string,
    comparedAt: number,
    isOfChanges = false,
  ): Generator<HarvestedRecord, Listed> {
    if (listed.fault) return listed;
    const { store, source, session } = this;
    const { writer, sources } = store;
    const { marks } = session;
    const unlisted = isOfChanges ? [] : marks.locations('unlisted', listed.listing);
    const missing = [
      ...unlisted.map((location) => writer.recordsOf(location)),
      ...listed.shrunk.map((filing) => filing.leftovers()),
    ].flat().length;
    const held = marks.count('records');
    const isMost = missing * 2 > (this.state.records || held) && (missing > 1 || missing === held);
    if (isMost && !this.options.allowDeletions) {
      sources.save(source, 'state', { ...this.state, since: undefined });
      sources.save(source, 'checkpoint', undefined);
      return {
        ...listed,
        fault: `the source no longer lists ${missing} of the ${held} records held. If that is right, harvest it with --allow-deletions`,
      };
    }
    yield* session.commit(() => {
      const deleted = [...marks.locations('withdrawn', listed.listing), ...unlisted].flatMap((location) => {
        writer.finishDocument(location, null);
        return deleteRecords(writer, session.placeOf(location), writer.recordsOf(location));
      });
      for (const location of unlisted) writer.deleteDocument(location);
      const left = listed.shrunk.flatMap((filing) => filing.finish());
      this.state = { method, since: listed.since, comparedAt, records: marks.count('records') };
      sources.save(source, 'state', this.state);
      sources.save(source, 'checkpoint', undefined);
      return [...deleted, ...left];
    });
    return listed;
  }
}
