import { createHash } from 'node:crypto';
import { interned, memoize, remember } from '../memo.js';
import { formatTerm } from '../rdf/ntriples.js';
import { expand, splitIri } from '../rdf/prefixes.js';
import { RDF_TYPE, type Term, type Triple, iri, literal, typed } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import { languageIri } from '../values/languages.js';
import { type Link, parseChain } from './chain.js';
import { isShortcut } from './model.js';
import type { HubNode, HubRecord } from './node.js';

export const POSITION = expand('schema:position');
const PRIMARY_TOPIC = expand('foaf:primaryTopic');
const IS_PRIMARY_TOPIC_OF = expand('foaf:isPrimaryTopicOf');

export function digestOfParts(parts: Iterable<string | Uint8Array>): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex').slice(0, 32);
}

export const digest = (content: string | Uint8Array): string => digestOfParts([content]);

/** The same for two records exactly when they say the same, however their sources were spelled. */
export function contentKey({ record, dataset }: HubRecord): string {
  return digest(`${record.signature()}\n${dataset.signature()}`);
}

export function recordIri(key: string): string {
  return `urn:crosslift:record:${key}`;
}

/** A node with its name inside the record, such as `creator-2.affiliation-1`. */
export interface NamedNode {
  readonly node: HubNode;
  readonly name: string;
  /** The properties that lead to it, which is the same for all its siblings. */
  readonly chain: string;
  readonly parent?: { readonly name: string; readonly property: Shape; readonly position: number };
}

const stemOf = memoize((property: Shape) => splitIri(property.path).local);

const childName = (parent: string, property: Shape, index: number): string =>
  `${parent === 'dataset' ? '' : `${parent}.`}${stemOf(property)}-${index + 1}`;

const chainsTo = memoize(({ name }: Shape) => remember((chain) => interned(`${chain}/${name}`)));

/** A chain with one more property. Each exists once, since reports group values by their chains. */
export const chainBelow = (chain: string, property: Shape): string => chainsTo(property)(chain);

/** Every node of a record, parents first, in the order of the hub's shapes. */
export function namedNodes({ record, dataset }: HubRecord): NamedNode[] {
  const found: NamedNode[] = [];
  const visit = (named: NamedNode): void => {
    found.push(named);
    if (named.node.children.size === 0) return;
    for (const property of named.node.shape.inOrder(named.node.children.keys())) {
      const chain = chainBelow(named.chain, property);
      named.node.children.get(property)?.forEach((node, index) => {
        const parent = { name: named.name, property, position: index + 1 };
        visit({ node, name: childName(named.name, property, index), chain, parent });
      });
    }
  };
  visit({ node: dataset, name: 'dataset', chain: 'dataset' });
  visit({ node: record, name: 'record', chain: 'record' });
  return found;
}

export function nodeIri(base: string, name: string): Term {
  return iri(name === 'record' ? base : `${base}#${name}`);
}

const shortcutsOf = memoize((shape: Shape) =>
  shape
    .properties()
    .filter(isShortcut)
    .map((property) => ({ property, links: parseChain(shape, property.name) })),
);

function follow(node: HubNode, [link, ...rest]: readonly Link[], shortcut: Shape): Term[] {
  if (!link) {
    const shown = (shortcut.get('cl:showing') ?? '').split(' ').map((name) => node.leavesOf(name));
    return (
      shown.find((leaves) => leaves.length > 0)?.map(({ term }) => term) ??
      shortcutTerms(node, shortcut.get('cl:showing'))
    );
  }
  const { property, marker } = link;
  if (!property.isNode) return (node.leaves.get(property) ?? []).map(({ term }) => term);
  return (node.children.get(property) ?? [])
    .filter((child) => !marker || child.leaves.get(marker.property)?.[0]?.term.value === marker.term.value)
    .flatMap((child) => follow(child, rest, shortcut));
}

/** The values that a shortcut of the node shows. */
export function shortcutTerms(node: HubNode, name: string | undefined): Term[] {
  const shortcut = shortcutsOf(node.shape).find(({ property }) => property.name === name);
  if (!shortcut) return [];
  const { property, links } = shortcut;
  const terms = follow(node, links, property).flatMap((term) => {
    if (property.get('cl:showAs') === 'languageIri') return languageIri(term.value) ?? [];
    return property.get('sh:datatype') ? literal(term.value) : term;
  });
  return terms.length < 2
    ? terms
    : [...new Map(terms.map((term) => [formatTerm(term), term])).values()].slice(0, property.maxCount);
}

/** The record as RDF, with `base` as the IRI of the record and the stem of every other node's. */
export function triplesOf(hub: HubRecord, base: string): Triple[] {
  const triples: Triple[] = [];
  for (const { node, name, parent } of namedNodes(hub)) {
    const subject = nodeIri(base, name);
    const add = (predicate: string, object: Term): number => triples.push({ subject, predicate, object });
    for (const type of node.shape.classes()) add(RDF_TYPE, iri(type));
    for (const { term } of node.leavesOf('cl:agentType')) add(RDF_TYPE, term);
    if (parent && parent.property.maxCount > 1) add(POSITION, typed(String(parent.position), 'integer'));
    for (const property of node.shape.inOrder(node.leaves.keys())) {
      for (const { term } of node.leaves.get(property) ?? []) add(property.path, term);
    }
    for (const { property } of shortcutsOf(node.shape)) {
      for (const term of shortcutTerms(node, property.name)) add(property.path, term);
    }
    for (const property of node.shape.inOrder(node.children.keys()))
      node.children
        .get(property)
        ?.forEach((_, index) => add(property.path, nodeIri(base, childName(name, property, index))));
    if (name === 'dataset') add(IS_PRIMARY_TOPIC_OF, iri(base));
    if (name === 'record') add(PRIMARY_TOPIC, nodeIri(base, 'dataset'));
  }
  return triples;
}

/** The name by which reports, file names and `{id}` know a record. */
export function recordId(hub: HubRecord): string {
  const identifiers = hub.dataset.childrenOf('adms:identifier');
  return (
    hub.record.value('dct:identifier') ??
    identifiers[0]?.value('skos:notation') ??
    hub.dataset.value('cl:iri') ??
    hub.dataset.value('dcat:landingPage') ??
    contentKey(hub).slice(0, 12)
  );
}
