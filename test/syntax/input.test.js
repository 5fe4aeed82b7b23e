import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { convertAll, convertOne, hubOf } from '../support/convert.js';
import { folderWith } from '../support/files.js';
import { dataciteJson, dataciteList, dataciteXml } from '../support/records.js';

const declared = (encoding, xml) => `<?xml version="1.0" encoding="${encoding}"?>\n${xml}`;
const windows1252 = (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');

describe('input as it is saved', () => {
  const xml = dataciteXml({ title: 'Névé “firn” depths' });
  const variants = {
    'a byte-order mark': Buffer.from(`\ufeff${xml}`),
    'UTF-16 little-endian': Buffer.from(`\ufeff${declared('UTF-16', xml)}`, 'utf16le'),
    'UTF-16 big-endian with no mark': Buffer.from(xml, 'utf16le').swap16(),
    'Windows-1252 declared as Latin-1': windows1252(declared('ISO-8859-1', xml)),
    'Windows-1252 declared as UTF-8': windows1252(declared('UTF-8', xml)),
    'UTF-8 declared as UTF-16': Buffer.from(declared('UTF-16', xml)),
    'UTF-8 declared as Latin-1': Buffer.from(declared('ISO-8859-1', xml)),
    'blank lines before the declaration': `\n\n${declared('UTF-8', xml)}`,
    'Windows line ends': xml.replaceAll('\n', '\r\n'),
    'control characters': xml.replace('depths', 'dep\x01ths&#x2;'),
    'an entity of HTML': xml.replace('é', '&eacute;'),
    'an entity of its own': `<!DOCTYPE resource [<!ENTITY snow "Névé">]>${xml.replace('Névé', '&snow;')}`,
    'accents as characters of their own': xml.normalize('NFD'),
    'another prefix': xml.replace(/<(\/?)/g, '<$1k:').replace('xmlns', 'xmlns:k'),
    'an OAI-PMH envelope': `<OAI-PMH><GetRecord><record><metadata>${xml}</metadata></record></GetRecord></OAI-PMH>`,
    gzip: gzipSync(xml),
  };
  for (const [name, content] of Object.entries(variants)) {
    it(`gives the same bytes with ${name}`, async () => {
      assert.equal((await convertOne(content, 'turtle')).text, (await convertOne(xml, 'turtle')).text);
    });
  }

  it('reads a JSON string with a raw line break in it', async () => {
    const hub = await hubOf(JSON.stringify(dataciteJson()).replace('River levels', 'River\nlevels'));
    assert.deepEqual(hub.values('dct:title'), ['River levels']);
  });

  it('does not take an undeclared code page for Western without a word', async () => {
    const { notes } = await convertOne(
      Buffer.from(dataciteXml({ title: '\xd0\xe5\xea\xe0 \xc2\xee\xeb\xe3\xe0' }), 'latin1'),
      'turtle',
    );
    assert.match(notes[0].message, /line 4: .*code page cannot be told: save the file as UTF-8/);
  });

  it('reads JSON Lines', async () => {
    const lines = ['a', 'b'].map((suffix) => JSON.stringify(dataciteJson({ doi: `10.5072/${suffix}` }))).join('\n');
    assert.deepEqual(
      (await convertAll(lines, 'turtle')).map(({ id }) => id),
      ['10.5072/a', '10.5072/b'],
    );
  });
});

describe('broken input', () => {
  const laughs = Array.from({ length: 9 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`).join(
    '',
  );
  const broken = {
    'an empty file': [Buffer.from(''), /^line 1, column 1: the file is empty/],
    'plain text': [Buffer.from('Dear colleague'), /^line 1, column 1: not XML, JSON/],
    'XML that is cut short': [dataciteXml().slice(0, 160), /^line 3, column \d+: the file ends inside <creatorName>/],
    'a wrong end tag': [
      dataciteXml().replace('</title>', '</tilte>'),
      /^line 4, column \d+: not well-formed XML.*<\/title> was due/,
    ],
    'JSON that is cut short': ['{\n"titles": [{"title": "Riv', /^line 2, column \d+: .*cut short/],
    'a missing comma': ['{\n"doi": "10.5072/a"\n"titles": []}', /^line 3, column 1: not valid JSON: comma expected/],
    'Turtle that is cut short': ['@prefix a: <urn:a#> .\na:b a:c', /^line 2: .*cut short/],
    'XML of no known format': ['<recipe><egg/></recipe>', /no record of a known format.*<recipe>/],
    'JSON of no known format': ['{"eggs": 2}', /no record of a known format.*eggs/],
    'a record with nothing in it': ['<resource xmlns="http://datacite.org/schema/kernel-4"/>', /holds no value/],
    'gzip that is cut short': [gzipSync(dataciteXml()).subarray(0, 40), /broken gzip/],
    'entities that multiply': [
      `<!DOCTYPE resource [<!ENTITY e0 "ha">${laughs}]>${dataciteXml({ title: '&e9;' })}`,
      /expands to too much/,
    ],
    'XML nested without end': ['<a>'.repeat(5000), /nest more than/],
    'JSON nested without end': [`{"@type":"Dataset","a":${'['.repeat(5000)}${']'.repeat(5000)}}`, /nests more than/],
  };
  for (const [name, [content, message]] of Object.entries(broken)) {
    it(`says what is wrong with ${name}`, async () => {
      const results = await convertAll(content, 'turtle');
      assert.deepEqual(
        results.map(({ status }) => status),
        ['failed'],
      );
      assert.match(results[0].error, message);
    });
  }

  it('keeps the whole records of a collection that is cut short', async () => {
    const xml = `<list>${dataciteXml({ doi: '10.5072/n1' })}${dataciteXml({ doi: '10.5072/n2' })}${dataciteXml()}`;
    for (const text of [xml, dataciteList(3)]) {
      const results = await convertAll(text.slice(0, -80), 'turtle');
      assert.deepEqual(
        results.map(({ id, status }) => id ?? status),
        ['10.5072/n1', '10.5072/n2', 'failed'],
      );
    }
  });
});

describe('what a document points to', () => {
  let server;
  let address;
  let requests = 0;
  before(async () => {
    server = createServer((_, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
    await once(server, 'listening');
    address = `http://127.0.0.1:${server.address().port}`;
  });
  after(() => server.close());
  afterEach(() => assert.equal(requests, 0));

  it('is not fetched for a DTD', async () => {
    assert.equal(
      (await convertOne(`<!DOCTYPE resource SYSTEM "${address}/a.dtd">${dataciteXml()}`, 'turtle')).status,
      'ok',
    );
  });

  it('is not read for an external entity', async () => {
    const file = pathToFileURL(join(folderWith({ 'note.txt': 'private' }), 'note.txt'));
    for (const target of [file, `${address}/note`]) {
      const [result] = await convertAll(
        `<!DOCTYPE resource [<!ENTITY note SYSTEM "${target}">]>${dataciteXml({ title: '&note;' })}`,
        'turtle',
      );
      assert.match(result.error, /&note; points to another file/);
    }
  });

  it('is not fetched for a JSON-LD context', async () => {
    const hub = await hubOf({
      '@context': ['https://schema.org/', `${address}/a`, { '@import': `${address}/b` }],
      '@type': 'Dataset',
      name: 'Reeds',
    });
    assert.deepEqual(hub.values('dct:title'), ['Reeds']);
  });
});
