import { InputError } from '../errors.js';
import { decodeMarkup } from '../syntax/code-page.js';
import { readHtml, readMicrodata } from '../syntax/html-reader.js';
import { type Json, JsonNode, diagnoseJson, parseJson } from '../syntax/json-reader.js';
import { expandJsonLd, jsonLdResources } from '../syntax/jsonld-reader.js';
import { readCdl } from '../syntax/netcdf/cdl.js';
import { headerJson } from '../syntax/netcdf/header.js';
import { readNcml } from '../syntax/netcdf/ncml.js';
import { readTurtle } from '../syntax/rdf-reader.js';
import { readRdfXml } from '../syntax/rdfxml-reader.js';
import type { Resource } from '../syntax/resource.js';
import { type Syntax, sniff, sniffBinary } from '../syntax/sniff.js';
import type { TreeNode } from '../syntax/tree.js';
import { expandEntities } from '../syntax/xml-entities.js';
import { type XmlElement, XmlReader, tidyXml } from '../syntax/xml-reader.js';
import { type Detected, emptyAnswerIn, isCatalogue, jsonRecordsOf, rdfRecordsOf, xmlFormatOf } from './detect.js';
import type { Format } from './format.js';
import { FORMATS } from './registry.js';
import type { ColumnNeed } from './table-headers.js';
import { readDelimited, readTables, tableRecords } from './tables.js';
import { contextOf, recordXml } from './xml-context.js';

export interface SourceRecord extends Detected {
  /** The record as a document of its own, where the syntax allows cutting it out of a larger one. */
  readonly excerpt?: () => string;
  /** Where the user finds the record in its file, such as `row 7`. */
  readonly place?: string;
}

export interface SourceDocument {
  readonly records: SourceRecord[];
  /** Why the document, or the rest of it after these records, could not be read. */
  readonly error?: InputError | undefined;
  /** What could not be read beside the records, and took none of them with it. */
  readonly problems?: InputError[];
}

export interface ReadOptions {
  readonly from?: Format | undefined;
  /** Finds the records in an XML or JSON document of no known format. */
  readonly select?: ((root: TreeNode) => TreeNode[]) | undefined;
  /** The columns that the user's mapping reads, by which the header of a table is found and checked. */
  readonly columns?: { readonly known: readonly string[]; readonly needs: readonly ColumnNeed[] } | undefined;
  /** True when one written record is read back, whose place in this document is not its place in the output. */
  readonly isOwnOutput?: boolean;
  /** True for an element that was cut from a collection, which need not be a record as its neighbours are. */
  readonly isExcerpt?: boolean;
}

const SURELY_MARKUP = /^\s*(<[?!]|<[\w:]+[\s>]|\{|\[\s*[{["]|@)/;

const HINT = 'See `crosslift formats`, or give a --mapping.';

function unrecognised(what: string, from: Format | undefined): InputError {
  return new InputError(
    from ? `no ${from.name} record found in ${what}` : `no record of a known format found in ${what}. ${HINT}`,
  );
}

function fromResources(resources: readonly Resource[], syntax: string, { from }: ReadOptions): SourceDocument {
  // Formats that share a reader differ in syntax alone, and are named after it.
  const namesake = FORMATS.find(({ name }) => name === syntax);
  const records = rdfRecordsOf(resources, from).map(({ format, tree }) => ({
    format: format.reader === namesake?.reader ? (namesake as Format) : format,
    tree,
  }));
  if (records.length === 0 && !from && resources.some(isCatalogue))
    return { records, error: new InputError('the file describes a catalogue, and none of its datasets') };
  const what =
    syntax === 'html' ? "the page's JSON-LD, microdata or RDFa" : `this ${syntax === 'jsonld' ? 'JSON-LD' : 'RDF'}`;
  return { records, error: records.length === 0 ? unrecognised(`${what}: it describes no dataset`, from) : undefined };
}

export function isRdfXml(element: XmlElement): boolean {
  return element.localName === 'RDF'
    ? /22-rdf-syntax-ns/.test(element.namespace)
    : /w3\.org\/ns\/dcat\b/.test(element.namespace);
}

export const isPayload = (element: XmlElement): boolean => isRdfXml(element) || xmlFormatOf(element) !== undefined;

/** The outermost elements that are records or RDF. */
export function payloadsOf(element: XmlElement): XmlElement[] {
  if (element.end !== undefined && isPayload(element)) return [element];
  return element.children.flatMap((child) => (child.name.startsWith('@') ? [] : payloadsOf(child as XmlElement)));
}

function readXml(source: string, options: ReadOptions): SourceDocument | Promise<SourceDocument> {
  const { from, select } = options;
  const xml = expandEntities(tidyXml(source));
  const reader = new XmlReader();
  let error = reader.readAll(xml);
  const { root } = reader;
  if (!root) return { records: [], error };
  // A mapping of the user's own sees NcML as the XML that it is.
  if (root.localName === 'netcdf' && !select)
    return error ? { records: [], error } : readJson(headerJson(readNcml(root)), options);

  const readsXml = from?.reader?.signatures.some(({ syntax }) => syntax === 'xml');
  const found = select ? (select(root) as XmlElement[]).filter(({ end }) => end !== undefined) : payloadsOf(root);
  const records: SourceRecord[] = [];
  if (found.length === 0 && options.isExcerpt) return { records, error };
  for (const element of found.length === 0 && readsXml && !error ? [root] : found) {
    const excerpt = (): string => recordXml(element, xml);
    if (!select && isRdfXml(element)) {
      const embedded = fromResources(readRdfXml(element, xml), 'rdfxml', options);
      records.push(...embedded.records);
      error ??= embedded.error;
      continue;
    }
    const format = from ?? (xmlFormatOf(element) as Format);
    if (!contextOf(element)) element.parent = undefined;
    records.push({ format, tree: element, excerpt });
  }
  if (records.length === 0) error ??= unrecognised(`XML with the root <${root.name}>`, from);
  return { records, error };
}

function plainJsonRecords(json: Json, { from, select }: ReadOptions): SourceRecord[] | undefined {
  const found = (Array.isArray(json) ? json : [json]).map((member) => {
    if (!select || !from) return jsonRecordsOf(member, from);
    const nodes = select(new JsonNode('', undefined, member)) as JsonNode[];
    return nodes.map((node) => ({ format: from, tree: new JsonNode('', undefined, node.json) }));
  });
  const format = found.find((records) => records?.length)?.[0]?.format;
  if (found.every((records) => records === undefined)) return undefined;
  // A member that is too bare to detect is read as its neighbours are, and so gets its own report.
  const bare = (index: number): Detected<JsonNode>[] =>
    (format && jsonRecordsOf((json as Json[])[index] ?? null, format)) ?? [];
  return found
    .flatMap((records, index) => records ?? bare(index))
    .map((record) => ({ ...record, excerpt: () => JSON.stringify(record.tree.json) }));
}

async function readJson(text: string, options: ReadOptions): Promise<SourceDocument> {
  const json = parseJson(text);
  if (json === undefined) {
    const { error, before } = await diagnoseJson(text);
    // The last record before the fault may lack its end.
    return { records: plainJsonRecords(before ?? null, options)?.slice(0, -1) ?? [], error };
  }
  const emptyAnswer = options.select ? undefined : emptyAnswerIn(json);
  if (emptyAnswer) return { records: [], error: new InputError(emptyAnswer) };
  const records = plainJsonRecords(json, options);
  if (records)
    return { records, error: records.length === 0 ? new InputError('the catalogue holds no records') : undefined };
  if (/"@(context|type|graph|id)"/.test(text))
    return fromResources(jsonLdResources(await expandJsonLd(json)), 'jsonld', options);
  const keys = Object.keys([json].flat()[0] ?? {}).slice(0, 5);
  return {
    records: [],
    error: unrecognised(keys.length > 0 ? `JSON with the keys ${keys.join(', ')}` : 'this empty JSON', options.from),
  };
}

function turtleDialect(text: string): string {
  const head = text.slice(0, 65536);
  if (/^\s*@?prefix\s/im.test(head)) return /\{\s*$/m.test(head) ? 'trig' : 'turtle';
  return /^\s*<[^>]*>\s+<[^>]*>\s+<[^>]*>\s+<[^>]*>\s*\./.test(head) ? 'nquads' : 'ntriples';
}

async function readPage(html: string, options: ReadOptions): Promise<SourceDocument> {
  const { resources, problems } = await readHtml(html);
  const scripted = fromResources(resources, 'html', options);
  const { records, error } = scripted.error ? fromResources(await readMicrodata(html), 'html', options) : scripted;
  return records.length > 0 ? { records, problems } : { records, error: problems[0] ?? error };
}

async function readMarkup(text: string, syntax: Syntax, options: ReadOptions): Promise<SourceDocument> {
  switch (syntax) {
    case 'xml':
      return readXml(text, options);
    case 'json':
      return readJson(text, options);
    case 'cdl':
      return readJson(headerJson(readCdl(text)), options);
    case 'html':
      return readPage(text, options);
    case 'turtle':
      return fromResources(readTurtle(text), turtleDialect(text), options);
  }
}

function asDocument(error: unknown): SourceDocument {
  if (error instanceof InputError) return { records: [], error };
  throw error;
}

/** Finds the records of a document and the format of each, from the content alone. */
export async function readDocument(source: string | Uint8Array, options: ReadOptions = {}): Promise<SourceDocument> {
  const isText = typeof source === 'string';
  const { text, problem } = isText ? { text: source } : sniffBinary(source) ? { text: '' } : await decodeMarkup(source);
  const asTable = async (): Promise<SourceDocument> => {
    const tables = await (isText ? readDelimited(source, options) : readTables(source, options));
    if (tables) return tableRecords(tables, options);
    throw new InputError(text.trim() === '' ? 'the file is empty' : 'not XML, JSON, HTML, Turtle or a table', {
      line: 1,
      column: 1,
    });
  };
  const syntax = sniff(text);
  if (!syntax) return asTable().catch(asDocument);
  const document = await readMarkup(text, syntax, options).catch(asDocument);
  if (problem && document.records.length > 0)
    return { ...document, problems: [new InputError(problem), ...(document.problems ?? [])] };
  if (document.records.length > 0 || SURELY_MARKUP.test(text)) return document;
  // A table may start with a bracket, or have a page of HTML in a cell.
  const table = await asTable().catch(asDocument);
  return table.records.length > 0 ? table : document;
}
