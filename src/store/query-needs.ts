import { Parser } from 'sparqljs';
import { append } from '../memo.js';
import { RDF_TYPE } from '../rdf/terms.js';
import { VOCABULARIES_GRAPH } from './concepts.js';
import { FINDINGS_GRAPH, PROVENANCE_GRAPH } from './side-graphs.js';

/** What must be in memory for a query to get its full answer. */
export interface Needs {
  /** The predicates that it can match, or nothing if it can match any. */
  readonly predicates: ReadonlySet<string> | undefined;
  /** Likewise in the records alone, and apart from `classes` and `onward`. */
  readonly inRecords: ReadonlySet<string> | undefined;
  /** Classes that it names after `a`. A fifth of all statements are types, and a query wants few of them. */
  readonly classes: ReadonlySet<string>;
  /** Predicates that it only follows after others, as `dct:publisher/foaf:name` needs the names of publishers alone. */
  readonly onward: ReadonlyMap<string, readonly string[]>;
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
  onward: new Map(),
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

const stepsOf = (predicate: unknown): Syntax[] =>
  (predicate as Syntax)['pathType'] === '/' ? ((predicate as Syntax)['items'] as Syntax[]) : [predicate as Syntax];

const keyOf = (term: unknown): string => `${(term as Syntax)['termType']} ${(term as Syntax)['value']}`;

/** For the objects of a block of triples, a predicate that leads to each. */
function waysIn(triples: readonly Syntax[]): Map<string, string | undefined> {
  return new Map(triples.map(({ predicate, object }) => [keyOf(object), iriOf(stepsOf(predicate).at(-1))]));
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
  const onward = new Map<string, string[]>();
  let namedGraphs = hasDataset || query['from'] !== undefined;
  let sideGraphs = false;

  const addSteps = (steps: readonly Syntax[], wayIn: string | undefined): void =>
    steps.forEach((step, index) => {
      const [named, before] = [iriOf(step), index === 0 ? wayIn : iriOf(steps[index - 1])];
      if (named && before) append(onward, named, before);
      else inRecords.push(...predicatesOf(step));
    });
  const addTriples = (triples: readonly Syntax[], isAside: boolean): void => {
    const ways = waysIn(triples);
    for (const { subject, predicate, object } of triples) {
      anywhere.push(...predicatesOf(predicate as Syntax));
      if (isAside) continue;
      const type = iriOf(predicate) === RDF_TYPE ? iriOf(object) : undefined;
      if (type === undefined || isOfRecord(type)) addSteps(stepsOf(predicate), ways.get(keyOf(subject)));
      else classes.add(type);
    }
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
    if (Array.isArray(triples)) addTriples(triples as Syntax[], isAside);
    for (const inner of Object.values(part)) visit(inner, isAside);
  };
  visit(query, false);
  const closed = (predicates: string[]): Set<string> | undefined =>
    predicates.includes(ANY) ? undefined : new Set(predicates);
  return {
    predicates: closed(anywhere),
    inRecords: closed(inRecords),
    classes,
    onward,
    namedGraphs,
    sideGraphs: sideGraphs || namedGraphs,
  };
}
