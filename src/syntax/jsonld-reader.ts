import { readAsset } from '../assets.js';
import { InputError, causeOf } from '../errors.js';
import { once } from '../memo.js';
import { PREFIXES } from '../rdf/prefixes.js';
import { RDF_TYPE, type Term, XSD, XSD_STRING } from '../rdf/terms.js';
import { type Json, type JsonObject, checkDepth, isObject } from './json-reader.js';
import { type Resource, UNKNOWN_VOCABULARY, newResource } from './resource.js';

/** Applies before the document's own context, so that a term which that leaves undefined is kept and reported. */
const FALLBACK_CONTEXT = {
  '@vocab': UNKNOWN_VOCABULARY,
  ...Object.fromEntries(
    ['dcat', 'dct', 'foaf', 'org', 'prov', 'schema', 'skos', 'spdx', 'vcard', 'xsd'].map((prefix) => [
      prefix,
      PREFIXES[prefix],
    ]),
  ),
};

const knownContexts = once(() => {
  const files = JSON.parse(readAsset('contexts/index.json')) as Record<string, string>;
  return Object.entries(files).map(([pattern, file]) => ({
    address: new RegExp(pattern, 'i'),
    context: once(() => (JSON.parse(readAsset(`contexts/${file}`)) as JsonObject)['@context'] as Json),
  }));
});

/** Puts the package's own copy in the place of each remote context. An unknown one counts as empty. */
function localContext(context: Json): Json[] {
  return [context].flat().flatMap((part) => {
    if (typeof part === 'string')
      return (
        knownContexts()
          .find(({ address }) => address.test(part))
          ?.context() ?? []
      );
    if (!isObject(part)) return [];
    const { '@import': imported, ...terms } = part;
    delete terms['@base'];
    return [...localContext(imported ?? null), terms];
  });
}

/** Mends the slips that would make a JSON-LD processor refuse the whole document. */
function mended(json: Json, depth = 0): Json {
  checkDepth(depth);
  if (Array.isArray(json)) return json.map((member) => mended(member, depth + 1));
  if (!isObject(json)) return json;
  const entries = Object.entries(json).flatMap(([key, value]): [string, Json][] => {
    if (key === '@context') return [[key, localContext(value)]];
    if (value === null || value === '') return [];
    if (key === '@id') return typeof value === 'object' ? [] : [[key, String(value).trim()]];
    if (key === '@type' && Array.isArray(value)) return [[key, value.filter((type) => typeof type === 'string')]];
    if (key === '@type') return typeof value === 'string' ? [[key, value]] : [];
    return [[key, mended(value, depth + 1)]];
  });
  const object = Object.fromEntries(entries);
  if (object['@language'] !== undefined && object['@value'] !== undefined) delete object['@type'];
  else if (object['@value'] === undefined) delete object['@language'];
  return object;
}

function literalOf({ '@value': value, '@language': language, '@type': type }: JsonObject): Term {
  const nativeType =
    typeof value === 'boolean'
      ? 'boolean'
      : typeof value !== 'number'
        ? 'string'
        : Number.isInteger(value)
          ? 'integer'
          : 'double';
  const datatype = (type as string | undefined) ?? XSD + nativeType;
  return {
    kind: 'literal',
    value: typeof value === 'object' ? JSON.stringify(value) : String(value),
    language: language as string | undefined,
    datatype: datatype === XSD_STRING ? undefined : datatype,
  };
}

/** The expanded values that stood in an array. Expansion puts every value in one, but `"a, b"` is not `["a, b"]`. */
const listed = new WeakSet<JsonObject>();

function visit(json: Json, see: (part: JsonObject | Json[]) => void): void {
  if (typeof json !== 'object' || json === null) return;
  see(json);
  for (const part of Object.values(json)) visit(part, see);
}

function markListed(document: Json, expanded: Json): void {
  const inArrays = new Set<Json | undefined>();
  visit(document, (part) => {
    if (Array.isArray(part))
      for (const member of part) inArrays.add(isObject(member) ? (member['@value'] ?? null) : member);
  });
  visit(expanded, (part) => {
    if (isObject(part) && inArrays.has(part['@value'])) listed.add(part);
  });
}

const isReference = (node: JsonObject): boolean => Object.keys(node).every((key) => key === '@id' || key === '@type');
const members = (value: Json | undefined): JsonObject[] =>
  (Array.isArray(value) ? value : [value ?? null])
    .filter(isObject)
    .flatMap((member) => (member['@list'] ? members(member['@list']) : [member]));

/**
 * Turns expanded JSON-LD into resources. An embedded node stays itself even if its `@id` is used again, because
 * publishers give a dataset, its identifier and its download one `@id`. A bare reference finds the full node.
 */
export function jsonLdResources(expanded: Json): Resource[] {
  const resources = new Map<JsonObject, Resource>();
  const byId = new Map<Json | undefined, Resource>();
  const queue = members(expanded).flatMap((node) => [node, ...members(node['@graph'])]);
  const topLevel = new Set(queue);

  // Breadth first, so that the outermost node with an `@id` is the one that references find.
  for (const node of queue) {
    if (node['@value'] !== undefined || resources.has(node)) continue;
    const id = node['@id'] as string | undefined;
    const earlier = id === undefined ? undefined : byId.get(id);
    if (isReference(node) && id !== undefined && !topLevel.has(node)) continue;
    const resource = (topLevel.has(node) && earlier && !node['@type'] ? earlier : undefined) ?? newResource(id);
    resources.set(node, resource);
    resource.isTopLevel ||= topLevel.has(node);
    if (id !== undefined && !earlier) byId.set(id, resource);
    for (const [key, value] of Object.entries(node)) {
      for (const member of key === '@reverse' ? Object.values(value as JsonObject).flatMap(members) : members(value))
        queue.push(member);
    }
  }

  const addTypes = (node: JsonObject, resource: Resource): Resource => {
    for (const type of (node['@type'] ?? []) as string[])
      resource.edges.push({ predicate: RDF_TYPE, object: newResource(type) });
    return resource;
  };
  const resolve = (node: JsonObject): Resource =>
    resources.get(node) ?? byId.get(node['@id']) ?? addTypes(node, newResource(node['@id'] as string));

  for (const [node, resource] of resources) {
    addTypes(node, resource);
    for (const [predicate, values] of Object.entries(node)) {
      if (predicate.startsWith('@')) continue;
      for (const member of members(values))
        resource.edges.push(
          '@value' in member
            ? { predicate, object: literalOf(member), isListed: listed.has(member) }
            : { predicate, object: resolve(member) },
        );
    }
    for (const [predicate, values] of Object.entries((node['@reverse'] ?? {}) as JsonObject)) {
      for (const member of members(values)) resolve(member).edges.push({ predicate, object: resource });
    }
  }
  return [...new Set(resources.values())];
}

const refuseToFetch = (address: string): never => {
  throw new InputError(`the context ${address} is not known, and contexts are never fetched`);
};

/** Expands one JSON-LD document with no use of the network. */
export async function expandJsonLd(json: Json): Promise<Json[]> {
  const { default: jsonld } = await import('jsonld');
  const options = { expandContext: FALLBACK_CONTEXT, documentLoader: refuseToFetch };
  const document = mended(json);
  try {
    const expanded = (await jsonld.expand(document as object, options as object)) as Json[];
    markListed(document, expanded);
    return expanded;
  } catch (error) {
    throw new InputError(`not valid JSON-LD: ${causeOf(error)}`);
  }
}
