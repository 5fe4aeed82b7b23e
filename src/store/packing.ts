// The form in which a record is kept. It is part of the store's format, which docs/store.md describes.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { type Fact, factsOf } from '../hub/facts.js';
import type { HubRecord, LiftNote, Origin } from '../hub/node.js';
import { isPrivatePath, privatePredicates } from '../hub/privacy.js';
import { nodeIri, triplesOf } from '../hub/triples.js';
import { readHub } from '../lift/hub-reader.js';
import { append, memoize } from '../memo.js';
import { formatTerm, parseTriples } from '../rdf/ntriples.js';
import { expand } from '../rdf/prefixes.js';
import { RdfNode, type Resource, resourcesOf } from '../syntax/resource.js';

/** A record's statements with one predicate: a line each, with subject, tab and object, relative to the record's IRI. */
export interface StatementGroup {
  readonly predicate: string;
  readonly body: string;
  readonly count: number;
}

/** What lifting knew of the source, so that an export's report can point into it. */
interface Trace {
  notes: LiftNote[];
  origins: [path: string, text: string | undefined][];
  /** For each node and property, the origins of each value. */
  facts: Record<string, number[][]>;
}

export const pack = (content: string | Uint8Array): Uint8Array => deflateRawSync(content, { level: 3 });
export const unpack = (packed: Uint8Array): Buffer => inflateRawSync(packed);

export function groupStatements(hub: HubRecord): StatementGroup[] {
  const lines = new Map<string, string[]>();
  for (const { subject, predicate, object } of triplesOf(hub, ''))
    append(lines, predicate, `${formatTerm(subject)}\t${formatTerm(object)}\n`);
  return [...lines].map(([predicate, group]) => ({ predicate, body: group.join(''), count: group.length }));
}

/** The statements as N-Triples, or as N-Quads in the record's own graph. */
export function expandStatements(
  { predicate, body }: Omit<StatementGroup, 'count'>,
  recordIri: string,
  inGraph = false,
): string {
  const ending = inGraph ? ` <${recordIri}> .\n` : ' .\n';
  const absolute = (term: string): string =>
    term[0] === '<' && (term[1] === '#' || term[1] === '>') ? `<${recordIri}${term.slice(1)}` : term;
  let text = '';
  for (const line of body.split('\n')) {
    const tab = line.indexOf('\t');
    if (tab !== -1) text += `${absolute(line.slice(0, tab))} <${predicate}> ${absolute(line.slice(tab + 1))}${ending}`;
  }
  return text;
}

const slotOf = ({ holder, property }: Fact): string => `${holder} ${property.name}`;

export function packTrace(hub: HubRecord): Uint8Array {
  const numbers = new Map<Origin, number>();
  const numberOf = (origin: Origin): number => numbers.get(origin) ?? numbers.set(origin, numbers.size).size - 1;
  const facts: Trace['facts'] = {};
  for (const fact of factsOf(hub)) (facts[slotOf(fact)] ??= []).push(fact.leaf.origins.map(numberOf));
  const trace: Trace = { notes: hub.notes, origins: [...numbers.keys()].map(({ path, text }) => [path, text]), facts };
  return pack(JSON.stringify(trace));
}

const isPrivateProperty = memoize((name: string) => privatePredicates().has(expand(name)));

/** The trace without the source's private values, or nothing if it has none. */
export function withoutPrivateOrigins(packedTrace: Uint8Array): Uint8Array | undefined {
  const { notes, origins, facts } = JSON.parse(unpack(packedTrace).toString()) as Trace;
  const slots = Object.keys(facts).filter((slot) => isPrivateProperty(slot.slice(slot.lastIndexOf(' ') + 1)));
  const hidden = new Set(slots.flatMap((slot) => facts[slot]?.flat() ?? []));
  const shownNotes = notes.filter(({ path }) => !isPrivatePath(path));
  if (slots.length === 0 && shownNotes.length === notes.length) return undefined;
  const shownOrigins = origins.map((origin, number): Trace['origins'][number] =>
    hidden.has(number) ? ['', undefined] : origin,
  );
  return pack(JSON.stringify({ notes: shownNotes, origins: shownOrigins, facts } satisfies Trace));
}

/** The record as it was when it was lifted. */
export function restoreRecord(
  recordIri: string,
  groups: readonly Omit<StatementGroup, 'count'>[],
  packedTrace: Uint8Array,
): HubRecord {
  const resources = resourcesOf(parseTriples(groups.map((group) => expandStatements(group, recordIri)).join('')));
  const datasetIri = nodeIri(recordIri, 'dataset').value;
  const hub = readHub(RdfNode.root(resources.find(({ iri }) => iri === datasetIri) as Resource));
  const trace = JSON.parse(unpack(packedTrace).toString()) as Trace;
  const origins = trace.origins.map(([path, text]): Origin => ({ path, text }));
  for (const fact of factsOf(hub))
    fact.leaf.origins = (trace.facts[slotOf(fact)]?.shift() ?? []).map((number) => origins[number] as Origin);
  return { ...hub, notes: [...trace.notes, ...hub.notes] };
}
