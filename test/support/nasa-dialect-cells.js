// NASA's crosswalk for DIF 9, DIF 10 and ECHO 10, with the values of the three lake-ice examples, which describe one collection.
// A cell is: its path in the hub, its value there, and where each dialect has it. `null` is no place, and
// `[path, text]` a place whose text is not the hub's. A path is the end of an element's path.

const RECORD = 'foaf:isPrimaryTopicOf';
const ROLE = 'http://def.isotc211.org/iso19115/-1/2018/CitationAndResponsiblePartyInformation/code/CI_RoleCode/';
const AGENT = 'prov:qualifiedAttribution/prov:agent';
const RELATED = 'dcat:qualifiedRelation/dct:relation';
const INSTRUMENT = '(cl:instrument|cl:platform/sosa:hosts)';
const SENSOR = 'cl:platform/sosa:hosts/ssn:hasSubSystem';
const TRAIT = 'schema:additionalProperty';
const KEYWORD = 'EARTH SCIENCE > CRYOSPHERE > SNOW/ICE > LAKE ICE > ICE COVER > BLACK ICE > Late winter thickness';
const PLACE = 'CONTINENT > EUROPE > NORTHERN EUROPE';
const UNIT = 'PHANEROZOIC > CENOZOIC > QUATERNARY > HOLOCENE';
const GUIDE = "VIEW RELATED INFORMATION : USER'S GUIDE";

const level = (name, echoPath, text) => [
  'dcat:keyword',
  KEYWORD,
  [`Parameters/${name}`, text],
  [`Science_Keywords/${name}`, text],
  [echoPath, text],
];

// prettier-ignore
export const ELEMENTS = {
  'Data Set Language': [['schema:inLanguage', 'fi', ['DIF/Data_Set_Language', 'Finnish'], ['DIF/Dataset_Language', 'Finnish'], null]],
  'Metadata Revision Dates': [
    [`${RECORD}/dct:issued`, '2021-03-02T09:00:00Z', 'DIF_Creation_Date', 'Metadata_Dates/Metadata_Creation', 'InsertTime'],
    [`${RECORD}/dct:modified`, '2022-08-19T14:30:00Z', 'Last_DIF_Revision_Date', 'Metadata_Dates/Metadata_Last_Revision', 'LastUpdate'],
    [`${RECORD}/cl:date/dcat:startDate`, '2040-01-01T00:00:00Z', null, 'Metadata_Dates/Metadata_Delete', 'DeleteTime'],
    [`${RECORD}/cl:date/dcat:startDate`, '2022-06-01T08:00:00Z', null, null, 'RevisionDate'],
  ],
  'Entry ID': [['cl:shortName', 'LAKEICE_L3', ['DIF/Entry_ID', 'LAKEICE_L3_2'], 'DIF/Entry_ID/Short_Name', 'Collection/ShortName']],
  'Entry Title': [['dct:title', 'Boreal Lake Ice Thickness', 'Entry_Title', 'Entry_Title', 'Collection/LongName']],
  Abstract: [
    ['dct:description', 'Weekly thickness of the ice on 340 boreal lakes, from radar altimetry.', 'Summary/Abstract', 'Summary/Abstract', 'Collection/Description'],
    ['adms:versionNotes', 'Version 2 masks wet snow.', null, 'Version_Description', 'VersionDescription'],
  ],
  Purpose: [['datacite:hasDescription/rdf:value', 'To show how the ice season is changing.', 'Summary/Purpose', 'Summary/Purpose', 'SuggestedUsage']],
  Organization: [
    [`${AGENT}/cl:shortName`, 'EXPDC', 'Data_Center/Data_Center_Name/Short_Name', 'Organization/Organization_Name/Short_Name', 'ArchiveCenter'],
    [`${AGENT}/cl:shortName`, 'EXSIPS', null, null, 'ProcessingCenter'],
    ['prov:qualifiedAttribution/dcat:hadRole', `${ROLE}distributor`, null, ['Organization_Type', 'DISTRIBUTOR'], ['Contact/Role', 'DISTRIBUTOR']],
    [`${AGENT}/schema:contactPoint/schema:familyName`, 'Wend', 'Data_Center/Personnel/Last_Name', 'Organization/Personnel/Contact_Person/Last_Name', 'ContactPerson/LastName'],
  ],
  Personnel: [
    ['prov:qualifiedAttribution/dcat:hadRole', `${ROLE}principalInvestigator`, ['DIF/Personnel/Role', 'INVESTIGATOR'], ['DIF/Personnel/Role', 'INVESTIGATOR'], ['Contact/Role', 'Investigator']],
    [`${AGENT}/schema:givenName`, 'Ilma', 'DIF/Personnel/First_Name', 'DIF/Personnel/Contact_Person/First_Name', 'ContactPerson/FirstName'],
    [`${AGENT}/schema:additionalName`, 'K.', 'Personnel/Middle_Name', 'Contact_Person/Middle_Name', 'ContactPerson/MiddleName'],
    [`${AGENT}/vcard:hasEmail`, 'mailto:ilma.rautio@example.org', ...['Personnel', 'Contact_Person', 'OrganizationEmails'].map((holder) => [`${holder}/Email`, 'ilma.rautio@example.org'])],
    [`${AGENT}/schema:telephone`, '+358 555 0101', 'Personnel/Phone', 'Phone/Number', 'Phone/Number'],
    [`${AGENT}/schema:faxNumber`, '+358 555 0102', 'Personnel/Fax', ['Phone/Type', 'Fax'], ['Phone/Type', 'Fax']],
    [`${AGENT}/schema:address/schema:addressRegion`, 'Lakeland', 'Contact_Address/Province_or_State', 'Address/State_Province', 'Address/StateProvince'],
  ],
  'Related URL': [
    ['dcat:distribution/dcat:accessURL', 'https://example.org/lakeice/files/', 'Related_URL/URL', 'Related_URL/URL', 'OnlineAccessURL/URL'],
    ['dcat:distribution/dct:description', 'A file for each week', 'Related_URL/Description', 'Related_URL/Description', 'OnlineAccessURL/URLDescription'],
    ['foaf:page', 'https://example.org/lakeice/guide.pdf', 'Related_URL/URL', 'Related_URL/URL', 'OnlineResource/URL'],
    [`${RELATED}/cl:urlSubtype`, "USER'S GUIDE", 'URL_Content_Type/Subtype', 'URL_Content_Type/Subtype', ['OnlineResource/Type', GUIDE]],
    ['schema:image/schema:contentUrl', 'https://example.org/lakeice/march.png', 'Multimedia_Sample/URL', 'Multimedia_Sample/URL', 'ProviderBrowseUrl/URL'],
  ],
  Product: [
    ['dcat:version', '2', 'Data_Set_Citation/Version', 'DIF/Entry_ID/Version', 'Collection/VersionId'],
    ['cl:processingLevel/skos:notation', '3', 'Extended_Metadata/Metadata/Value', 'Product_Level_Id', 'ProcessingLevelId'],
    ['cl:collectionDataType', 'SCIENCE_QUALITY', ['Metadata/Name', 'CollectionDataType'], 'Collection_Data_Type', 'CollectionDataType'],
    ['cl:productFlag', 'DATA_PRODUCT_FILE', ['Metadata/Name', 'ProductFlag'], 'Product_Flag', 'ProductFlag'],
  ],
  'Collection Citation': [
    ['dct:creator/foaf:name', 'Rautio, Ilma and Oskar Wend', 'Data_Set_Citation/Dataset_Creator', 'Dataset_Citation/Dataset_Creator', null],
    ['dct:publisher/foaf:name', 'Example Polar Press', 'Dataset_Publisher', 'Dataset_Publisher', null],
    ['dct:issued', '2021-04-12', 'Dataset_Release_Date', 'Dataset_Release_Date', null],
    ['bibo:doi', '10.5072/lakeice.2', 'Dataset_DOI', 'Dataset_Citation/Persistent_Identifier/Identifier', 'DOI/DOI'],
    ['cl:citationDetails', 'Cite the date on which you got the files.', 'Other_Citation_Details', 'Other_Citation_Details', null],
    ['cl:citationDetails', 'Cite the date on which you got the files.', null, null, 'CitationForExternalPublication'],
  ],
  'Collection Progress': [
    ['adms:status', 'urn:crosslift:ns#progress/completed', ['Data_Set_Progress', 'COMPLETE'], ['Dataset_Progress', 'COMPLETE'], ['CollectionState', 'COMPLETE']],
  ],
  Quality: [['dqv:hasQualityMeasurement/dct:description', 'Checked against 212 drill holes.', 'DIF/Quality', 'DIF/Quality', 'Quality/Summary']],
  'Use Constraints': [['dct:rights/rdfs:label', 'Not for planning travel on ice.', 'Use_Constraints', 'Use_Constraints', 'UseConstraints/Description']],
  'Access Constraints': [
    ['dct:rights/rdfs:label', 'Sign in before a download.', 'Access_Constraints', 'Access_Constraints', 'RestrictionComment'],
    ['dct:rights/cl:restrictionFlag', '5', null, null, 'RestrictionFlag'],
  ],
  Distribution: [
    ['dct:format/rdfs:label', 'netCDF-4', 'Distribution/Distribution_Format', 'Distribution/Distribution_Format', 'DataFormat'],
    ['cl:orderProcess/cl:fees', '12.50', 'Distribution/Fees', 'Distribution/Fees', 'Price'],
  ],
  'Publication Reference': [
    [`${RELATED}/dct:title`, 'Radar echoes from frozen lakes', 'Reference/Title', 'Reference/Title', null],
    [`${RELATED}/dct:creator/foaf:name`, 'Wend, O.', 'Reference/Author', 'Reference/Author', null],
    [`${RELATED}/cl:containerTitle`, 'Example Ice Letters', 'Reference/Series', 'Reference/Series', null],
    [`${RELATED}/bibo:pages`, '33-41', 'Reference/Pages', 'Reference/Pages', null],
  ],
  'ISO Topic Category': [
    ['cl:topicCategory', 'http://inspire.ec.europa.eu/metadata-codelist/TopicCategory/inlandWaters', ['ISO_Topic_Category', 'INLAND WATERS'], ['ISO_Topic_Category', 'INLAND WATERS'], null],
  ],
  'Science Keywords': [
    level('Category', 'CategoryKeyword', 'EARTH SCIENCE'),
    level('Topic', 'TopicKeyword', 'CRYOSPHERE'),
    level('Term', 'TermKeyword', 'SNOW/ICE'),
    level('Variable_Level_1', 'VariableLevel1Keyword/Value', 'LAKE ICE'),
    level('Variable_Level_2', 'VariableLevel1Keyword/VariableLevel2Keyword/Value', 'ICE COVER'),
    level('Variable_Level_3', 'VariableLevel2Keyword/VariableLevel3Keyword', 'BLACK ICE'),
    level('Detailed_Variable', 'DetailedVariableKeyword', 'Late winter thickness'),
  ],
  'Ancillary Keywords': [['dcat:keyword', 'ice roads', 'DIF/Keyword', 'DIF/Ancillary_Keyword', null]],
  'Additional Attributes': [
    [`${TRAIT}/schema:name`, 'LakeCount', 'Extended_Metadata/Metadata/Name', 'Additional_Attributes/Name', 'AdditionalAttribute/Name'],
    [`${TRAIT}/cl:dataType`, 'INT', 'Metadata/Type', 'Additional_Attributes/DataType', 'AdditionalAttribute/DataType'],
    [`${TRAIT}/schema:value`, '340', 'Metadata/Value', 'Additional_Attributes/Value', 'AdditionalAttribute/Value'],
  ],
  'Parent Association': [
    [`${RELATED}/cl:shortName`, 'FROST_ALL', 'Parent_DIF', 'Metadata_Association/Entry_ID/Short_Name', 'CollectionAssociation/ShortName'],
    ['dcat:qualifiedRelation/dcat:hadRole', 'urn:crosslift:ns#relation/isPartOf', ['Parent_DIF', 'FROST_ALL'], ['Metadata_Association/Type', 'Parent'], ['CollectionType', 'Parent']],
  ],
  'Metadata Association': [
    ['dcat:qualifiedRelation/dcat:hadRole', 'urn:crosslift:ns#relation/isDerivedFrom', null, ['Metadata_Association/Type', 'Input'], ['CollectionType', 'Input']],
    [`${RELATED}/dcat:version`, '4', null, 'Metadata_Association/Entry_ID/Version', 'CollectionAssociation/VersionId'],
    [`${RELATED}/dct:description`, 'The waveforms', null, 'Metadata_Association/Description', 'CollectionUse'],
  ],
  'Temporal Extent': [
    ['dct:temporal/dcat:startDate', '2016-11-01T00:00:00Z', 'Temporal_Coverage/Start_Date', 'Range_DateTime/Beginning_Date_Time', 'RangeDateTime/BeginningDateTime'],
    ['dct:temporal/dcat:endDate', '2020-05-15T12:00:00Z', 'Temporal_Coverage/Stop_Date', 'Range_DateTime/Ending_Date_Time', 'RangeDateTime/EndingDateTime'],
    ['dct:temporal/cl:timeSystem', 'UTC', null, 'Time_Type', 'Temporal/TimeType'],
    ['dct:temporal/cl:calendar', 'Gregorian', null, 'Date_Type', 'Temporal/DateType'],
    ['dct:temporal/cl:rangeType', 'Continuous Range', null, 'Temporal_Range_Type', 'TemporalRangeType'],
    ['dct:temporal/cl:secondsPrecision', '3', null, 'Precision_Of_Seconds', 'PrecisionOfSeconds'],
    ['dct:temporal/cl:paleoStart', '9 ka', 'Paleo_Temporal_Coverage/Paleo_Start_Date', 'Temporal_Coverage/Paleo_DateTime/Paleo_Start_Date', null],
    ['dct:temporal/cl:chronostratigraphicUnit/skos:prefLabel', UNIT, ['Chronostratigraphic_Unit/Epoch', 'HOLOCENE'], ['Chronostratigraphic_Unit/Epoch', 'HOLOCENE'], null],
  ],
  'Temporal Keywords': [
    ['dcat:keyword', 'Weekly in winter', 'Data_Resolution/Temporal_Resolution', 'Temporal_Info/Ancillary_Temporal_Keyword', 'TemporalKeywords/Keyword'],
  ],
  'Spatial Extent': [
    ['dct:spatial/cl:west', '21.25', 'Spatial_Coverage/Westernmost_Longitude', 'Bounding_Rectangle/Westernmost_Longitude', 'WestBoundingCoordinate'],
    ['dct:spatial/cl:south', '60.5', 'Southernmost_Latitude', 'Southernmost_Latitude', 'SouthBoundingCoordinate'],
    ['dct:spatial/cl:east', '31.75', 'Easternmost_Longitude', 'Easternmost_Longitude', 'EastBoundingCoordinate'],
    ['dct:spatial/cl:north', '69.5', 'Northernmost_Latitude', 'Northernmost_Latitude', 'NorthBoundingCoordinate'],
    ['cl:verticalExtent/schema:maxValue', '480', ['Maximum_Altitude', '480 m'], ['Vertical_Spatial_Info/Value', '480 m'], ['VerticalSpatialDomain/Value', '480 m']],
    ['cl:spatialCoverageType', 'HORIZONTAL_VERTICAL', null, ['Spatial_Coverage/Spatial_Coverage_Type', 'HorizontalVertical'], 'Spatial/SpatialCoverageType'],
    ['cl:granuleRepresentation', 'GEODETIC', null, 'Granule_Spatial_Representation', 'GranuleSpatialRepresentation'],
    ['cl:orbit/cl:swathWidth/schema:value', '18', null, 'Orbit_Parameters/Swath_Width', 'OrbitParameters/SwathWidth'],
    ['cl:orbit/cl:inclination', '98.6', null, 'Inclination_Angle', 'InclinationAngle'],
  ],
  'Two Dimensional Coordinate System': [
    ['cl:tilingSystem/schema:name', 'WRS-2', null, 'Spatial_Info/TwoD_Coordinate_System/TwoD_Coordinate_System_Name', 'TwoDCoordinateSystemName'],
    ['cl:tilingSystem/cl:firstCoordinate/schema:minValue', '184', null, 'Coordinate1/Minimum_Value', 'Coordinate1/MinimumValue'],
    ['cl:tilingSystem/cl:secondCoordinate/schema:maxValue', '18', null, 'Coordinate2/Maximum_Value', 'Coordinate2/MaximumValue'],
  ],
  'Spatial Information': [
    ['cl:horizontalSystem/cl:yResolution', '0.05', ['Data_Resolution/Latitude_Resolution', '0.05 Decimal Degrees'], 'Geographic_Coordinate_System/LatitudeResolution', 'GeographicCoordinateSystem/LatitudeResolution'],
    ['cl:horizontalSystem/cl:xResolution', '0.1', ['Longitude_Resolution', '0.1 Decimal Degrees'], 'LongitudeResolution', 'LongitudeResolution'],
    ['cl:geodeticModel/cl:datum', 'ETRS89', null, 'Geodetic_Model/Horizontal_DatumName', 'GeodeticModel/HorizontalDatumName'],
  ],
  'Spatial Keywords': [
    ['dcat:keyword', PLACE, ['Location/Location_Subregion1', 'NORTHERN EUROPE'], ['Location/Location_Subregion1', 'NORTHERN EUROPE'], 'SpatialKeywords/Keyword'],
  ],
  Platform: [
    ['cl:platform/cl:shortName', 'FROSTSAT-1', 'Source_Name/Short_Name', 'Platform/Short_Name', 'Platform/ShortName'],
    ['cl:platform/schema:name', 'Frost Survey Satellite 1', 'Source_Name/Long_Name', 'Platform/Long_Name', 'Platform/LongName'],
    ['cl:platform/schema:additionalType', 'Earth Observation Satellites', null, 'Platform/Type', 'Platform/Type'],
    [`cl:platform/${TRAIT}/schema:value`, '06:30', null, 'Platform/Characteristics/Value', 'Platform/Characteristics/Characteristic/Value'],
  ],
  Instrument: [
    [`${INSTRUMENT}/cl:shortName`, 'KURA', 'Sensor_Name/Short_Name', 'Platform/Instrument/Short_Name', 'Platform/Instruments/Instrument/ShortName'],
    [`${INSTRUMENT}/schema:measurementTechnique`, 'Radar altimetry', null, 'Instrument/Technique', 'Instrument/Technique'],
    [`${INSTRUMENT}/cl:operationalMode`, 'Tracking', null, 'Instrument/OperationalMode', 'OperationModes/OperationMode'],
    [`${INSTRUMENT}/${TRAIT}/schema:unitText`, 'Hz', null, 'Instrument/Characteristics/Unit', 'Instrument/Characteristics/Characteristic/Unit'],
  ],
  Sensor: [
    [`${SENSOR}/cl:shortName`, 'KURA-RX', null, 'Platform/Instrument/Sensor/Short_Name', 'Instrument/Sensors/Sensor/ShortName'],
    [`${SENSOR}/${TRAIT}/schema:value`, '13.6', null, 'Sensor/Characteristics/Value', 'Sensor/Characteristics/Characteristic/Value'],
  ],
  'Project/Campaign/Mission': [
    ['cl:project/cl:shortName', 'THAWLINE', 'Project/Short_Name', 'Project/Short_Name', 'Campaigns/Campaign/ShortName'],
    ['cl:project/schema:name', 'Tracking the Thaw Line', 'Project/Long_Name', 'Project/Long_Name', 'Campaigns/Campaign/LongName'],
  ],
};

/** The two elements whose value is the dialect's own, whatever the source. */
export const STANDARDS = {
  dif9: { 'DIF/Metadata_Name': 'CEOS IDN DIF', 'DIF/Metadata_Version': 'VERSION 9.9.3' },
  dif10: { 'DIF/Metadata_Name': 'CEOS IDN DIF', 'DIF/Metadata_Version': 'VERSION 10.2' },
  echo10: { MetadataStandardName: 'ECHO', MetadataStandardVersion: '10' },
};
