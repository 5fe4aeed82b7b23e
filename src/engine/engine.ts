import { CrossliftError } from '../errors.js';
import { RECORDS_PER_BATCH } from '../formats/split.js';
import { eachWithLimits } from '../limits.js';
import type { ConvertedRecord } from '../pipeline/convert.js';
import { type ExportedRecord, selectedRecords } from '../store/export.js';
import { readQuery } from '../store/query-form.js';
import { formatResult } from '../store/result-text.js';
import { type QueryResult, mediaTypeFor, parseResult } from '../store/results.js';
import type { ExportOptions, QueryOptions, Store } from '../store/store.js';
import { EngineClient } from './client.js';
import type { EngineAddress } from './endpoints.js';
import { EngineHoldings } from './engine-holdings.js';
import { revisionsIn } from './ledger.js';
import type { PushedRecord } from './push.js';

/** A SPARQL 1.1 server that holds the records of any number of stores. */
export interface Engine extends Pick<Store, 'query' | 'export' | 'close'> {
  /** Brings the engine into step with the store in a directory, and tells what became of each record. */
  push(store: string): AsyncGenerator<PushedRecord>;
}

export class RemoteEngine implements Engine {
  private readonly holdings: EngineHoldings;

  constructor(private readonly address: EngineAddress) {
    this.holdings = new EngineHoldings(address);
  }

  async *push(store: string): AsyncGenerator<PushedRecord> {
    const client = new EngineClient(this.address, true);
    try {
      yield* (await import('./push.js')).push(store, client);
    } finally {
      await client.close();
    }
  }

  query(sparql: string, options?: QueryOptions & { format?: undefined }): Promise<QueryResult>;
  query(sparql: string, options: QueryOptions & { format: string }): Promise<string>;
  async query(
    sparql: string,
    { format, signal }: QueryOptions & { format?: string | undefined } = {},
  ): Promise<QueryResult | string> {
    const query = readQuery(sparql);
    mediaTypeFor(query.form, format);
    const derived = await this.holdings.answerDerived(query.sparql, { format, signal });
    if (derived) return format === undefined ? parseResult(derived.form, derived.text) : derived.text;
    const result = await this.holdings.client.query(query, { signal });
    return format === undefined ? result : formatResult(result, format);
  }

  private async *batches(iris: readonly string[]): AsyncGenerator<ExportedRecord[]> {
    for (let start = 0; start < iris.length; start += RECORDS_PER_BATCH)
      yield await this.holdings.records(iris.slice(start, start + RECORDS_PER_BATCH));
  }

  async *export(options: ExportOptions): AsyncGenerator<ConvertedRecord> {
    const [{ deliver, prepareOutput }, { runBatches }] = await Promise.all([
      import('../pipeline/convert.js'),
      import('../pipeline/pool.js'),
    ]);
    const { target, options: writing } = prepareOutput(options);
    const { client } = this.holdings;
    if ((await revisionsIn(client)).length === 0)
      throw new CrossliftError(`no store has been pushed to ${client.name}. Fill it with: crosslift push --engine URL`);
    const iris =
      options.select === undefined
        ? (await this.holdings.list()).map(({ iri }) => iri)
        : selectedRecords(await this.query(options.select));
    const outcomes = eachWithLimits(options, runBatches('export', writing, this.batches(iris)));
    yield* deliver(outcomes, target, options.output, []);
  }

  close(): Promise<void> {
    return this.holdings.close();
  }
}
