import assert from 'node:assert/strict';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { DomUtils, parseDocument } from 'htmlparser2';
import { Parser as TurtleParser } from 'n3';
import { parse as parseRdf } from 'oxigraph';
import { SaxesParser } from 'saxes';
import { formats } from '../../dist/index.js';
import { parseTriples } from '../../dist/rdf/ntriples.js';
import { repairIri } from '../../dist/rdf/iri.js';
import { iri, literal } from '../../dist/rdf/terms.js';
import { formatResult } from '../../dist/store/result-text.js';
import { csvRow } from '../../dist/syntax/csv-writer.js';
import { landingPage } from '../../dist/syntax/html-writer.js';
import { rdfWriter } from '../../dist/syntax/rdf-writer.js';
import { readRdfXml } from '../../dist/syntax/rdfxml-reader.js';
import { sniff } from '../../dist/syntax/sniff.js';
import { XmlReader } from '../../dist/syntax/xml-reader.js';
import { element, formatElement } from '../../dist/syntax/xml-writer.js';
import { convertAll } from '../support/convert.js';
import { MEDIA_TYPES } from '../support/rdf-types.js';
import { dataciteJson } from '../support/records.js';
import { check, hostileText, sample } from './support.js';

/** The attribute values and texts of a document, which must be well-formed. */
function stringsOfXml(xml) {
  const strings = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('attribute', ({ value }) => strings.push(value));
  parser.on('text', (text) => strings.push(text));
  parser.write(xml).close();
  return strings;
}

const stringsOfJson = (json) => (typeof json === 'object' ? Object.values(json ?? {}).flatMap(stringsOfJson) : [json]);
const textsOfHtml = (html, tag) => DomUtils.getElementsByTagName(tag, parseDocument(html)).map(DomUtils.textContent);
const objectsOf = (text, syntax) => parseRdf(text, { format: MEDIA_TYPES[syntax] }).map(({ object }) => object.value);

const inside = hostileText.map((text) => `a${text}a`);
const address = hostileText.map((text) => repairIri(`http://purl.org/dc/terms/${text}`));

describe('hostile text comes back through another parser', () => {
  it('from XML, as text and as an attribute', () => {
    check(
      200,
      fc.property(inside, (text) => {
        assert.deepEqual(stringsOfXml(formatElement({ ...element('a', { b: text }), text }).trimEnd()), [text, text]);
      }),
    );
  });

  it('from CSV, behind an apostrophe if a spreadsheet would run it', () => {
    check(
      200,
      fc.property(hostileText, (text) => {
        const [[, cell], ...more] = parseCsv(csvRow(['a', text]));
        assert.deepEqual([cell.slice(cell.length - text.length), more], [text, []]);
        assert.match(cell.slice(0, cell.length - text.length), /^\s*[=+@]/.test(text) ? /^'$/ : /^'?$/);
      }),
    );
  });

  it('from a page, as text and in its script', () => {
    check(
      150,
      fc.property(inside, (name) => {
        const html = landingPage({ name });
        assert.deepEqual([...textsOfHtml(html, 'title'), ...textsOfHtml(html, 'h1')], [name, name]);
        assert.deepEqual(textsOfHtml(html, 'script').map(JSON.parse), [{ name }]);
      }),
    );
  });

  function write(syntax, text, link) {
    const objects = [
      literal(text),
      literal(`${text}b`, 'en'),
      { ...literal(`${text}c`), datatype: 'urn:type' },
      iri(link),
    ];
    const writer = rdfWriter(syntax);
    const body = writer.record([{ iri: link, statements: objects.map((object) => ['urn:x:p', object]) }], 'urn:graph');
    return { document: writer.head(body) + body + writer.tail, values: objects.map(({ value }) => value) };
  }

  for (const syntax of Object.keys(MEDIA_TYPES)) {
    it(`from ${syntax}`, () => {
      check(
        30,
        fc.property(inside, address, (text, link) => {
          const { document, values } = write(syntax, text, link);
          assert.deepEqual(objectsOf(document, syntax), values);
        }),
      );
    });
  }

  it("and through Crosslift's own readers of N-Triples and RDF/XML", () => {
    check(
      100,
      fc.property(inside, address, (text, link) => {
        const { document, values } = write('ntriples', text, link);
        assert.deepEqual(
          parseTriples(document).map(({ object }) => object.value),
          values,
        );
        const xml = write('rdfxml', text, link).document;
        const reader = new XmlReader();
        assert.equal(reader.readAll(xml), undefined);
        const [{ edges }] = readRdfXml(reader.root, xml);
        assert.deepEqual(
          edges.map(({ object }) => object.value ?? object.iri),
          values,
        );
      }),
    );
  });

  const RESULT_READERS = {
    json: (text) => JSON.parse(text).results.bindings.map((row) => row.v.value),
    xml: (text) => stringsOfXml(text).slice(-1),
    csv: (text) => parseCsv(text, { columns: true }).map((row) => row.v),
    tsv: (text) =>
      text
        .split(/[\t\n]/)
        .slice(1, -1)
        .map((term) => new TurtleParser().parse(`<urn:s> <urn:p> ${term} .`)[0].object.value),
  };

  for (const [format, read] of Object.entries(RESULT_READERS)) {
    it(`from SPARQL results in ${format}`, () => {
      check(
        100,
        fc.property(inside, (value) => {
          const result = { form: 'select', variables: ['v'], rows: [{ v: { type: 'literal', value } }] };
          assert.deepEqual(read(formatResult(result, format)), [value]);
        }),
      );
    });
  }
});

describe('a record of hostile text', () => {
  const READERS = {
    xml: stringsOfXml,
    json: (text) => stringsOfJson(JSON.parse(text)),
    html: (text) => textsOfHtml(text, 'h1'),
    turtle: (text) => objectsOf(text, 'trig'),
    cdl: (text) => [...text.matchAll(/"(?:[^"\\]|\\.)*"/g)].map(([quoted]) => JSON.parse(quoted)),
  };
  // Lifting tidies spaces and turns markup into text, and that is not at stake here.
  const titles = sample(1, fc.noBias(fc.tuple(inside, inside, inside, inside))).map((parts) =>
    parts.join('').replace(/[<&]/g, '$& ').replace(/\s+/g, ' ').normalize(),
  );
  const records = titles.map((title) => ({
    title,
    json: dataciteJson({
      titles: [{ title }],
      creators: [{ name: title, affiliation: [{ name: title }] }],
      subjects: [{ subject: title, subjectScheme: title }],
      descriptions: [{ description: title, descriptionType: 'Abstract' }],
      url: `https://example.org/${title}`,
      version: title,
    }),
  }));

  for (const { name } of formats().filter(({ write }) => write)) {
    it(`is well-formed as ${name}, and has its title`, async () => {
      const results = await convertAll(
        records.map(({ json }) => json),
        name,
      );
      records.forEach(({ title }, index) => {
        const { text, error } = results[index];
        assert.equal(error, undefined);
        const read = name === 'nquads' ? (quads) => objectsOf(quads, name) : READERS[sniff(text)];
        assert.ok((read ? read(text) : parseCsv(text).flat()).includes(title), `${title} is not in ${text}`);
      });
    });
  }
});
