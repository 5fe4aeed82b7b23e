// The catalogue, dataset and distribution tables of resources.data.gov's field mappings: each cell, in both directions.
import assert from 'node:assert/strict';
import { convertAll, convertOne } from '../support/convert.js';
import { COLUMNS, FILE, TITLE } from '../support/pod-columns.js';
import { podCatalog, podDataset } from '../support/pod.js';

const EU = 'http://publications.europa.eu/resource/authority';
const ABSTRACT = 'Heights of the tide at the harbour mouth, read from the staff gauge twice a day.';
const LICENCE = 'https://creativecommons.org/licenses/by/4.0/';
const PAGE = 'https://example.org/tides';
const DOCUMENT = 'https://example.org/manual.pdf';
const WITH_FILE = { 'distribution*/downloadURL': FILE, 'distribution*/mediaType': 'text/csv' };

/**
 * A row is its label, POD 1.1's path and value, and a cell for each column that is not "n/a".
 * A cell is a path that has the same value, or `{ path, value }`. `beside` is what else a source needs to be valid,
 * and `written` stands for the cell where the output has the standard's present form.
 */
const DATASET_ROWS = [
  ['Title', 'title', TITLE, { pod10: 'title', ckan: 'title', dcat: 'dct:title', schemaOrg: 'name' }],
  [
    'Description',
    'description',
    ABSTRACT,
    { pod10: 'description', ckan: 'notes', dcat: 'dct:description', schemaOrg: 'description' },
  ],
  [
    'Tags',
    'keyword*',
    'sea level',
    { pod10: 'keyword*', ckan: 'tags*/name', dcat: 'dcat:keyword', schemaOrg: 'keywords*' },
  ],
  ['Last Update', 'modified', '2020-05-06', { pod10: 'modified', dcat: 'dct:modified', schemaOrg: 'dateModified' }],
  [
    'Publisher',
    'publisher/name',
    'Pier Trust',
    { pod10: 'publisher', ckan: 'organization/title', dcat: 'dct:publisher/foaf:name', schemaOrg: 'publisher/name' },
  ],
  [
    'Publisher Parent Organization',
    'publisher/subOrganizationOf/name',
    'Port Authority',
    {
      dcat: {
        path: 'dct:publisher/org:subOrganizationOf/foaf:name',
        beside: { 'dct:publisher/foaf:name': 'Pier Trust' },
      },
      schemaOrg: {
        path: 'publisher/memberOf/name',
        beside: { 'publisher/@type': 'Organization', 'publisher/name': 'Pier Trust' },
      },
    },
  ],
  [
    'Contact Name',
    'contactPoint/fn',
    'Bo Lantern',
    {
      pod10: 'contactPoint',
      ckan: 'maintainer',
      dcat: 'dcat:contactPoint/vcard:fn',
      schemaOrg: { path: 'provider/name', beside: { 'provider/@type': 'Person' } },
    },
  ],
  [
    'Contact Email',
    'contactPoint/hasEmail',
    'mailto:bo@example.org',
    {
      pod10: { path: 'mbox', value: 'bo@example.org' },
      ckan: { path: 'maintainer_email', value: 'bo@example.org' },
      dcat: 'dcat:contactPoint/vcard:hasEmail',
      schemaOrg: { path: 'provider/email', value: 'bo@example.org', beside: { 'provider/@type': 'Person' } },
    },
  ],
  [
    'Unique Identifier',
    'identifier',
    '0b9c7a52-3f1e-4d68-9a41-5c2e8f7d6b30',
    {
      pod10: 'identifier',
      // Only an administrator may give a package its id.
      ckan: { path: 'id', written: { path: 'extras[identifier]/value' } },
      dcat: 'dct:identifier',
    },
  ],
  ['Public Access Level', 'accessLevel', 'restricted public', { pod10: 'accessLevel' }],
  ['Bureau Code', 'bureauCode*', '998:11', { pod10: 'bureauCode*' }],
  ['Program Code', 'programCode*', '998:002', { pod10: 'programCode*' }],
  [
    'License',
    'license',
    LICENCE,
    {
      pod10: 'license',
      ckan: 'license_title',
      dcat: { path: 'dcat:distribution/dct:license', beside: { 'dcat:distribution/dcat:accessURL': PAGE } },
      schemaOrg: 'license',
    },
    WITH_FILE,
  ],
  [
    'Rights',
    'rights',
    'For harbour users',
    {
      pod10: 'accessLevelComment',
      dcat: { path: 'dcat:distribution/dct:rights/rdfs:label', beside: { 'dcat:distribution/dcat:accessURL': PAGE } },
    },
    WITH_FILE,
  ],
  [
    'Endpoint',
    'distribution*/accessURL',
    PAGE,
    {
      pod10: 'webService',
      ckan: { path: 'resources*/url', beside: { 'resources*/format': 'API' } },
      dcat: 'dcat:distribution/dcat:accessURL',
    },
    { 'distribution*/format': 'API' },
  ],
  [
    'Spatial',
    'spatial',
    'Outer Harbour',
    {
      pod10: 'spatial',
      dcat: 'dct:spatial/skos:prefLabel',
      schemaOrg: { path: 'spatial/name', written: { path: 'spatialCoverage/name' } },
    },
  ],
  [
    'Temporal',
    'temporal',
    '2001-02-03/2004-05-06',
    {
      pod10: 'temporal',
      dcat: {
        path: 'dct:temporal',
        written: { path: 'dct:temporal/(dcat:startDate|dcat:endDate)', value: ['2001-02-03', '2004-05-06'] },
      },
      schemaOrg: { path: 'temporal', written: { path: 'temporalCoverage' } },
    },
  ],
  ['Release Date', 'issued', '2010-11-12', { pod10: 'issued', dcat: 'dct:issued', schemaOrg: 'datePublished' }],
  [
    'Frequency',
    'accrualPeriodicity',
    'R/P3M',
    {
      pod10: { path: 'accrualPeriodicity', value: 'Quarterly' },
      dcat: { path: 'dct:accrualPeriodicity', value: `${EU}/frequency/QUARTERLY` },
    },
  ],
  [
    'Language',
    'language*',
    'fr',
    { pod10: 'language*', dcat: { path: 'dct:language', value: `${EU}/language/FRA` }, schemaOrg: 'inLanguage' },
  ],
  ['Data Quality', 'dataQuality', true, { pod10: 'dataQuality' }],
  [
    'Category',
    'theme*',
    'shipping',
    { pod10: 'theme*', ckan: 'groups*/name', dcat: 'dcat:theme/skos:prefLabel', schemaOrg: 'about/name' },
  ],
  ['Related Documents', 'references*', DOCUMENT, { pod10: 'references*', dcat: 'dct:references' }],
  ['Homepage URL', 'landingPage', PAGE, { pod10: 'landingPage', dcat: 'dcat:landingPage', schemaOrg: 'url' }],
  ['Collection', 'isPartOf', PAGE, { schemaOrg: 'isPartOf' }],
  ['System of Records', 'systemOfRecords', DOCUMENT, { pod10: 'systemOfRecords' }],
  ['Primary IT Investment', 'primaryITInvestmentUII', '998-000000042', { pod10: 'primaryITInvestmentUII' }],
  ['Data Dictionary', 'describedBy', DOCUMENT, { pod10: 'dataDictionary' }],
  ['Data Dictionary Type', 'describedByType', 'application/pdf', {}, { describedBy: DOCUMENT }],
  ['Data Standard', 'conformsTo', DOCUMENT, {}],
];

const FILE_IN = {
  pod10: { 'distribution*/accessURL': FILE, 'distribution*/format': 'text/csv' },
  ckan: { 'resources*/url': FILE },
  dcat: { 'dcat:distribution/dcat:downloadURL': FILE },
  schemaOrg: { 'distribution/@type': 'DataDownload', 'distribution/contentUrl': FILE },
};
const DISTRIBUTION = {
  pod10: 'distribution*',
  ckan: 'resources*',
  dcat: 'dcat:distribution',
  schemaOrg: 'distribution',
};

/** These paths start at a distribution, which is also the dataset table's row "Distribution". */
const DISTRIBUTION_ROWS = [
  [
    'Download URL',
    'downloadURL',
    FILE,
    { pod10: 'accessURL', ckan: 'url', dcat: 'dcat:downloadURL', schemaOrg: 'contentUrl' },
  ],
  [
    'Media Type',
    'mediaType',
    'text/plain',
    {
      pod10: 'format',
      ckan: 'mimetype',
      dcat: { path: 'dcat:mediaType', value: 'https://www.iana.org/assignments/media-types/text/plain' },
    },
  ],
  [
    'Format',
    'format',
    'Tide table',
    {
      ckan: 'format',
      dcat: 'dct:format/rdfs:label',
      schemaOrg: { path: 'encodingFormat', written: { value: ['text/csv', 'Tide table'] } },
    },
  ],
  ['Title', 'title', 'All heights', { ckan: 'name', dcat: 'dct:title', schemaOrg: 'name' }],
  [
    'Description',
    'description',
    'One row a reading.',
    { ckan: 'description', dcat: 'dct:description', schemaOrg: 'description' },
  ],
  ['Data Dictionary', 'describedBy', DOCUMENT, {}],
  ['Data Dictionary Type', 'describedByType', 'application/pdf', {}, { 'distribution*/describedBy': DOCUMENT }],
  ['Data Standard', 'conformsTo', DOCUMENT, {}],
].map(([label, path, value, cells, beside]) => {
  const below = ([column, cell]) => [
    column,
    { ...asCell(cell), path: `${DISTRIBUTION[column]}/${asCell(cell).path}`, beside: FILE_IN[column] },
  ];
  return [
    `Distribution ${label}`,
    `distribution*/${path}`,
    value,
    Object.fromEntries(Object.entries(cells).map(below)),
    { ...WITH_FILE, ...beside },
  ];
});

// CKAN and schema.org have one field for both kinds of address, and the format tells a page from a file.
const ACCESS_URL_ROW = [
  'Distribution Access URL',
  'distribution*/accessURL',
  PAGE,
  {
    ckan: { path: 'resources*/url', beside: { 'resources*/format': 'HTML' } },
    dcat: 'dcat:distribution/dcat:accessURL',
    schemaOrg: { path: 'distribution/contentUrl', beside: { 'distribution/url': PAGE } },
  },
];

function asCell(cell) {
  return typeof cell === 'string' ? { path: cell } : cell;
}

async function valuesIn(column, path, source) {
  const { text } = await convertOne(source, column.format, {
    set: column === COLUMNS.pod11 ? { 'contact-name': 'Desk' } : {},
  });
  return column.values(text, path);
}

describe('the field tables of the POD crosswalk', () => {
  const { pod11 } = COLUMNS;

  for (const [label, podPath, podValue, cells, podBeside] of [...DATASET_ROWS, ACCESS_URL_ROW, ...DISTRIBUTION_ROWS]) {
    const pod = pod11.record({ ...podBeside, [podPath]: podValue });

    it(`${label}: pod-1.1 → pod-1.1`, async () => assert.deepEqual(await valuesIn(pod11, podPath, pod), [podValue]));

    for (const [name, cell] of Object.entries(cells)) {
      const column = COLUMNS[name];
      const { path, value = podValue, beside, written } = asCell(cell);

      it(`${label}: ${column.format} → pod-1.1`, async () => {
        assert.deepEqual(await valuesIn(pod11, podPath, column.record({ ...beside, [path]: value })), [podValue]);
      });

      it(`${label}: pod-1.1 → ${column.format}`, async () => {
        assert.deepEqual(await valuesIn(column, written?.path ?? path, pod), [written?.value ?? value].flat());
      });
    }
  }

  it('puts the licence and the rights on each DCAT distribution, and takes them back', async () => {
    const distribution = [{ downloadURL: FILE, mediaType: 'text/csv' }, { accessURL: PAGE }];
    const { text } = await convertOne(
      podCatalog({ license: LICENCE, rights: 'For harbour users', distribution }),
      'dcat',
    );
    assert.deepEqual(COLUMNS.dcat.values(text, 'dcat:distribution/dct:license'), [LICENCE, LICENCE]);
    assert.deepEqual(COLUMNS.dcat.values(text, 'dcat:distribution/dct:rights/rdfs:label'), [
      'For harbour users',
      'For harbour users',
    ]);
    assert.deepEqual(await valuesIn(pod11, 'license', text), [LICENCE]);
    assert.deepEqual(await valuesIn(pod11, 'rights', text), ['For harbour users']);
  });

  it("does not make one distribution's licence the dataset's where another has its own", async () => {
    const distributions = [LICENCE, DOCUMENT].map((licence) => ({ 'dcat:accessURL': PAGE, 'dct:license': licence }));
    assert.deepEqual(await valuesIn(pod11, 'license', COLUMNS.dcat.record({ 'dcat:distribution': distributions })), []);
  });

  describe('Metadata Type', () => {
    for (const [column, path, type] of [
      [pod11, '@type', 'dcat:Dataset'],
      [pod11, 'distribution/@type', 'dcat:Distribution'],
      [COLUMNS.schemaOrg, '@type', 'Dataset'],
      [COLUMNS.schemaOrg, 'distribution/@type', 'DataDownload'],
    ]) {
      it(`is ${type} in ${column.format}`, async () =>
        assert.deepEqual(await valuesIn(column, path, pod11.record(WITH_FILE)), [type]));
    }
  });

  describe('the catalogue', () => {
    const SCHEMA = 'https://project-open-data.cio.gov/v1.1/schema';
    const titles = ['Ebb', 'Flood'];

    for (const [label, key, value] of [
      ['Metadata Context', '@context', `${SCHEMA}/catalog.jsonld`],
      ["Metadata Catalog ID, which is not a source's to give", '@id', undefined],
      ['Metadata Type', '@type', 'dcat:Catalog'],
      ['Schema Version', 'conformsTo', SCHEMA],
      ['Schema URL', 'describedBy', `${SCHEMA}/catalog.json`],
    ]) {
      it(label, async () => {
        const { text } = await convertOne({ '@id': 'https://example.org/data.json', ...podCatalog() }, 'pod-1.1');
        assert.equal(JSON.parse(text)[key], value);
      });
    }

    for (const [format, catalogue] of Object.entries({
      'pod-1.1': { conformsTo: SCHEMA, dataset: titles.map((title) => podDataset({ title })) },
      'pod-1.0': titles.flatMap((title) => COLUMNS.pod10.record({ title })),
      ckan: { success: true, result: { count: 2, results: titles.map((title) => COLUMNS.ckan.record({ title })) } },
      dcat: `@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .
        [] a dcat:Catalog ; dcat:dataset ${titles.map((title) => `[ a dcat:Dataset ; dct:title "${title}" ]`).join()} .`,
      'schema-org': {
        '@context': 'https://schema.org/',
        '@type': 'DataCatalog',
        dataset: titles.map((name) => ({ '@type': 'Dataset', name })),
      },
    })) {
      it(`Dataset: each of a catalogue in ${format}`, async () => {
        const results = await convertAll(catalogue, 'pod-1.1');
        assert.deepEqual(
          results.map(({ from, text }) => [from, ...pod11.values(text, 'title')]),
          titles.map((title) => [format, title]),
        );
      });
    }
  });
});
