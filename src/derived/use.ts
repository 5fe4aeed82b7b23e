// Graphs that are stored nowhere, and are worked out when a query names them.
import { Parser } from 'sparqljs';
import type { Question } from '../store/query-worker.js';

export const COMPLETENESS_GRAPH = 'urn:crosslift:completeness';
export const MAPPINGS_GRAPH = 'urn:crosslift:mappings';
export const DERIVED_GRAPHS = [COMPLETENESS_GRAPH, MAPPINGS_GRAPH];

export interface DerivedUse {
  readonly graphs: readonly string[];
  /** Whether the query can match nothing else. */
  readonly isAlone: boolean;
}

interface Syntax {
  readonly [key: string]: unknown;
}

const isDerived = (graph: unknown): boolean => DERIVED_GRAPHS.includes(graph as string);
const valuesOf = (terms: unknown): string[] => ((terms ?? []) as { value: string }[]).map(({ value }) => value);

function parsed(sparql: string): Syntax | undefined {
  try {
    return new Parser().parse(sparql) as unknown as Syntax;
  } catch {
    // Oxigraph knows more syntax than this parser does.
    return undefined;
  }
}

export function derivedUse(
  sparql: string,
  { defaultGraphs = [], namedGraphs = [] }: Partial<Question> = {},
): DerivedUse {
  const given = [...defaultGraphs, ...namedGraphs];
  if (given.length > 0)
    return { graphs: DERIVED_GRAPHS.filter((graph) => given.includes(graph)), isAlone: given.every(isDerived) };
  if (!/completeness|mappings/.test(sparql)) return { graphs: [], isAlone: false };
  const query = parsed(sparql);
  if (!query) return { graphs: DERIVED_GRAPHS.filter((graph) => sparql.includes(`<${graph}>`)), isAlone: false };

  const named = new Set<unknown>();
  let [readsOthers, hasService] = [query['queryType'] === 'DESCRIBE', false];
  const visit = (part: unknown, isInDerived: boolean): void => {
    if (typeof part !== 'object' || part === null) return;
    const { type, name, termType, value } = part as Syntax;
    if (type === 'service') return void (hasService = true);
    if (termType === 'NamedNode') named.add(value);
    const isWithin = type === 'graph' ? isDerived((name as Syntax)['value']) : isInDerived;
    if ((type === 'bgp' || type === 'graph') && !isWithin) readsOthers = true;
    for (const inner of Object.values(part)) visit(inner, isWithin);
  };
  visit(query, false);
  const from = Object.values(query['from'] ?? {}).flatMap(valuesOf);
  const graphs = DERIVED_GRAPHS.filter((graph) => named.has(graph));
  return {
    graphs,
    isAlone: graphs.length > 0 && !hasService && (from.length > 0 ? from.every(isDerived) : !readsOthers),
  };
}
