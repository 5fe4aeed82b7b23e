// Engines spell their answers in different ways, and these come out in one.
import { Parser } from 'n3';
import { CrossliftError, causeOf } from '../errors.js';
import { XSD, XSD_STRING, tripleOf } from '../rdf/terms.js';
import { type QueryForm, type QueryResult, type ResultTerm, resultTriple } from '../store/results.js';

interface JsonResults {
  readonly boolean?: boolean;
  readonly head: { readonly vars: string[] };
  readonly results: { readonly bindings: Record<string, ResultTerm>[] };
}

const VIRTUOSO_GEOMETRY = 'http://www.openlinksw.com/schemas/virtrdf#Geometry';
const WKT = 'http://www.opengis.net/ont/geosparql#wktLiteral';

function standardTerm({ type, value, datatype, 'xml:lang': language }: ResultTerm): ResultTerm {
  if (type === 'uri') return { type, value };
  if (type === 'bnode') return { type, value: value.replace(/\W/g, '') };
  if (language) return { type: 'literal', value, 'xml:lang': language };
  if (!datatype || datatype === XSD_STRING) return { type: 'literal', value };
  const spelling = datatype === `${XSD}boolean` ? String(value === 'true' || value === '1') : value;
  return { type: 'literal', value: spelling, datatype: datatype === VIRTUOSO_GEOMETRY ? WKT : datatype };
}

const standardTerms = <Row extends Record<string, ResultTerm>>(row: Row): Row =>
  Object.fromEntries(Object.entries(row).map(([name, term]) => [name, standardTerm(term)])) as Row;

export function readAnswer(form: QueryForm, text: string, engine: string): QueryResult {
  try {
    if (form === 'graph') {
      const quads = new Parser({ blankNodePrefix: '' }).parse(text);
      return { form, triples: quads.map((quad) => standardTerms(resultTriple(tripleOf(quad)))) };
    }
    const { boolean, head, results } = JSON.parse(text) as JsonResults;
    // Virtuoso answers ASK with a table, which has a row for yes.
    if (form === 'ask') return { form, answer: boolean ?? results.bindings.length > 0 };
    return { form, variables: head.vars, rows: results.bindings.map(standardTerms) };
  } catch (error) {
    throw new CrossliftError(`the answer of ${engine} is no SPARQL result: ${causeOf(error).slice(0, 120)}`);
  }
}
