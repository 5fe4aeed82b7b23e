// What NASA packs into ISO 19115-2 beyond the crosswalk's paths, and the SMAP flavour.
import assert from 'node:assert/strict';
import { convertOne, hubOf } from '../support/convert.js';
import { at, code, date, link, party, record, text, textsAt } from '../support/iso.js';
import { ABOUT, CITED, PLACE, attribute, extent, identifier, itCarries, keyword, place } from '../support/mends.js';

const CODES = `${PLACE}/code/*`;
const SYSTEM = 'horizontalresolutionandcoordinatesystem';
const period = (...content) => extent(at('temporalElement/EX_TemporalExtent/extent/TimePeriod', ...content));
const CYCLE =
  'PeriodicName: Summers; DurationValue: 3; DurationUnit: MONTH; PeriodCycleDurationValue: 1; PeriodCycleDurationUnit: YEAR';
const AGES = 'Ice age; PaleoStartDate: 90 ka; PaleoStopDate: 10 ka; ChronostratigraphicUnit: PHANEROZOIC > CENOZOIC';
const RING = (points) => at('LinearRing/posList', points);

// prettier-ignore
const STRUCTURES = [
  ['an orbit with its footprint',
    { about: extent(place('SwathWidth: 36 Period: 94.5 InclinationAngle: 92 NumberOfOrbits: 0.5', 'OrbitParameters', 'orbitparameters'), place('Footprint: 17 FootprintUnit: Meter', '', 'orbitparameters_footprint')) },
    { 'cl:orbit/cl:swathWidth/(schema:value|schema:unitText)': ['36', 'Kilometer'], 'cl:orbit/cl:orbitPeriod': '94.5', 'cl:orbit/cl:inclination': '92', 'cl:orbit/(cl:orbitCount|cl:footprint/schema:value)': ['0.5', '17'], 'dct:spatial': [] },
    { [`${PLACE}/description/*`]: ['OrbitParameters', 'OrbitParameters_Footprint'] }],
  ["an orbit among a platform's attributes",
    { root: at('acquisitionInformation/MI_AcquisitionInformation/platform/EOS_Platform', identifier('identifier', 'Sat'), attribute('Period', '99').replace('</AdditionalAttributes></Record></otherProperty>', ''), attribute('NumberOfOrbits', '1').replace('<otherProperty><Record><AdditionalAttributes>', '')) },
    { 'cl:orbit/cl:orbitPeriod': '99', 'cl:platform/schema:additionalProperty': [] },
    { [CODES]: 'OrbitPeriod: 99 OrbitPeriodUnit: Decimal Minute NumberOfOrbits: 1' }],
  ['heights in numbers and in words',
    { about: extent(text('description', 'VerticalSpatialDomainType=Minimum Altitude, VerticalSpatialDomainValue=SFC, VerticalSpatialDomainType=Maximum Altitude, VerticalSpatialDomainValue=30 km'), place('Type: Atmosphere Layer Value: Troposphere', '', 'verticalspatialdomain')) },
    { 'cl:verticalExtent/(cl:systemType|cl:minLevel|schema:maxValue|schema:unitText|rdfs:label)': ['30', 'SFC', 'Troposphere', 'altitude', 'km'] },
    { [CODES]: ['Type: Atmosphere Layer Value: Troposphere', 'Type: Minimum Altitude Value: SFC', 'Type: Maximum Altitude Value: 30 km'] }],
  ['a datum and a range of resolutions',
    { about: extent(place('EllipsoidName: Round SemiMajorAxis: 6378000', '', `${SYSTEM}_geodeticmodel`), place('MinimumXDimension: 1 MaximumXDimension: 4 Unit: Kilometers', '', `${SYSTEM}_griddedrangeresolutions`)) },
    { 'cl:geodeticModel/(cl:ellipsoid|cl:semiMajorAxis)': ['6378000', 'Round'], 'cl:horizontalSystem/(cl:xResolution|cl:maxXResolution|cl:coordinateUnit|cl:resolutionType)': ['1', '4', 'Kilometers', 'gridded'] },
    { [`${PLACE}/description/*/match('_(.+)')`]: ['GriddedRangeResolutions', 'GeodeticModel'] }],
  ['a polygon with a hole',
    { about: extent(at('geographicElement/EX_BoundingPolygon/polygon/Polygon', at('exterior', RING('0 0 0 9 9 9 0 0')), at('interior', RING('1 3 4 7 1 7 1 3')))) },
    { 'dct:spatial/locn:geometry': 'POLYGON((0 0, 9 0, 9 9, 0 0), (3 1, 7 4, 7 1, 3 1))' }, { '//interior//posList': '1 3 4 7 1 7 1 3' }],
  ['a period that recurs', { about: period(at('description', CYCLE), at('beginPosition', '2001'), at('endPosition', '2009'), '<timeInterval unit="hour">6</timeInterval>') },
    { 'dct:temporal/(schema:name|rdfs:comment|cl:activeDuration/(schema:value|schema:unitText))': ['3', 'MONTH', 'Summers'], 'dct:temporal/cl:cycleDuration/schema:unitText': 'YEAR', 'dcat:temporalResolution': 'PT6H' },
    { '//TimePeriod/(description | timeInterval)': [CYCLE, '6'] }],
  ['geologic time', { about: period(at('description', AGES)) },
    { 'dct:temporal/cl:paleoStart': '90 ka', 'dct:temporal/(rdfs:label|cl:paleoEnd|cl:chronostratigraphicUnit/skos:prefLabel)': ['10 ka', 'Ice age', 'PHANEROZOIC > CENOZOIC'] },
    { '//TimePeriod/description': AGES }],
  ['why there is no DOI', { citation: at('identifier/MD_Identifier', '<code nilReason="inapplicable"/>', text('codeSpace', 'gov.nasa.esdis.umm.doi'), text('description', 'Explanation: A test.')) },
    { 'cl:missingDoiReason|cl:missingDoiExplanation': ['A test.', 'Not Applicable'] }, { [`${CITED}/identifier/*/code/@nilReason`]: 'inapplicable' }],
  ['the place of release', { citation: party('citedResponsibleParty', 'publisher', text('positionName', 'release place'), text('contactInfo/CI_Contact/address/CI_Address/deliveryPoint', 'Nuuk')) },
    { 'cl:publicationPlace|dct:publisher|prov:qualifiedAttribution': 'Nuuk' }, { [`${CITED}//deliveryPoint/*`]: 'Nuuk' }],
  ['a format with its size', { about: at('resourceFormat/MD_Format', text('name', 'HDF5'), text('specification', 'FormatType: Native AverageFileSize: 3 AverageFileSizeUnit: MB')) },
    { 'cl:nativeFormat/(cl:formatType|cl:averageFileSize/(schema:value|schema:unitText))': ['3', 'MB', 'Native'] },
    { '//specification/*': 'FormatType: Native AverageFileSize: 3 AverageFileSizeUnit: MB' }],
  ['access in a cloud',
    { root: at('distributionInfo/MD_Distribution/distributor/MD_Distributor', text('distributionOrderProcess/MD_StandardOrderProcess/orderingInstructions', 'Region: north-1 S3BucketAndObjectPrefixNames: a/ b/'),
      link('distributorTransferOptions/MD_DigitalTransferOptions/onLine', 'https://example.org/keys', text('description', 'The S3 credentials API endpoint.'))) },
    { 'cl:cloudAccess/(cl:cloudRegion|cl:bucketPrefix|cl:credentialsEndpoint)': ['a/', 'b/', 'https://example.org/keys', 'north-1'], 'dcat:distribution': [] },
    { '//orderingInstructions/*': 'Region: north-1 S3BucketAndObjectPrefixNames: a/ b/' }],
];

const alias = (name, citation, more = '') =>
  at(
    'identificationInfo/MD_DataIdentification',
    at('citation/CI_Citation', text('title', name), citation),
    text('abstract', name),
    more,
  );
const SMAP = record({
  format: 'iso19115-2',
  title: text('title', 'Firn depth'),
  citation:
    text('edition', 'R7') +
    identifier('identifier', 'FIRN', 'The ECS Short Name') +
    identifier('identifier', '003', 'The ECS Version ID'),
  about:
    keyword('theme', 'Earth Observation Satellites > Series > Sat > Big satellite') +
    keyword('theme', 'Earth Remote Sensing Instruments > Active > Radars > > RAD > Big radar') +
    keyword('theme', 'GEOGRAPHIC REGION > POLAR'),
  root:
    alias(
      'DataSetId',
      '',
      identifier('aggregationInfo/MD_AggregateInformation/aggregateDataSetIdentifier', 'Firn depth V003'),
    ) +
    alias('InsertTime', date('2016-04-20', 'creation')) +
    alias('DIFID', identifier('identifier', 'FIRN.003')),
});

describe("NASA's ISO 19115-2", () => {
  itCarries(STRUCTURES);

  it('reads the SMAP flavour, and writes it in the same form', async () => {
    const { text: output } = await convertOne(SMAP, 'iso19115-2');
    assert.deepEqual(textsAt(output, `${CITED}/title/*`), ['Firn depth', 'DataSetId', 'InsertTime', 'DIFID']);
    for (const source of [SMAP, output]) {
      const { values } = await hubOf(source);
      assert.deepEqual(values('dct:title|cl:shortName|dcat:version'), ['003', 'FIRN', 'Firn depth V003']);
      assert.deepEqual(values('cl:citedVersion|foaf:isPrimaryTopicOf/dct:issued|dcat:qualifiedRelation'), [
        '2016-04-20',
        'R7',
      ]);
      assert.deepEqual(values('dct:identifier'), ['FIRN', 'FIRN.003']);
      assert.deepEqual(values('(cl:platform|cl:instrument)/(cl:shortName|schema:name)'), [
        'Big radar',
        'Big satellite',
        'RAD',
        'Sat',
      ]);
      assert.deepEqual(values('dct:subject/cl:gcmdList'), ['locations']);
    }
  });

  it("leaves the title, parties and abstract of anyone else's record as they are", async () => {
    const about =
      text('abstract', 'Tides. Version Description: none') +
      party('pointOfContact', 'custodian', text('organisationName', 'A > B')) +
      code('status', 'planned');
    const source = record({
      format: 'iso19115-2',
      title: text('title', 'T1 > Tides'),
      citation: identifier('identifier', 'T1'),
      about,
    });
    const { text: output } = await convertOne(source, 'iso19115-2');
    assert.deepEqual(textsAt(output, `${CITED}/title/* | ${ABOUT}/(abstract | pointOfContact/*/organisationName)/*`), [
      'T1 > Tides',
      'Tides. Version Description: none',
      'A > B',
    ]);
    assert.deepEqual((await hubOf(source)).values('cl:shortName|adms:versionNotes|prov:qualifiedAttribution'), []);
  });

  it('names its own standard in a record that came from another', async () => {
    const dif =
      '<DIF><Entry_ID>FIRN</Entry_ID><Entry_Title>Firn</Entry_Title><Metadata_Name>CEOS IDN DIF</Metadata_Name></DIF>';
    const { text: output } = await convertOne(dif, 'iso19115-2', { from: 'dif9' });
    assert.deepEqual(textsAt(output, 'metadataStandardVersion/*'), ['ISO 19115-2:2009(E)']);
  });
});
