import type * as Rdfjs from '@rdfjs/types';
import { expand } from './prefixes.js';

/** An RDF term as plain data, which passes between threads unchanged. A plain string has no datatype. */
export interface Term {
  readonly kind: 'iri' | 'blank' | 'literal';
  readonly value: string;
  readonly language?: string | undefined;
  readonly datatype?: string | undefined;
}

export interface Triple {
  readonly subject: Term;
  readonly predicate: string;
  readonly object: Term;
}

export const RDF_TYPE = expand('rdf:type');
export const XSD = expand('xsd:');
export const XSD_STRING = expand('xsd:string');

export function iri(value: string): Term {
  return { kind: 'iri', value };
}

export function literal(value: string, language?: string): Term {
  return { kind: 'literal', value, language };
}

export function typed(value: string, xsdType: string): Term {
  return { kind: 'literal', value, datatype: XSD + xsdType };
}

export function sameTerm(a: Term, b: Term): boolean {
  return a.value === b.value && a.kind === b.kind && a.language === b.language && a.datatype === b.datatype;
}

export function fromRdfjs(term: Rdfjs.Term): Term {
  if (term.termType !== 'Literal') return { kind: term.termType === 'BlankNode' ? 'blank' : 'iri', value: term.value };
  if (term.language || term.datatype.value === XSD_STRING) return literal(term.value, term.language || undefined);
  return { kind: 'literal', value: term.value, datatype: term.datatype.value };
}

export function tripleOf(quad: Rdfjs.BaseQuad): Triple {
  return { subject: fromRdfjs(quad.subject), predicate: quad.predicate.value, object: fromRdfjs(quad.object) };
}

export function toRdfjs(term: Term, factory: Rdfjs.DataFactory): Rdfjs.NamedNode | Rdfjs.BlankNode | Rdfjs.Literal {
  if (term.kind === 'iri') return factory.namedNode(term.value);
  if (term.kind === 'blank') return factory.blankNode(term.value);
  return factory.literal(term.value, term.language ?? factory.namedNode(term.datatype ?? XSD_STRING));
}
