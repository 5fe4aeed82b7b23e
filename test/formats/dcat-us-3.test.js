import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convertAll, convertOne, hubOf, notesOf } from '../support/convert.js';
import { dataset, graphOf } from '../support/dcat.js';

const E = 'https://example.org/';
const EXAMPLE = 'examples/records/well-levels.dcat-us-3.json';
const CONTEXT = `${E}context/dcat-us-3.0.jsonld`;
const DESK = 'dcat:contactPoint [ vcard:fn "Desk" ; vcard:hasEmail <mailto:desk@example.org> ]';

const plain = (fields) => ({
  title: 'Wells',
  description: 'Water levels.',
  identifier: 'wells',
  contactPoint: { fn: 'Desk', hasEmail: 'mailto:desk@example.org' },
  ...fields,
});
const datasetIn = ({ text }) => JSON.parse(text).dataset[0];
const restricted = { accessRestriction: [{ restrictionStatus: `${E}partly`, restrictionNote: 'Staff only.' }] };

describe('reading DCAT-US 3', () => {
  const cases = {
    'a box as GeoJSON': [
      {
        spatial: {
          bbox: {
            type: 'Polygon',
            coordinates: [
              [
                [1, 2],
                [3, 2],
                [3, 4],
                [1, 4],
                [1, 2],
              ],
            ],
          },
        },
      },
      'dct:spatial/(cl:west|cl:north)',
      ['1', '4'],
    ],
    'a theme as a string': [{ theme: ['Water'] }, 'dcat:theme/skos:prefLabel', ['Water']],
    'an identifier as an object': [
      { identifier: { notation: 'W1', schemaAgency: 'Bureau' } },
      'adms:identifier/adms:schemaAgency',
      ['Bureau'],
    ],
    'a restriction': [
      { distribution: [restricted] },
      'dcat:distribution/dct:rights/(rdfs:label|dcatus:restrictionStatus/schema:sameAs)',
      ['Staff only.', `${E}partly`],
    ],
    'access rights in words': [{ accessRights: 'On request.' }, 'dct:rights/rdfs:label', ['On request.']],
    'an earlier version, which is no record': [
      { previousVersion: { '@id': `${E}old`, '@type': 'Dataset', title: 'Old wells' } },
      'dcat:qualifiedRelation/dct:relation/dct:title',
      ['Old wells'],
    ],
  };
  for (const [name, [fields, path, expected]] of Object.entries(cases)) {
    it(`reads ${name}`, async () => {
      const hub = await hubOf(plain(fields));
      assert.deepEqual([hub.from, hub.values(path), hub.notes], ['dcat-us-3', expected, []]);
    });
  }

  it('reads a bounding box in RDF', async () => {
    const { from, values } = await hubOf(
      dataset(`dcatus:geographicBoundingBox [ dcatus:westBoundingLongitude 170 ; dcatus:eastBoundingLongitude -170 ;
        dcatus:southBoundingLatitude 50 ; dcatus:northBoundingLatitude 55 ]`),
    );
    assert.deepEqual(
      [from, values('dct:spatial/cl:west'), values('dct:spatial/cl:east')],
      ['dcat-us-3', ['170'], ['-170']],
    );
  });

  it('reads JSON-LD with the prefixes of its remote context', async () => {
    const source = {
      '@context': CONTEXT,
      '@type': 'dcat:Dataset',
      'dcterms:title': 'Wells',
      'dcat-us:liabilityStatement': 'As is.',
    };
    const { from, values } = await hubOf(source);
    assert.deepEqual(
      [from, values('dct:title'), values('dct:rights/rdfs:label')],
      ['dcat-us-3', ['Wells'], ['As is.']],
    );
  });

  it("finds a catalogue's services beside its datasets", async () => {
    const catalogue = {
      '@type': 'Catalog',
      dataset: [plain()],
      service: [{ title: 'API', identifier: 'api', endpointURL: [E] }],
    };
    assert.deepEqual((await convertAll(catalogue, 'turtle')).map(({ id }) => id).sort(), ['api', 'wells']);
  });
});

describe('writing DCAT-US 3', () => {
  it('gives back the example', async () => {
    const result = await convertOne(EXAMPLE, 'dcat-us-3');
    assert.deepEqual(datasetIn(result), JSON.parse(readFileSync(EXAMPLE, 'utf8')));
    assert.deepEqual(result.notes, []);
  });

  const cases = {
    'a time with no zone as its date': ['dct:modified "2020-01-02T03:04:05"', 'modified', '2020-01-02'],
    'a time with a zone whole': ['dct:modified "2020-01-02T03:04:05+01:00"', 'modified', '2020-01-02T03:04:05+01:00'],
    'a language in two letters': ['dct:language language:SPA', 'language', ['es']],
    'a frequency by name': ['dct:accrualPeriodicity frequency:BIWEEKLY', 'accrualPeriodicity', 'fortnightly'],
    'a frequency as a duration': ['dct:accrualPeriodicity frequency:HOURLY', 'accrualPeriodicity', 'R/PT1H'],
    'an access level': ['dct:accessRights access:RESTRICTED', 'accessRights', 'restricted public'],
    'a theme with no label': ['dcat:theme :water', 'theme', [`${E}water`]],
    'a second creator as an author': [
      'dct:creator "A" , "B"',
      'qualifiedAttribution',
      [{ hadRole: 'author', agent: { name: 'B' } }],
    ],
    'a link to another dataset': [
      'dct:source :raw',
      'qualifiedRelation',
      [{ hadRole: 'isDerivedFrom', relation: `${E}raw` }],
    ],
    'the licence of a dataset with no distribution': ['dct:license :terms', 'license', `${E}terms`],
    'the licence on a distribution': [
      'dct:license :terms ; dcat:distribution [ dcat:accessURL :a ]',
      'distribution',
      [{ '@type': 'Distribution', accessURL: `${E}a`, license: `${E}terms` }],
    ],
  };
  for (const [name, [statements, key, expected]] of Object.entries(cases)) {
    it(`writes ${name}`, async () =>
      assert.deepEqual(datasetIn(await convertOne(dataset(`${DESK} ; ${statements}`), 'dcat-us-3'))[key], expected));
  }

  it('asks for a contact, and takes one from --set', async () => {
    const bare = await convertOne(dataset(), 'dcat-us-3');
    assert.match(notesOf(bare, 'missing')[0].message, /--set contact-name/);
    const set = { 'contact-name': 'Desk', 'contact-email': 'desk@example.org' };
    const filled = await convertOne(dataset(), 'dcat-us-3', { set });
    assert.deepEqual(datasetIn(filled).contactPoint, [{ fn: 'Desk', hasEmail: 'mailto:desk@example.org' }]);
  });

  it('keeps a restriction, also through DCAT-AP', async () => {
    const { text } = await convertOne(plain({ distribution: [{ accessURL: `${E}a`, ...restricted }] }), 'dcat');
    assert.deepEqual(graphOf(text)('[] dcatus:restrictionStatus ?value'), [`${E}partly`]);
    const [{ accessRestriction }] = datasetIn(await convertOne(text, 'dcat-us-3')).distribution;
    assert.deepEqual(accessRestriction, restricted.accessRestriction);
  });
});
