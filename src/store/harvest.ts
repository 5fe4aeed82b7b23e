import { CrossliftError, UsageError } from '../errors.js';
import { isAddress, sourceAddress } from '../harvest/access.js';
import type { HttpOptions } from '../harvest/http.js';
import { Lifter } from '../lift/lift.js';
import type { LimitOptions } from '../limits.js';
import { append } from '../memo.js';
import type { Input } from '../pipeline/inputs.js';
import { type Connection, inTransaction } from './database.js';
import { FileHarvest } from './file-harvest.js';
import type { Run } from './history.js';
import { type HarvestedRecord, RunLog, failed } from './run-log.js';
import { sizeNotices } from './size-notice.js';
import { FILES, type RememberedOptions, Sources } from './sources.js';
import { lockForWriting } from './write-lock.js';
import { StoreWriter } from './writer.js';

export type { HarvestedRecord } from './run-log.js';

export interface HarvestOptions extends RememberedOptions, HttpOptions, LimitOptions {
  /** Lists every record of a remote source, and not only those that it says have changed. */
  readonly full?: boolean | undefined;
  /** Lets a complete listing delete most of a remote source's records. */
  readonly allowDeletions?: boolean | undefined;
  /** Is told of each source's run as it ends. */
  readonly onRun?: ((run: Run) => void) | undefined;
}

/** A store whose writer's lock is held. */
export interface Workplace {
  readonly database: Connection;
  readonly directory: string;
  readonly writer: StoreWriter;
  readonly sources: Sources;
  readonly log: RunLog;
}

export async function* asWriter<T>(
  database: Connection,
  directory: string,
  { onNotice, onRun }: Pick<HarvestOptions, 'onNotice' | 'onRun'>,
  work: (store: Workplace) => AsyncIterable<T> | Iterable<T>,
): AsyncGenerator<T> {
  const release = await lockForWriting(directory, onNotice);
  try {
    const log = new RunLog(database, onRun);
    yield* work({ database, directory, log, writer: new StoreWriter(database), sources: new Sources(database) });
  } finally {
    release();
  }
}

/** A run that ends before it starts, for a source that can no longer be read as it was. The others go on. */
export function* cannotRun(
  { database, log }: Workplace,
  source: string,
  kind: Run['kind'],
  error: unknown,
): Generator<HarvestedRecord> {
  if (!(error instanceof CrossliftError)) throw error;
  inTransaction(database, () => log.begin(source, kind));
  yield* log.commit(() => [failed(source, source, error.message)]);
  log.end(new Map([[source, { status: 'partial', message: error.message }]]));
}

const remembered = ({ from, mapping, protocol, keyEnv, allowOrigin }: RememberedOptions): RememberedOptions =>
  JSON.parse(JSON.stringify({ from, mapping, protocol, keyEnv, allowOrigin })) as RememberedOptions;

async function* harvestNamed(
  store: Workplace,
  inputs: readonly Input[],
  options: HarvestOptions,
): AsyncGenerator<HarvestedRecord> {
  const addresses = [...new Set(inputs.filter(isAddress).map(sourceAddress))];
  const local = inputs.filter((input) => !isAddress(input));
  if (addresses.length === 0 && options.protocol) throw new UsageError('--protocol is for http and https addresses.');
  const remote = [];
  for (const address of addresses) {
    const { RemoteHarvest } = await import('../harvest/remote.js');
    const known = store.sources.get(address);
    const merged = { ...(known && store.sources.optionsOf(known)), ...remembered(options) };
    remote.push(new RemoteHarvest(store, address, merged, options));
  }
  if (local.length > 0) yield* new FileHarvest(store, { from: options.from, mapping: options.mapping }).run(local);
  // All are known before the first starts, so that a harvest with no argument finishes one that was stopped.
  for (const harvest of remote) harvest.remember();
  for (const harvest of remote) yield* harvest.run();
}

async function* harvestAll(store: Workplace, options: HarvestOptions): AsyncGenerator<HarvestedRecord> {
  if (Object.keys(remembered(options)).length > 0)
    throw new UsageError('--from, --mapping, --protocol, --key-env and --allow-origin belong to a source. Name it.');
  const sources = store.sources.all().filter(({ location, protocol }) => protocol === FILES || isAddress(location));
  if (sources.length === 0) throw new UsageError(`${store.directory} has no source to update. Name one to harvest.`);
  const pathsByOptions = new Map<string, string[]>();
  for (const source of sources) {
    let harvest;
    try {
      const own = store.sources.optionsOf(source);
      if (source.protocol !== FILES) {
        harvest = new (await import('../harvest/remote.js')).RemoteHarvest(store, source.location, own, options);
      } else {
        if (!pathsByOptions.has(JSON.stringify(own))) new Lifter(own);
        append(pathsByOptions, JSON.stringify(own), source.location);
      }
    } catch (error) {
      yield* cannotRun(store, source.location, 'full', error);
    }
    if (harvest) yield* harvest.run();
  }
  for (const [own, paths] of pathsByOptions)
    yield* new FileHarvest(store, JSON.parse(own) as RememberedOptions).run(paths);
}

/** Brings the store into step with the sources, or with all that it remembers if none is given. */
export function harvest(
  database: Connection,
  directory: string,
  inputs: Input | readonly Input[] | undefined,
  options: HarvestOptions,
): AsyncGenerator<HarvestedRecord> {
  return asWriter(database, directory, options, async function* (store) {
    yield* inputs === undefined ? harvestAll(store, options) : harvestNamed(store, [inputs].flat(), options);
    if (options.onNotice) for (const notice of sizeNotices(database, directory)) options.onNotice(notice);
  });
}

export function removeSource(
  database: Connection,
  directory: string,
  name: string,
  options: Pick<HarvestOptions, 'onNotice'>,
): AsyncGenerator<number> {
  return asWriter(database, directory, options, ({ sources }) => [
    inTransaction(database, () => sources.remove(sources.named(name))),
  ]);
}
