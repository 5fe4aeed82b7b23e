import { FORMATS } from '../../formats/registry.js';
import type { TreeNode } from '../../syntax/tree.js';
import { XmlReader, standaloneXml, tidyXml } from '../../syntax/xml-reader.js';
import { escapeAttribute } from '../../syntax/xml-writer.js';
import type { Answer } from '../answer.js';
import type { Entry, Page, Protocol } from '../protocol.js';
import { below, countOf, elementsOf, hasRoot, textBelow, timeOf, xmlOf } from './reading.js';
import { parameterOf, withParameters } from './requests.js';

/** Formats from the richest down, and how a repository's prefix, namespace or schema shows each. */
const RICHEST_FIRST: readonly [format: string, sign: RegExp][] = [
  ['iso19115-3', /19115\/-3|19115-3/i],
  ['iso19139', /isotc211|iso_?191(39|15)/i],
  ['eml', /ecoinformatics|\beml\b/i],
  ['dif10', /gcmd|\bdif_?\d*\b/i],
  ['fgdc', /fgdc|csdgm/i],
  ['datacite-xml', /datacite\.org\/schema\/kernel-4|datacite_?4/i],
  ['datacite-xml', /datacite/i],
  ['dcat', /dcat/i],
  ['mods', /loc\.gov\/mods|\bmods\b/i],
];

const PAYLOAD =
  /(<\/(?:\w+:)?header>\s*<((?:\w+:)?metadata)\b[^>]*>)(.*?)(<\/\2>\s*<(?:\/(?:\w+:)?record|(?:\w+:)?about)>)/gs;

/** Turns each payload that is not well-formed into text, so that it fails alone and not with its page. */
function quarantined(text: string): string {
  return text.replace(PAYLOAD, (whole, start: string, _, payload: string, end: string) =>
    new XmlReader().readAll(tidyXml(payload)) ? start + escapeAttribute(payload) + end : whole,
  );
}

function read(answer: Answer): { root: TreeNode; xml: string; error?: string | undefined } {
  const parse = (text?: string): ReturnType<typeof xmlOf> => xmlOf(answer, 'OAI-PMH', 'OAI-PMH', text);
  let document;
  try {
    document = parse();
  } catch {
    document = parse(quarantined(answer.text));
  }
  const [error] = below(document.root, 'error');
  return { ...document, error: error && [textBelow(error, '@code'), error.text].filter(Boolean).join(': ') };
}

function entriesIn(record: TreeNode, xml: string): Entry[] {
  const [header = record] = below(record, 'header');
  const key = textBelow(header, 'identifier');
  if (key === undefined) return [];
  const entry = { key, modified: timeOf(textBelow(header, 'datestamp')) };
  if (textBelow(header, '@status') === 'deleted') return [{ ...entry, isDeleted: true }];
  const [metadata] = below(record, 'metadata');
  const [payload] = metadata ? elementsOf(metadata) : [];
  return [{ ...entry, content: payload ? standaloneXml(payload, xml) : (metadata?.text ?? '') }];
}

function readList(answer: Answer, verb: string): Page {
  const { root, xml, error } = read(answer);
  const clock = timeOf(textBelow(root, 'responseDate')) ?? answer.clock;
  if (error?.startsWith('noRecordsMatch')) return { entries: [], total: 0, clock };
  const [list] = below(root, verb);
  if (error !== undefined || !list) throw answer.fault(error ?? answer.complaint(`a ${verb}`));
  return {
    entries: elementsOf(list).flatMap((record) => entriesIn(record, xml)),
    next: textBelow(list, 'resumptionToken'),
    total: countOf(textBelow(list, 'resumptionToken/@completeListSize')),
    clock,
  };
}

function richestPrefix(formats: readonly TreeNode[]): string {
  const offers = formats.map((format) => ({
    prefix: textBelow(format, 'metadataPrefix'),
    words: elementsOf(format)
      .map(({ text }) => text)
      .join(' '),
  }));
  const readable = RICHEST_FIRST.filter(([format]) => FORMATS.some(({ name, reader }) => name === format && reader));
  return readable.flatMap(([, sign]) => offers.filter(({ words }) => sign.test(words)))[0]?.prefix ?? 'oai_dc';
}

function request(url: URL, parameters: Record<string, string | undefined>): URL {
  const names = ['verb', 'metadataPrefix', 'set', 'from', 'until', 'identifier', 'resumptionToken'];
  return withParameters(url, { ...Object.fromEntries(names.map((name) => [name, undefined])), ...parameters });
}

export const OAI_PMH: Protocol = {
  name: 'oai-pmh',
  address: /[?&]verb=(Identify|List)/,
  recognises: (answer) => hasRoot(answer, 'OAI-PMH') && !/<(\w+:)?GetRecord>/.test(answer.head),
  probes: (url) => [request(url, { verb: 'Identify' })],

  async open(url, http) {
    const about = async (verb: string): Promise<TreeNode> => read(await http.get(request(url, { verb }))).root;
    const identity = await about('Identify');
    const [set, from, until] = ['set', 'from', 'until'].map((name) => parameterOf(url, name));
    const metadataPrefix =
      parameterOf(url, 'metadataPrefix') ??
      richestPrefix(below(await about('ListMetadataFormats'), 'ListMetadataFormats/metadataFormat'));
    const hasSeconds = textBelow(identity, 'Identify/granularity')?.includes('T');

    const list = async (verb: string, resumptionToken?: string, since?: string): Promise<Page> => {
      const start = since && since > (from ?? '') ? since.slice(0, hasSeconds ? undefined : 10) : from;
      const parameters = resumptionToken ? { resumptionToken } : { metadataPrefix, set, from: start, until };
      return readList(await http.get(request(url, { verb, ...parameters })), verb);
    };
    const count = async (): Promise<number | undefined> => {
      const { entries, next, total } = await list('ListIdentifiers');
      return next ? total : entries.length;
    };
    return {
      variant: metadataPrefix,
      page: (cursor, since) => list('ListRecords', cursor, since),
      count: until ? undefined : count,
      reportsDeletions: textBelow(identity, 'Identify/deletedRecord') === 'persistent',
    };
  },
};
