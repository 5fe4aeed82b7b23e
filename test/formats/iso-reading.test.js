import assert from 'node:assert/strict';
import { convertAll, hubOf, notesOf } from '../support/convert.js';
import { anchor, at, box, code, date, link, party, record, text } from '../support/iso.js';

const CC_BY = 'https://creativecommons.org/licenses/by/4.0/';
const RECORD = 'foaf:isPrimaryTopicOf';
const legal = (...content) => ({ about: at('resourceConstraints/MD_LegalConstraints', ...content) });
const extent = (...content) => ({ about: at('extent/EX_Extent', ...content) });
const period = (...content) => extent(at('temporalElement/EX_TemporalExtent/extent/TimePeriod', ...content));
const online = (...content) => ({
  root: at(
    'distributionInfo/MD_Distribution/transferOptions/MD_DigitalTransferOptions',
    link('onLine', 'https://example.org/a', ...content),
  ),
});
const adaAtSurvey = text('individualName', 'Ada Moss') + text('organisationName', 'Survey');
const named = (name) => text('identifier/MD_Identifier/code', name);
const local = (values) =>
  values.map((value) => value.replace(/^(urn:crosslift:ns#|http:\/\/(def\.iso|publications)).*\//, ''));

/** A name, the parts of a record, and the values expected at each path from the dataset. */
const CASES = [
  [
    'the record’s key, date and contact',
    {
      root:
        text('fileIdentifier', 'r-1') +
        at('dateStamp/Date', '2020-02-03') +
        party('contact', 'custodian', text('organisationName', 'Desk')),
    },
    {
      [`${RECORD}/dct:identifier`]: ['r-1'],
      [`${RECORD}/dct:modified`]: ['2020-02-03'],
      [`${RECORD}/dcat:contactPoint/foaf:name`]: ['Desk'],
      'dct:modified | dct:publisher | dcat:contactPoint': [],
    },
  ],
  [
    'the latest revision',
    { citation: date('2019', 'revision') + date('2021-05', 'revision') + date('2018-01-02', 'publication') },
    { 'dct:modified': ['2021-05'], 'dct:issued': ['2018-01-02'], 'cl:date/dcat:startDate': ['2019'] },
  ],
  [
    'an author as a person with an affiliation',
    { citation: party('citedResponsibleParty', 'author', adaAtSurvey) },
    { 'dct:creator/foaf:name': ['Ada Moss'], 'dct:creator/schema:affiliation/foaf:name': ['Survey'] },
  ],
  [
    'a publisher among the contacts as an organisation',
    { about: party('pointOfContact', 'publisher', adaAtSurvey) },
    { 'dct:publisher/foaf:name': ['Survey'], 'dct:publisher/schema:contactPoint/foaf:name': ['Ada Moss'] },
  ],
  [
    'a principal investigator beside an author',
    {
      citation:
        party('citedResponsibleParty', 'principalInvestigator', text('individualName', 'Bo')) +
        party('citedResponsibleParty', 'originator', adaAtSurvey),
    },
    { 'dct:creator/foaf:name': ['Ada Moss'], 'prov:qualifiedAttribution/prov:agent/foaf:name': ['Bo'] },
  ],
  [
    'a party by reference',
    {
      about: '<pointOfContact xlink:href="#p"/>',
      root: `<contact><CI_ResponsibleParty id="p">${adaAtSurvey}</CI_ResponsibleParty></contact>`,
    },
    { 'dcat:contactPoint/foaf:name': ['Ada Moss'] },
  ],
  [
    'a code of the North American Profile',
    {
      citation: at(
        'citedResponsibleParty/CI_ResponsibleParty',
        adaAtSurvey,
        '<role><Code codeListValue="RI_415">originator; créateur</Code></role>',
      ),
    },
    { 'dct:creator/cl:role': ['originator'] },
  ],
  [
    'a code given as its address',
    { citation: date('2017', 'http://example.org/codes.xml#CI_DateTypeCode_publication') },
    { 'dct:issued': ['2017'] },
  ],
  ['a DOI as a code', { citation: named('doi:10.5072/a') }, { 'bibo:doi': ['10.5072/a'] }],
  [
    'a DOI in an anchor',
    { citation: anchor('identifier/MD_Identifier/code', 'http://dx.doi.org/10.5072/b', 'B-7') },
    { 'bibo:doi': ['10.5072/b'], 'adms:identifier/skos:notation': ['10.5072/b', 'B-7'] },
  ],
  [
    'a DOI as the dataset’s URI',
    { root: text('dataSetURI', 'https://doi.org/10.5072/c') },
    { 'bibo:doi': ['10.5072/c'] },
  ],
  [
    'the citation’s page of information',
    {
      citation: party(
        'citedResponsibleParty',
        'author',
        adaAtSurvey,
        link('contactInfo/CI_Contact/onlineResource', 'https://example.org/t', code('function', 'information')),
      ),
    },
    { 'dcat:landingPage': ['https://example.org/t'] },
  ],
  [
    'a keyword with its anchor and thesaurus',
    {
      about: at(
        'descriptiveKeywords/MD_Keywords',
        anchor('keyword', 'https://example.org/k', 'salt, marsh'),
        code('type', 'theme'),
        text('thesaurusName/CI_Citation/title', 'Terms'),
      ),
    },
    {
      'dcat:keyword': ['salt, marsh'],
      'dct:subject/schema:sameAs': ['https://example.org/k'],
      'dct:subject/skos:inScheme/dct:title': ['Terms'],
    },
  ],
  [
    'a licence in an anchor',
    legal(anchor('otherConstraints', CC_BY, 'Free')),
    { 'dct:license/skos:notation': ['CC-BY-4.0'], 'dct:rights': [] },
  ],
  [
    'a licence in a sentence',
    legal(text('useLimitation', `Use it under ${CC_BY}.`)),
    { 'dct:license/schema:sameAs': [CC_BY] },
  ],
  [
    'a restriction that is no licence',
    legal(code('accessConstraints', 'restricted'), text('otherConstraints', 'Staff only')),
    {
      'dct:rights/cl:restriction': ['restricted'],
      'dct:rights/rdfs:label': ['Staff only'],
      'dct:rights/dct:type': ['access', 'access'],
      'dct:license': [],
    },
  ],
  [
    'a classification',
    { about: code('resourceConstraints/MD_SecurityConstraints/classification', 'secret') },
    { 'dct:rights/cl:classification': ['secret'] },
  ],
  [
    'a box across the antimeridian',
    extent(box(170, -170, -5, 5)),
    { 'dct:spatial/cl:west': ['170'], 'dct:spatial/cl:east': ['-170'] },
  ],
  ['a second box', extent(box(1, 2, 3, 4), box(5, 6, 7, 8)), { 'dct:spatial/cl:north': ['4', '8'] }],
  [
    'no coverage from an excluded box',
    extent(box(1, 2, 3, 4, at('extentTypeCode/Boolean', 'false'))),
    { 'dct:spatial': [] },
  ],
  [
    'a period that runs on',
    period(at('beginPosition', '2001'), '<endPosition indeterminatePosition="now"/>'),
    { 'dct:temporal/dcat:startDate': ['2001'], 'dct:temporal/dcat:endDate': [], 'dct:temporal/cl:ongoing': ['true'] },
  ],
  [
    'kilometres as metres',
    { about: at('spatialResolution/MD_Resolution/distance', '<Distance uom="km">1.5</Distance>') },
    { 'dcat:spatialResolutionInMeters': ['1500'] },
  ],
  [
    'a download',
    online(code('function', 'download')),
    { 'dcat:distribution/dcat:downloadURL': ['https://example.org/a'], 'dcat:distribution/dcat:accessURL': [] },
  ],
  [
    'any other address',
    online(code('function', 'search')),
    { 'dcat:distribution/dcat:accessURL': ['https://example.org/a'], 'dcat:distribution/cl:function': ['search'] },
  ],
  [
    'a feature catalogue',
    {
      root: at(
        'contentInfo/MD_FeatureCatalogueDescription/featureCatalogueCitation/CI_Citation',
        party(
          'citedResponsibleParty',
          'author',
          link('contactInfo/CI_Contact/onlineResource', 'https://example.org/f'),
        ),
      ),
    },
    { 'cl:dataDictionary/schema:sameAs': ['https://example.org/f'] },
  ],
  [
    'quality and lineage',
    {
      root: at(
        'dataQualityInfo/DQ_DataQuality',
        at(
          'report/DQ_DomainConsistency/result/DQ_ConformanceResult',
          text('specification/CI_Citation/title', 'Rules'),
          at('pass/Boolean', 'false'),
        ),
        at(
          'lineage/LI_Lineage',
          text('processStep/LI_ProcessStep/description', 'Sieved'),
          text('source/LI_Source/sourceCitation/CI_Citation/title', 'Chart'),
        ),
      ),
    },
    {
      'dqv:hasQualityMeasurement/dqv:inDimension': ['domainConsistency'],
      'dct:conformsTo': [],
      'prov:wasGeneratedBy/dct:description': ['Sieved'],
      'dcat:qualifiedRelation/dcat:hadRole': ['isDerivedFrom'],
    },
  ],
  [
    'a service',
    {
      kind: 'SV_ServiceIdentification',
      about:
        at('serviceType/LocalName', 'view') +
        link('containsOperations/SV_OperationMetadata/connectPoint', 'https://example.org/wms') +
        '<operatesOn xlink:href="https://example.org/d"/>',
    },
    {
      'dct:type': ['service'],
      'dcat:endpointURL': ['https://example.org/wms'],
      'dcat:servesDataset/schema:sameAs': ['https://example.org/d'],
    },
  ],
  [
    'a service after the data',
    {
      root: link(
        'identificationInfo/SV_ServiceIdentification/containsOperations/SV_OperationMetadata/connectPoint',
        'https://example.org/dap',
      ),
    },
    { 'dct:type': [], 'dcat:distribution/dcat:accessService/dcat:endpointURL': ['https://example.org/dap'] },
  ],
  [
    'a platform, its instrument and its sensor',
    {
      format: 'iso19115-2',
      root: at(
        'acquisitionInformation/MI_AcquisitionInformation',
        `<instrument><EOS_Instrument id="i">${named('Scanner')}${at('sensor/EOS_Sensor', named('Blue'))}</EOS_Instrument></instrument>`,
        at('platform/EOS_Platform', named('Sat'), '<instrument xlink:href="#i"/>'),
      ),
    },
    {
      'cl:platform/cl:shortName': ['Sat'],
      'cl:platform/sosa:hosts/ssn:hasSubSystem/cl:shortName': ['Blue'],
      'cl:instrument': [],
    },
  ],
  [
    'each individual of an organisation',
    {
      format: 'iso19115-3',
      citation: at(
        'citedResponsibleParty/CI_Responsibility',
        code('role', 'author'),
        at(
          'party/CI_Organisation',
          text('name', 'Survey'),
          text('individual/CI_Individual/name', 'Ada'),
          text('individual/CI_Individual/name', 'Bo'),
        ),
      ),
    },
    { 'dct:creator/foaf:name': ['Ada', 'Bo'], 'dct:creator/schema:affiliation/foaf:name': ['Survey', 'Survey'] },
  ],
  [
    'no value from a marker',
    { about: '<abstract nilReason="missing"/>' + text('purpose', 'Not provided') },
    { 'dct:description | datacite:hasDescription': [] },
  ],
];

describe('reading ISO 19115', () => {
  for (const [name, parts, expected] of CASES) {
    it(`reads ${name}`, async () => {
      const { values } = await hubOf(record(parts));
      for (const [path, wanted] of Object.entries(expected)) assert.deepEqual(local(values(path)), wanted, path);
    });
  }

  for (const [element, namespace, format] of [
    ['CHE_MD_Metadata', 'http://www.geocat.ch/2008/che', 'iso19139'],
    ['MI_Metadata', 'http://standards.iso.org/iso/19115/-2/gmi/1.0', 'iso19115-2'],
    ['MD_Metadata', 'http://standards.iso.org/iso/19115/-3/mdb/1.0', 'iso19115-3'],
  ]) {
    it(`knows ${element} in ${namespace}`, async () =>
      assert.equal((await hubOf(record({ element, namespace }))).from, format));
  }

  it('tags text only in a record with translations', async () => {
    const root =
      code('language', 'ger') + `<locale><PT_Locale id="L1">${code('languageCode', 'fre')}</PT_Locale></locale>`;
    const translation = at(
      'PT_FreeText/textGroup',
      '<LocalisedCharacterString locale="#L1">Marées</LocalisedCharacterString>',
    );
    const titles = async (title) =>
      (await hubOf(record({ root, title }))).where(
        '?dataset dct:title ?t BIND(CONCAT(STR(?t), "@", LANG(?t)) AS ?value)',
      );
    assert.deepEqual(await titles(at('title', at('CharacterString', 'Gezeiten'), translation)), [
      'Gezeiten@de',
      'Marées@fr',
    ]);
    assert.deepEqual(await titles(text('title', 'Gezeiten')), ['Gezeiten@']);
  });

  it('reads each record of a series, and passes over an empty one', async () => {
    const series = at(
      'DS_Series',
      at('composedOf/DS_DataSet/has', record()).repeat(2),
      '<seriesMetadata><MD_Metadata/></seriesMetadata>',
    );
    assert.deepEqual(
      (await convertAll(series, 'turtle')).map(({ status }) => status),
      ['ok', 'ok'],
    );
  });

  it('passes over an empty identification', async () => {
    const { values } = await hubOf(record().replace('<identificationInfo>', '<identificationInfo/>$&'));
    assert.deepEqual(values('dct:title | dcat:qualifiedRelation'), ['Tides']);
  });

  it('reports an element that it does not know, and no syntax', async () => {
    const hub = await hubOf(record({ about: code('status', 'completed') + text('colour', 'teal') }));
    assert.deepEqual(
      notesOf(hub, 'unmapped').map(({ value }) => value),
      ['teal'],
    );
  });
});
