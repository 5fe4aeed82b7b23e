import { interned, remember } from '../memo.js';
import { compactLoosely, splitIri } from '../rdf/prefixes.js';
import { RDF_TYPE, type Term, type Triple, iri } from '../rdf/terms.js';
import { withoutControls } from '../values/text.js';
import { TreeNode } from './tree.js';

/** Stands in for the namespace of a JSON-LD term that no known context defines. */
export const UNKNOWN_VOCABULARY = 'urn:crosslift:term#';

/** A node of an RDF source. Its statements keep the order of the document. */
export interface Resource {
  readonly iri: string | undefined;
  readonly edges: Edge[];
  /** Set once the resource is known to be a record or a catalogue, which no other record then counts as its own. */
  isRecord?: boolean;
  /** Whether JSON-LD has it at the top of the document or of a graph, and not inside another node. */
  isTopLevel?: boolean;
}

export interface Edge {
  /** A predicate's IRI, after `^` when the statement runs the other way. */
  readonly predicate: string;
  readonly object: Resource | Term;
  /** Whether JSON-LD had the text in an array. */
  readonly isListed?: boolean;
}

export function isResource(object: Resource | Term): object is Resource {
  return 'edges' in object;
}

/** A relative reference names nothing once the document is away from its address. */
export function newResource(name: string | undefined): Resource {
  return {
    iri: name !== undefined && /^[a-z][\w+.-]*:/i.test(name) && !name.startsWith(NO_BASE) ? name : undefined,
    edges: [],
  };
}

/** The base against which a parser may resolve relative references. */
export const NO_BASE = 'relative://document/';

export function resourcesOf(triples: readonly Triple[]): Resource[] {
  const resources = new Map<string, Resource>();
  const seen = new Set<string>();
  const resourceOf = ({ kind, value }: Term): Resource => {
    const name = kind === 'blank' ? `_:${value}` : value;
    let resource = resources.get(name);
    if (!resource) resources.set(name, (resource = newResource(name)));
    return resource;
  };
  const subjects = new Set<Resource>();
  for (const { subject, predicate, object } of triples) {
    const statement = `${subject.value} ${predicate} ${object.kind} ${object.language} ${object.value}`;
    if (seen.has(statement)) continue;
    seen.add(statement);
    const resource = resourceOf(subject);
    subjects.add(resource);
    resource.edges.push({ predicate, object: object.kind === 'literal' ? object : resourceOf(object) });
  }
  for (const { edges } of subjects) edges.sort((a, b) => Number(isTranslation(a)) - Number(isTranslation(b)));
  return [...subjects];
}

/** A tag such as `fr-t-en` marks a machine translation, which goes behind the text that the publisher wrote. */
function isTranslation({ object }: Edge): boolean {
  return !isResource(object) && object.language?.includes('-t-') === true;
}

/** Where no context defines a term, a string that names another resource of the document is a link to it. */
export function linkUndefinedTerms(resources: readonly Resource[]): void {
  const named = new Map(resources.toReversed().map((resource) => [resource.iri, resource]));
  for (const resource of resources) {
    resource.edges.forEach(({ predicate, object }, index) => {
      const target = predicate.startsWith(UNKNOWN_VOCABULARY) && !isResource(object) && named.get(object.value);
      if (target && target.iri !== resource.iri && !/url$|identifier|notation/i.test(predicate))
        resource.edges[index] = { predicate, object: target };
    });
  }
}

/** A predicate or a class by its usual prefix, which is absent if the source gave it no namespace. */
export const nameOf = remember((fullIri: string): { name: string; prefix: string | undefined; local: string } => {
  if (fullIri.startsWith(UNKNOWN_VOCABULARY)) {
    const local = fullIri.slice(UNKNOWN_VOCABULARY.length);
    return { name: local, prefix: undefined, local };
  }
  const name = compactLoosely(fullIri);
  const { namespace, local } = splitIri(name);
  return { name: /^[\w-]+:$/.test(namespace) ? name : `<${name}>`, prefix: namespace.slice(0, -1), local };
});

export function typesOf(resource: Resource): ReturnType<typeof nameOf>[] {
  return resource.edges
    .filter(({ predicate }) => predicate === RDF_TYPE)
    .map(({ object }) => nameOf((isResource(object) ? object.iri : object.value) ?? ''));
}

const stepOf = remember((predicate: string): { name: string; key: string; prefix: string | undefined } => {
  const inverse = predicate.startsWith('^') ? '^' : '';
  const { name, prefix, local } = nameOf(predicate.slice(inverse.length));
  if (predicate === RDF_TYPE) return { name: '@type', key: '@type', prefix };
  return { name: inverse + name, key: interned(inverse + local.toLowerCase()), prefix };
});

const MAX_LISTED_RECORDS = 100;
const withoutListedRecords = new WeakMap<Resource, readonly Edge[]>();

/** A service or a collection may list thousands of records that all point to it. That list is no part of any one of them. */
function edgesSeenFromRecords(resource: Resource): readonly Edge[] {
  const { edges } = resource;
  if (edges.length <= MAX_LISTED_RECORDS) return edges;
  const own =
    withoutListedRecords.get(resource) ?? edges.filter(({ object }) => !isResource(object) || !object.isRecord);
  if (edges.length - own.length <= MAX_LISTED_RECORDS) return edges;
  withoutListedRecords.set(resource, own);
  return own;
}

/** A statement seen as a node of a tree. The tree grows only as far as it is walked, and stops at a cycle. */
export class RdfNode extends TreeNode {
  /** The object as the source typed it. */
  readonly term: Term | undefined;

  constructor(
    private readonly edge: Edge,
    parent?: RdfNode,
  ) {
    const { name, key, prefix } = stepOf(edge.predicate);
    const isType = key === '@type';
    super(parent ? name : '', parent, key);
    const { object } = edge;
    this.prefix = prefix;
    this.term = isResource(object) ? (object.iri === undefined ? undefined : iri(object.iri)) : object;
    this.text = withoutControls(this.term?.value ?? '').trim() || undefined;
    this.language = this.term?.language;
    this.isIri = this.term?.kind === 'iri';
    if (isResource(object) && !isType) this.shared = object;
    if (isType) Object.assign(this, { isSyntax: true, isIri: false, text: this.text && nameOf(this.text).local });
  }

  static root(resource: Resource): RdfNode {
    return new RdfNode({ predicate: '', object: resource });
  }

  override get identity(): object {
    return this.edge;
  }

  override get isListed(): boolean {
    return this.edge.isListed === true;
  }

  override get children(): readonly TreeNode[] {
    const { object } = this.edge;
    if (!this.shared || !isResource(object)) return super.children;
    if (this.ownChildren) return this.ownChildren;
    const edges = this.closesCycle() ? [] : this.parent ? edgesSeenFromRecords(object) : object.edges;
    return (this.ownChildren = edges.map((edge) => new RdfNode(edge, this)));
  }

  private closesCycle(): boolean {
    for (let above = this.parent; above; above = above.parent) if (above.shared === this.shared) return true;
    return false;
  }
}
