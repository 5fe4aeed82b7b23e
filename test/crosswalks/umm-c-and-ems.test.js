import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { validate } from '../../dist/index.js';
import { asInput, collect, convertOne, hubOf } from '../support/convert.js';
import { fullCollection } from '../support/umm.js';

const R = 'foaf:isPrimaryTopicOf';
const AGENT = 'prov:qualifiedAttribution/prov:agent';
const INSTRUMENT = 'cl:platform/sosa:hosts';
const inRole = (role) => `prov:qualifiedAttribution [ dcat:hadRole isoRole:${role} ; prov:agent/cl:shortName ?value ]`;
const related = (role, path) =>
  `dcat:qualifiedRelation [ dcat:hadRole relation:${role} ; dct:relation/${path} ?value ]`;
const keyword = (mark) => `dct:subject [ ${mark} ; skos:prefLabel ?value ]`;
const rights = (type) => `dct:rights [ dct:type rightsType:${type} ; rdfs:label ?value ]`;

/** Each element of the crosswalk: the finding for its absence, its fields in UMM-C, and its values in the hub. */
const ELEMENTS = [
  ['Data Set Language', 'info', 'DataLanguage', { 'schema:inLanguage': ['pt'] }],
  ['Metadata Standard Name', undefined, 'MetadataSpecification/Name', { [`${R}/dct:conformsTo/dct:title`]: ['UMM-C'] }],
  [
    'Metadata Standard Version',
    undefined,
    'MetadataSpecification/Version',
    { [`${R}/dct:conformsTo/dcat:version`]: ['1.18.6'] },
  ],
  [
    'Metadata Revision Dates',
    'violation',
    'MetadataDates DataDates',
    {
      [`${R}/dct:issued`]: ['2016-03-01T08:00:00Z'],
      [`${R}/dct:modified`]: ['2022-05-06T08:00:00Z'],
      [`${R}/cl:date [ dct:type dateType:withdrawn ; dcat:startDate ?value ]`]: ['2040-01-02T08:00:00Z'],
      'dct:created': ['2016-01-05T00:00:00Z'],
    },
  ],
  [
    'Entry ID',
    'violation',
    'ShortName DOI OtherIdentifiers',
    { 'cl:shortName': ['DUST_L2'], 'bibo:doi': ['10.5072/dust.4'] },
  ],
  ['Entry Title', 'violation', 'EntryTitle', { 'dct:title': ['Dust plume heights'] }],
  [
    'Abstract',
    'violation',
    'Abstract VersionDescription',
    {
      'dct:description': ['Heights of dust plumes along the track.'],
      'adms:versionNotes': ['Clouds are screened anew.'],
    },
  ],
  [
    'Purpose',
    'warning',
    'Purpose',
    { 'datacite:hasDescription [ dct:type textType:purpose ; rdf:value ?value ]': ['To test transport models.'] },
  ],
  [
    'Organization',
    'violation',
    'DataCenters CollectionCitations/0/Publisher',
    { [inRole('custodian')]: ['EX/DUST'], [inRole('distributor')]: ['EX/DUST'], [inRole('processor')]: ['EX/SIPS'] },
  ],
  [
    'Personnel',
    'info',
    'ContactPersons ContactGroups DataCenters/0/ContactGroups',
    {
      'dcat:contactPoint/foaf:name': ['Amara K. Diallo'],
      'dcat:contactPoint/schema:telephone': ['+221 555 0101'],
      [`${R}/dcat:contactPoint/foaf:name`]: ['Catalogue Team'],
      [`${AGENT}/schema:familyName`]: ['Diallo'],
    },
  ],
  [
    'Related URL',
    'violation',
    'RelatedUrls',
    {
      'dcat:distribution/dcat:downloadURL': ['https://dust.example.org/l2.nc'],
      'dcat:landingPage': ['https://dust.example.org/l2'],
      'foaf:page': ['https://dust.example.org/guide'],
      'schema:image/schema:contentUrl': ['https://dust.example.org/l2.png'],
    },
  ],
  [
    'Product',
    'violation',
    'ProcessingLevel CollectionDataType Version',
    { 'cl:processingLevel/skos:notation': ['2'], 'cl:collectionDataType': ['NEAR_REAL_TIME'], 'dcat:version': ['4'] },
  ],
  [
    'Collection Citation',
    'info',
    'CollectionCitations',
    {
      'dct:creator/foaf:name': ['Diallo, Amara', 'Dust Team'],
      'cl:citedTitle': ['Plume heights, edition 4'],
      'dct:publisher/foaf:name': ['Example Press'],
    },
  ],
  ['Collection Progress', 'info', 'CollectionProgress', { 'adms:status': ['urn:crosslift:ns#progress/onGoing'] }],
  [
    'Quality',
    'info',
    'Quality',
    { 'dqv:hasQualityMeasurement/dct:description': ['Checked against ground lidars.', 'Thin plumes are missed.'] },
  ],
  [
    'Use Constraints',
    'info',
    'UseConstraints',
    { [rights('use')]: ['Cite the team.'], 'dct:license/schema:sameAs': ['https://example.org/terms'] },
  ],
  [
    'Access Constraints',
    'info',
    'AccessConstraints',
    { [rights('access')]: ['Registered users'], 'dct:rights/cl:restrictionFlag': ['15'] },
  ],
  [
    'Distribution',
    'info',
    'ArchiveAndDistributionInformation RelatedUrls/1/GetData RelatedUrls/2/GetService',
    {
      'dct:format/rdfs:label': ['netCDF-4'],
      'dct:format/dct:medium/rdfs:label': ['HTTPS'],
      'cl:orderProcess/cl:fees': ['No charge'],
    },
  ],
  [
    'Publication Reference',
    'info',
    'PublicationReferences',
    {
      [related('references', 'dct:title')]: ['How high dust goes'],
      'dct:references': ['https://doi.org/10.5072/notes.12'],
    },
  ],
  [
    'ISO Topic Category',
    'info',
    'ISOTopicCategories',
    {
      'cl:topicCategory': [
        'http://inspire.ec.europa.eu/metadata-codelist/TopicCategory/climatologyMeteorologyAtmosphere',
      ],
    },
  ],
  [
    'Science Keywords',
    'violation',
    'ScienceKeywords',
    {
      [keyword('cl:gcmdList "sciencekeywords" ; cl:detailedTerm "Plume top"')]: [
        'EARTH SCIENCE > ATMOSPHERE > AEROSOLS > DUST/ASH/SMOKE > Plume top',
      ],
    },
  ],
  [
    'Ancillary Keywords',
    'info',
    'AncillaryKeywords',
    {
      'dct:subject ?keyword . ?keyword skos:prefLabel ?value MINUS { ?keyword cl:keywordType [] }': [
        'lidar',
        'mineral dust',
      ],
    },
  ],
  [
    'Additional Attributes',
    'warning',
    'AdditionalAttributes',
    { 'schema:additionalProperty [ schema:name "PlumeCount" ; schema:maxValue ?value ]': ['99'] },
  ],
  ['Parent Association', 'info', 'MetadataAssociations/0', { [related('isPartOf', 'cl:shortName')]: ['DUST_ALL'] }],
  [
    'Metadata Association',
    'info',
    'MetadataAssociations/1 MetadataAssociations/2 AssociatedDOIs DOI/PreviousVersion',
    {
      [related('isDerivedFrom', 'cl:shortName')]: ['DUST_L1'],
      [related('other', 'cl:shortName')]: ['DUST_QA'],
    },
  ],
  [
    'Temporal Extent',
    'violation',
    'TemporalExtents PaleoTemporalCoverages',
    {
      'dct:temporal [ cl:ongoing true ; dcat:startDate ?value ]': ['2015-02-01T06:00:00Z'],
      'dct:temporal/cl:cycleDuration/schema:unitText': ['YEAR'],
      'dct:temporal/cl:chronostratigraphicUnit/skos:prefLabel': ['PHANEROZOIC > CENOZOIC > QUATERNARY > Humid period'],
      'dct:temporal/rdfs:label': ['11 ka to 5 ka'],
    },
  ],
  ['Temporal Keywords', 'info', 'TemporalKeywords', { [keyword('cl:keywordType "temporal"')]: ['Twice daily'] }],
  [
    'Spatial Extent',
    'violation',
    'SpatialExtent',
    {
      'dct:spatial/cl:west': ['170'],
      'dct:spatial/schema:latitude': ['14.7'],
      'cl:orbit/cl:inclination': ['98.2'],
      'cl:verticalExtent/schema:maxValue': ['12'],
      'dct:spatial/locn:geometry': [
        'LINESTRING(-17 14, -25 16, -17 18)',
        'POLYGON((0 10, 20 10, 20 25, 0 25, 0 10), (2 12, 4 12, 4 14, 2 12), (12 12, 14 12, 14 14, 12 12))',
      ],
    },
  ],
  [
    'Two Dimensional Coordinate System',
    'info',
    'TilingIdentificationSystems',
    { 'cl:tilingSystem [ schema:name "WRS-2" ; cl:secondCoordinate/schema:minValue ?value ]': ['44'] },
  ],
  [
    'Spatial Information',
    'info',
    'SpatialInformation SpatialExtent/HorizontalSpatialDomain/ResolutionAndCoordinateSystem',
    {
      'cl:verticalSystem/cl:datum': ['Mean sea level'],
      'cl:horizontalSystem/cl:yResolution': ['0.5'],
      'cl:geodeticModel/cl:datum': ['WGS 84'],
    },
  ],
  [
    'Spatial Keywords',
    'info',
    'LocationKeywords',
    { [keyword('cl:gcmdList "locations" ; cl:keywordType "place"')]: ['CONTINENT > AFRICA > Bodele'] },
  ],
  [
    'Platform',
    'violation',
    'Platforms/0/ShortName Platforms/0/LongName',
    { 'cl:platform/cl:shortName': ['SIROCCO-1'], 'cl:platform/schema:additionalProperty/schema:value': ['705'] },
  ],
  [
    'Instrument',
    'violation',
    'Platforms/0/Instruments',
    { [`${INSTRUMENT}/cl:shortName`]: ['DAL', 'WFC'], [`${INSTRUMENT}/cl:operationalMode`]: ['Night'] },
  ],
  [
    'Sensor',
    'warning',
    'Platforms/0/Instruments/0/ComposedOf',
    { [`${INSTRUMENT}/ssn:hasSubSystem/schema:additionalProperty/schema:value`]: ['532'] },
  ],
  [
    'Project',
    'violation',
    'Projects',
    { 'cl:project/cl:shortName': ['DUSTWATCH'], 'cl:project/cl:campaign/cl:shortName': ['SAHEL-15'] },
  ],
].map(([name, severity, fields, inHub]) => ({
  name,
  severity,
  paths: fields.split(' ').map((field) => field.split('/')),
  inHub,
}));

/** The elements that EMS has a field for: a cell, what the hub makes of it, and the cell that the collection above gives. */
const EMS_FIELDS = [
  ['Entry ID', 'product', 'reef_sst', 'cl:shortName', ['reef_sst'], 'DUST_L2'],
  [
    'Entry Title',
    'MetaDataLongName',
    'Reef temperature, daily',
    'dct:title',
    ['Reef temperature, daily'],
    'Dust plume heights',
  ],
  ['Organization', 'processingCenter', 'REEFSIPS', inRole('processor'), ['REEFSIPS'], 'EX/SIPS'],
  ['Organization', 'archiveCenter', 'REEFDC', inRole('custodian'), ['REEFDC'], 'EX/DUST'],
  ['Product', 'productLevel', '1B', 'cl:processingLevel/skos:notation', ['1B'], '2'],
  ['Product', 'productFlag', '4', 'cl:productFlag', ['EXTERNAL_DATA'], ''],
  ['Ancillary Keywords', 'discipline', 'Ocean,Biosphere', 'dcat:keyword', ['Biosphere', 'Ocean'], 'mineral dust,lidar'],
  ['Platform', 'mission', 'ATOLL', 'cl:platform/cl:shortName', ['ATOLL'], 'DUSTWATCH'],
  ['Project', 'mission', 'ATOLL', 'cl:project/cl:shortName', ['ATOLL'], 'DUSTWATCH'],
  ['Instrument', 'instrument', 'TIR_A,TIR_B', `${INSTRUMENT}/cl:shortName`, ['TIR_A', 'TIR_B'], 'DAL,WFC'],
];

const at = (json, path) => path.reduce((value, key) => value?.[key], json);
const ask = (hub, pattern) => (pattern.includes('?value') ? hub.where(`?dataset ${pattern}`) : hub.values(pattern));
const rowOf = async (source) => parse((await convertOne(source, 'ems')).text, { columns: true })[0];

function without({ paths }) {
  const collection = fullCollection();
  for (const path of paths) delete at(collection, path.slice(0, -1))[path.at(-1)];
  return collection;
}

describe("NASA's crosswalk in UMM-C", () => {
  const source = fullCollection();
  let hub, written, whole, lacking;
  before(async () => {
    hub = await hubOf(source);
    written = JSON.parse((await convertOne(hub.text, 'umm-c')).text);
    [whole, ...lacking] = await collect(validate(asInput([source, ...ELEMENTS.map(without)]), { profile: 'umm-c' }));
  });

  it('has 35 elements, all in one collection that reads whole, is written back the same and has no finding', () => {
    assert.equal(ELEMENTS.length, 35);
    assert.deepEqual(hub.notes, []);
    assert.deepEqual(written, source);
    assert.deepEqual(
      whole.findings.filter(({ message }) => /UMM-C|umm-c/.test(message)),
      [],
    );
  });

  ELEMENTS.forEach(({ name, severity, paths, inHub }, index) => {
    it(`reads and writes ${name}${severity ? `, whose absence is of the severity ${severity}` : ''}`, () => {
      for (const [pattern, values] of Object.entries(inHub)) assert.deepEqual(ask(hub, pattern), values, pattern);
      for (const path of paths) assert.deepEqual(at(written, path), at(source, path) ?? assert.fail(`no ${path}`));
      const findings = lacking[index].findings.filter(({ message }) =>
        new RegExp(`^UMM-C [a-z ]+ ${name}\\b`).test(message),
      );
      assert.deepEqual(
        findings.map((finding) => finding.severity),
        severity ? [severity] : [],
      );
    });
  });

  it("asks the standard's name and version of a format that has fields for them", async () => {
    const dif =
      '<DIF xmlns="http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/"><Entry_ID>A</Entry_ID><Entry_Title>Dust</Entry_Title></DIF>';
    const [{ findings }] = await collect(validate(asInput(dif), { profile: 'umm-c' }));
    assert.deepEqual(
      findings
        .filter(({ message }) => message.includes('Metadata Standard'))
        .map(({ severity, path }) => `${severity} ${path}`)
        .sort(),
      ['violation /DIF/Metadata_Name', 'violation /DIF/Metadata_Version'],
    );
  });
});

describe("NASA's crosswalk in EMS", () => {
  const cells = Object.fromEntries(EMS_FIELDS.map(([, field, cell]) => [field, cell]));
  let hub, again, fromCollection;
  before(async () => {
    hub = await hubOf(`${Object.keys(cells).join('|&|')}\n${Object.values(cells).join('|&|')}\n`);
    [again, fromCollection] = [await rowOf(hub.text), await rowOf(fullCollection())];
  });

  for (const [element, field, cell, pattern, values, ofCollection] of EMS_FIELDS) {
    it(`reads and writes ${element} as ${field}`, () => {
      assert.deepEqual(ask(hub, pattern), values);
      assert.equal(again[field], cell);
      assert.equal(fromCollection[field], ofCollection);
    });
  }

  it('has no field for any other element', () => {
    assert.deepEqual(Object.keys(fromCollection).sort(), Object.keys(cells).sort());
  });
});
