import assert from 'node:assert/strict';
import fc from 'fast-check';
import { layoutOf } from '../../dist/formats/split-layout.js';
import { TextCounts } from '../../dist/text-counts.js';
import { collect, convertAll } from '../support/convert.js';
import { dataciteJson, dataciteXml } from '../support/records.js';

// A document that is too large to be read whole is cut as it is read.
const cut = (source) => convertAll(source, 'ntriples', { limits: { documentSize: 300, recordSize: 2 ** 20 } });
const outcomes = (results) => results.map(({ id, error }) => error ?? id);
const TRICKY = ['a "quoted ] } \\', '{[ 𝔘 é', '\\"'];
const jsonRecords = TRICKY.map((title, index) => dataciteJson({ doi: `10.5072/n${index + 1}`, titles: [{ title }] }));
const xmlRecord = (number, more) => dataciteXml({ doi: `10.5072/n${number}`, more });
const oai = (number) => `<record><header status="x>y"/><metadata>${xmlRecord(number)}</metadata></record>`;
const crossref = (number) =>
  `<dataset><titles><title>Set ${number}</title></titles><doi_data><doi>10.5072/n${number}</doi></doi_data></dataset>`;

const COLLECTIONS = {
  'a JSON array': JSON.stringify(jsonRecords, null, 1),
  'JSON Lines': jsonRecords.map((record) => `${JSON.stringify(record)}\n`).join(''),
  'a JSON catalogue': JSON.stringify({
    meta: { data: [1], note: 'data' },
    data: [...jsonRecords.map((attributes) => ({ type: 'dois', attributes })), null],
    links: [{ next: '}' }],
  }),
  "CKAN's search": JSON.stringify({
    result: {
      count: 3,
      results: TRICKY.map((title, id) => ({ id: `n${id}`, title, owner_org: 'a', resources: [] })),
      facets: {},
    },
    help: 'x'.repeat(100),
  }),
  'XML with comments, CDATA and entities': `<?xml version="1.0"?><!DOCTYPE l [<!ENTITY v "𝔘 2">]><l><!-- <resource> -->${[
    xmlRecord(1, '<!-- </resource> --><version>&v;</version>'),
    xmlRecord(2, '<version><![CDATA[</resource>]]></version><resource a="/>"><resource/></resource>'),
    xmlRecord(3),
  ].join('<other/>')}</l>`,
  'OAI-PMH with a deleted record': `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>${oai(1)}<record><header/></record>${oai(2)}${oai(3)}</ListRecords></OAI-PMH>`,
  'records that read their surroundings': `<doi_batch xmlns="http://www.crossref.org/schema/5.3.1"><body><database><database_metadata><titles><title>Archive</title></titles><publisher><publisher_name>Example Press</publisher_name></publisher></database_metadata>${[1, 2, 3].map(crossref).join('')}</database></body></doi_batch>`,
};

describe('a collection that is cut as it is read', () => {
  for (const [name, source] of Object.entries(COLLECTIONS)) {
    it(`gives the records that it gives whole: ${name}`, async () => {
      const whole = await convertAll(source, 'ntriples');
      assert.deepEqual(
        whole.map(({ status }) => status),
        ['ok', 'ok', 'ok'],
      );
      assert.deepEqual(await cut(source), whole);
    });

    it(`is cut in the same places wherever its parts end: ${name}`, async () => {
      // White space takes the records past what the cutter looks ahead at.
      const padded = source.replace(/<\/(resource|record|dataset)>(?=\s*<[^!])/, `$&${' '.repeat(300_000)}`);
      const slices = await layoutOf(padded, source[0] === '<' ? 'xml' : 'json', {});
      const expected = await collect(slices([padded]));
      assert.ok(expected.length >= 3);
      for (const size of [1, 2, 7]) {
        const parts = padded.match(new RegExp(` {1000,}|.{1,${size}}`, 'gsu'));
        assert.deepEqual(await collect(slices(parts)), expected);
      }
    });
  }

  it('loses only the record that is broken inside, and names its line', async () => {
    const lines = jsonRecords.map((record) => JSON.stringify(record));
    assert.deepEqual(outcomes(await cut(`[\n${lines.with(1, lines[1].replace(':', '\n')).join(',\n')}]`)), [
      '10.5072/n1',
      'line 4: record 2: not valid JSON: colon expected',
      '10.5072/n3',
    ]);
    const [first, fault, last] = outcomes(
      await cut(`<l>\n${xmlRecord(1)}${xmlRecord(2, '<b></i>')}${xmlRecord(3)}</l>`),
    );
    assert.deepEqual([first, last], ['10.5072/n1', '10.5072/n3']);
    assert.match(fault, /^line 17: record 2: not well-formed XML/);
  });

  it('says so when what surrounds the records is broken', async () => {
    const { 'a JSON array': array, 'a JSON catalogue': catalogue, 'OAI-PMH with a deleted record': xml } = COLLECTIONS;
    for (const source of [
      array.slice(0, -1),
      array + array,
      catalogue.slice(0, -1),
      xml.replace('</ListRecords>', ''),
      xml.slice(0, -3),
    ]) {
      const results = await cut(source);
      assert.deepEqual(
        results.map(({ status }) => status),
        ['ok', 'ok', 'ok', 'failed'],
      );
      assert.match(results[3].error, /cut short|not valid JSON|not well-formed/);
    }
  });
});

describe('the names that a long run remembers', () => {
  it('are counted as a map would count them', () => {
    const agree = (texts) => {
      const [counts, model] = [new TextCounts(), new Map()];
      for (const text of texts) assert.equal(counts.add(text), model.set(text, (model.get(text) ?? 0) + 1).get(text));
      assert.deepEqual([counts.size, counts.has('absent')], [model.size, false]);
    };
    fc.assert(fc.property(fc.array(fc.string({ maxLength: 2 }), { minLength: 200 }), agree), { seed: 3, numRuns: 10 });
  });
});
