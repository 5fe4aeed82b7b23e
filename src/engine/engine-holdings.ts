import { Generator } from 'sparqljs';
import { compareText } from '../compare.js';
import { heldRecords } from '../completeness/records.js';
import { DerivedAnswers } from '../derived/answers.js';
import { derivedUse } from '../derived/use.js';
import { digest } from '../hub/triples.js';
import type { Answer, AskOptions, HeldRecord, Holdings, Listing } from '../store/holdings.js';
import { checkQuery } from '../store/query-form.js';
import { formatResult } from '../store/result-text.js';
import { mediaTypeFor } from '../store/results.js';
import { parseWithServices } from '../store/services.js';
import { EngineClient } from './client.js';
import type { EngineAddress } from './endpoints.js';
import { allRows, historyIn, revisionsIn, term, valuesOf } from './ledger.js';
import { unpackRecord } from './packed-record.js';

const RECORD = /^urn:crosslift:record:[\w-]+$/;
const RECORDS_A_REQUEST = 100;

/** The records that stores have pushed to an engine. */
export class EngineHoldings implements Holdings {
  readonly client: EngineClient;
  private readonly derived = new DerivedAnswers(
    () => heldRecords(this),
    () => this.revision(),
  );

  constructor(address: EngineAddress) {
    this.client = new EngineClient(address);
  }

  async revision(): Promise<string> {
    return digest((await revisionsIn(this.client)).join());
  }

  async list(): Promise<Listing[]> {
    const listings: Listing[] = [];
    for await (const { item = '', listing = '' } of allRows(this.client, `?item ${term('listing')} ?listing`))
      listings.push({ ...(JSON.parse(listing) as Listing), iri: item });
    return listings.sort((a, b) => compareText(a.place, b.place));
  }

  async records(iris: readonly string[]): Promise<HeldRecord[]> {
    const records: HeldRecord[] = [];
    for (let start = 0; start < iris.length; start += RECORDS_A_REQUEST) {
      // They go into a query, and may come from anyone's address bar.
      const wanted = iris.slice(start, start + RECORDS_A_REQUEST).filter((iri) => RECORD.test(iri));
      const packed = await valuesOf(this.client, wanted, 'packed');
      records.push(...wanted.flatMap((iri) => packed.get(iri) ?? []).map(unpackRecord));
    }
    return records;
  }

  /** Originals stay in the store that harvested them. */
  async original(): Promise<undefined> {}

  history(): ReturnType<Holdings['history']> {
    return historyIn(this.client);
  }

  /** Nothing if the query names no derived graph. Those are not in the engine. */
  answerDerived(sparql: string, options: AskOptions): Promise<Answer> | undefined {
    const use = derivedUse(sparql, options);
    return use.graphs.length > 0 ? this.derived.answer(sparql, use, options) : undefined;
  }

  /** The public may ask only what is standard, and the engine gets the query as it was understood here. */
  async query(written: string, { format, services, ...context }: AskOptions = {}): Promise<Answer> {
    const query = checkQuery(written);
    mediaTypeFor(query.form, format);
    const derived = this.answerDerived(query.sparql, { format, ...context });
    if (derived) return derived;
    const sparql = new Generator().stringify(parseWithServices(query.sparql, services).parsed);
    return { form: query.form, text: formatResult(await this.client.query({ ...query, sparql }, context), format) };
  }

  async close(): Promise<void> {
    await Promise.all([this.derived.close(), this.client.close()]);
  }
}
