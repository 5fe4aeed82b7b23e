import { Parser } from 'sparqljs';
import { CrossliftError } from '../errors.js';
import type { ReadQuery } from '../store/query-form.js';
import { type QueryResult, cutOf } from '../store/results.js';
import { readAnswer } from './answers.js';
import { type Endpoints, type EngineAddress, addressOf, credentialsOf, endpointsOf } from './endpoints.js';
import { type Message, Refusal, type Reply, Transport } from './transport.js';

export interface QueryContext {
  readonly signal?: AbortSignal | undefined;
  readonly defaultGraphs?: readonly string[] | undefined;
  readonly namedGraphs?: readonly string[] | undefined;
}

const FORM = 'application/x-www-form-urlencoded';
const TABLE = 'application/sparql-results+json';
const GRAPH = 'application/n-triples, text/turtle;q=0.9, text/plain;q=0.5';

function ownLimit(sparql: string): number {
  try {
    return (new Parser().parse(sparql) as { limit?: number }).limit ?? Infinity;
  } catch {
    return Infinity;
  }
}

/** An answer that ran out of time may have gaps, where one that met the row limit is right as far as it goes. */
const cutByTime = ({ header }: Reply): string | undefined =>
  cutOf((name) => (name === 'x-sparql-maxrows' ? undefined : header(name)));

/** The SPARQL 1.1 protocols, spoken to one engine. */
export class EngineClient {
  readonly name: string;
  private readonly queryEndpoint: URL;
  private readonly transport: Transport;
  private server: string | undefined;

  /** A client that `isWriter` waits out a short outage. */
  constructor(
    private readonly address: EngineAddress,
    private readonly isWriter = false,
  ) {
    this.queryEndpoint = addressOf(address.url);
    this.name = this.queryEndpoint.origin + this.queryEndpoint.pathname;
    this.transport = new Transport(credentialsOf(address));
  }

  private post(url: URL, message: Message): Promise<Reply> {
    return this.transport.post(url, { ...message, isPatient: this.isWriter });
  }

  /** Virtuoso may tell of a failure in its headers alone. */
  async write(url: URL, message: Message): Promise<void> {
    const { header } = await this.post(url, message);
    const state = header('x-sql-state');
    if (state)
      throw new Refusal(`the engine at ${this.name} did not finish a write: ${header('x-sql-message') ?? state}`);
  }

  private async send(sparql: string, accept: string, context: QueryContext = {}): Promise<Reply> {
    const fields = new URLSearchParams({ query: sparql });
    for (const graph of context.defaultGraphs ?? []) fields.append('default-graph-uri', graph);
    for (const graph of context.namedGraphs ?? []) fields.append('named-graph-uri', graph);
    const reply = await this.post(this.queryEndpoint, {
      body: String(fields),
      type: FORM,
      accept,
      signal: context.signal,
    });
    this.server = reply.header('server') ?? '';
    return reply;
  }

  /** Answers a user's query whole, or not at all. */
  async query({ sparql, form }: ReadQuery, context: QueryContext = {}): Promise<QueryResult> {
    const reply = await this.send(sparql, form === 'graph' ? GRAPH : TABLE, context);
    const result = readAnswer(form, reply.text, this.name);
    const hasAllItAsked = result.form === 'ask' || (result.form === 'select' && ownLimit(sparql) <= result.rows.length);
    let cut = hasAllItAsked ? cutByTime(reply) : cutOf(reply.header);
    // Virtuoso cuts a graph at the same limit, and says nothing. A table of as many rows shows whether it was reached.
    if (result.form === 'graph' && result.triples.length > 0 && /virtuoso/i.test(this.server ?? '')) {
      const probe = `SELECT (1 AS ?n) { ?a ?b ?c . ?d ?e ?f } LIMIT ${result.triples.length}`;
      cut ??= cutOf((await this.send(probe, TABLE, { signal: context.signal })).header);
    }
    if (cut)
      throw new CrossliftError(
        `${this.name}: ${cut}, so none is shown. Narrow the query, page it with LIMIT and OFFSET, or raise the server's limit.`,
      );
    return result;
  }

  /** The values of a SELECT that the engine may have cut. The caller asks on until it has all. */
  async someRows(sparql: string): Promise<Record<string, string | undefined>[]> {
    const reply = await this.send(sparql, TABLE);
    if (cutByTime(reply)) throw new CrossliftError(`${this.name}: ${cutByTime(reply)}.`);
    const { rows } = readAnswer('select', reply.text, this.name) as Extract<QueryResult, { form: 'select' }>;
    return rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, term]) => [name, term?.value])));
  }

  async endpoints(): Promise<Endpoints> {
    if (this.server === undefined) await this.send('ASK {}', TABLE);
    return endpointsOf(this.address, this.server ?? '');
  }

  async update(operations: readonly string[]): Promise<void> {
    const body = String(new URLSearchParams({ update: operations.join(' ;\n') }));
    await this.write((await this.endpoints()).update, { body, type: FORM });
  }

  close(): Promise<void> {
    return this.transport.close();
  }
}
