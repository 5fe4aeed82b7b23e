import { CrossliftError, causeOf } from '../errors.js';
import { type LimitOptions, eachWithLimits } from '../limits.js';
import type { ConvertedRecord, OutputOptions } from '../pipeline/convert.js';
import type { Input } from '../pipeline/inputs.js';
import { type Connection, openDatabase } from './database.js';
import type { HarvestOptions, HarvestedRecord } from './harvest.js';
import { type Run, type Source, listRuns, listSources } from './history.js';
import type { InspectedRecord } from './inspect.js';
import { QueryThread } from './query-thread.js';
import { type QueryResult, parseResult } from './results.js';
import { sizeNotices } from './size-notice.js';

export interface StoreOptions {
  /** Whether to make the store if there is none. The default is true. */
  readonly create?: boolean;
}

export interface QueryOptions {
  /** Stops the query. */
  readonly signal?: AbortSignal | undefined;
  /** Is told if the store nears the limit of the embedded engine. */
  readonly onNotice?: ((message: string) => void) | undefined;
}

export interface ExportOptions extends OutputOptions {
  /** A SELECT query whose rows name the datasets to export. The default is all. */
  readonly select?: string | undefined;
}

export interface RunsOptions {
  readonly source?: string | undefined;
  readonly limit?: number | undefined;
}

type Listeners = Pick<HarvestOptions, 'onNotice' | 'onRun'>;

/** Harvested records, kept on disk and open to SPARQL. */
export interface Store {
  /** Brings the store into step with files, folders and addresses, or with all that it remembers. */
  harvest(inputs?: Input | readonly Input[], options?: HarvestOptions): AsyncGenerator<HarvestedRecord>;
  /** Lifts the stored originals again, of these sources or of all. */
  relift(sources?: readonly string[], options?: Listeners & LimitOptions): AsyncGenerator<HarvestedRecord>;
  /** Forgets a source, and gives the number of records that went with it. */
  remove(source: string, options?: Listeners): Promise<number>;
  sources(): Promise<Source[]>;
  /** The newest first. */
  runs(options?: RunsOptions): Promise<Run[]>;
  /** The records, up to 50, that have this IRI, identifier, file or address. */
  inspect(name: string): Promise<InspectedRecord[]>;
  /** Answers a query as data. The default graph is the union of the records. */
  query(sparql: string, options?: QueryOptions & { format?: undefined }): Promise<QueryResult>;
  /** Answers a query as text in a format such as `json`, `csv` or `turtle`. */
  query(sparql: string, options: QueryOptions & { format: string }): Promise<string>;
  /** Converts stored records, as `convert` does files. */
  export(options: ExportOptions): AsyncGenerator<ConvertedRecord>;
  close(): Promise<void>;
}

class DirectoryStore implements Store {
  private readonly thread: QueryThread;

  constructor(private readonly directory: string) {
    this.thread = new QueryThread({ directory, isPublic: false });
  }

  /** Each job has a connection of its own, so that one can read while another writes. */
  private async *withConnection<T>(work: (database: Connection) => AsyncIterable<T> | Iterable<T>): AsyncGenerator<T> {
    const database = openDatabase(this.directory, false);
    try {
      yield* work(database);
    } catch (error) {
      const isFromSqlite = error instanceof Error && String((error as NodeJS.ErrnoException).code).startsWith('SQLITE');
      throw isFromSqlite
        ? new CrossliftError(
            `${this.directory}: ${causeOf(error)}. The store still holds every batch that was finished.`,
          )
        : error;
    } finally {
      database.close();
    }
  }

  private async collect<T>(work: (database: Connection) => AsyncIterable<T> | Iterable<T>): Promise<T[]> {
    const results: T[] = [];
    for await (const result of this.withConnection(work)) results.push(result);
    return results;
  }

  async *harvest(inputs?: Input | readonly Input[], options: HarvestOptions = {}): AsyncGenerator<HarvestedRecord> {
    const { harvest } = await import('./harvest.js');
    yield* this.withConnection((database) =>
      eachWithLimits(options, harvest(database, this.directory, inputs, options)),
    );
  }

  async *relift(sources?: readonly string[], options: Listeners & LimitOptions = {}): AsyncGenerator<HarvestedRecord> {
    const [{ asWriter }, { relift }] = await Promise.all([import('./harvest.js'), import('./relift.js')]);
    yield* this.withConnection((database) =>
      asWriter(database, this.directory, options, (store) => eachWithLimits(options, relift(store, sources))),
    );
  }

  async remove(source: string, options: Listeners = {}): Promise<number> {
    const { removeSource } = await import('./harvest.js');
    return (await this.collect((database) => removeSource(database, this.directory, source, options)))[0] as number;
  }

  sources(): Promise<Source[]> {
    return this.collect((database) => listSources(database));
  }

  async runs({ source, limit }: RunsOptions = {}): Promise<Run[]> {
    const { Sources } = await import('./sources.js');
    return this.collect((database) =>
      listRuns(database, { source: source && new Sources(database).named(source), limit }),
    );
  }

  async inspect(name: string): Promise<InspectedRecord[]> {
    const { inspect } = await import('./inspect.js');
    return this.collect((database) => inspect(database, name));
  }

  query(sparql: string, options?: QueryOptions & { format?: undefined }): Promise<QueryResult>;
  query(sparql: string, options: QueryOptions & { format: string }): Promise<string>;
  async query(
    sparql: string,
    { format, signal, onNotice }: QueryOptions & { format?: string | undefined } = {},
  ): Promise<QueryResult | string> {
    const asked = this.thread.ask(sparql, { format, signal, services: 'any' });
    // The store is counted while the thread works.
    const counted =
      onNotice && this.thread.started().then(() => this.collect((database) => sizeNotices(database, this.directory)));
    const [reply, notices = []] = await Promise.all([asked, counted]);
    for (const notice of notices) onNotice?.(notice);
    return format === undefined ? parseResult(reply.form, reply.text) : reply.text;
  }

  async *export(options: ExportOptions): AsyncGenerator<ConvertedRecord> {
    const [{ deliver, prepareOutput }, { runBatches }, { selectedRecords, storedBatches }] = await Promise.all([
      import('../pipeline/convert.js'),
      import('../pipeline/pool.js'),
      import('./export.js'),
    ]);
    const { target, options: writing } = prepareOutput(options);
    const selection = options.select === undefined ? undefined : selectedRecords(await this.query(options.select));
    yield* this.withConnection((database) => {
      const harvested = (database.prepare('SELECT location FROM documents').raw().all() as [string][]).flat();
      return deliver(
        eachWithLimits(options, runBatches('export', writing, storedBatches(database, selection))),
        target,
        options.output,
        harvested,
      );
    });
  }

  close(): Promise<void> {
    return this.thread.close();
  }
}

export function openDirectoryStore(directory: string, { create = true }: StoreOptions): Store {
  openDatabase(directory, create).close();
  return new DirectoryStore(directory);
}
