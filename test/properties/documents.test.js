import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { readDocument } from '../../dist/formats/documents.js';
import { draft, formats } from '../../dist/index.js';
import { Lifter } from '../../dist/lift/lift.js';
import { listInputs } from '../../dist/pipeline/inputs.js';
import { decode, decodeChunks } from '../../dist/syntax/decode.js';
import { escapeAttribute } from '../../dist/syntax/xml-writer.js';
import { withoutControls } from '../../dist/values/text.js';
import { readVocabularies } from '../../dist/vocabularies/read.js';
import { convertAll, convertOne } from '../support/convert.js';
import { ROOT } from '../support/files.js';
import { dataciteXml } from '../support/records.js';
import { PLATFORMS } from '../support/vocabularies.js';
import { MARKS, assertClear, check, damaged, hostileText, madeOf, resultOrRefusal } from './support.js';

const EXAMPLES = join(ROOT, 'examples/records');
const example = (name) => readFileSync(join(EXAMPLES, name), 'utf8');
const PIECES = [...MARKS, '\0', 'null', '[]', '{}', '__proto__', 'constructor', '\\ud800', '&#xD800;', '1e999', '</a>'];

const NCML = `<netcdf location="a.nc"><attribute name="mip_era" value="CMIP6"/><attribute name="title" value="Sea"/>
  <variable name="tos"><attribute name="range" type="int" separator="," value="1,2"/></variable></netcdf>`;
const MICRODATA = `<html><div itemscope itemtype="https://schema.org/Dataset" itemid="https://example.org/a">
  <h1 itemprop="name">Rain</h1><p itemprop="creator" itemscope><a itemprop="url" href="https://example.org">Ash</a></p></div>`;

/** Odd values may hide what a document is, or break its JSON-LD. Nothing else may stop a record. */
const EXPLAINED = /no record of a known format|JSON-LD/;

const lifter = new Lifter();

async function assertLiftedOrExplained(content) {
  const { records, error, problems = [] } = await readDocument(Buffer.from(content));
  assert.ok(records.length > 0 || error, 'neither a record nor an error');
  for (const { message } of [error ?? [], problems].flat()) assertClear(message);
  for (const record of records) await resultOrRefusal(() => lifter.lift(record));
}

describe('a damaged document', () => {
  const samples = {
    ...Object.fromEntries(readdirSync(EXAMPLES).map((name) => [name, () => example(name)])),
    NcML: () => NCML,
    microdata: () => MICRODATA,
    'RDF/XML': async () => (await convertOne(example('bee-counts.dcat.ttl'), 'dcat', { syntax: 'rdfxml' })).text,
    'the hub': async () => (await convertOne(dataciteXml(), 'turtle')).text,
  };

  for (const [name, load] of Object.entries(samples)) {
    it(`is lifted or explained: ${name}`, async () => {
      await check(2, fc.asyncProperty(damaged(await load(), PIECES), assertLiftedOrExplained));
    });
  }

  it('is drafted from, or read as a vocabulary, or explained', async () => {
    const documents = [PLATFORMS, 'Title,Date\nRain,3/4/20\n', '{"CV":{"realm":{"a":"b"},"mip_era":["c"]}}'];
    await check(
      20,
      fc.asyncProperty(fc.oneof(...documents.map((text) => damaged(text, PIECES))), async (content) => {
        await resultOrRefusal(() => draft({ name: 'list.csv', content }));
        await resultOrRefusal(() => readVocabularies(listInputs({ name: 'list.csv', content })[0]));
      }),
    );
  });
});

describe('an example with odd values', () => {
  /** The text of an element or an attribute, or the value of a JSON key. */
  const VALUE = /(?<=>)[^<>\n]+(?=<\/)|(?<=<[^<>?]* (?!xmlns)[\w:]+=")[^"]*|(?<=": )(?:"(?:[^"\\]|\\.)*"|[-\d.]+)/g;
  const odd = fc.oneof(
    madeOf(PIECES, 4),
    fc.constantFrom(
      '',
      '0',
      '-0',
      '1e400',
      '1e-30',
      '9'.repeat(30),
      '-0001',
      '0000-01-01T24:00:00',
      '9999-12-31T23:59:59-14:00',
    ),
    fc.constantFrom(
      'http://[',
      'http://a:b/',
      'urn:',
      'POLYGON((0 0))',
      'x-private',
      'P0D',
      'constructor',
      '__proto__',
    ),
  );
  const oddJson = fc.oneof({ weight: 2, arbitrary: odd }, fc.jsonValue({ maxDepth: 2 }));
  const changed = (text) => {
    const isXml = text[0] === '<';
    const value = isXml
      ? odd.map((one) => escapeAttribute(withoutControls(one)))
      : oddJson.map((one) => JSON.stringify(one));
    const count = text.match(VALUE).length;
    const changes = fc.dictionary(fc.nat(count - 1).map(String), value, {
      minKeys: 1,
      maxKeys: count >> 2,
      size: 'max',
    });
    return fc.noBias(changes).map((byPlace) => {
      let place = 0;
      return text.replace(VALUE, (old) => byPlace[place++] ?? old);
    });
  };

  it('is written in any format, or explained', async () => {
    const names = readdirSync(EXAMPLES).filter((name) => /\.(xml|json|jsonld)$/.test(name));
    const targets = formats().flatMap(({ name, write }) => (write ? name : []));
    const document = fc.oneof(...names.map((name) => changed(example(name))));
    await check(
      8,
      fc.asyncProperty(fc.noBias(document), fc.noBias(fc.constantFrom(...targets)), async (content, to) => {
        for (const { error } of await convertAll(content, to)) {
          if (error) assert.match(error, EXPLAINED);
        }
      }),
    );
  });
});

describe('any bytes', () => {
  it('are explained', () =>
    check(50, fc.asyncProperty(fc.uint8Array({ maxLength: 200, size: 'max' }), assertLiftedOrExplained)));

  it('give the same text in every Unicode encoding, whole or cut anywhere', async () => {
    const encoders = [
      (text) => Buffer.from(text),
      (text) => Buffer.from(text, 'utf16le'),
      (text) => Buffer.from(text, 'utf16le').swap16(),
    ];
    const saved = fc.tuple(hostileText, fc.constantFrom(...encoders), fc.constantFrom('', '\ufeff'), fc.nat(5000));
    await check(
      80,
      fc.asyncProperty(saved, async ([content, encode, mark, cut]) => {
        const text = `<a>${content.repeat(200)}</a>`;
        const bytes = encode(mark + text);
        assert.equal(decode(bytes), text);
        let joined = '';
        for await (const part of decodeChunks([bytes.subarray(0, cut), bytes.subarray(cut)])) joined += part;
        assert.equal(joined, text);
      }),
    );
  });
});
