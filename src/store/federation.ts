// Oxigraph's build for Node cannot make requests, so Comunica runs a query that has a SERVICE clause.
import { Readable } from 'node:stream';
import { QueryEngine as Comunica } from '@comunica/query-sparql';
import type * as RDF from '@rdfjs/types';
import { DataFactory } from 'n3';
import type { Store as Oxigraph } from 'oxigraph';
import { CrossliftError } from '../errors.js';
import { once } from '../memo.js';
import { fromRdfjs, toRdfjs, tripleOf } from '../rdf/terms.js';
import type { ReadQuery } from './query-form.js';
import { type QueryResult, resultTerm, resultTriple } from './results.js';
import { serviceFetch } from './service-fetch.js';
import type { AllowedServices } from './services.js';

const comunica = once(() => new Comunica());

/** Oxigraph's terms live in its own memory, and are slow to compare. */
const copyOf = (term: RDF.Term): never =>
  (term.termType === 'DefaultGraph' ? DataFactory.defaultGraph() : toRdfjs(fromRdfjs(term), DataFactory)) as never;

function sourceOf(memory: Oxigraph): RDF.Source {
  const matching = (...terms: (RDF.Term | null | undefined)[]): RDF.Quad[] => {
    const [subject, predicate, object, graph] = terms.map((term) => (term?.termType === 'Variable' ? null : term));
    const isPossible = subject?.termType !== 'Literal' && (predicate?.termType ?? 'NamedNode') === 'NamedNode';
    return isPossible
      ? (memory.match(subject as never, predicate as never, object as never, graph as never) as never)
      : [];
  };
  return {
    match: (...terms) =>
      Readable.from(
        matching(...terms).map(({ subject, predicate, object, graph }) =>
          DataFactory.quad(copyOf(subject), copyOf(predicate), copyOf(object), copyOf(graph)),
        ),
      ),
  };
}

export async function federate(
  memory: Oxigraph,
  { sparql, form }: ReadQuery,
  allowed: AllowedServices,
): Promise<QueryResult> {
  const query = await comunica().query(sparql, { sources: [sourceOf(memory)], fetch: serviceFetch(sparql, allowed) });
  try {
    if (query.resultType === 'boolean') return { form: 'ask', answer: await query.execute() };
    if (query.resultType === 'quads') {
      const quads = await (await query.execute()).toArray();
      const triples = quads.map((quad) => resultTriple(tripleOf(quad)));
      return { form: 'graph', triples: [...new Map(triples.map((one) => [JSON.stringify(one), one])).values()] };
    }
    if (query.resultType !== 'bindings') throw new CrossliftError(`the query is no ${form} query.`);
    const solutions = await (await query.execute()).toArray();
    return {
      form: 'select',
      variables: (await query.metadata()).variables.map(({ value }) => value),
      rows: solutions.map((row) =>
        Object.fromEntries([...row].map(([name, term]) => [name.value, resultTerm(fromRdfjs(term))])),
      ),
    };
  } finally {
    await comunica().invalidateHttpCache();
  }
}
