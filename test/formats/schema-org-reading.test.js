import assert from 'node:assert/strict';
import { convertAll, hubOf, notesOf } from '../support/convert.js';

const dataset = (fields) => ({ '@context': 'https://schema.org/', '@type': 'Dataset', name: 'Tides', ...fields });
const person = (name, fields) => ({ '@type': 'Person', name, ...fields });
const place = (geo) => ({ spatialCoverage: { '@type': 'Place', geo } });
const related = (role) =>
  `dcat:qualifiedRelation [ dcat:hadRole relation:${role} ; dct:relation/schema:sameAs ?value ]`;
const inOrder = (property, field) =>
  `${property} [ schema:position ?n ; ${field} ?text ] BIND(CONCAT(STR(?n), " ", ?text) AS ?value)`;
const CORNERS = 'dct:spatial [ cl:west ?w ; cl:south ?s ] BIND(CONCAT(STR(?w), " ", STR(?s)) AS ?value)';
const CSV = 'https://example.org/tides.csv';

/** A name, the fields of the source, a property path or a pattern about the dataset, and its values. */
const FIELDS = [
  ['keywords in one text', { keywords: 'sea level, tides' }, 'dcat:keyword', ['sea level', 'tides']],
  ['keywords between semicolons', { keywords: 'Sea, level; tides' }, 'dcat:keyword', ['Sea, level', 'tides']],
  ['a comma inside an array', { keywords: ['Medicine, Health'] }, 'dcat:keyword', ['Medicine, Health']],
  ['keywords as JSON in a text', { keywords: '["a, b", "c"]' }, 'dcat:keyword', ['a, b', 'c']],
  [
    'a defined term',
    { keywords: { name: 'Tides', url: 'https://example.org/t' } },
    'dct:subject/schema:sameAs',
    ['https://example.org/t'],
  ],
  ['a theme', { about: { '@type': 'Thing', name: 'Oceans' } }, 'dcat:theme/skos:prefLabel', ['Oceans']],
  [
    'creators in a list',
    { creator: { '@list': [person('Zed'), 'Al'] } },
    inOrder('dct:creator', 'foaf:name'),
    ['1 Zed', '2 Al'],
  ],
  [
    'creators in roles',
    { author: [{ '@type': 'Role', roleName: 'author', author: [person('Zed'), person('Bo')] }, person('Al')] },
    inOrder('dct:creator', 'foaf:name'),
    ['1 Zed', '2 Bo', '3 Al'],
  ],
  [
    'one person as creator and author',
    { creator: person('Al'), author: person('Al') },
    'dct:creator/foaf:name',
    ['Al'],
  ],
  [
    'an ORCID as @id',
    { creator: person('Al', { '@id': 'http://orcid.org/0000-0002-1825-0097' }) },
    'dct:creator/schema:sameAs',
    ['https://orcid.org/0000-0002-1825-0097'],
  ],
  [
    'a kind of organisation',
    { creator: { '@type': 'NGO', name: 'Sea' } },
    'dct:creator/cl:agentType',
    ['http://xmlns.com/foaf/0.1/Organization'],
  ],
  [
    "a contributor's role",
    { contributor: { '@type': 'Role', roleName: 'DataCurator', contributor: person('Al') } },
    'prov:qualifiedAttribution [ dcat:hadRole role:dataCurator ; prov:agent/foaf:name ?value ]',
    ['Al'],
  ],
  [
    'a provider with an address',
    { provider: { name: 'Desk', email: 'a@example.org' } },
    'dcat:contactPoint/vcard:hasEmail',
    ['mailto:a@example.org'],
  ],
  [
    'a parent organisation',
    { publisher: { name: 'Unit', memberOf: { name: 'Agency' } } },
    'dct:publisher/org:subOrganizationOf/foaf:name',
    ['Agency'],
  ],
  [
    'a grant',
    { funding: { identifier: 'X-1', funder: { name: 'Council' } } },
    'schema:funding/(schema:identifier|schema:funder/foaf:name)',
    ['Council', 'X-1'],
  ],
  ['a project', { producer: { '@type': 'ResearchProject', name: 'Ebb' } }, 'cl:project/schema:name', ['Ebb']],
  [
    'one DOI in four spellings',
    {
      '@id': 'doi:10.5072/t',
      sameAs: 'https://doi.org/10.5072/t',
      identifier: { propertyID: 'DOI', value: '10.5072/t', url: 'http://dx.doi.org/10.5072/t' },
    },
    'adms:identifier/skos:notation',
    ['10.5072/t'],
  ],
  ['a box', place({ box: '48 -123 49 -122' }), CORNERS, ['-123 48']],
  ['a box with commas', place({ box: '48,-123 49,-122' }), CORNERS, ['-123 48']],
  ['two boxes of one place', place([{ box: '1 2 3 4' }, { box: '5 6 7 8' }]), CORNERS, ['2 1', '6 5']],
  [
    'two points of one place',
    place([
      { latitude: 1, longitude: '2' },
      { latitude: 3, longitude: 4 },
    ]),
    'dct:spatial/dcat:centroid',
    ['POINT(2 1)', 'POINT(4 3)'],
  ],
  ['a polygon', place({ polygon: '1 2 1 5 4 3 1 2' }), 'dct:spatial/locn:geometry', ['POLYGON((2 1, 5 1, 3 4, 2 1))']],
  [
    'GeoJSON as a polygon',
    place({ polygon: '{"type":"Point","coordinates":[2,1]}' }),
    'dct:spatial/dcat:centroid',
    ['POINT(2 1)'],
  ],
  ['a place as text', { spatial: 'Example Sound' }, 'dct:spatial/skos:prefLabel', ['Example Sound']],
  ['an open period', { temporalCoverage: '2020-01/..' }, 'dct:temporal/(dcat:startDate|dcat:endDate)', ['2020-01']],
  [
    'a file',
    { distribution: { contentUrl: CSV, url: CSV, encodingFormat: 'text/csv' } },
    'dcat:distribution/dcat:downloadURL',
    [CSV],
  ],
  [
    'a page as contentUrl',
    { distribution: { contentUrl: 'https://example.org/', url: 'https://example.org/' } },
    'dcat:distribution/dcat:accessURL',
    ['https://example.org/'],
  ],
  [
    'a format in words',
    { distribution: { contentUrl: CSV, encodingFormat: 'CSV' } },
    'dcat:distribution/dct:format/rdfs:label',
    ['CSV'],
  ],
  [
    "Croissant's checksum",
    { distribution: { contentUrl: CSV, md5: 'ab12' } },
    'dcat:distribution/spdx:checksum/spdx:checksumValue',
    ['ab12'],
  ],
  [
    "Croissant's columns",
    { recordSet: { field: [{ name: 'height', dataType: 'sc:Float' }] } },
    'schema:variableMeasured/(schema:name|cl:dataType)',
    ['Float', 'height'],
  ],
  [
    'a licence typed as a dataset',
    { license: { '@type': 'Dataset', text: 'Mine', url: 'https://example.org/l' } },
    'dct:license/(rdfs:label|schema:sameAs)',
    ['Mine', 'https://example.org/l'],
  ],
  [
    'a source',
    { isBasedOn: { '@id': 'https://example.org/raw' } },
    related('isDerivedFrom'),
    ['https://example.org/raw'],
  ],
  [
    'a cited dataset',
    { citation: { '@type': 'Dataset', name: 'Winds', identifier: '10.5072/w' } },
    related('references'),
    ['https://doi.org/10.5072/w'],
  ],
  [
    'a metadata file',
    { subjectOf: { '@type': 'DataDownload', contentUrl: 'https://example.org/iso' } },
    related('hasMetadata'),
    ['https://example.org/iso'],
  ],
  [
    "the dataset's own citation",
    {
      identifier: 'https://doi.org/10.5072/t',
      citation: ['Al (2020). https://doi.org/10.5072/t', 'Bo (2019). Winds.'],
    },
    'dct:bibliographicCitation',
    ['Al (2020). https://doi.org/10.5072/t'],
  ],
  ['HTML in a description', { description: '<p>High &amp; low</p>' }, 'dct:description', ['High & low']],
  ['a language as a node', { inLanguage: { '@type': 'Language', name: 'Swedish' } }, 'schema:inLanguage', ['sv']],
];

const top = (id, fields) => ({
  '@id': `https://example.org/${id}`,
  '@type': 'Dataset',
  name: id,
  description: id,
  ...fields,
});
const graph = (...nodes) => ({ '@context': 'https://schema.org', '@graph': nodes });

/** A name, a document, and the titles of its records. */
const DOCUMENTS = [
  ['an http context', dataset({ '@context': 'http://schema.org' }), ['Tides']],
  ['no context', dataset({ '@context': undefined }), ['Tides']],
  [
    'a context that is not fetched',
    dataset({ '@context': ['https://schema.org/', 'https://example.org/c'] }),
    ['Tides'],
  ],
  ['prefixes', { '@context': { s: 'http://schema.org/' }, '@type': 's:Dataset', 's:name': 'Tides' }, ['Tides']],
  ['a catalogue', dataset({ '@type': 'DataCatalog', dataset: [top('a'), top('b')] }), ['a', 'b']],
  ['a page around the dataset', dataset({ '@type': 'WebPage', mainEntity: top('a') }), ['a']],
  ['a part inside the dataset', dataset({ hasPart: top('a') }), ['Tides']],
  [
    'two datasets that link to each other',
    graph(
      top('a', { hasPart: { '@id': 'https://example.org/b' } }),
      top('b', { isPartOf: { '@id': 'https://example.org/a' } }),
    ),
    ['a', 'b'],
  ],
  ["CDIF's record around the dataset", dataset({ additionalType: 'dcat:CatalogRecord', about: top('a') }), ['a']],
  ['software with a DOI', dataset({ '@type': 'SoftwareSourceCode', '@id': 'https://doi.org/10.5072/s' }), ['Tides']],
  [
    'an article about a dataset',
    dataset({ '@type': 'ScholarlyArticle', '@id': 'https://doi.org/10.5072/s', about: top('a') }),
    ['a'],
  ],
  ['Turtle', '@prefix s: <http://schema.org/> .\n[] a s:Dataset ; s:name "Tides" .', ['Tides']],
];

describe('reading schema.org', () => {
  for (const [name, fields, path, expected] of FIELDS) {
    it(`reads ${name}`, async () => {
      const { where, values, notes } = await hubOf(dataset(fields));
      assert.deepEqual(path.includes('?value') ? where(`?dataset ${path}`) : values(path), expected);
      assert.deepEqual(notesOf({ notes }, 'unmapped'), []);
    });
  }

  for (const [name, document, titles] of DOCUMENTS) {
    it(`finds the records of ${name}`, async () => {
      const results = await convertAll(document, 'schema-org');
      assert.deepEqual(
        results.map(({ from, text }) => [from, JSON.parse(text).name]),
        titles.map((title) => ['schema-org', title]),
      );
    });
  }

  it('reports a placeholder and an unknown field, and takes neither', async () => {
    const { values, notes } = await hubOf(dataset({ identifier: 'doi:null', colour: 'blue' }));
    assert.deepEqual(values('adms:identifier'), []);
    assert.deepEqual(
      notesOf({ notes }, 'unmapped')
        .map(({ value }) => value)
        .sort(),
      ['blue', 'doi:null'],
    );
  });
});
