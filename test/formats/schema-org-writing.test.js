import assert from 'node:assert/strict';
import { convertOne, notesOf } from '../support/convert.js';

const LONG = 'Heights of the tide at the north pier, every ten minutes.';
const write = async (source, set) => {
  const result = await convertOne(source, 'schema-org', { set });
  return { ...result, json: JSON.parse(result.text) };
};
const filled = (result) => notesOf(result, 'filled').map(({ path }) => path);
const datacite = (fields) => ({
  doi: '10.5072/t',
  titles: [{ title: 'Tides' }],
  descriptions: [{ description: LONG, descriptionType: 'Abstract' }],
  ...fields,
});
const described = (...texts) =>
  datacite({
    descriptions: texts.map((description, index) => ({
      description,
      descriptionType: index ? 'TechnicalInfo' : 'Abstract',
    })),
  });

/** A hub record with these statements about its dataset. */
const hub = (statements) => `@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .
  @prefix foaf: <http://xmlns.com/foaf/0.1/> . @prefix cl: <urn:crosslift:ns#> . @prefix schema: <https://schema.org/> .
  @prefix prov: <http://www.w3.org/ns/prov#> . @prefix sosa: <http://www.w3.org/ns/sosa/> .
  <urn:crosslift:record:1> a dcat:CatalogRecord ; foaf:primaryTopic <urn:crosslift:record:1#dataset> ; cl:sourceFormat "table" .
  <urn:crosslift:record:1#dataset> a dcat:Dataset ; foaf:isPrimaryTopicOf <urn:crosslift:record:1> ; dct:title "Tides" ; ${statements} .`;

describe('writing schema.org', () => {
  describe("Project Open Data's crosswalk", () => {
    const pod = {
      title: 'Tides',
      description: LONG,
      keyword: ['sea, level', 'pier'],
      modified: '2021-06-30',
      issued: '2020',
      publisher: { name: 'Harbour Office', subOrganizationOf: { name: 'Port Agency' } },
      contactPoint: { fn: 'Ada Marsh', hasEmail: 'mailto:ada@example.org' },
      identifier: 'tides-1',
      accessLevel: 'public',
      license: 'https://example.org/licence',
      spatial: '-123,48,-122,49',
      temporal: '2019-01-01/2019-12-31',
      language: ['en-US'],
      theme: ['Oceans'],
      landingPage: 'https://example.org/tides',
      isPartOf: 'https://example.org/sea',
      distribution: [
        { title: 'Table', description: 'All years', downloadURL: 'https://example.org/t.csv', mediaType: 'text/csv' },
        { accessURL: 'https://example.org/api', format: 'API' },
      ],
    };
    let json;
    before(async () => ({ json } = await write(pod)));

    for (const [path, expected] of Object.entries({
      '@context': 'https://schema.org/',
      '@type': 'Dataset',
      name: 'Tides',
      description: LONG,
      keywords: ['sea, level', 'pier'],
      dateModified: '2021-06-30',
      datePublished: '2020',
      'publisher/@type': 'Organization',
      'publisher/name': 'Harbour Office',
      'publisher/memberOf/name': 'Port Agency',
      provider: { '@type': 'Person', name: 'Ada Marsh', email: 'ada@example.org' },
      identifier: 'tides-1',
      license: 'https://example.org/licence',
      'spatialCoverage/geo/box': '48 -123 49 -122',
      temporalCoverage: '2019-01-01/2019-12-31',
      inLanguage: 'en-US',
      'about/0/name': 'Oceans',
      url: 'https://example.org/tides',
      isPartOf: 'https://example.org/sea',
      'distribution/0/contentUrl': 'https://example.org/t.csv',
      'distribution/0/name': 'Table',
      'distribution/0/description': 'All years',
      'distribution/0/encodingFormat': 'text/csv',
      'distribution/1/contentUrl': 'https://example.org/api',
      'distribution/1/encodingFormat': 'API',
    })) {
      it(`writes ${path}`, () =>
        assert.deepEqual(
          path.split('/').reduce((part, key) => part[key], json),
          expected,
        ));
    }
  });

  for (const [creator, type, isFilled] of [
    [{ name: 'Example Survey', nameType: 'Personal' }, 'Person', false],
    [{ name: 'Sol', familyName: 'Sol' }, 'Person', false],
    [{ name: 'Sol', nameIdentifiers: [{ nameIdentifier: 'https://orcid.org/0000-0002-1825-0097' }] }, 'Person', false],
    [{ name: 'Ada Marsh', nameIdentifiers: [{ nameIdentifier: 'https://ror.org/012345678' }] }, 'Organization', false],
    [{ name: 'Marsh, Ada' }, 'Person', true],
    [{ name: 'Example Survey' }, 'Organization', true],
    [{ name: 'NOAA' }, 'Organization', true],
  ]) {
    it(`types the creator ${JSON.stringify(creator).slice(0, 70)} as ${type}`, async () => {
      const result = await write(datacite({ creators: [creator] }));
      assert.equal(result.json.creator[0]['@type'], type);
      assert.equal(filled(result).includes('/creator/@type'), isFilled);
    });
  }

  it('keeps the order of creators, and two who share a name', async () => {
    const names = ['Zed', 'Al', 'Mo', 'Al', ...'KJIHGFEDCB'];
    const { json } = await write(datacite({ creators: names.map((name) => ({ name })) }));
    assert.deepEqual(
      json.creator.map(({ name }) => name),
      names,
    );
  });

  it("falls back on the DOI's address for url, and prefers it to --set", async () => {
    const result = await write(datacite(), { 'landing-page': 'https://example.org/' });
    assert.equal(result.json.url, 'https://doi.org/10.5072/t');
    assert.ok(filled(result).includes('/url'));
  });

  it('shortens a long description, and says so', async () => {
    const result = await write(described('tide '.repeat(1200)));
    assert.match(result.json.description, /^(tide ){990,999}tide…$/);
    assert.deepEqual([result.status, notesOf(result, 'changed').length], ['ok', 1]);
  });

  it("makes up a short description from the source's other text", async () => {
    const result = await write(described('Tides.', LONG), { description: `Not needed. ${LONG}` });
    assert.equal(result.json.description, `Tides.\n\n${LONG}`);
    assert.ok(filled(result).includes('/description'));
  });

  it('extends a short description with --set', async () => {
    const { json, status } = await write(described('Tides.'), { description: LONG });
    assert.deepEqual([json.description, status], [`Tides.\n\n${LONG}`, 'ok']);
  });

  it('keeps a description that stays too short, and is incomplete', async () => {
    const result = await write(described('Tides.'));
    assert.deepEqual([result.json.description, result.status], ['Tides.', 'incomplete']);
    assert.match(notesOf(result, 'missing')[0].message, /50 characters.*--set description/);
  });

  it('writes one plain name, and its translation as another', async () => {
    const { json } = await write(
      datacite({
        titles: [
          { title: 'Gezeiten', lang: 'de' },
          { title: 'Tides', lang: 'en' },
        ],
      }),
    );
    assert.deepEqual([json.name, json.alternateName], ['Gezeiten', 'Tides']);
  });

  it('takes no mere IRI for a contentUrl', async () => {
    const { json } = await write(hub('dcat:distribution [ dcat:accessURL <urn:example:tape> ]'));
    assert.equal(json.distribution, undefined);
  });

  it('leaves out a distribution with no address, and says why', async () => {
    const result = await write(hub('dcat:distribution [ dct:title "On tape" ]'));
    assert.equal(result.json.distribution, undefined);
    assert.match(notesOf(result, 'dropped')[0].message, /contentUrl/);
  });

  for (const [name, statements, key, expected] of [
    [
      'a box across the antimeridian',
      'dct:spatial [ cl:west 170.0 ; cl:south -5.0 ; cl:east -170.5 ; cl:north 5.0 ]',
      'spatialCoverage',
      { '@type': 'Place', geo: { '@type': 'GeoShape', box: '-5 170 5 -170.5' } },
    ],
    [
      "a distribution's licence",
      'dcat:distribution [ dcat:accessURL <https://example.org/> ; dct:license [ schema:sameAs <https://example.org/l> ] ]',
      'license',
      'https://example.org/l',
    ],
    [
      'a project',
      'cl:project [ cl:shortName "EBB" ; schema:name "Ebb study" ]',
      'producer',
      { '@type': 'ResearchProject', name: 'Ebb study', alternateName: 'EBB' },
    ],
    [
      'a platform',
      'cl:platform [ cl:shortName "Buoy" ]',
      'keywords',
      [{ '@type': 'DefinedTerm', name: 'Buoy', termCode: 'Buoy' }],
    ],
    [
      'an instrument',
      'cl:platform [ sosa:hosts [ cl:shortName "TG" ; schema:name "Tide gauge" ] ]',
      'measurementTechnique',
      'Tide gauge (TG)',
    ],
    [
      'a step of processing',
      'prov:wasGeneratedBy [ dct:description "Despiked" ]',
      'dct:provenance',
      { '@type': 'dct:ProvenanceStatement', description: 'Despiked' },
    ],
  ]) {
    it(`writes ${name}`, async () => assert.deepEqual((await write(hub(statements))).json[key], expected));
  }

  it('loses nothing of the example, and writes its own output again unchanged', async () => {
    const first = await write('examples/records/kelp-forest.schema-org.jsonld');
    assert.deepEqual([first.status, first.notes], ['ok', []]);
    assert.equal((await write((await convertOne(first.text, 'turtle')).text)).text, first.text);
  });
});
