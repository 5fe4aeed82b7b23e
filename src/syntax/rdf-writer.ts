import type { RdfSyntax } from '../formats/format.js';
import { append, remember } from '../memo.js';
import { formatTerm, formatTriples } from '../rdf/ntriples.js';
import { PREFIXES, compact } from '../rdf/prefixes.js';
import { RDF_TYPE, type Term, type Triple, iri } from '../rdf/terms.js';
import type { Json, JsonObject } from './json-reader.js';
import { type Element, XML_DECLARATION, element, formatElement, startTag } from './xml-writer.js';

/** A node with its statements. One without an IRI is a blank node, written where it is used. */
export interface Description {
  readonly iri: string | undefined;
  readonly statements: readonly (readonly [predicate: string, object: Term | Description])[];
  /** Whether several records may describe the node, as they may a concept or a publisher. */
  readonly isShared?: boolean;
}

export const RDF_EXTENSIONS: Record<RdfSyntax, string> = {
  turtle: 'ttl',
  trig: 'trig',
  ntriples: 'nt',
  nquads: 'nq',
  jsonld: 'jsonld',
  rdfxml: 'rdf',
};

/** Writes a document a record at a time. The libraries hold all of it first, or leave blank nodes unnested. */
export interface RdfWriter {
  /** Declares the prefixes that `body` uses, or all of them if the body is still to come. */
  head(body?: string): string;
  record(nodes: readonly Description[], graph: string): string;
  readonly tail: string;
}

export const isDescription = (object: Term | Description): object is Description => 'statements' in object;

function shortName(fullIri: string): string | undefined {
  const name = compact(fullIri);
  return name !== fullIri && /^\w+:[A-Za-z_][\w-]*$/.test(name) ? name : undefined;
}

const predicateName = remember((predicate) =>
  predicate === RDF_TYPE ? 'a' : (shortName(predicate) ?? `<${predicate}>`),
);

function prefixesFor(body: string | undefined): [string, string][] {
  const used = new Set(body?.match(/(?<=[\s<"^])[A-Za-z]+(?=:\w)/g));
  return Object.entries(PREFIXES).filter(([prefix]) => body === undefined || prefix === 'rdf' || used.has(prefix));
}

function grouped({ statements }: Description): Map<string, (Term | Description)[]> {
  const groups = new Map<string, (Term | Description)[]>();
  for (const [predicate, object] of statements) append(groups, predicate, object);
  return groups;
}

function turtleOf(nodes: readonly Description[], ownNamespace: string | undefined): string {
  const queue = [...nodes];
  const name = (value: string): string =>
    ownNamespace && value.startsWith(ownNamespace)
      ? `:${value.slice(ownNamespace.length)}`
      : (shortName(value) ?? `<${value}>`);
  const object = (value: Term | Description, indent: string): string => {
    if (!isDescription(value)) {
      if (value.kind === 'iri') return name(value.value);
      return value.datatype ? `${JSON.stringify(value.value)}^^${name(value.datatype)}` : formatTerm(value);
    }
    if (value.iri === undefined) return `[${body(value, `${indent}  `)}\n${indent}]`;
    if (value.statements.length > 0) queue.push(value);
    return name(value.iri);
  };
  const body = (node: Description, indent: string): string =>
    [...grouped(node)]
      .map(
        ([predicate, objects]) =>
          `\n${indent}${predicateName(predicate)} ${objects.map((value) => object(value, indent)).join(', ')}`,
      )
      .join(' ;');
  let text = '';
  for (const node of queue) text += `\n${name(node.iri ?? '')}${body(node, '  ')} .\n`;
  return text;
}

function turtleWriter(inGraphs: boolean): RdfWriter {
  return {
    head: (body) =>
      prefixesFor(body)
        .map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`)
        .join(''),
    record(nodes, graph) {
      // The empty prefix stands for each record's own nodes in turn.
      const ownNamespace = nodes.length > 1 ? `${graph}#` : undefined;
      const body = turtleOf(nodes, ownNamespace);
      return (
        (ownNamespace ? `\n@prefix : <${ownNamespace}> .\n` : '') + (inGraphs ? `\n<${graph}> {\n${body}\n}\n` : body)
      );
    },
    tail: '',
  };
}

function lineWriter(inGraphs: boolean): RdfWriter {
  let blankNodes = 0;
  const flatten = (node: Description, triples: Triple[]): Term => {
    const subject: Term = node.iri === undefined ? { kind: 'blank', value: `b${++blankNodes}` } : iri(node.iri);
    for (const [predicate, object] of node.statements)
      triples.push({ subject, predicate, object: isDescription(object) ? flatten(object, triples) : object });
    return subject;
  };
  return {
    head: () => '',
    record(nodes, graph) {
      const triples: Triple[] = [];
      for (const node of nodes) flatten(node, triples);
      return formatTriples(triples, inGraphs ? graph : undefined);
    },
    tail: '',
  };
}

function jsonLdOf(value: Term | Description, predicate?: string): Json {
  if (!isDescription(value)) {
    if (predicate === RDF_TYPE) return shortName(value.value) ?? value.value;
    if (value.kind === 'iri') return { '@id': value.value };
    if (value.language) return { '@value': value.value, '@language': value.language };
    return value.datatype
      ? { '@value': value.value, '@type': shortName(value.datatype) ?? value.datatype }
      : value.value;
  }
  const node: JsonObject = value.iri === undefined ? {} : { '@id': value.iri };
  for (const [key, objects] of grouped(value)) {
    const members = objects.map((object) => jsonLdOf(object, key));
    node[key === RDF_TYPE ? '@type' : (shortName(key) ?? key)] = members.length === 1 ? (members[0] as Json) : members;
  }
  return node;
}

/** JSON for a place that is already indented by the given depth. */
export function indentedJson(json: Json, depth: number): string {
  return JSON.stringify(json, null, 2).replaceAll('\n', `\n${'  '.repeat(depth)}`);
}

function jsonLdWriter(): RdfWriter {
  let written = 0;
  return {
    head: (body) => `{\n  "@context": ${indentedJson(Object.fromEntries(prefixesFor(body)), 1)},\n  "@graph": [`,
    record: (nodes) =>
      nodes.map((node) => `${written++ > 0 ? ',' : ''}\n    ${indentedJson(jsonLdOf(node), 2)}`).join(''),
    tail: '\n  ]\n}\n',
  };
}

function rdfXmlOf({ iri: about, statements }: Description): Element {
  const type = statements.find(
    ([predicate, object]) => predicate === RDF_TYPE && !isDescription(object) && shortName(object.value),
  );
  const node = element(
    type ? compact((type[1] as Term).value) : 'rdf:Description',
    about === undefined ? {} : { 'rdf:about': about },
  );
  for (const [predicate, object] of statements.filter((statement) => statement !== type)) {
    const name = shortName(predicate);
    const [, namespace = '', local = ''] = name ? [] : (/^(.*?)([A-Za-z_][\w.-]*)$/.exec(predicate) ?? []);
    const property = name ? element(name) : element(local, { xmlns: namespace });
    if (isDescription(object)) property.children.push(rdfXmlOf(object));
    else if (object.kind === 'iri') property.attributes['rdf:resource'] = object.value;
    else property.text = object.value;
    if (!isDescription(object) && object.language) property.attributes['xml:lang'] = object.language;
    if (!isDescription(object) && object.datatype) property.attributes['rdf:datatype'] = object.datatype;
    node.children.push(property);
  }
  return node;
}

const RDF_XML_WRITER: RdfWriter = {
  head(body) {
    const namespaces = Object.fromEntries(
      prefixesFor(body).map(([prefix, namespace]) => [`xmlns:${prefix}`, namespace]),
    );
    return `${XML_DECLARATION}${startTag(element('rdf:RDF', namespaces)).replaceAll(' xmlns', '\n  xmlns')}>\n`;
  },
  record: (nodes) => nodes.map((node) => formatElement(rdfXmlOf(node), '  ')).join(''),
  tail: '</rdf:RDF>\n',
};

export function rdfWriter(syntax: RdfSyntax): RdfWriter {
  if (syntax === 'turtle' || syntax === 'trig') return turtleWriter(syntax === 'trig');
  if (syntax === 'ntriples' || syntax === 'nquads') return lineWriter(syntax === 'nquads');
  return syntax === 'jsonld' ? jsonLdWriter() : RDF_XML_WRITER;
}

/** One description for each subject, in the order in which they first appear. */
export function describeAll(triples: readonly Triple[]): Description[] {
  const subjects = new Map<string, [string, Term][]>(triples.map(({ subject }) => [subject.value, []]));
  for (const { subject, predicate, object } of triples) subjects.get(subject.value)?.push([predicate, object]);
  return [...subjects].map(([subject, statements]) => ({ iri: subject, statements }));
}
