// RDF/XML from a parsed XML tree. The libraries refuse a whole catalogue for one slip, or drop text without a word:
// all but the last piece of a text with CDATA, text around markup, and a label beside `rdf:resource`.
import { PREFIXES, expand } from '../rdf/prefixes.js';
import { RDF_TYPE, type Term, type Triple, XSD_STRING, iri, literal } from '../rdf/terms.js';
import { NO_BASE, type Resource, UNKNOWN_VOCABULARY, resourcesOf } from './resource.js';
import type { TreeNode } from './tree.js';
import { XmlElement } from './xml-reader.js';

const LABEL = expand('rdfs:label');
const SYNTAX_ATTRIBUTE = /^@(xml:|xsi:|([\w.-]+:)?(about|ID|nodeID|resource|datatype|parseType)$)/;
const MARKUP_NAMESPACE = /^$|\/xhtml$|opengis\.net\/gml/;

const attribute = (element: XmlElement, key: string): string | undefined =>
  element.children.find((child) => child.key === key && SYNTAX_ATTRIBUTE.test(child.name))?.text;
const elementsIn = ({ children }: XmlElement): XmlElement[] => children.filter((child) => child instanceof XmlElement);
const propertyAttributes = ({ children }: XmlElement): TreeNode[] =>
  children.filter(({ name, text }) => name.startsWith('@') && text !== undefined && !SYNTAX_ATTRIBUTE.test(name));

/** A prefix that the document does not declare has its usual meaning. */
function iriOfName(name: string, { namespaces }: XmlElement): string {
  const [, prefix, local] = /^@?(?:(.*):)?(.*)$/.exec(name) ?? [];
  const namespace = prefix ? (namespaces[`xmlns:${prefix}`] ?? PREFIXES[prefix]) : namespaces['xmlns'];
  return (namespace || UNKNOWN_VOCABULARY) + local;
}

function resolve(reference: string, base: string): string {
  if (/^[a-z][\w+.-]*:/i.test(reference)) return reference;
  return base !== NO_BASE && URL.canParse(reference, base) ? new URL(reference, base).href : NO_BASE + reference;
}

const baseOf = (element: XmlElement, above: string): string => {
  const stated = attribute(element, '@base');
  return stated === undefined ? above : resolve(stated, above);
};

class Reader {
  readonly triples: Triple[] = [];
  private blankNodes = 0;

  constructor(private readonly xml: string) {}

  private nameOf(element: XmlElement, base: string): Term | undefined {
    const id = attribute(element, '@nodeid');
    const reference = attribute(element, '@about') ?? attribute(element, '@resource');
    if (reference !== undefined) return iri(resolve(reference, base));
    return id === undefined ? undefined : { kind: 'blank', value: `named ${id}` };
  }

  private blank(): Term {
    return { kind: 'blank', value: String(++this.blankNodes) };
  }

  node(element: XmlElement, above: string): Term {
    const base = baseOf(element, above);
    const id = attribute(element, '@id');
    const subject = this.nameOf(element, base) ?? (id ? iri(resolve(`#${id}`, base)) : this.blank());
    if (element.localName !== 'Description')
      this.triples.push({ subject, predicate: RDF_TYPE, object: iri(iriOfName(element.name, element)) });
    this.describe(subject, element, base, elementsIn(element));
    return subject;
  }

  private describe(subject: Term, element: XmlElement, base: string, properties: readonly XmlElement[]): void {
    const add = (predicate: string, object: Term): void => void this.triples.push({ subject, predicate, object });
    for (const { name, text = '' } of propertyAttributes(element)) {
      const predicate = iriOfName(name, element);
      add(predicate, predicate === RDF_TYPE ? iri(resolve(text, base)) : literal(text, element.language || undefined));
    }
    if (element.text !== undefined) add(LABEL, literal(element.text, element.language || undefined));
    for (const property of properties) {
      for (const object of this.objects(property, baseOf(property, base)))
        add(iriOfName(property.name, property), object);
    }
  }

  private objects(property: XmlElement, base: string): Term[] {
    const inside = elementsIn(property);
    const parseType = attribute(property, '@parsetype');
    const datatype = attribute(property, '@datatype');
    const name = this.nameOf(property, base);
    const isMarkup = property.isMixed || inside.some(({ name, namespace }) => isMarkupElement(name, namespace));
    const isText = inside.length > 0 ? isMarkup || parseType === 'Literal' : property.text !== undefined;
    if (isText && !name) {
      const { contentStart, end = 0, text = '', language } = property;
      const value = inside.length > 0 ? this.xml.slice(contentStart, this.xml.lastIndexOf('<', end - 1)) : text;
      const isPlain = datatype === undefined || datatype === XSD_STRING;
      return [isPlain ? literal(value, language || undefined) : { kind: 'literal', value, datatype }];
    }
    const nodes = parseType === 'Resource' ? [] : inside.filter((child) => isNodeElement(child));
    const objects = nodes.map((child) => this.node(child, base));
    const properties = nodes.length === inside.length ? [] : inside.filter((child) => !nodes.includes(child));
    if (!name && properties.length + propertyAttributes(property).length === 0) return objects;
    const subject = name ?? this.blank();
    this.describe(subject, property, base, properties);
    return [subject, ...objects];
  }
}

function isMarkupElement(name: string, namespace: string): boolean {
  return MARKUP_NAMESPACE.test(namespace) && (namespace !== '' || !name.includes(':'));
}

/** Publishers leave out the node around its properties, so an element's place alone does not tell. */
function isNodeElement(element: XmlElement): boolean {
  const isClass = ({ localName }: XmlElement): boolean => /^\p{Lu}/u.test(localName);
  if (isClass(element) || attribute(element, '@about') !== undefined) return true;
  return attribute(element, '@parsetype') === undefined && elementsIn(element).some((child) => !isClass(child));
}

/** Reads `rdf:RDF`, or one node element on its own. `xml` is the text that the element was parsed from. */
export function readRdfXml(root: XmlElement, xml: string): Resource[] {
  const reader = new Reader(xml);
  const isWrapper = root.localName === 'RDF';
  for (const element of isWrapper ? elementsIn(root) : [root])
    reader.node(element, isWrapper ? baseOf(root, NO_BASE) : NO_BASE);
  return resourcesOf(reader.triples);
}
