// The SPARQL 1.1 Protocol, for queries alone.
import type { Context, Hono } from 'hono';
import { exampleQueries } from '../../cli/query-text.js';
import { UsageError } from '../../errors.js';
import { repairIri } from '../../rdf/iri.js';
import { RDF_TYPE, type Term, iri } from '../../rdf/terms.js';
import { type Description, rdfWriter } from '../../syntax/rdf-writer.js';
import { editorPage } from '../../web/pages/editor.js';
import { HttpError } from '../http-error.js';
import {
  RDF_TYPES,
  type Services,
  bodyOf,
  contentTypeOf,
  negotiate,
  parametersOf,
  sendPage,
  sendText,
} from '../http.js';

const LONGEST_QUERY = 2 ** 20;

const TABLE_TYPES: Readonly<Record<string, string>> = {
  'application/sparql-results+json': 'json',
  'application/sparql-results+xml': 'xml',
  'text/csv': 'csv',
  'text/tab-separated-values': 'tsv',
  'application/json': 'json',
  'application/xml': 'xml',
};
const GRAPH_TYPES: Readonly<Record<string, string>> = {
  ...RDF_TYPES,
  'application/json': 'jsonld',
  'application/xml': 'rdfxml',
};

/** YASGUI and CodeMirror style their elements directly, and have their icons in the style sheet. */
const EDITOR_POLICY = "; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

const readOnly = (): HttpError => new HttpError(403, 'the endpoint is read-only, and takes no updates.');

/** The formats on offer depend on the query's form, which is its first keyword. */
function typesFor(sparql: string): Readonly<Record<string, string>> {
  for (const [token] of sparql.matchAll(/<[^<>\s]*>|#.*|[\w.:-]+/g)) {
    if (/^(SELECT|ASK)$/i.test(token)) return TABLE_TYPES;
    if (/^(CONSTRUCT|DESCRIBE)$/i.test(token)) return GRAPH_TYPES;
  }
  // It is no query, and the engine will say why.
  return { ...TABLE_TYPES, ...GRAPH_TYPES };
}

async function postedParameters(context: Context): Promise<URLSearchParams> {
  const type = contentTypeOf(context);
  const body = (await bodyOf(context, LONGEST_QUERY)).toString();
  if (type === 'application/sparql-update') throw readOnly();
  if (type === 'application/sparql-query') return new URLSearchParams([...parametersOf(context), ['query', body]]);
  if (type === 'application/x-www-form-urlencoded')
    return new URLSearchParams([...parametersOf(context), ...new URLSearchParams(body)]);
  throw new HttpError(415, 'post a query as application/sparql-query or as application/x-www-form-urlencoded.');
}

function graphsIn(parameters: URLSearchParams, name: string): string[] {
  const graphs = parameters.getAll(name).filter(Boolean);
  const wrong = graphs.find((graph) => repairIri(graph) !== graph);
  if (wrong !== undefined) throw new UsageError(`${name} takes an absolute IRI, and got "${wrong}".`);
  return graphs;
}

async function answer(
  context: Context,
  parameters: URLSearchParams,
  { queries, endpoints }: Services,
): Promise<Response> {
  if (parameters.has('update')) throw readOnly();
  const [sparql, another] = parameters.getAll('query');
  if (sparql === undefined || another !== undefined) throw new UsageError('a request takes exactly one query.');
  const types = typesFor(sparql);
  const type = negotiate(context, Object.keys(types));
  const { text } = await queries.ask(sparql, {
    format: types[type],
    defaultGraphs: graphsIn(parameters, 'default-graph-uri'),
    namedGraphs: graphsIn(parameters, 'named-graph-uri'),
    services: endpoints,
    signal: context.req.raw.signal,
  });
  return sendText(context, text, type);
}

const SD = 'http://www.w3.org/ns/sparql-service-description#';
const RESULT_FORMATS = [
  ...['JSON', 'XML', 'CSV', 'TSV'].map((name) => `SPARQL_Results_${name}`),
  ...['Turtle', 'N-Triples', 'RDF_XML', 'JSON-LD', 'N-Quads', 'TriG'],
];

function serviceDescription(endpoint: string, isFederated: boolean): Description {
  const node = (type: string, ...statements: (readonly [string, Term | Description])[]): Description => ({
    iri: undefined,
    statements: [[RDF_TYPE, iri(SD + type)], ...statements.map(([name, value]) => [SD + name, value] as const)],
  });
  const sideGraphs = ['findings', 'provenance', 'completeness', 'mappings'].map(
    (name) => ['namedGraph', node('NamedGraph', ['name', iri(`urn:crosslift:${name}`)])] as const,
  );
  const service = node(
    'Service',
    ['endpoint', iri(endpoint)],
    ['supportedLanguage', iri(`${SD}SPARQL11Query`)],
    ...RESULT_FORMATS.map((name) => ['resultFormat', iri(`http://www.w3.org/ns/formats/${name}`)] as const),
    ...(isFederated ? [['feature', iri(`${SD}BasicFederatedQuery`)] as const] : []),
    ['defaultDataset', node('Dataset', ['defaultGraph', node('Graph')], ...sideGraphs)],
  );
  return { ...service, iri: endpoint };
}

export function sparqlRoutes(app: Hono, services: Services): void {
  app.post('/sparql', async (context) => answer(context, await postedParameters(context), services));

  app.get('/sparql', (context) => {
    const parameters = parametersOf(context);
    if (parameters.has('query') || parameters.has('update')) return answer(context, parameters, services);
    const endpoint = `${services.baseUrl(context)}sparql`;
    const type = negotiate(context, [...Object.keys(RDF_TYPES), 'text/html']);
    const syntax = RDF_TYPES[type];
    if (!syntax)
      return sendPage(context, services, editorPage(exampleQueries(), endpoint, services.seconds), {
        policy: EDITOR_POLICY,
      });
    // The description belongs in the default graph, and Turtle and N-Triples are TriG and N-Quads too.
    const writer = rdfWriter(syntax === 'trig' ? 'turtle' : syntax === 'nquads' ? 'ntriples' : syntax);
    const body = writer.record(
      [serviceDescription(endpoint, services.endpoints.length > 0)],
      `${endpoint}/description`,
    );
    return sendText(context, writer.head(body) + body + writer.tail, type);
  });
}
