// Edits a document in its own syntax. It shares no code with the readers under test.
import { parse as parseCsv } from 'csv-parse/sync';
import { escapeUTF8 } from 'entities';
import { DataFactory, Parser, Writer } from 'n3';
import { SaxesParser } from 'saxes';

const { literal, namedNode, quad } = DataFactory;

/** Fields that only say how the document is written. */
const SYNTAX = /^(xmlns|xml:|xsi:|@context$|@type$|@language$|codeList$|rdf:(about|datatype|parseType|nodeID)$)/;

const localName = (name) => name.replace(/.*:/, '');

function parseXml(text) {
  const open = [{ children: [] }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  for (const event of ['text', 'cdata']) parser.on(event, (part) => part.trim() && open.at(-1).children.push(part));
  parser.write(text).close();
  return open[0].children[0];
}

function editXml(text, tracing, isSpared) {
  const unknown = () => `<extra xmlns="urn:example:extra" note="${tracing.word()}">${tracing.word()}</extra>`;
  const isPlain = ({ attributes, children }) =>
    Object.keys(attributes).length === 0 && children.every((child) => typeof child === 'string');
  const write = ({ name, attributes, children }, above) => {
    const path = `${above}/${localName(name)}`;
    const valueAt = (place, value) => escapeUTF8(isSpared(place) ? value : tracing.value(value.trim()));
    const pairs = Object.entries(attributes).map(
      ([key, value]) =>
        ` ${key}="${SYNTAX.test(key) ? escapeUTF8(value) : valueAt(`${path}/@${localName(key)}`, value)}"`,
    );
    const content = children.flatMap((child) => {
      if (typeof child === 'string') return `${valueAt(path, child)} `;
      const edit = () => write(child, path);
      return isSpared(path) ? edit() : tracing.fields(child, edit, unknown, isPlain(child));
    });
    return `<${name}${pairs.join('')}>${content.join('')}</${name}>`;
  };
  return write(parseXml(text), '');
}

function editJson(text, tracing, isSpared) {
  const edit = (value, path) => {
    if (typeof value === 'string') return isSpared(path) ? value : tracing.value(value);
    if (typeof value === 'number' && !Number.isInteger(value)) {
      const edited = edit(String(value), path);
      return Number(edited) || edited;
    }
    if (typeof value !== 'object' || value === null) return value;
    const fields = (inner, place, unknown) =>
      isSpared(path) || isSpared(place)
        ? [edit(inner, place)]
        : tracing.fields(inner, () => edit(inner, place), unknown, typeof inner === 'string');
    if (Array.isArray(value)) return value.flatMap((member) => fields(member, path, () => tracing.word()));
    const entries = Object.entries(value).flatMap(([key, inner]) => {
      if (SYNTAX.test(key)) return [[key, inner]];
      if (key === '@id') return [[key, edit(inner, `${path}/${key}`)]];
      const unknown = () => ({ unknown: { [`extra${tracing.tracers.length}`]: { note: tracing.word() } } });
      const [first, second] = fields(inner, `${path}/${key}`, unknown);
      if (second?.unknown) return [[key, first], ...Object.entries(second.unknown)];
      return first === undefined ? [] : [[key, second === undefined ? first : [first, second].flat()]];
    });
    return Object.fromEntries(entries);
  };
  const json = JSON.parse(text);
  return JSON.stringify(Array.isArray(json) ? json.map((record) => edit(record, '')) : edit(json, ''));
}

function editGraph(text, tracing) {
  const edit = ({ subject, predicate, object }) => {
    const isLiteral = object.termType === 'Literal';
    return quad(
      subject,
      predicate,
      isLiteral ? literal(tracing.value(object.value), object.language || object.datatype) : object,
    );
  };
  return new Parser().parse(text).flatMap((statement) => {
    const unknown = () => quad(statement.subject, namedNode('urn:example:extra'), literal(tracing.word()));
    // Without its links and types, a node would no longer be a part of the record.
    return statement.object.termType === 'Literal' ? tracing.fields(statement, edit, unknown, true) : statement;
  });
}

function asRdfXml(quads) {
  const node = ({ termType, value }, attribute) =>
    `rdf:${termType === 'BlankNode' ? 'nodeID' : attribute}="${escapeUTF8(value)}"`;
  const descriptions = quads.map(({ subject, predicate, object }) => {
    const [, namespace, name] = /^(.*[#/:])(.+)$/.exec(predicate.value);
    const kind = object.language ? `xml:lang="${object.language}"` : `rdf:datatype="${object.datatype?.value}"`;
    const rest = object.datatype ? `${kind}>${escapeUTF8(object.value)}</${name}>` : `${node(object, 'resource')}/>`;
    return `<rdf:Description ${node(subject, 'about')}><${name} xmlns="${namespace}" ${rest}</rdf:Description>`;
  });
  return `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">${descriptions.join('')}</rdf:RDF>`;
}

function editCsv(text, tracing) {
  const [header, row] = parseCsv(text, { bom: true });
  const line = (cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join();
  return `${line([...header, 'Extra'])}\n${line([...row.map((cell) => tracing.value(cell)), tracing.word()])}\n`;
}

const EDITORS = {
  xml: editXml,
  json: editJson,
  jsonld: editJson,
  ttl: (text, tracing) => new Writer().quadsToString(editGraph(text, tracing)),
  rdf: (turtle, tracing) => asRdfXml(editGraph(turtle, tracing)),
  csv: editCsv,
  html: (text, ...rest) =>
    text.replace(/(?<=ld\+json">).*?(?=<\/script>)/s, (json) => editJson(json, ...rest).replaceAll('<', '\\u003c')),
  cdl: (text, tracing) => text.replace(/(?<= = ")[^"\\]*(?=" ;)/g, (value) => tracing.value(value)),
  txt: (text, tracing) =>
    text.replace(/(?<=\n).+/, (row) =>
      row
        .split('|&|')
        .map((cell) => tracing.value(cell))
        .join('|&|'),
    ),
};

/** `isSpared` tells by its path, which has no prefixes or numbers, whether a field is to stay as it is. */
export const traced = (name, text, tracing, isSpared) => EDITORS[name.split('.').at(-1)](text, tracing, isSpared);
