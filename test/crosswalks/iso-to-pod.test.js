// The ISO 19115 → POD 1.1 table of resources.data.gov's field mappings: each row, and each step of its fallbacks.
import assert from 'node:assert/strict';
import { hubOf } from '../support/convert.js';
import { FILLED, itFollowsRows, nest } from '../support/pod-crosswalk.js';
import { toPod } from '../support/pod.js';

const text = (path, value) => (value ? nest(`${path}/gco:CharacterString`, value) : '');
const code = (path, list, value) =>
  nest(path, `<${list} codeList="https://example.org/codes" codeListValue="${value}"/>`);
const citation = (path, title, ...more) => nest(`${path}/CI_Citation`, text('title', title), ...more);

function iso({ record = '', cite = '', about = '', distribution = '' } = {}) {
  const identification = [
    citation('citation', 'Reef depths', cite),
    text('abstract', 'Soundings around the reef.'),
    about,
  ];
  return `<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco"
    xmlns:gmx="http://www.isotc211.org/2005/gmx" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xlink="http://www.w3.org/1999/xlink">
    ${record}${nest('identificationInfo/MD_DataIdentification', ...identification)}
    ${distribution && nest('distributionInfo/MD_Distribution', distribution)}</MD_Metadata>`;
}

const online = (path, url, purpose, ...more) =>
  nest(
    `${path}/CI_OnlineResource`,
    nest('linkage/URL', url),
    ...more,
    purpose ? code('function', 'CI_OnLineFunctionCode', purpose) : '',
  );

function party(path, { person, org, position, email, link = '', role = 'pointOfContact' }) {
  const names = [text('individualName', person), text('organisationName', org), text('positionName', position)];
  const details = nest('contactInfo/CI_Contact', text('address/CI_Address/electronicMailAddress', email), link);
  return nest(`${path}/CI_ResponsibleParty`, ...names, details, code('role', 'CI_RoleCode', role));
}

const linkedParty = (url, purpose) =>
  party('citedResponsibleParty', { org: 'Chart Room', link: online('onlineResource', url, purpose) });
const date = (type, value, element = 'gco:Date') =>
  nest('date/CI_Date', nest(`date/${element}`, value), code('dateType', 'CI_DateTypeCode', type));
const keywords = (...contents) => nest('descriptiveKeywords/MD_Keywords', ...contents);
const legal = (value, side = 'accessConstraints', ...more) =>
  nest('resourceConstraints/MD_LegalConstraints', code(side, 'MD_RestrictionCode', value), ...more);
const security = (value) =>
  code('resourceConstraints/MD_SecurityConstraints/classification', 'MD_ClassificationCode', value);
const frequency = (value) =>
  code(
    'resourceMaintenance/MD_MaintenanceInformation/maintenanceAndUpdateFrequency',
    'MD_MaintenanceFrequencyCode',
    value,
  );
const locale = (value) => code('locale/PT_Locale/languageCode', 'LanguageCode', value);
const aggregate = (type, ...more) =>
  nest(
    'aggregationInfo/MD_AggregateInformation',
    citation('aggregateDataSetName', 'Coastal atlas', ...more),
    code('associationType', 'DS_AssociationTypeCode', type),
  );
const transfer = (...link) => online('transferOptions/MD_DigitalTransferOptions/onLine', ...link);
const distributor = (...contents) =>
  nest(
    'distributor/MD_Distributor',
    party('distributorContact', { org: 'Chart Shop', role: 'distributor' }),
    ...contents,
  );
const distributed = (...link) =>
  distributor(online('distributorTransferOptions/MD_DigitalTransferOptions/onLine', ...link));
const format = (path, specification) =>
  nest(`${path}/MD_Format`, text('name', 'Grid'), text('specification', specification));

const OWN = { person: 'Mara Skiff', org: 'Reef Lab', position: 'Data steward', email: 'mara@example.org' };
const META = { person: 'Olu Keel', org: 'Ocean Archive', position: 'Archivist', email: 'olu@example.org' };
const CONTACT = party('contact', META);
const STAMP = nest('dateStamp/gco:Date', '2022-08-09');
const TOPIC = nest('topicCategory/MD_TopicCategoryCode', 'oceans');
const FILE = 'https://example.org/depths.csv';
const PAGE = 'https://example.org/depths';
const SPEC = 'https://example.org/specs/grid';
const FIELDS = 'https://example.org/fields.pdf';
const CATALOGUE = citation(
  'contentInfo/MD_FeatureCatalogueDescription/featureCatalogueCitation',
  'Fields',
  linkedParty(FIELDS),
);
const DOWNLOAD = distributed(FILE, 'download', text('name', 'All soundings'), text('description', 'One row each.'));
const EDGES = {
  westBoundLongitude: 145.5,
  eastBoundLongitude: 147,
  southBoundLatitude: -19,
  northBoundLatitude: -17.25,
};
const BOX = nest(
  'extent/EX_Extent/geographicElement/EX_GeographicBoundingBox',
  ...Object.entries(EDGES).map(([edge, degrees]) => nest(`${edge}/gco:Decimal`, degrees)),
);
const period = (end) =>
  nest(
    'extent/EX_Extent/temporalElement/EX_TemporalExtent/extent/gml:TimePeriod',
    nest('gml:beginPosition', '2015-01-01'),
    end,
  );

const DATASET_ROWS = [
  ['title', 'the title', {}, 'Reef depths'],
  ['title', 'after an empty identification', { record: '<identificationInfo/>' }, 'Reef depths'],
  ['description', 'the abstract', {}, 'Soundings around the reef.'],
  [
    'keyword',
    'texts and anchors, each once',
    {
      about:
        keywords(
          text('keyword', 'coral'),
          '<keyword><gmx:Anchor xlink:href="https://example.org/k/1">sonar</gmx:Anchor></keyword>',
        ) + keywords(text('keyword', 'coral')),
    },
    ['coral', 'sonar'],
  ],
  ['keyword', 'the topic where there is none', { about: TOPIC }, ['oceans'], FILLED],
  ['keyword', 'geospatial where there is no topic either', {}, ['geospatial'], FILLED],

  [
    'modified',
    '1, the revision',
    { record: STAMP, cite: date('publication', '2018-01-02') + date('revision', '2019-03-04') },
    '2019-03-04',
  ],
  ['modified', '2, the date stamp', { record: STAMP, cite: date('publication', '2018-01-02') }, '2022-08-09', FILLED],

  [
    'publisher/name',
    '1, the cited publisher',
    { record: CONTACT, cite: party('citedResponsibleParty', { ...OWN, role: 'publisher' }) },
    'Reef Lab',
  ],
  [
    'publisher/name',
    "2, the metadata contact's organisation",
    { record: CONTACT, distribution: DOWNLOAD },
    'Ocean Archive',
    FILLED,
  ],
  [
    'publisher/name',
    "2, the metadata contact's person",
    { record: party('contact', { person: META.person }) },
    'Olu Keel',
    FILLED,
  ],
  [
    'publisher/subOrganizationOf',
    'nothing',
    { cite: party('citedResponsibleParty', { ...OWN, role: 'publisher' }) },
    undefined,
  ],

  ...[
    ['a, the person', {}, 'person'],
    ['b, the organisation', { person: '' }, 'org'],
    ['c, the position', { person: '', org: '' }, 'position'],
  ].flatMap(([step, without, name]) => [
    [
      'contactPoint/fn',
      `1${step}`,
      { record: CONTACT, about: party('pointOfContact', { ...OWN, ...without }) },
      OWN[name],
    ],
    [
      'contactPoint/fn',
      `2${step} of the metadata contact`,
      { record: party('contact', { ...META, ...without }) },
      META[name],
      FILLED,
    ],
  ]),
  [
    'contactPoint/hasEmail',
    "1, the point of contact's",
    { record: CONTACT, about: party('pointOfContact', OWN) },
    'mailto:mara@example.org',
  ],
  [
    'contactPoint/hasEmail',
    "2, the metadata contact's",
    { record: CONTACT, about: party('pointOfContact', { org: OWN.org }) },
    'mailto:olu@example.org',
    FILLED,
  ],

  [
    'identifier',
    '1, the file identifier',
    { record: text('fileIdentifier', 'org.example:Reef-7') },
    'org.example:Reef-7',
  ],
  ['identifier', '2, the title', {}, 'Reef depths', FILLED],

  ['accessLevel', '1a, restricted access', { about: legal('copyright') + legal('restricted') }, 'non-public', FILLED],
  ...['restricted', 'confidential', 'secret', 'topSecret'].map((value) => [
    'accessLevel',
    `1b, classified ${value}`,
    { about: legal('patent') + security(value) },
    'non-public',
    FILLED,
  ]),
  ...['copyright', 'patent', 'patentPending', 'trademark', 'license', 'intellectualPropertyRights'].map((value) => [
    'accessLevel',
    `2, ${value}`,
    { about: legal(value) },
    'restricted public',
    FILLED,
  ]),
  ['accessLevel', '3, no constraint', {}, 'public', FILLED],
  [
    'accessLevel',
    '3, other codes',
    { about: legal('otherRestrictions') + legal('restricted', 'useConstraints') + security('unclassified') },
    'public',
    FILLED,
  ],

  ['bureauCode', 'from --set', {}, ['999:10'], FILLED],
  ['programCode', '1, from --set', { about: keywords(text('keyword', '006:058')) }, ['999:001'], FILLED],
  [
    'programCode',
    '2, from the thesaurus',
    { about: keywords(text('keyword', '006:058'), citation('thesaurusName', 'Federal Program Inventory')) },
    ['006:058'],
    FILLED,
  ],

  ['license', 'no default', {}, undefined],
  [
    'license',
    "the record's own",
    {
      about: legal(
        'otherRestrictions',
        'useConstraints',
        text('otherConstraints', 'https://creativecommons.org/licenses/by/4.0/'),
      ),
    },
    'https://creativecommons.org/licenses/by/4.0/',
  ],
  ['rights', '1, the restriction', { about: security('secret') + legal('patent') }, 'patent'],
  [
    'rights',
    '1, the text behind otherRestrictions',
    { about: legal('otherRestrictions', 'accessConstraints', text('otherConstraints', 'Members only')) },
    'Members only',
  ],
  ['rights', '2, the classification', { about: security('secret') }, 'secret'],

  ['spatial', 'west, south, east, north', { about: BOX }, '145.5,-19,147,-17.25'],
  ['temporal', 'the period', { about: period(nest('gml:endPosition', '2015-02-02')) }, '2015-01-01/2015-02-02'],
  [
    'temporal',
    'nothing for an open period',
    { about: period('<gml:endPosition indeterminatePosition="now"/>') },
    undefined,
  ],

  ...[
    ['continual', 'R/PT1S'],
    ['daily', 'R/P1D'],
    ['weekly', 'R/P1W'],
    ['fortnightly', 'R/P0.5M', FILLED],
    ['monthly', 'R/P1M'],
    ['quarterly', 'R/P3M'],
    ['biannually', 'R/P0.5Y', FILLED],
    ['annually', 'R/P1Y'],
    ['asNeeded', 'irregular', FILLED],
    ['irregular', 'irregular'],
    ['notPlanned', 'irregular', FILLED],
    ['unknown', 'irregular', FILLED],
  ].map(([value, ...expected]) => ['accrualPeriodicity', value, { about: frequency(value) }, ...expected]),

  ...['conformsTo', 'dataQuality', 'primaryITInvestmentUII', 'systemOfRecords'].map((field) => [
    field,
    'nothing',
    { distribution: format('distributionFormat', SPEC) },
    undefined,
  ]),
  ['describedBy', "the feature catalogue's address", { record: CATALOGUE }, FIELDS],
  ['describedByType', 'from that address', { record: CATALOGUE }, 'application/pdf', FILLED],
  [
    'isPartOf',
    "the larger work's title",
    { about: aggregate('largerWorkCitation', linkedParty(PAGE)) },
    'Coastal atlas',
  ],
  [
    'isPartOf',
    "the parent's identifier before that",
    { record: text('parentIdentifier', 'atlas-1'), about: aggregate('largerWorkCitation') },
    'atlas-1',
  ],
  [
    'issued',
    'a date of publication',
    { cite: date('creation', '2001-01-01') + date('publication', '20180102') },
    '2018-01-02',
  ],
  [
    'issued',
    'with a time',
    { cite: date('publication', '2018-01-02T03:04:05Z', 'gco:DateTime') },
    '2018-01-02T03:04:05Z',
  ],

  ...Object.entries({
    'eng; USA': 'en-US',
    'spa; USA': 'es-US',
    'eng; CAN': 'en-CA',
    'fre; CAN': 'fr-CA',
    'spa; MEX': 'es-MX',
  }).flatMap(([value, tag]) => [
    ['language', `${value} as the locale`, { record: locale(value) }, [tag], FILLED],
    ['language', `${value} as the language of the data`, { about: text('language', value) }, [tag]],
  ]),
  [
    'language',
    "the data's, with the locale's country",
    { record: locale('spa; MEX') + locale('eng; USA'), about: text('language', 'spa') },
    ['es-MX'],
    FILLED,
  ],

  [
    'landingPage',
    'a cited link for information',
    { cite: linkedParty(FILE, 'download') + linkedParty(PAGE, 'information') },
    PAGE,
  ],
  ['references', 'a cross reference', { about: aggregate('crossReference', linkedParty(PAGE)) }, [PAGE]],
  [
    'references',
    'a DOI that no other field holds',
    { cite: text('identifier/MD_Identifier/code', '10.5072/reef') + linkedParty(PAGE, 'information') },
    ['https://doi.org/10.5072/reef'],
  ],
  ['theme', 'the topic category, and geospatial', { about: TOPIC }, ['oceans', 'geospatial'], FILLED],
];

const DISTRIBUTION_ROWS = [
  ...['information', 'search', 'order', 'offlineAccess'].flatMap((purpose) => [
    ['accessURL', `1, a link for ${purpose}`, { distribution: transfer(FILE, purpose) }, FILE],
    ['accessURL', `2, a distributor's link for ${purpose}`, { distribution: distributed(FILE, purpose) }, FILE],
    ['downloadURL', `no link for ${purpose}`, { distribution: distributed(FILE, purpose) }, undefined],
  ]),
  [
    'conformsTo',
    "1, the format's specification",
    {
      distribution:
        format('distributionFormat', SPEC) + distributor(format('distributorFormat', `${PAGE}/a`)) + transfer(FILE),
    },
    SPEC,
    FILLED,
  ],
  [
    'conformsTo',
    "2, that of the distributor's format",
    {
      distribution:
        format('distributionFormat', 'Grid manual') + distributor(format('distributorFormat', SPEC)) + transfer(FILE),
    },
    SPEC,
    FILLED,
  ],
  ['describedBy', "the feature catalogue's address", { record: CATALOGUE, distribution: DOWNLOAD }, FIELDS, FILLED],
  ['describedByType', 'from that address', { record: CATALOGUE, distribution: DOWNLOAD }, 'application/pdf', FILLED],
  ['description', "the link's description", { distribution: DOWNLOAD }, 'One row each.'],
  ['downloadURL', "a distributor's link for download", { distribution: DOWNLOAD }, FILE],
  ['downloadURL', 'any other link for download', { distribution: transfer(FILE, 'download') }, FILE],
  ['format', 'nothing', { distribution: format('distributionFormat', SPEC) + DOWNLOAD }, undefined],
  ['mediaType', 'from the address', { distribution: DOWNLOAD }, 'text/csv', FILLED],
  [
    'mediaType',
    'the default where the address says nothing',
    { distribution: distributed(PAGE, 'download') },
    'application/http',
    FILLED,
  ],
  ['title', "the link's name", { distribution: DOWNLOAD }, 'All soundings'],
].map(([field, ...rest]) => [`distribution/0/${field}`, ...rest]);

describe('the ISO 19115 → POD crosswalk', () => {
  itFollowsRows([...DATASET_ROWS, ...DISTRIBUTION_ROWS], iso);

  it("prefers each of the source's fallbacks to --set", async () => {
    const set = {
      publisher: 'Given',
      modified: '2001',
      'contact-name': 'Given',
      'contact-email': 'given@example.org',
      'access-level': 'public',
    };
    const { dataset } = await toPod(iso({ record: CONTACT + STAMP, about: security('secret') }), { set });
    assert.deepEqual(
      [dataset.publisher.name, dataset.modified, dataset.contactPoint.fn, dataset.accessLevel],
      ['Ocean Archive', '2022-08-09', 'Olu Keel', 'non-public'],
    );
  });

  it('leaves the defaults and fallbacks out of the hub', async () => {
    const hub = await hubOf(iso({ record: CONTACT + STAMP, about: legal('restricted'), distribution: DOWNLOAD }));
    const path =
      '(dct:publisher|dct:modified|dcat:contactPoint|dct:accessRights|dcat:theme|dcat:distribution/dcat:mediaType)';
    assert.deepEqual(hub.values(path), []);
  });
});
