import { compilePath, holds } from '../lift/path.js';
import { Scope } from '../lift/scope.js';
import { append, memoize, remember } from '../memo.js';
import { compactLoosely } from '../rdf/prefixes.js';
import { type Json, JsonNode, isObject } from '../syntax/json-reader.js';
import { RdfNode, type Resource, isResource, linkUndefinedTerms, nameOf, typesOf } from '../syntax/resource.js';
import { type TreeNode, keyOf } from '../syntax/tree.js';
import type { XmlElement } from '../syntax/xml-reader.js';
import type { Format, RdfSignature, Signature } from './format.js';
import { FORMATS } from './registry.js';

export interface Detected<Tree extends TreeNode = TreeNode> {
  readonly format: Format;
  readonly tree: Tree;
}

function signaturesFor<S extends Signature['syntax']>(
  syntax: S,
): { format: Format; signature: Extract<Signature, { syntax: S }> }[] {
  return FORMATS.flatMap((format) =>
    (format.reader?.signatures ?? [])
      .filter((signature): signature is Extract<Signature, { syntax: S }> => signature.syntax === syntax)
      .map((signature) => ({ format, signature })),
  );
}

const XML_SIGNATURES = signaturesFor('xml');
const JSON_SIGNATURES = signaturesFor('json');
const RDF_SIGNATURES = signaturesFor('rdf');

export function xmlSignatureOf(element: XmlElement): (typeof XML_SIGNATURES)[number] | undefined {
  const { localName } = element;
  return XML_SIGNATURES.find(
    ({ signature }) =>
      signature.element.test(localName) &&
      (signature.namespace?.test(element.namespace) ?? true) &&
      (signature.when === undefined || holds(signature.when, element)),
  );
}

/** The format of which the element is a record, if any. */
export function xmlFormatOf(element: XmlElement): Format | undefined {
  return xmlSignatureOf(element)?.format;
}

const under = (root: TreeNode, keys: readonly string[]): readonly TreeNode[] =>
  keys.reduce<readonly TreeNode[]>((nodes, key) => nodes.flatMap((node) => node.named(keyOf(key))), [root]);

/** The format of a JSON document and the keys under which it has its records. `from` needs no condition to hold. */
export function jsonLayoutOf(json: Json, from?: Format): { format: Format; keys: readonly string[] } | undefined {
  if (!isObject(json)) return undefined;
  const root = new JsonNode('', undefined, json);
  const candidates = JSON_SIGNATURES.filter(
    ({ format, signature }) => (!from || format === from) && !(signature.withoutContext && '@context' in json),
  );
  const found =
    candidates.find(({ signature }) => holds(signature.when, root)) ??
    (from && candidates.find(({ signature }) => under(root, signature.records ?? []).length > 0));
  if (found) return { format: found.format, keys: found.signature.records ?? [] };
  return from && candidates.length > 0 ? { format: from, keys: [] } : undefined;
}

export function jsonRecordsOf(json: Json, from?: Format): Detected<JsonNode>[] | undefined {
  const layout = jsonLayoutOf(json, from);
  const nodes = layout && (under(new JsonNode('', undefined, json), layout.keys) as readonly JsonNode[]);
  return layout && nodes?.map((node) => ({ format: layout.format, tree: new JsonNode('', undefined, node.json) }));
}

/** Why a JSON document has no records, if it is a server's error or another answer without any. */
export function emptyAnswerIn(json: Json): string | undefined {
  if (!isObject(json)) return undefined;
  const root = new JsonNode('', undefined, json);
  const answer = FORMATS.flatMap(({ reader }) => reader?.emptyAnswers ?? []).find(({ when }) => holds(when, root));
  const details = answer?.detail ? compilePath(answer.detail)(root, new Scope(root)) : [];
  return answer && [answer.cause, ...details.flatMap(({ node }) => node.text?.slice(0, 200) ?? [])].join(': ');
}

/** The signatures that take a class, by its prefixed name or, where the source has no namespace, its local one. */
const signaturesOfType = remember((name: string) =>
  RDF_SIGNATURES.filter(({ signature }) =>
    signature.types.some((type) => (name.startsWith(' ') ? ` ${keyOf(type)}` : type.toLowerCase()) === name),
  ),
);

function signaturesOf(resource: Resource, listedBy: readonly string[] = []): typeof RDF_SIGNATURES {
  const byType = typesOf(resource).flatMap(({ prefix, local }) =>
    signaturesOfType((prefix === undefined ? ` ${local}` : `${prefix}:${local}`).toLowerCase()),
  );
  if (byType.length + listedBy.length === 0) return [];
  return RDF_SIGNATURES.filter(
    (one) => byType.includes(one) || one.signature.listedBy?.some((name) => listedBy.includes(name)),
  );
}

export function isCatalogue(resource: Resource): boolean {
  return typesOf(resource).some(({ local }) => /^(Data)?Catalog(ue)?$/.test(local));
}

/** The candidates that another leads to. Of those that lead to each other, the first stays out. */
function embeddedIn(candidates: ReadonlySet<Resource>): Set<Resource> {
  const embedded = new Set<Resource>();
  const ownerOf = new Map<Resource, Resource>();
  for (const candidate of candidates) {
    if (embedded.has(candidate)) continue;
    const queue = [candidate];
    for (const resource of queue) {
      // A catalogue lists its datasets, and does not make them parts of one another.
      if (resource !== candidate && isCatalogue(resource)) continue;
      for (const { object } of resource.edges) {
        if (!isResource(object) || object === candidate) continue;
        if (candidates.has(object)) embedded.add(object);
        if (ownerOf.has(object)) continue;
        ownerOf.set(object, candidate);
        queue.push(object);
      }
    }
  }
  return embedded;
}

function attach(resources: readonly Resource[], records: ReadonlyMap<Resource, { signature: RdfSignature }>): void {
  const incoming = new Map<Resource, Resource['edges']>();
  for (const resource of resources) {
    for (const { predicate, object } of resource.edges) {
      if (isResource(object) && records.get(object)?.signature.attached?.includes(compactLoosely(predicate))) {
        append(incoming, object, { predicate: `^${predicate}`, object: resource });
      }
    }
  }
  for (const [record, edges] of incoming) record.edges.push(...edges);
}

function listsRecord({ edges }: Resource, records: ReadonlyMap<Resource, unknown>): boolean {
  return edges.some(({ object }) => isResource(object) && records.has(object));
}

/** The properties by which a catalogue points to each resource that has no class. */
function listingsOfUntyped(resources: readonly Resource[]): Map<Resource, string[]> {
  const listings = new Map<Resource, string[]>();
  for (const { predicate, object } of resources.filter(isCatalogue).flatMap(({ edges }) => edges)) {
    if (!isResource(object) || typesOf(object).length > 0) continue;
    append(listings, object, nameOf(predicate).local);
  }
  return listings;
}

/** The records among the resources of an RDF document. `from` settles it where several formats fit. */
export function rdfRecordsOf(resources: readonly Resource[], from?: Format): Detected<RdfNode>[] {
  linkUndefinedTerms(resources);
  const listings = listingsOfUntyped(resources);
  const records = new Map<Resource, (typeof RDF_SIGNATURES)[number]>();
  for (const resource of resources) {
    const fitting = signaturesOf(resource, listings.get(resource)).filter(
      ({ signature }) => signature.when === undefined || holds(signature.when, RdfNode.root(resource)),
    );
    const found = fitting.find(({ format }) => format === from) ?? fitting[0];
    if (found) records.set(resource, found);
  }
  const mayBePart = memoize((resource: Resource): boolean => {
    const { outermostOnly = false, standsAlone } = records.get(resource)?.signature ?? {};
    return outermostOnly && !(standsAlone && resource.isTopLevel && holds(standsAlone, RdfNode.root(resource)));
  });
  const certainFirst = [...records.keys()].sort((a, b) => Number(mayBePart(a)) - Number(mayBePart(b)));
  for (const resource of certainFirst.some(mayBePart) ? embeddedIn(new Set(certainFirst)) : []) {
    if (mayBePart(resource)) records.delete(resource);
  }
  attach(resources, records);
  for (const resource of resources)
    resource.isRecord = records.has(resource) || (isCatalogue(resource) && listsRecord(resource, records));
  return [...records].map(([resource, { format }]) => ({ format, tree: RdfNode.root(resource) }));
}
