import { UsageError } from '../errors.js';
import { parseTriples } from '../rdf/ntriples.js';
import { type Term, type Triple, iri } from '../rdf/terms.js';

export type QueryForm = 'select' | 'ask' | 'graph';

/** A term, as SPARQL's JSON results have it. */
export interface ResultTerm {
  type: 'uri' | 'literal' | 'bnode';
  value: string;
  'xml:lang'?: string;
  datatype?: string;
}

type ResultTriple = Record<'subject' | 'predicate' | 'object', ResultTerm>;

export type QueryResult =
  | { form: 'select'; variables: string[]; rows: Record<string, ResultTerm | undefined>[] }
  | { form: 'ask'; answer: boolean }
  | { form: 'graph'; triples: ResultTriple[] };

const TABLE_FORMATS: Record<string, string> = {
  json: 'application/sparql-results+json',
  xml: 'application/sparql-results+xml',
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
};

const GRAPH_FORMATS: Record<string, string> = {
  ntriples: 'application/n-triples',
  nquads: 'application/n-quads',
  turtle: 'text/turtle',
  trig: 'application/trig',
  jsonld: 'application/ld+json',
  json: 'application/ld+json',
  rdfxml: 'application/rdf+xml',
  xml: 'application/rdf+xml',
};

/** With no format, the one that `parseResult` reads. */
export function mediaTypeFor(form: QueryForm, format: string | undefined): string {
  const formats = form === 'graph' ? GRAPH_FORMATS : TABLE_FORMATS;
  const name = format ?? (form === 'graph' ? 'ntriples' : 'json');
  if (Object.hasOwn(formats, name)) return formats[name] as string;
  const kind = form === 'graph' ? 'CONSTRUCT or DESCRIBE' : 'SELECT or ASK';
  throw new UsageError(
    `a ${kind} query has no "${format}" form. Its formats are: table, ${Object.keys(formats).join(', ')}.`,
  );
}

export function resultTerm({ kind, value, language, datatype }: Term): ResultTerm {
  const type = kind === 'iri' ? 'uri' : kind === 'blank' ? 'bnode' : 'literal';
  return { type, value, ...(language && { 'xml:lang': language }), ...(datatype && { datatype }) };
}

export const resultTriple = ({ subject, predicate, object }: Triple): ResultTriple => ({
  subject: resultTerm(subject),
  predicate: resultTerm(iri(predicate)),
  object: resultTerm(object),
});

/** How a server's headers say that its answer is not whole, as Virtuoso's do under a status of 200. */
export function cutOf(header: (name: string) => string | null | undefined): string | undefined {
  const limit = header('x-sparql-maxrows');
  if (limit) return `the server cut the result at its limit of ${limit} rows`;
  return header('x-sql-state') === 'S1TAT' ? 'the server ran out of time, and gave a part of the result' : undefined;
}

export function parseResult(form: QueryForm, text: string): QueryResult {
  if (form === 'graph') return { form, triples: parseTriples(text).map(resultTriple) };
  const json = JSON.parse(text) as {
    boolean: boolean;
    head: { vars: string[] };
    results: { bindings: Record<string, ResultTerm>[] };
  };
  return form === 'ask'
    ? { form, answer: json.boolean }
    : { form, variables: json.head.vars, rows: json.results.bindings };
}
