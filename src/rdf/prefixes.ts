import { readAsset } from '../assets.js';

/** The prefixes that mappings, queries and reports may use without declaring them. */
export const PREFIXES: Readonly<Record<string, string>> = JSON.parse(readAsset('vocabularies/prefixes.json'));

const prefixOfNamespace = new Map(Object.entries(PREFIXES).map(([prefix, namespace]) => [namespace, prefix]));

export function expand(prefixedName: string): string {
  const colon = prefixedName.indexOf(':');
  const namespace = PREFIXES[prefixedName.slice(0, colon)];
  return namespace === undefined ? prefixedName : namespace + prefixedName.slice(colon + 1);
}

export function splitIri(iri: string): { namespace: string; local: string } {
  const cut = Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/'), iri.lastIndexOf(':')) + 1;
  return { namespace: iri.slice(0, cut), local: iri.slice(cut) };
}

/** The prefixed name of an IRI, or the IRI itself when its namespace has no prefix. */
export function compact(iri: string): string {
  const { namespace, local } = splitIri(iri);
  const prefix = prefixOfNamespace.get(namespace);
  return prefix === undefined ? iri : `${prefix}:${local}`;
}

const looseNamespace = (namespace: string): string => namespace.replace(/^https?:\/\/(www\.)?|[/#]+$/g, '');
const prefixOfLooseNamespace = new Map([...prefixOfNamespace].map(([iri, prefix]) => [looseNamespace(iri), prefix]));

/** Like `compact`, but forgives http for https and a wrong final character, as sources need. */
export function compactLoosely(iri: string): string {
  const { namespace, local } = splitIri(iri.replace(/^(https?:\/\/schema\.org)(?=[A-Za-z])/, '$1/'));
  const prefix = prefixOfNamespace.get(namespace) ?? prefixOfLooseNamespace.get(looseNamespace(namespace));
  return prefix === undefined ? iri : `${prefix}:${local}`;
}

/** Declares the known prefixes that a query uses and does not declare. Its line numbers stay the same. */
export function withPrefixes(sparql: string): string {
  const used = new Set(sparql.match(/[A-Za-z]+(?=:)/g));
  const declarations = [...used]
    .filter((prefix) => Object.hasOwn(PREFIXES, prefix) && !new RegExp(`PREFIX\\s+${prefix}:`, 'i').test(sparql))
    .map((prefix) => `PREFIX ${prefix}: <${PREFIXES[prefix]}> `);
  return declarations.join('') + sparql;
}
