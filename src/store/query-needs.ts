import { Parser } from 'sparqljs';
import { RDF_TYPE } from '../rdf/terms.js';
import { VOCABULARIES_GRAPH } from './concepts.js';
import { FINDINGS_GRAPH, PROVENANCE_GRAPH } from './side-graphs.js';

/** What must be in memory for a query to get its full answer. */
export interface Needs {
  /** The predicates that it can match, or nothing if it can match any. */
  readonly predicates: ReadonlySet<string> | undefined;
  /** Likewise in the records alone, and apart from `classes`. */
  readonly inRecords: ReadonlySet<string> | undefined;
  /** Classes that it names after `a`. A fifth of all statements are types, and a query wants few of them. */
  readonly classes: ReadonlySet<string>;
  /** Whether it can match in the graphs of single records. */
  readonly namedGraphs: boolean;
  /** Whether it can match the findings or the provenance. */
  readonly sideGraphs: boolean;
}

interface Syntax {
  readonly [key: string]: unknown;
}

const EVERYTHING: Needs = {
  predicates: undefined,
  inRecords: undefined,
  classes: new Set(),
  namedGraphs: true,
  sideGraphs: true,
};
/** A path of length zero matches every node, and a negated one every other predicate. */
const OPEN_PATHS = new Set(['*', '?', '!']);

const iriOf = (term: unknown): string | undefined =>
  (term as Syntax)['termType'] === 'NamedNode' ? ((term as Syntax)['value'] as string) : undefined;

const ANY = '*';

function predicatesOf(path: Syntax): string[] {
  if (path['type'] !== 'path') return [iriOf(path) ?? ANY];
  return OPEN_PATHS.has(path['pathType'] as string) ? [ANY] : (path['items'] as Syntax[]).flatMap(predicatesOf);
}

const isOfRecord = (iri: string): boolean => iri.startsWith('urn:crosslift:record:');

/** `hasDataset` says that the protocol names graphs, which is as if the query had FROM. */
export function needsOf(sparql: string, hasDataset = false): Needs {
  let query: Syntax;
  try {
    query = new Parser().parse(sparql) as unknown as Syntax;
  } catch {
    // Oxigraph knows more syntax than this parser does.
    return EVERYTHING;
  }
  const anywhere = query['queryType'] === 'DESCRIBE' ? [ANY] : [];
  const inRecords = [...anywhere];
  const classes = new Set<string>();
  let namedGraphs = hasDataset || query['from'] !== undefined;
  let sideGraphs = false;

  const addTriple = ({ predicate, object }: Syntax, isAside: boolean): void => {
    const named = predicatesOf(predicate as Syntax);
    anywhere.push(...named);
    if (isAside) return;
    const type = iriOf(predicate) === RDF_TYPE ? iriOf(object) : undefined;
    if (type === undefined || isOfRecord(type)) inRecords.push(...named);
    else classes.add(type);
  };
  const visit = (part: unknown, isAside: boolean): void => {
    if (typeof part !== 'object' || part === null) return;
    const { type, name, triples } = part as Syntax;
    if (type === 'service') return;
    if (type === 'graph') {
      const graph = iriOf(name);
      isAside = graph !== undefined && graph !== VOCABULARIES_GRAPH && !isOfRecord(graph);
      sideGraphs ||= graph === FINDINGS_GRAPH || graph === PROVENANCE_GRAPH;
      namedGraphs ||= !isAside;
    }
    if (Array.isArray(triples)) for (const triple of triples as Syntax[]) addTriple(triple, isAside);
    for (const inner of Object.values(part)) visit(inner, isAside);
  };
  visit(query, false);
  const closed = (predicates: string[]): Set<string> | undefined =>
    predicates.includes(ANY) ? undefined : new Set(predicates);
  return {
    predicates: closed(anywhere),
    inRecords: closed(inRecords),
    classes,
    namedGraphs,
    sideGraphs: sideGraphs || namedGraphs,
  };
}
