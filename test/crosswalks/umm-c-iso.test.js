// Each element of NASA's UMM-C crosswalk at its ISO 19115-2 path.
import { at, box, code, date, link, party, text } from '../support/iso.js';
import { ABOUT, CITED, PLACE, attribute, extent, identifier, itCarries, keyword, place } from '../support/mends.js';

const RECORD = 'foaf:isPrimaryTopicOf';
const LEGAL = `${ABOUT}/resourceConstraints/MD_LegalConstraints`;
const SELLER = 'distributionInfo/MD_Distribution/distributor/MD_Distributor';
const LINKED = `${ABOUT}/aggregationInfo/MD_AggregateInformation`;
const EQUIPMENT = 'acquisitionInformation/MI_AcquisitionInformation';
const TRAIT = 'otherProperty/Record/AdditionalAttributes/AdditionalAttribute';
const keywords = (type) => `${ABOUT}/descriptiveKeywords/MD_Keywords[type/*/@codeListValue = '${type}']/keyword/*`;

const legal = (...content) => at('resourceConstraints/MD_LegalConstraints', ...content);
const associated = (type) =>
  at(
    'aggregationInfo/MD_AggregateInformation',
    at(
      'aggregateDataSetName/CI_Citation',
      text('title', 'SNOW'),
      text('edition', '4'),
      text('otherCitationDetails', 'Fresh snow.'),
    ),
    identifier('aggregateDataSetIdentifier', 'SNOW'),
    code('associationType', type),
  );
const association = (type, role) => [
  { about: associated(type) },
  {
    'dcat:qualifiedRelation/dcat:hadRole': role,
    'dcat:qualifiedRelation/dct:relation/(cl:shortName|dcat:version|dct:description|dct:title)': [
      '4',
      'Fresh snow.',
      'SNOW',
    ],
  },
  {
    [`${LINKED}/aggregateDataSetName/*/(title | edition | otherCitationDetails)/*`]: ['SNOW', '4', 'Fresh snow.'],
    [`${LINKED}/associationType/*/@codeListValue`]: type,
  },
];
const axis = (name, unit, step) =>
  at(
    'axisDimensionProperties/MD_Dimension',
    code('dimensionName', name),
    at('resolution', `<Measure uom="${unit}">${step}</Measure>`),
  );
const mounted = (...content) => ({
  root: at(
    EQUIPMENT,
    at(
      'instrument',
      '<EOS_Instrument id="i">',
      identifier('identifier', 'CAM', 'Camera'),
      ...content,
      '</EOS_Instrument>',
    ),
    at('platform/EOS_Platform', identifier('identifier', 'Kite'), '<instrument xlink:href="#i"/>'),
  ),
});
const tiles = ([name, string, first, second]) => [
  `the two-dimensional coordinates of ${name}`,
  { about: extent(place(string, name)) },
  {
    'cl:tilingSystem/schema:name': name,
    'cl:tilingSystem/cl:firstCoordinate/schema:minValue': first[0],
    'cl:tilingSystem/cl:firstCoordinate/schema:maxValue': first.slice(1),
    'cl:tilingSystem/cl:secondCoordinate/schema:minValue': second[0],
    'cl:tilingSystem/cl:secondCoordinate/schema:maxValue': second.slice(1),
    'dct:spatial': [],
  },
  { [`${PLACE}/(code | description)/*`]: [string, name] },
];

// prettier-ignore
const ELEMENTS = [
  ['Data Set Language', { root: text('language', 'fre') }, { 'schema:inLanguage': 'fr' }, { 'language/*': 'fre' }],
  ['Metadata Standard Name and Version',
    { root: text('metadataStandardName', 'ISO 19115-2 for imagery') + text('metadataStandardVersion', '2009') },
    { [`${RECORD}/dct:conformsTo/(dct:title|dcat:version)`]: ['2009', 'ISO 19115-2 for imagery'] },
    { '(metadataStandardName | metadataStandardVersion)/*': ['ISO 19115-2 for imagery', '2009'] }],
  ['Metadata Revision Dates', { citation: date('2011-02-03', 'creation') + date('2014-05-06', 'revision') },
    { [`${RECORD}/dct:issued`]: '2011-02-03', [`${RECORD}/dct:modified`]: '2014-05-06' },
    { [`${CITED}/date/*/date/*`]: ['2011-02-03', '2014-05-06'], [`${CITED}/date/*/dateType/*`]: ['creation', 'revision'] }],
  ['Entry ID', {}, { 'cl:shortName': 'FIRN' }, { [`${CITED}/(title | identifier/*/code)/*`]: ['FIRN > Firn depth', 'FIRN'] }],
  ['Entry Title', {}, { 'dct:title|dct:alternative': 'Firn depth' },
    { [`(fileIdentifier | ${CITED}/identifier/*/description)/*`]: ['gov.nasa.echo:Firn depth', 'Firn depth'] }],
  ['Abstract', { about: text('abstract', 'Old snow. Version Description: New probe.') },
    { 'dct:description': 'Old snow.', 'adms:versionNotes': 'New probe.', 'cl:maintenanceNote': [] },
    { [`${ABOUT}/abstract/*`]: 'Old snow. Version Description: New probe.' }],
  ['Purpose', { about: text('purpose', 'To weigh ice.') }, { 'datacite:hasDescription/(rdf:value|dct:type)': ['To weigh ice.', 'purpose'] }, { [`${ABOUT}/purpose/*`]: 'To weigh ice.' }],
  ['Organization',
    { root: party('dataQualityInfo/DQ_DataQuality/lineage/LI_Lineage/processStep/LE_ProcessStep/processor', 'processor', text('organisationName', 'ICE > Ice Centre')) },
    { 'prov:qualifiedAttribution/(dcat:hadRole|prov:agent/(cl:shortName|foaf:name))': ['ICE', 'Ice Centre', 'processor'] },
    { [`(${CITED}/citedResponsibleParty | dataQualityInfo//processor)/*/organisationName/*`]: ['ICE > Ice Centre', 'ICE > Ice Centre'], [keywords('dataCenter')]: 'ICE' }],
  ['Personnel', { about: party('pointOfContact', 'pointOfContact', text('individualName', 'Ada Frost'), text('positionName', 'TECHNICAL CONTACT')) },
    { 'dcat:contactPoint/(foaf:name|schema:contactType)': ['Ada Frost', 'Technical Contact'] },
    { [`${ABOUT}/pointOfContact/*/(individualName | positionName)/*`]: ['Ada Frost', 'Technical Contact'] }],
  ['Related URL',
    { root: at(`${SELLER}/distributorTransferOptions/MD_DigitalTransferOptions`,
      link('onLine', 'https://example.org/get', text('description', 'URLContentType: DistributionURL Description: Files. Type: GET DATA Subtype: PORTAL')),
      link('onLine', 'https://example.org/guide', text('description', 'URLContentType: PublicationURL Type: VIEW RELATED INFORMATION')),
      link('onLine', 'https://example.org/home', text('description', 'URLContentType: CollectionURL Type: DATA SET LANDING PAGE'))) },
    { 'dcat:distribution/(dcat:accessURL|dct:description|cl:urlType|cl:urlSubtype)': ['Files.', 'GET DATA', 'PORTAL', 'https://example.org/get'],
      'dcat:qualifiedRelation/dct:relation/schema:sameAs': 'https://example.org/guide', 'foaf:page': 'https://example.org/guide', 'dcat:landingPage': 'https://example.org/home' },
    { [`${SELLER}/distributorTransferOptions/*/onLine/*/description/*`]: ['Description: Files. URLContentType: DistributionURL Type: GET DATA Subtype: PORTAL',
      'URLContentType: CollectionURL Type: DATA SET LANDING PAGE', 'URLContentType: PublicationURL Type: VIEW RELATED INFORMATION'] }],
  ['Product', { citation: identifier('identifier', 'NEAR_REAL_TIME', '', 'collectiondatatype'), about: identifier('processingLevel', '1B', 'Calibrated') },
    { 'cl:processingLevel/(skos:notation|dct:description)': ['1B', 'Calibrated'], 'cl:collectionDataType': 'NEAR_REAL_TIME', 'dct:identifier': 'FIRN' },
    { [`(${ABOUT}/processingLevel | contentInfo/MD_ImageDescription/processingLevelCode)/*/(code | description)/*`]: ['1B', 'Calibrated', '1B', 'Calibrated'] }],
  ['Collection Citation', { citation: text('edition', '2.1') + text('otherCitationDetails', 'Frost, A. 2011.') },
    { 'dcat:version|cl:citationDetails': ['2.1', 'Frost, A. 2011.'] }, { [`${CITED}/(edition | otherCitationDetails)/*`]: ['2.1', 'Frost, A. 2011.'] }],
  ['Collection Progress', { about: code('status', 'IN WORK') }, { 'adms:status': 'onGoing' }, { [`${ABOUT}/status/*/@codeListValue`]: 'onGoing' }],
  ['Quality', { root: at('dataQualityInfo/DQ_DataQuality/report/DQ_QuantitativeAttributeAccuracy', text('evaluationMethodDescription', 'Summary: Checked. KnownIssues: Drift.')) },
    { 'dqv:hasQualityMeasurement/(dct:description|cl:qualityTopic)': ['Checked.', 'Drift.', 'knownIssues'] },
    { 'dataQualityInfo/*/report/*/evaluationMethodDescription/*': ['Checked.', 'KnownIssues: Drift.'] }],
  ['Use Constraints', { about: legal(text('useLimitation', 'Cite us.')) }, { 'dct:rights/(rdfs:label|dct:type)': ['Cite us.', 'use'] }, { [`${LEGAL}/*/*`]: 'Cite us.' }],
  ['Access Constraints', { about: legal(text('useLimitation', 'Restriction Comment: Team only'), text('otherConstraints', 'Restriction Flag:15')) },
    { 'dct:rights/(rdfs:label|dct:type|cl:restrictionFlag)': ['15', 'Team only', 'access'] },
    { [`${LEGAL}/(useLimitation | otherConstraints[2])/*`]: ['Restriction Comment: Team only', 'Restriction Flag:15'] }],
  ['Distribution', { root: at(SELLER, text('distributionOrderProcess/MD_StandardOrderProcess/fees', '12.5'), text('distributorFormat/MD_Format/name', 'HDF5')) },
    { 'cl:orderProcess/cl:fees|dct:format/rdfs:label': ['12.5', 'HDF5'] },
    { [`(${SELLER}/(distributionOrderProcess/*/fees | distributorFormat/*/name) | ${ABOUT}/resourceFormat/*/name)/*`]: ['12.5', 'HDF5', 'HDF5'] }],
  ['Publication Reference',
    { about: at('aggregationInfo/MD_AggregateInformation', at('aggregateDataSetName/CI_Citation', text('title', 'On firn'), at('series/CI_Series', text('name', 'Cold'), text('issueIdentification', '23 (4)'))), code('associationType', 'crossReference')) },
    { 'dcat:qualifiedRelation/(dcat:hadRole|dct:relation/(dct:title|cl:containerTitle|bibo:volume|bibo:issue))': ['23', '4', 'Cold', 'On firn', 'references'] },
    { [`${LINKED}/aggregateDataSetName/*/(title | series/*/*)/*`]: ['On firn', 'Cold', '23 (4)'] }],
  ['ISO Topic Category', { about: at('topicCategory/MD_TopicCategoryCode', 'oceans') }, { 'cl:topicCategory': 'oceans' }, { [`${ABOUT}/topicCategory/*`]: 'oceans' }],
  ['Science Keywords', { about: keyword('theme', 'EARTH SCIENCE>CRYOSPHERE>SNOW/ICE>SNOW DEPTH>NONE>NONE>FIRN') },
    { 'dct:subject/(skos:prefLabel|cl:detailedTerm|cl:gcmdList)': ['EARTH SCIENCE > CRYOSPHERE > SNOW/ICE > SNOW DEPTH > FIRN', 'FIRN', 'sciencekeywords'] },
    { [keywords('theme')]: 'EARTH SCIENCE>CRYOSPHERE>SNOW/ICE>SNOW DEPTH>NONE>NONE>FIRN' }],
  ['Ancillary Keywords', { about: keyword('', 'Cold > Colder') }, { 'dcat:keyword': 'Cold > Colder' }, { [`${ABOUT}/descriptiveKeywords/*/keyword/*`]: 'Cold > Colder' }],
  ['Additional Attributes', { root: at('contentInfo/MD_CoverageDescription/dimension/MD_Band', attribute('Tilt', '3', code('dataType', 'INT'), text('measurementResolution', 'whole degrees'))) },
    { 'schema:additionalProperty/(schema:name|schema:value|cl:dataType|cl:valueResolutionNote)': ['3', 'INT', 'Tilt', 'whole degrees'] },
    { [`contentInfo/MD_CoverageDescription/dimension/MD_Band/${TRAIT}/(reference/*/name | value)/*`]: ['Tilt', '3'] }],
  ['Parent Association', ...association('largerWorkCitation', 'isPartOf')],
  ['Metadata Association', ...association('Science Associated', 'other')],
  ['Temporal Extent',
    { about: extent(text('description', 'Temporal Range Type=Long Range, Time Type=UTC'), at('temporalElement/EX_TemporalExtent/extent/TimePeriod', '<beginPosition frame="Julian">1990-01-02</beginPosition><endPosition indeterminatePosition="now"/>')) },
    { 'dct:temporal/(dcat:startDate|cl:ongoing|cl:rangeType|cl:timeSystem|cl:calendar|rdfs:comment)': ['1990-01-02', 'Julian', 'Long Range', 'UTC', 'true'] },
    { [`${ABOUT}/extent/*/(description/* | temporalElement/EX_TemporalExtent//(beginPosition | @indeterminatePosition))`]: ['Temporal Range Type=Long Range, Time Type=UTC', '1990-01-02', 'now'] }],
  ['Temporal Keywords', { about: keyword('temporal', 'DAILY') }, { 'dct:subject/(skos:prefLabel|cl:keywordType)': ['DAILY', 'temporal'] }, { [keywords('temporal')]: 'DAILY' }],
  ['Spatial Extent', { about: extent(text('description', 'SpatialCoverageType=Horizontal, SpatialGranuleSpatialRepresentation=GEODETIC'), box(-50, -40, 60, 70)) },
    { 'cl:spatialCoverageType|cl:granuleRepresentation|dct:spatial/(cl:west|dct:description)': ['-50', 'GEODETIC', 'HORIZONTAL'] },
    { [`${ABOUT}/extent/*/(@id | description/* | geographicElement/*/westBoundLongitude/*)`]: ['boundingExtent', 'SpatialCoverageType=HORIZONTAL, SpatialGranuleSpatialRepresentation=GEODETIC', '-50'] }],
  ...[
    ['CALIPSO', 'o310,320p17,18', ['310', '320'], ['17', '18']],
    ['MISR', 'p23b2-90', ['23'], ['2', '90']],
    ['MODIS Tile EASE', 'h11v13', ['11'], ['13']],
    ['MODIS Tile SIN', 'h0-35v1-17', ['0', '35'], ['1', '17']],
    ['WRS-2', 'p15r7', ['15'], ['7']],
    ['WRS-1', 'p21-22r30-31', ['21', '22'], ['30', '31']],
    ['WELD Alaska Tile', 'x3-11y4-9', ['3', '11'], ['4', '9']],
    ['WELD CONUS Tile', 'x-4--2y0.5-9', ['-4', '-2'], ['0.5', '9']],
    ['Military Grid Reference System', 'c1-min:01C c1-max:60X c2-min:AA', ['01C', '60X'], ['AA']],
  ].map(tiles),
  ['Spatial Information',
    { root: at('spatialRepresentationInfo/MD_Georeferenceable', at('numberOfDimensions/Integer', 3), axis('column', 'Decimal%20Degrees', 0.5), axis('row', 'Decimal%20Degrees', 0.25), axis('vertical', 'kilometers', 2)) },
    { 'cl:horizontalSystem/cl:xResolution': '0.5', 'cl:horizontalSystem/(cl:yResolution|cl:coordinateUnit)': ['0.25', 'Decimal Degrees'], 'cl:verticalSystem/(cl:zResolution|cl:coordinateUnit)': ['2', 'kilometers'], 'cl:grid': [] },
    { 'spatialRepresentationInfo/MD_Georeferenceable/(numberOfDimensions/* | */MD_Dimension/(dimensionName/* | resolution/*/(. | @uom)))':
      ['3', 'column', '0.5', 'Decimal%20Degrees', 'row', '0.25', 'Decimal%20Degrees', 'vertical', '2', 'kilometers'] }],
  ['Spatial Keywords', { about: keyword('place', 'OCEAN > ARCTIC OCEAN') + keyword('place', 'Polar') },
    { 'dct:subject/(skos:prefLabel|cl:gcmdList)': ['OCEAN > ARCTIC OCEAN', 'Polar', 'locations'] }, { [keywords('place')]: ['OCEAN>ARCTIC OCEAN>NONE>NONE>NONE>NONE', 'Polar'] }],
  ['Platform', { root: at(`${EQUIPMENT}/platform/EOS_Platform`, identifier('identifier', 'Kite', 'Box kite'), text('description', 'Aircraft'), attribute('Span', '2')) },
    { 'cl:platform/(cl:shortName|schema:name|schema:additionalType|schema:additionalProperty/schema:value)': ['2', 'Aircraft', 'Box kite', 'Kite'] },
    { [`${EQUIPMENT}/platform/EOS_Platform/(identifier/*/(code | description) | description | ${TRAIT}/value)/*`]: ['Kite', 'Box kite', 'Aircraft', '2'], [keywords('platform')]: 'Kite > Box kite' }],
  ['Instrument', mounted(text('type', 'Imaging'), attribute('OperationalMode', 'Night')),
    { 'cl:platform/sosa:hosts/(cl:shortName|schema:name|schema:measurementTechnique|cl:operationalMode)': ['CAM', 'Camera', 'Imaging', 'Night'], 'cl:instrument|cl:platform/sosa:hosts/schema:additionalProperty': [] },
    { [`${EQUIPMENT}/instrument/EOS_Instrument/(identifier/*/code | type)/*`]: ['CAM', 'Imaging'], [keywords('instrument')]: 'CAM > Camera' }],
  ['Sensor', mounted(at('sensor/EOS_Sensor', identifier('identifier', 'RED'), text('type', 'Counting'), attribute('Wavelength', '650'))),
    { 'cl:platform/sosa:hosts/ssn:hasSubSystem/(cl:shortName|schema:measurementTechnique|schema:additionalProperty/schema:value)': ['650', 'Counting', 'RED'] },
    { [`${EQUIPMENT}/instrument/EOS_Instrument/sensor/EOS_Sensor/(identifier/*/code | type | ${TRAIT}/value)/*`]: ['RED', 'Counting', '650'] }],
  ['Project and Campaign',
    { root: at(`${EQUIPMENT}/operation/MI_Operation`, text('description', 'THAW > Thaw study StartDate: 2001-02-03'), identifier('identifier', 'THAW'), at('childOperation/MI_Operation', identifier('identifier', 'SPRING'))) },
    { 'cl:project/(cl:shortName|schema:name|dct:description|dct:temporal/dcat:startDate)': ['2001-02-03', 'THAW', 'Thaw study'], 'cl:project/cl:campaign/cl:shortName': 'SPRING' },
    { [`${EQUIPMENT}/operation/MI_Operation/(description | identifier/*/code)/*`]: ['THAW > Thaw study StartDate: 2001-02-03', 'THAW'] }],
];

describe("the UMM-C crosswalk's ISO 19115-2 paths", () => itCarries(ELEMENTS));
