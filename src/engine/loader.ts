// The ways to add many statements to an engine. Virtuoso compiles INSERT DATA, and takes only a little that way.
import type { EngineClient } from './client.js';
import { Refusal } from './transport.js';

/** N-Triples by the graph that they go into. The empty name is the default graph. */
export type Graphs = ReadonlyMap<string, string>;

const LOADS_AT_ONCE = 4;
/** Virtuoso's own parser on the body of the request, where 512 means N-Quads. It allows this to administrators. */
const BULK_LOAD = "SELECT (sql:TTLP(bif:http_body_read(), '', 'urn:crosslift:engine', 512) AS ?done) {}";
/** Virtuoso's bound for a text. What is larger is a vocabulary or one record, and so has few graphs. */
const BULK_BYTES = 10_000_000;

function withParameter(address: URL, parameter: string): URL {
  const url = new URL(address);
  url.search += `${url.search && '&'}${parameter}`;
  return url;
}

const quadsOf = (graphs: Graphs): string =>
  [...graphs].map(([graph, triples]) => triples.replaceAll(' .\n', () => ` <${graph}> .\n`)).join('');

export class Loader {
  takesBulk = false;

  constructor(private readonly client: EngineClient) {}

  /** Tries Virtuoso's bulk load on a sample, and keeps to it only if the sample arrives. */
  async tryBulk(sample: Graphs, hasArrived: () => Promise<boolean>): Promise<void> {
    const { bulk } = await this.client.endpoints();
    if (!bulk) return;
    try {
      await this.inBulk(bulk, Buffer.from(quadsOf(sample)));
      this.takesBulk = await hasArrived();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }

  async load(graphs: Graphs): Promise<void> {
    const { bulk, graphStore } = await this.client.endpoints();
    const filled = [...graphs].filter(([, triples]) => triples !== '');
    if (bulk && this.takesBulk && !graphs.has('')) {
      const quads = Buffer.from(quadsOf(graphs));
      if (quads.length <= BULK_BYTES) return this.inBulk(bulk, quads);
    }
    if (graphStore) return this.graphByGraph(graphStore, filled);
    const blocks = filled.map(([graph, triples]) => (graph === '' ? triples : `GRAPH <${graph}> {\n${triples}}\n`));
    return this.client.update([`INSERT DATA {\n${blocks.join('')}}`]);
  }

  private async inBulk(endpoint: URL, body: Buffer): Promise<void> {
    const url = withParameter(endpoint, `query=${encodeURIComponent(BULK_LOAD)}`);
    const accept = 'application/sparql-results+json';
    await this.client.write(url, { body, type: 'application/n-quads', accept });
  }

  private async graphByGraph(graphStore: URL, waiting: [graph: string, triples: string][]): Promise<void> {
    const loadInTurn = async (): Promise<void> => {
      for (let next = waiting.shift(); next; next = waiting.shift()) {
        const [graph, body] = next;
        const url = withParameter(graphStore, graph === '' ? 'default' : `graph=${encodeURIComponent(graph)}`);
        await this.client.write(url, { body, type: 'text/turtle' });
      }
    };
    // All must have ended before a failure is told, or a late one could land among the next try's.
    for (const outcome of await Promise.allSettled(Array.from({ length: LOADS_AT_ONCE }, loadInTurn)))
      if (outcome.status === 'rejected') throw outcome.reason;
  }
}
