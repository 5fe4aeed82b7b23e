import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convertAll, convertOne, hubOf, notesOf } from '../support/convert.js';
import { dataciteJson } from '../support/records.js';

const XML = readFileSync('examples/records/alloy-fatigue.osti-xml.xml', 'utf8');
const JSON_RECORD = JSON.parse(readFileSync('examples/records/borehole-heat.osti-json.json', 'utf8'));
const record = (fields) => ({ osti_id: 7, title: 'Coils', ...fields });

describe('OSTI', () => {
  it('writes each example back as it was, with nothing to report', async () => {
    const xml = await convertOne(XML, 'osti-xml');
    assert.deepEqual([xml.from, xml.text, xml.notes], ['osti-xml', XML, []]);
    const json = await convertOne(JSON_RECORD, 'osti-json');
    assert.deepEqual([json.from, JSON.parse(json.text)], ['osti-json', JSON_RECORD]);
    assert.deepEqual(
      json.notes.map(({ kind, path }) => `${kind} ${path}`),
      ['filled /publication_date'],
    );
  });

  it('takes a record from E-Link 241.6 to E-Link 2', async () => {
    const json = JSON.parse((await convertOne(XML, 'osti-json')).text);
    assert.equal(json.publication_date, '2022-02-03');
    assert.deepEqual(json.keywords, ['fatigue', 'nickel alloys, printed']);
    assert.deepEqual(json.subject_category_code, ['36']);
    assert.deepEqual(
      json.identifiers.map(({ type, value }) => `${type} ${value}`),
      ['CN_DOE XX00-00EX00001', 'CN_DOE XX00-00EX00002', 'CN_NONDOE EF-7731', 'RN EXLAB-2022-17'],
    );
    assert.deepEqual(
      json.persons.map(({ type }) => type),
      ['AUTHOR', 'CONTACT', 'RELEASE'],
    );
  });

  it("reads the search's authors, subjects and related works out of their texts", async () => {
    const related = { related_identifier: '10.5072/paper', relation_type: 'IsCitedBy', title: 'On coils' };
    const { values } = await hubOf([
      record({
        authors: ['Ash, Rowan T [Lab A, Town (US); Lab B] (ORCID:0000000218250097)', 'Coil Collaboration'],
        subjects: ['70 PLASMA PHYSICS', 'coils'],
        publication_date: '2016-01-01T04:00:00Z',
        related_identifiers: [`CURATED; IsCitedBy; ${JSON.stringify(related)}`],
      }),
    ]);
    assert.deepEqual(values('dct:creator/foaf:name'), ['Ash, Rowan T', 'Coil Collaboration']);
    assert.deepEqual(values('dct:creator/schema:familyName'), ['Ash']);
    assert.deepEqual(values('dct:creator/schema:affiliation/foaf:name'), ['Lab A, Town (US)', 'Lab B']);
    assert.deepEqual(values('dct:creator/schema:sameAs'), ['https://orcid.org/0000-0002-1825-0097']);
    assert.deepEqual([values('dcat:theme/skos:notation'), values('dcat:keyword')], [['70'], ['coils']]);
    assert.deepEqual(values('dct:issued'), ['2016-01-01']);
    assert.deepEqual(values('dcat:qualifiedRelation/dct:relation/dct:title'), ['On coils']);
  });

  for (const [name, isPerson] of [
    ['Ida Birch', true],
    ['Ida Birch, Data Lead', true],
    ['Coil Support Team', false],
  ]) {
    it(`reads the contact "${name}" as ${isPerson ? 'a person' : 'a name alone'}`, async () => {
      const { values } = await hubOf(record({ contact_name: name }));
      assert.deepEqual(values('dcat:contactPoint/foaf:name'), [name.replace(/,.*/, '')]);
      assert.equal(values('dcat:contactPoint/cl:agentType').length, Number(isPerson));
    });
  }

  for (const [to, isCarried] of Object.entries({
    'osti-json': true,
    'ess-dive': true,
    'fgdc-mercury': true,
    fgdc: false,
    'schema-org': false,
    'datacite-xml': false,
    esgf: false,
  })) {
    it(`${isCarried ? 'carries a private address to' : 'keeps a private address out of'} ${to}`, async () => {
      const texts = await Promise.all([XML, JSON_RECORD].map(async (source) => (await convertOne(source, to)).text));
      assert.deepEqual(
        texts.map((text) => text.includes('.home@example.org')),
        [isCarried, isCarried],
      );
    });
  }

  it('keeps a restricted record restricted', async () => {
    const sources = [record({ access_limitations: ['OUO'] }), record({ hidden: true }), record({ hidden: false })];
    const limits = (await convertAll(sources, 'osti-json')).map(({ text }) => JSON.parse(text).access_limitations);
    assert.deepEqual(limits, [['OUO'], ['OTHR'], ['UNL']]);
    const hidden = (await convertAll(sources, 'osti-xml')).map(({ text }) => text.includes('<hidden>true<'));
    assert.deepEqual(hidden, [true, true, false]);
  });

  it("does not pass another funder's award off as a DOE contract", async () => {
    const fundingReferences = [{ funderName: 'Example Foundation', awardNumber: 'EF-1' }];
    const result = await convertOne(dataciteJson({ fundingReferences }), 'osti-xml');
    assert.match(result.text, /<othnondoe_contract_nos>EF-1</);
    assert.match(notesOf(result, 'missing')[0].message, /--set contract/);
    const given = await convertOne(dataciteJson({ fundingReferences }), 'osti-xml', { set: { contract: 'XX-9' } });
    assert.match(given.text, /<contract_nos>XX-9</);
  });

  it('never points a DOI that OSTI keeps at itself', async () => {
    const result = await convertOne(record({ doi: '10.5072/7' }), 'osti-json');
    assert.ok(notesOf(result, 'missing').some(({ path }) => path === '/site_url'));
  });
});
