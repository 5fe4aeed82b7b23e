// The units in which statements are loaded for a query: all with one predicate, or those of them that state one class
// or that follow another predicate.
import { expand } from '../rdf/prefixes.js';
import { RDF_TYPE } from '../rdf/terms.js';
import { CONCEPT_LINK, SKOS_PREDICATES } from './concepts.js';
import type { Connection } from './database.js';
import type { Needs } from './query-needs.js';

/** Every record has it, so with it every record's graph exists. */
const ANCHOR = expand('foaf:primaryTopic');
/** Each record has one node of this class, so its portion is known without reading any types. */
export const DATASET = expand('dcat:Dataset');
const FEW_TYPES = 1_000_000;

export interface Portion {
  readonly predicate: string;
  /** The class, if the portion is of one. */
  readonly type?: string;
  /** The predicate that leads to the subjects, if the portion is of those alone. */
  readonly after?: string;
  /** For a part of a predicate's statements, an estimate that errs upwards. */
  readonly size: number;
}

/** How the stored lines that state a class end. */
export const endingOf = (type: string): string => `\t<${type}>\n`;

const SIZES = {
  predicate: 'SELECT total(count) FROM statements WHERE predicate = ?1',
  type: `SELECT total(length(body) - length(replace(body, ?1, ''))) / length(?1) FROM statements WHERE predicate = '${RDF_TYPE}'`,
  records: 'SELECT count(*) FROM records',
  side: 'SELECT total(6 + 7 * json_array_length(findings)) FROM records',
};

export function sizeOf(database: Connection, kind: keyof typeof SIZES, ...parameters: string[]): number {
  return (database.prepare(SIZES[kind]).raw().all(parameters) as [[number]])[0][0];
}

/** Counting a class means reading all types, which is worth it only where their number could matter to the limit. */
function sizeOfType(database: Connection, type: string): number {
  const atMost = sizeOf(database, 'predicate', RDF_TYPE);
  if (atMost < FEW_TYPES) return atMost;
  return type === DATASET ? sizeOf(database, 'records') : sizeOf(database, 'type', endingOf(type));
}

function allPredicates(database: Connection): Set<string> {
  const stored = database.prepare('SELECT DISTINCT predicate FROM statements').raw().all() as [string][];
  return new Set([...stored.flat(), ...SKOS_PREDICATES, CONCEPT_LINK]);
}

/** Picking statements out means reading those that lead to them as well, so it must spare most. */
function onwardPortions(database: Connection, predicate: string, ways: readonly string[], mayPick: boolean): Portion[] {
  const size = sizeOf(database, 'predicate', predicate);
  const before = [...new Set(ways)];
  const leading = before.reduce((sum, after) => sum + sizeOf(database, 'predicate', after), 0);
  return mayPick && 2 * leading < size
    ? before.map((after) => ({ predicate, after, size: Math.ceil(size / before.length) }))
    : [{ predicate, size }];
}

export function portionsFor(database: Connection, { inRecords, classes, onward, namedGraphs }: Needs): Portion[] {
  const whole = inRecords ? new Set([...inRecords, ...(namedGraphs ? [ANCHOR] : [])]) : allPredicates(database);
  return [
    ...[...whole].sort().map((predicate) => ({ predicate, size: sizeOf(database, 'predicate', predicate) })),
    // With FROM, the way to a subject may lie in the findings.
    ...[...onward].flatMap(([predicate, ways]) =>
      whole.has(predicate) ? [] : onwardPortions(database, predicate, ways, !namedGraphs),
    ),
    ...[...(whole.has(RDF_TYPE) ? [] : classes)].map((type) => ({
      predicate: RDF_TYPE,
      type,
      size: sizeOfType(database, type),
    })),
  ];
}
