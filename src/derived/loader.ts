import type { Store as Oxigraph } from 'oxigraph';
import type { SourcedRecord } from '../completeness/records.js';
import { CrossliftError } from '../errors.js';
import { formatTriples } from '../rdf/ntriples.js';
import type { Triple } from '../rdf/terms.js';
import { MAX_STATEMENTS } from '../store/query-engine.js';
import { needsOf } from '../store/query-needs.js';
import { COMPLETENESS_GRAPH } from './use.js';

export type Records = () => AsyncIterable<SourcedRecord[]>;

const EVERY_PREDICATE = '*';
const GRAPH_NOT_SPELLED_OUT = /\bGRAPH\b(?!\s*<)/i;

/** Puts derived graphs into Oxigraph, with only the predicates that a query can match. */
export class DerivedLoader {
  /** For each graph, the sets of predicates that it has been loaded with. */
  private readonly loaded = new WeakMap<Oxigraph, Map<string, Set<string>>>();

  constructor(private readonly records: Records) {}

  private async *triplesOf(graph: string): AsyncGenerator<Triple[]> {
    if (graph === COMPLETENESS_GRAPH)
      yield* (await import('../completeness/graph.js')).completenessGraph(this.records());
    else yield* (await import('./mappings.js')).mappingsGraph();
  }

  async prepare(memory: Oxigraph, sparql: string, graphs: readonly string[]): Promise<void> {
    const loaded = this.loaded.get(memory) ?? new Map<string, Set<string>>();
    this.loaded.set(memory, loaded);
    // `GRAPH ?g` must not find what an earlier query asked for.
    for (const graph of loaded.keys()) {
      if (graphs.includes(graph) || !GRAPH_NOT_SPELLED_OUT.test(sparql)) continue;
      memory.update(`DROP SILENT GRAPH <${graph}>`);
      loaded.delete(graph);
    }
    for (const graph of graphs) {
      const { predicates } = needsOf(sparql);
      const key = predicates ? [...predicates].sort().join(' ') : EVERY_PREDICATE;
      const keys = loaded.get(graph) ?? new Set();
      loaded.set(graph, keys);
      if (!keys.has(key) && !keys.has(EVERY_PREDICATE)) await this.load(memory, graph, predicates);
      keys.add(key);
    }
  }

  private async load(memory: Oxigraph, graph: string, predicates: ReadonlySet<string> | undefined): Promise<void> {
    let room = MAX_STATEMENTS - memory.size;
    for await (const triples of this.triplesOf(graph)) {
      const wanted = triples.filter(({ predicate }) => !predicates || predicates.has(predicate));
      if ((room -= wanted.length) < 0)
        throw new CrossliftError(
          `<${graph}> is too large for the embedded engine. Name fewer of its predicates, or write it out with: crosslift completeness --format ntriples`,
        );
      memory.load(formatTriples(wanted, graph), { format: 'application/n-quads', no_transaction: true, lenient: true });
    }
  }
}
