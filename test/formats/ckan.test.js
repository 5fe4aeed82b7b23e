import assert from 'node:assert/strict';
import { ckanProblem } from '../conformance/families/ckan.js';
import { convertAll, convertOne, hubOf, notesOf } from '../support/convert.js';
import { PRIVATE_FILES } from '../support/private-records.js';

const PACKAGE = { name: 'tides', title: 'Tides', metadata_modified: '2021-06-30T10:00:00' };
const pack = (fields) => ({ ...PACKAGE, ...fields });
const extras = (fields) => ({ extras: Object.entries(fields).map(([key, value]) => ({ key, value })) });
const at = (json, path) => path.split('/').reduce((part, key) => part?.[key], json);
const CSV = 'https://example.org/t.csv';
const API = 'https://example.org/api';
const OWN = 'schema:additionalProperty/(schema:name|schema:value)';

/** The output, which must be acceptable, with its extras as an object. */
async function write(source, set) {
  const result = await convertOne(source, 'ckan', { set });
  const json = JSON.parse(result.text);
  if (result.status === 'ok') assert.equal(ckanProblem(json), undefined);
  return {
    ...result,
    json: { ...json, extras: Object.fromEntries((json.extras ?? []).map(({ key, value }) => [key, value])) },
  };
}

describe("CKAN and Project Open Data's crosswalk", () => {
  const pod = {
    title: 'Tides',
    description: 'Heights',
    keyword: ['sea'],
    publisher: { name: 'Harbour Office' },
    modified: '2021-06-30',
    contactPoint: { fn: 'Ada', hasEmail: 'mailto:ada@example.org' },
    identifier: 'tides-1',
    accessLevel: 'public',
    license: 'https://example.org/licence',
    theme: ['Open Sea'],
    distribution: [
      { downloadURL: CSV, mediaType: 'text/csv', format: 'CSV', title: 'Table', description: 'All years' },
      { accessURL: API, format: 'API' },
    ],
  };
  const ckan = pack({
    id: 'tides-1',
    notes: 'Heights',
    tags: [{ name: 'sea' }],
    organization: { title: 'Harbour Office' },
    maintainer: 'Ada',
    maintainer_email: 'ada@example.org',
    license_title: 'https://example.org/licence',
    groups: [{ name: 'open-sea', title: 'Open Sea' }],
    resources: [
      { url: CSV, mimetype: 'text/csv', format: 'CSV', name: 'Table', description: 'All years' },
      { url: API, format: 'API' },
    ],
  });
  const search = { success: true, result: { count: 1, results: [ckan] } };
  const converted = {};
  before(async () => {
    converted.ckan = (await write(pod)).json;
    converted.pod = JSON.parse((await convertOne(search, 'pod-1.1')).text).dataset[0];
    converted.pod10 = JSON.parse((await convertOne(search, 'pod-1.0')).text)[0];
  });

  for (const [podPath, ckanPath, writtenAt = ckanPath] of [
    ['title', 'title'],
    ['description', 'notes'],
    ['keyword/0', 'tags/0/name'],
    ['publisher/name', 'organization/title'],
    ['contactPoint/fn', 'maintainer'],
    ['contactPoint/hasEmail', 'maintainer_email'],
    ['identifier', 'id', 'extras/identifier'],
    ['license', 'license_title'],
    ['theme/0', 'groups/0/title'],
    ['distribution/0/downloadURL', 'resources/0/url'],
    ['distribution/1/accessURL', 'resources/1/url'],
    ['distribution/0/mediaType', 'resources/0/mimetype'],
    ['distribution/0/format', 'resources/0/format'],
    ['distribution/0/title', 'resources/0/name'],
    ['distribution/0/description', 'resources/0/description'],
  ]) {
    it(`${ckanPath} → ${podPath}`, () => assert.equal(at(converted.pod, podPath), at(pod, podPath)));
    it(`${podPath} → ${writtenAt}`, () => assert.equal(at(converted.ckan, writtenAt), at(ckan, ckanPath)));
  }

  it("joins a service's url and version 1.0's webService", async () => {
    assert.equal(converted.pod10.webService, API);
    assert.deepEqual((await write([converted.pod10])).json.resources.map(({ url }) => url).sort(), [API, CSV]);
  });
});

describe('reading CKAN', () => {
  for (const [name, document, count] of [
    ['a package', PACKAGE, 1],
    ['a list', [PACKAGE, PACKAGE], 2],
    ['package_show', { success: true, result: PACKAGE }, 1],
    ["DKAN's package_show", { success: true, result: [PACKAGE] }, 1],
    ['package_search', { success: true, result: { count: 9, results: [PACKAGE, PACKAGE] } }, 2],
    ["a search's result alone", { count: 1, results: [PACKAGE] }, 1],
    ['a long list in an answer', { success: true, result: Array(45).fill(PACKAGE) }, 45],
  ]) {
    it(`finds the records of ${name}`, async () => {
      const results = await convertAll(document, 'turtle');
      assert.deepEqual(
        results.map(({ from, error }) => error ?? from),
        Array(count).fill('ckan'),
      );
    });
  }

  for (const [name, document, cause] of [
    [
      'an error',
      { success: false, error: { __type: 'Not Found Error', message: 'Not found' } },
      /answered with an error: Not Found Error: Not found/,
    ],
    ['package_list', { success: true, result: ['tides', 'winds'] }, /only the names/],
    ['an empty search', { success: true, result: { count: 0, results: [] } }, /no records/],
  ]) {
    it(`says what is wrong with ${name}`, async () =>
      assert.match((await convertAll(document, 'turtle'))[0].error, cause));
  }

  for (const [name, fields, path, expected] of [
    ['an extra in a list', extras({ issued: '2020' }), 'dct:issued', ['2020']],
    ['an extra in an object', { extras: { date_released: '2020' } }, 'dct:issued', ['2020']],
    [
      "DKAN's date",
      { resources: [{ url: CSV, last_modified: 'Date changed  jeu, 19/12/2019 - 03:00' }] },
      'dcat:distribution/dct:modified',
      ['2019-12-19'],
    ],
    ['a date in words', { metadata_modified: 'June 30, 2021' }, 'foaf:isPrimaryTopicOf/dct:modified', ['2021-06-30']],
    ['an extra at the top', { issued: '2020' }, 'dct:issued', ['2020']],
    [
      'GeoJSON',
      extras({ spatial: '{"type":"Point","coordinates":[2,1]}' }),
      'dct:spatial/dcat:centroid',
      ['POINT(2 1)'],
    ],
    [
      'a box',
      extras({ 'bbox-west-long': '1', 'bbox-south-lat': '2', 'bbox-east-long': '3', 'bbox-north-lat': '4' }),
      'dct:spatial/(cl:west|cl:north)',
      ['1', '4'],
    ],
    [
      'a period',
      extras({ 'temporal_coverage-from': '["2019"]', 'temporal_coverage-to': '[]' }),
      'dct:temporal/(dcat:startDate|dcat:endDate)',
      ['2019'],
    ],
    ["HDX's period", { dataset_date: '[2019-01-01 TO 2019-12-31]' }, 'dct:temporal/dcat:endDate', ['2019-12-31']],
    [
      'typed dates',
      extras({ 'dataset-reference-date': '[{"type":"revision","value":"2018-04-30"}]' }),
      'dct:modified',
      ['2018-04-30'],
    ],
    [
      'a contact',
      extras({ 'contact-email': 'a@example.org' }),
      'dcat:contactPoint/vcard:hasEmail',
      ['mailto:a@example.org'],
    ],
    [
      'a party',
      extras({ 'responsible-party': '[{"name":"Port","roles":["owner"]}]' }),
      'prov:qualifiedAttribution/prov:agent/foaf:name',
      ['Port'],
    ],
    ['federal codes', extras({ bureauCode: ['005:18'] }), `pod:bureauCode|${OWN}`, ['005:18']],
    [
      'the source of a harvest',
      extras({ harvest_source_title: 'Port JSON' }),
      'schema:includedInDataCatalog/dct:title',
      ['Port JSON'],
    ],
    ['authors as JSON', { author: '[{"given_name":"Ada","name":"Marsh"}]' }, 'dct:creator/foaf:name', ['Ada Marsh']],
    ['authors in one text', { author: 'Marsh, Ada; Lee, Bo' }, 'dct:creator/foaf:name', ['Lee, Bo', 'Marsh, Ada']],
    ['tags as strings', { tags: ['sea, level'] }, 'dcat:keyword', ['sea, level']],
    ['translations', { title_translated: { en: 'Tides', de: 'Gezeiten' } }, `dct:title|${OWN}`, ['Gezeiten', 'Tides']],
    ["DKAN's group", { groups: [{ name: 'group/port', title: 'Port' }] }, 'dct:publisher/foaf:name', ['Port']],
    ['a page as a resource', { resources: [{ url: API }] }, 'dcat:distribution/dcat:accessURL', [API]],
    ['a file as a resource', { resources: [{ url: CSV }] }, 'dcat:distribution/dcat:downloadURL', [CSV]],
    [
      'what an archive holds',
      { resources: [{ url: CSV, mimetype: 'application/zip', mimetype_inner: 'text/csv' }] },
      'dcat:distribution/dcat:packageFormat',
      ['https://www.iana.org/assignments/media-types/application/zip'],
    ],
    ["a site's own extra", extras({ 'Gauge type': 'radar' }), OWN, ['Gauge type', 'radar']],
    ["a site's own object", { gauge: { type: 'radar' } }, OWN, ['gauge', '{"type":"radar"}']],
    [
      'a well-known extra that is not what it should be',
      extras({ 'metadata-language': 'see notes' }),
      OWN,
      ['metadata-language', 'see notes'],
    ],
  ]) {
    it(`reads ${name}`, async () => {
      const hub = await hubOf(pack(fields));
      assert.deepEqual(hub.values(path), expected);
      assert.deepEqual(notesOf(hub, 'unmapped'), []);
    });
  }

  it('reports bookkeeping, and keeps none of it', async () => {
    const hub = await hubOf(pack({ state: 'active', ...extras({ harvest_object_id: 'a1' }) }));
    assert.deepEqual(hub.values(OWN), []);
    assert.deepEqual(
      notesOf(hub, 'unmapped').map(({ path }) => path),
      ['/state', '/extras[harvest_object_id]/value'],
    );
  });

  it("keeps a private package private, and does not take DKAN's flag for that", async () => {
    const { json } = await write(pack({ private: true, organization: { name: 'port' } }));
    assert.deepEqual([json.private, json.owner_org], [true, 'port']);
    assert.deepEqual((await hubOf(pack({ private: true }))).values('dct:accessRights'), []);
  });
});

describe('writing CKAN', () => {
  it('asks for the organisation that a restricted record needs', async () => {
    const lacking = await write(PRIVATE_FILES['restricted.ttl']);
    assert.deepEqual([lacking.status, lacking.json.private], ['incomplete', true]);
    assert.match(notesOf(lacking, 'missing')[0].message, /--set owner-org=/);
    const { status, json } = await write(PRIVATE_FILES['restricted.ttl'], { 'owner-org': 'birds' });
    assert.deepEqual([status, json.private, json.owner_org], ['ok', true, 'birds']);
  });

  const dataset = (fields) => ({ '@context': 'https://schema.org/', '@type': 'Dataset', name: 'Tides', ...fields });

  for (const [name, fields, path, expected] of [
    ['a name from the title', { name: 'Größe der Flut (2020)' }, 'name', 'grosse-der-flut-2020'],
    ['a name from the identifier', { name: '潮汐', identifier: 'T/1' }, 'name', 't-1'],
    ['no reserved name', { name: 'Search', identifier: 'T/1' }, 'name', 't-1'],
    [
      'valid tags',
      { keywords: ['Oceans > Tides', 'sea, level', 'x'] },
      'tags',
      [{ name: 'Oceans' }, { name: 'Tides' }, { name: 'sea level' }],
    ],
    [
      'the keywords that are no tags',
      { keywords: ['sea, level', 'pier', 'x'] },
      'extras/keywords',
      '["sea, level","x"]',
    ],
    ['no extra without a value', { variableMeasured: { minValue: 1 } }, 'extras', { 'resource-type': 'dataset' }],
    ['authors in order', { creator: ['Zed', 'Al'] }, 'author', 'Zed; Al'],
    [
      "the register's licence",
      { license: 'https://creativecommons.org/licenses/by-sa/4.0/' },
      'license_id',
      'cc-by-sa',
    ],
    [
      'no licence that only looks alike',
      { license: 'https://creativecommons.org/licenses/by-nd/4.0/' },
      'license_id',
      undefined,
    ],
    [
      'a point as GeoJSON',
      { spatialCoverage: { geo: { latitude: 1, longitude: 2 } } },
      'extras/spatial',
      '{"type":"Point","coordinates":[2,1]}',
    ],
    [
      'no address that CKAN refuses',
      { provider: { name: 'Jörg', email: 'jörg@example.org' } },
      'maintainer_email',
      undefined,
    ],
    [
      'the address of an office inside the contact',
      { contactPoint: { name: 'Port', contactPoint: { email: 'a@example.org' } } },
      'maintainer_email',
      'a@example.org',
    ],
    ['no organisation that may not exist', { publisher: 'Port' }, 'owner_org', undefined],
    [
      'an own field with a reserved name',
      { additionalProperty: { name: 'version', value: 'old' } },
      'extras/source_version',
      'old',
    ],
  ]) {
    it(`writes ${name}`, async () => {
      const { json, status } = await write(dataset(fields));
      assert.deepEqual([at(json, path), status], [expected, 'ok']);
    });
  }

  it('reports a name that it made, and is incomplete where it can make none', async () => {
    assert.deepEqual(
      notesOf(await write(dataset()), 'filled').map(({ path }) => path),
      ['/name'],
    );
    assert.equal((await write(dataset({ name: '潮汐' }))).status, 'incomplete');
  });

  it('keeps all of the example but its bookkeeping through Turtle', async () => {
    const example = 'examples/records/bus-stops.ckan.json';
    const direct = await write(example);
    assert.deepEqual(direct.notes.map(({ path }) => path).sort(), [
      '/metadata_created',
      '/metadata_modified',
      '/state',
    ]);
    assert.deepEqual(
      [direct.json.extras['Survey vehicle'], direct.json.resources[0].column_separator],
      ['Cargo bicycle', 'comma'],
    );
    assert.equal((await write((await convertOne(example, 'turtle')).text)).text, direct.text);
  });

  for (const [fault, body] of Object.entries({
    name: { name: 'Tides' },
    tag: { name: 'tides', tags: [{ name: 'a, b' }] },
    'clashing extra': { name: 'tides', ...extras({ title: 'Tides' }) },
    'extra that is no string': { name: 'tides', ...extras({ depth: 4 }) },
  })) {
    it(`has a judge that refuses a bad ${fault}`, () => assert.ok(ckanProblem(body)));
  }
});
