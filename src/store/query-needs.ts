import { Parser } from 'sparqljs';

/** What must be in memory for a query to get its full answer. */
export interface Needs {
  /** The predicates that it can match, or nothing if it can match any. */
  readonly predicates: ReadonlySet<string> | undefined;
  readonly namedGraphs: boolean;
}

interface Syntax {
  readonly [key: string]: unknown;
}

const EVERYTHING: Needs = { predicates: undefined, namedGraphs: true };
/** A path of length zero matches every node, and a negated one every other predicate. */
const OPEN_PATHS = new Set(['*', '?', '!']);

export function needsOf(sparql: string): Needs {
  let query: Syntax;
  try {
    query = new Parser().parse(sparql) as unknown as Syntax;
  } catch {
    // Oxigraph knows more syntax than this parser does.
    return EVERYTHING;
  }
  const predicates = new Set<string>();
  let isOpen = query['queryType'] === 'DESCRIBE';
  let namedGraphs = query['from'] !== undefined;

  const addPath = (path: Syntax): void => {
    if (path['termType'] === 'NamedNode') predicates.add(path['value'] as string);
    else if (path['type'] === 'path' && !OPEN_PATHS.has(path['pathType'] as string))
      (path['items'] as Syntax[]).forEach(addPath);
    else isOpen = true;
  };
  const visit = (part: unknown): void => {
    if (typeof part !== 'object' || part === null) return;
    const { type, triples } = part as Syntax;
    if (type === 'service') return;
    if (type === 'graph') namedGraphs = true;
    if (Array.isArray(triples)) for (const triple of triples as Syntax[]) addPath(triple['predicate'] as Syntax);
    Object.values(part).forEach(visit);
  };
  visit(query);
  return { predicates: isOpen ? undefined : predicates, namedGraphs };
}
