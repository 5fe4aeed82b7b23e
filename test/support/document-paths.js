// Reads a document with a plain parser, and follows a crosswalk's path in it. It shares no code with the converter.
import { readFileSync } from 'node:fs';
import { parse as parseCsv } from 'csv-parse/sync';
import { Parser } from 'n3';
import { SaxesParser } from 'saxes';

const PREFIXES = JSON.parse(readFileSync(new URL('../../vocabularies/prefixes.json', import.meta.url), 'utf8'));

const nodeOf = (name, text = '', children = []) => ({ name, text, children });
const localOf = (name) => name.replace(/^(@?)(?!xml:)[\w-]+:/, '$1');

function fromXml(text) {
  const open = [nodeOf('')];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const fields = Object.entries(attributes).map(([key, value]) => nodeOf(localOf(`@${key}`), value));
    const element = nodeOf(localOf(name), '', fields);
    open.at(-1).children.push(element);
    open.push(element);
  });
  for (const event of ['text', 'cdata']) parser.on(event, (part) => (open.at(-1).text += part));
  parser.on('closetag', () => open.pop());
  parser.write(text).close();
  return open[0].children[0];
}

function fromJson(json, name = '') {
  if (typeof json !== 'object') return nodeOf(name, String(json));
  const fields = Array.isArray(json) ? [['item', json]] : Object.entries(json);
  const children = fields.flatMap(([key, value]) =>
    (Array.isArray(value) ? value : [value]).filter((member) => member !== null).map((member) => fromJson(member, key)),
  );
  return nodeOf(name, json['@value'] ?? json['@id'] ?? '', [
    ...children,
    ...children.filter((child) => child.name === '@list').flatMap((list) => list.children),
  ]);
}

function shortName(iri) {
  const [prefix, namespace] = Object.entries(PREFIXES).find(([, start]) => iri.startsWith(start)) ?? [];
  return iri === `${PREFIXES.rdf}type` ? '@type' : prefix ? `${prefix}:${iri.slice(namespace.length)}` : `<${iri}>`;
}

function fromTurtle(text) {
  const quads = new Parser().parse(text);
  const nodes = new Map();
  const edgesOf = ({ id }) => nodes.get(id) ?? nodes.set(id, []).get(id);
  const asNode = (name, term) =>
    nodeOf(name, term.termType === 'BlankNode' ? '' : term.value, term.termType === 'Literal' ? [] : edgesOf(term));
  for (const { subject, predicate, object } of quads) {
    const name = shortName(predicate.value);
    edgesOf(subject).push(asNode(name, object));
    if (name === 'foaf:primaryTopic') edgesOf(object).push(asNode(`^${name}`, subject), asNode('record', subject));
  }
  const datasets = quads.filter(
    ({ predicate, object }) => /type$/.test(predicate.value) && /(Dataset(Series)?|DataService)$/.test(object.value),
  );
  return nodeOf(
    '',
    '',
    datasets.map(({ subject }) => asNode('', subject)),
  );
}

function fromTable(text) {
  const delimiter = text.includes('|&|') ? '|&|' : ',';
  const [header, row] = parseCsv(text, { delimiter, bom: true, relax_quotes: true });
  const cells = header.map((heading, column) => nodeOf(heading.replace(/^'/, ''), row[column]));
  const dotted = ({ name, text, children }) => [
    nodeOf(name, text),
    ...children.flatMap((child) => dotted({ ...child, name: `${name}.${child.name}` })),
  ];
  const inside = ({ name, text }) =>
    text.startsWith('[{') ? JSON.parse(text).flatMap((item) => dotted(fromJson(item, name))) : [];
  return nodeOf('', '', [...cells, ...cells.flatMap(inside)]);
}

export function readPlainly(text) {
  if (/^\s*<!doctype html/i.test(text)) return readPlainly(/ld\+json">(.*?)<\/script>/s.exec(text)[1]);
  if (/^\s*</.test(text)) return fromXml(text);
  if (/^\s*[[{]/.test(text)) return fromJson(JSON.parse(text));
  return text.startsWith('@prefix') ? fromTurtle(text) : fromTable(text);
}

const isNamed = (node, name) =>
  [node.name, localOf(node.name)].some((own) => own.toLowerCase() === name.toLowerCase()) ||
  node.name.toLowerCase() === localOf(name).toLowerCase() ||
  (name === '*' && !node.name.startsWith('@'));

/** A code may stand in the element inside, as ISO's do. */
const codesIn = ({ text, children }, depth = 2) => [
  text.trim(),
  ...(depth > 0 ? children.flatMap((child) => codesIn(child, depth - 1)) : []),
];

function meets(node, qualifier, index) {
  if (/^\d+$/.test(qualifier)) return index + 1 === Number(qualifier);
  const [, path, wanted] = /^([^=]+)=(.*)$/.exec(qualifier);
  const code = /'([^']*)'/.exec(wanted)?.[1] ?? wanted;
  return follow([node], path)
    .flatMap((found) => codesIn(found))
    .some(
      (text) => text === code || text.endsWith(`/${code}`) || text.endsWith(`#${code}`) || text.includes(`: ${code}`),
    );
}

function follow(start, path) {
  const steps = path.match(/(?:<[^>]*>|\[(?:'[^']*'|[^\]])*\]|[^/])+/g);
  return steps.reduce((nodes, step) => {
    const [name] = step.split('[');
    const qualifiers = [...step.matchAll(/\[((?:'[^']*'|[^\]])*)\]/g)].map(([, inside]) => inside);
    return nodes.flatMap((node) => {
      // A labelled part of a text is no node of its own.
      const isPart =
        node.children.every((child) => child.name.startsWith('@')) && (/\w: /.test(node.text) || name === 'lead');
      const named = node.children.filter((child) => isNamed(child, name));
      const found =
        name === '.' || name === '..' || (named.length === 0 && (isPart || name === '@id')) ? [node] : named;
      return found.filter((child, index) => qualifiers.every((qualifier) => meets(child, qualifier, index)));
    });
  }, start);
}

/** The texts at a path from the record, which may stand inside an envelope such as `data/attributes`. */
export function textsAt(document, path) {
  const isEnvelope = ({ name }) => /^(|data|attributes|dataset|records?|result|item)$/.test(name);
  const records = (node) => [
    node,
    ...node.children.filter(isEnvelope).flatMap(node.name === '' && node !== document ? () => [] : records),
  ];
  const headings = document.children.filter(({ name }) => name === path);
  return [...headings, ...follow(records(document), path)].flatMap(({ name, text }) => [
    text.trim(),
    ...(path.endsWith('*') ? [name] : []),
  ]);
}
