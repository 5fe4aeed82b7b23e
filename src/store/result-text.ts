// The standard forms of a result that Oxigraph did not produce, and so cannot write.
import { Store as Oxigraph, defaultGraph } from 'oxigraph';
import { formatTerm } from '../rdf/ntriples.js';
import { escapeAttribute, escapeText } from '../syntax/xml-writer.js';
import { type QueryResult, type ResultTerm, mediaTypeFor } from './results.js';

type Table = Extract<QueryResult, { form: 'select' }>;

const asNTriples = ({ type, value, datatype, 'xml:lang': language }: ResultTerm): string =>
  formatTerm({
    kind: type === 'uri' ? 'iri' : type === 'bnode' ? 'blank' : 'literal',
    value,
    ...(language ? { language } : datatype ? { datatype } : {}),
  });

function asCsvCell(term: ResultTerm): string {
  const text = term.type === 'bnode' ? `_:${term.value}` : term.value;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function asXmlElement({ type, value, datatype, 'xml:lang': language }: ResultTerm): string {
  const attribute = language ? ` xml:lang="${language}"` : datatype ? ` datatype="${escapeAttribute(datatype)}"` : '';
  return `<${type}${attribute}>${escapeText(value)}</${type}>`;
}

function asXml(result: Exclude<QueryResult, { form: 'graph' }>): string {
  const bindings = (row: Table['rows'][number]): string[] =>
    Object.entries(row).flatMap(([name, term]) =>
      term ? `<binding name="${name}">${asXmlElement(term)}</binding>` : [],
    );
  const body =
    result.form === 'ask'
      ? `<head></head><boolean>${result.answer}</boolean>`
      : `<head>${result.variables.map((name) => `<variable name="${name}"/>`).join('')}</head>` +
        `<results>${result.rows.map((row) => `<result>${bindings(row).join('')}</result>`).join('')}</results>`;
  return `<?xml version="1.0"?><sparql xmlns="http://www.w3.org/2005/sparql-results#">${body}</sparql>`;
}

const cellsOf = ({ variables, rows }: Table, cell: (term: ResultTerm) => string): string[][] =>
  rows.map((row) => variables.map((name) => (row[name] ? cell(row[name]) : '')));

function asGraph({ triples }: Extract<QueryResult, { form: 'graph' }>, mediaType: string): string {
  const lines = triples.map(
    (triple) => `${[triple.subject, triple.predicate, triple.object].map(asNTriples).join(' ')} .\n`,
  );
  if (/n-triples|n-quads/.test(mediaType)) return lines.join('');
  const graph = new Oxigraph() as Oxigraph & { free(): void };
  try {
    graph.load(lines.join(''), { format: 'application/n-triples', lenient: true });
    return graph.dump({ format: mediaType, from_graph_name: defaultGraph() });
  } finally {
    graph.free();
  }
}

export function formatResult(result: QueryResult, format: string | undefined): string {
  const mediaType = mediaTypeFor(result.form, format);
  if (result.form === 'graph') return asGraph(result, mediaType);
  if (format === 'xml') return asXml(result);
  const isDelimited = format === 'csv' || format === 'tsv';
  if (result.form === 'ask') return JSON.stringify(isDelimited ? result.answer : { head: {}, boolean: result.answer });
  if (!isDelimited) return JSON.stringify({ head: { vars: result.variables }, results: { bindings: result.rows } });
  return format === 'csv'
    ? [result.variables, ...cellsOf(result, asCsvCell)].map((row) => `${row.join(',')}\r\n`).join('')
    : [result.variables.map((name) => `?${name}`), ...cellsOf(result, asNTriples)]
        .map((row) => `${row.join('\t')}\n`)
        .join('');
}
