// Each row of Pure's own mapping of datasets to MODS: from the web service, from an import file, and back from MODS.
import assert from 'node:assert/strict';
import { convertAll, convertOne } from '../support/convert.js';
import { compact, convertsTo, liftsTo } from '../support/xml-cases.js';

const text = (value, locale) => ({ text: [{ locale, value }] });
const classified = (uri) => ({ uri: `/dk/atira/pure/${uri}` });
const person = (more) => ({
  personAssociations: [
    { name: { firstName: 'Ida', lastName: 'Berg' }, personRole: classified('dataset/roles/dataset/creator'), ...more },
  ],
});
const source = (kind, value) => ({
  classifiedSources: [{ value: { value }, classification: classified(`sources/${kind}`) }],
});
const persons = (inside, more = '', attributes = '') =>
  `<persons><person id="p" ${attributes}><person>${inside}</person>${more}<role>creator</role></person></persons>`;
const IDA = '<firstName>Ida</firstName><lastName>Berg</lastName>';
const unit = (name) => `<organisations><organisation><name>${name}</name></organisation></organisations>`;
const copy = (field, value) => [
  { physicalDatas: [{ title: 'Films', [field]: value }] },
  `<physicalDatas><physicalData><${field}>${value}</${field}></physicalData></physicalDatas>`,
];
const pbl = (name) =>
  `<name type="corporate"><namePart>${name}</namePart><role><roleTerm type="code" authority="marcrelator">pbl</roleTerm></role>`;
const placeTerm = (value) => `<originInfo><place><placeTerm type="text">${value}</placeTerm></place>`;
const ids = (kind, value) => [source(kind, value), `<ids><id type="${kind}">${value}</id></ids>`];

/** The JSON, the import XML where that has the field, and the MODS. */
const ROWS = {
  ID: [{}, '', '<identifier type="local">PURE: 77</identifier>'],
  UUID: [{}, null, '<identifier type="local">PURE UUID: u-1</identifier>'],
  Title: [
    { title: text('Robben', 'de_DE') },
    '<translatedTitles><title lang="de">Robben</title></translatedTitles>',
    '<titleInfo lang="ger"><title>Robben</title></titleInfo>',
  ],
  Description: [
    { descriptions: [{ value: text('Counts', 'en_GB') }] },
    '<additionalDescriptions><description type="d" lang="en">Counts</description></additionalDescriptions>',
    '<abstract type="content" lang="eng">Counts</abstract>',
  ],
  'Date of data production': [
    { dataProductionPeriod: { startDate: { year: 2018, month: 3, day: 1 } } },
    '<productionDate><from><year>2018</year><month>3</month><day>1</day></from></productionDate>',
    '<originInfo><dateCreated encoding="iso8601">2018-03-01</dateCreated>',
  ],
  'Date of data production, with an end': [
    { dataProductionPeriod: { startDate: { year: 2018 }, endDate: { year: 2019 } } },
    '<productionDate><from><year>2018</year></from><to><year>2019</year></to></productionDate>',
    '<originInfo><dateCreated encoding="iso8601" point="start">2018</dateCreated><dateCreated encoding="iso8601" point="end">2019</dateCreated>',
  ],
  Scopus: [...ids('scopus', '8501'), '<identifier type="scopus">8501</identifier>'],
  PubMed: [...ids('pubmed', '3102'), '<identifier type="pmid">3102</identifier>'],
  'Web of Science': [...ids('wos', '0004'), '<identifier type="wos">0004</identifier>'],
  Handle: [
    ...ids('handle', '1234/56'),
    '<identifier type="hdl" typeURI="http://id.loc.gov/vocabulary/identifiers/hdl">1234/56</identifier>',
  ],
  'Author first name': [person(), persons(IDA), '<name type="personal"><namePart type="given">Ida</namePart>'],
  'Author last name': [person(), persons(IDA), '<namePart type="family">Berg</namePart>'],
  ORCID: [
    person({ person: { orcid: '0000-0002-1825-0097' } }),
    null,
    '<nameIdentifier type="orcid">0000-0002-1825-0097</nameIdentifier>',
  ],
  DAI: [
    person({ person: { ref: source('digitalauthorid', '123456789') } }),
    null,
    '<nameIdentifier type="dai-nl" typeURI="info:eurepo/dai/nl">123456789</nameIdentifier>',
  ],
  ISNI: [
    person({ person: { ref: source('isni', '0000 0001 2345 6789') } }),
    null,
    '<nameIdentifier type="isni">0000000123456789</nameIdentifier>',
  ],
  Role: [person(), persons(IDA), '<role><roleTerm type="text" authority="pure/role">creator</roleTerm></role></name>'],
  'Role, of the institution’s own': [
    person({ personRole: { ...classified('dataset/roles/dataset/diver'), term: text('Diver') } }),
    persons(IDA).replace('creator', 'Diver'),
    '<roleTerm type="text" authority="pure/role">Diver</roleTerm>',
  ],
  'Author organisation': [
    person({ organisationalUnits: [{ name: text('Zoology') }] }),
    persons(IDA, unit('Zoology')),
    '<affiliation>Zoology</affiliation>',
  ],
  'Author external organisation': [
    person({ externalOrganisations: [{ name: text('Air Survey') }] }),
    persons(IDA, unit('Air Survey')),
    '<affiliation>Air Survey</affiliation>',
  ],
  Organisations: [{ organisationalUnits: [{ name: text('Zoology') }] }, unit('Zoology'), pbl('Zoology')],
  Owner: [
    { managingOrganisationalUnit: { name: text('Science') } },
    '<managingOrganisation><name>Science</name></managingOrganisation>',
    pbl('Science'),
  ],
  Publisher: [
    { publisher: { name: text('Press') } },
    '<publisher><name>Press</name></publisher>',
    '<originInfo><publisher>Press</publisher>',
  ],
  DOI: [
    { doi: 'http://dx.doi.org/10.5072/s' },
    '<DOI>10.5072/s</DOI>',
    '<identifier type="doi">10.5072/s</identifier>',
  ],
  'Physical data: title': [...copy('title', 'Slides'), '<location><physicalLocation>Slides</physicalLocation>'],
  'Physical data: storage location': [
    ...copy('storageLocation', 'Shelf 4'),
    '<shelfLocator>Shelf 4</shelfLocator></location>',
  ],
  'Physical data: media': [
    ...copy('media', 'Film'),
    '<holdingSimple><copyInformation><note type="pure/media">Film</note></copyInformation></holdingSimple></location>',
  ],
  'Physical data: access description': [...copy('accessDescription', 'Ask us'), '>Ask us</accessCondition>'],
  URLs: [
    { links: [{ url: 'https://example.org/s' }] },
    '<links><link id="l"><url>https://example.org/s</url></link></links>',
    '<identifier type="uri">https://example.org/s</identifier>',
  ],
  'Date made available': [
    { publicationDate: { year: 2022, month: 2 } },
    '<availableDate><year>2022</year><month>2</month></availableDate>',
    '<originInfo><dateIssued encoding="iso8601">2022-02</dateIssued>',
  ],
  'Embargo date': [
    { openAccessEmbargoDate: '2023-02-14T12:00:00.000+0000' },
    '<documents><datasetdocuments id="d"><embargoDate>2023-02-14</embargoDate></datasetdocuments></documents>',
    '<originInfo><dateValid encoding="iso8601">2023-02-14</dateValid>',
  ],
  'Contact person': [
    { contactPerson: { name: text('Ida Berg') } },
    persons(IDA, '', 'contactPerson="true"'),
    '<note type="pure/contact">Ida Berg</note>',
  ],
  'Temporal coverage start': [
    { temporalCoveragePeriod: { startDate: { year: 1990 } } },
    '<temporalCoverage><from><year>1990</year></from></temporalCoverage>',
    '<originInfo><dateOther type="pure/coverage/start" encoding="iso8601">1990</dateOther></originInfo>',
  ],
  'Temporal coverage end': [
    { temporalCoveragePeriod: { endDate: { year: 1995 } } },
    '<temporalCoverage><to><year>1995</year></to></temporalCoverage>',
    '<originInfo><dateOther type="pure/coverage/end" encoding="iso8601">1995</dateOther></originInfo>',
  ],
  'Geographical coverage': [
    { geographicalCoverage: text('Ostergat') },
    '<geoLocation><geographicalCoverage>Ostergat</geographicalCoverage></geoLocation>',
    placeTerm('Ostergat'),
  ],
  'Geographical point': [
    { geoLocation: { point: '53.6, 6.7' } },
    '<geoLocation><geoLoc><point>53.6,6.7</point></geoLoc></geoLocation>',
    placeTerm('53.6,6.7'),
  ],
  'Geographical polygon': [
    { geoLocation: { polygon: '(53,6),(53,7),(54,7)' } },
    '<geographicalCoverages><geographicalCoverage><geoLoc><polygon>53,6 53,7 54,7</polygon></geoLoc></geographicalCoverage></geographicalCoverages>',
    placeTerm('POLYGON((6 53, 7 53, 7 54, 6 53))'),
  ],
  'Free keywords': [
    { keywordGroups: [{ keywordContainers: [{ freeKeywords: [{ freeKeywords: ['seals'] }] }] }] },
    '<keywords><keyword>seals</keyword></keywords>',
    '<subject><topic>seals</topic></subject>',
  ],
  'Structured keywords': [
    {
      keywordGroups: [
        {
          logicalName: 'areas',
          keywordContainers: [{ structuredKeyword: { ...classified('eco'), term: text('ecology') } }],
        },
      ],
    },
    '<keywords><keyword logicalName="areas" key="ecology"/></keywords>',
    /<classification authority="areas"[^>]*>ecology<\/classification>/,
  ],
  ...Object.fromEntries(
    [
      [{ visibility: { key: 'FREE' } }, 'Public', 'FREE'],
      [{ visibility: { key: 'CAMPUS' } }, 'Campus', 'CAMPUS'],
      [{ visibility: { key: 'BACKEND' } }, 'Restricted', 'BACKEND'],
      [{ visibility: { key: 'FREE' }, confidential: true }, 'Confidential', 'CONFIDENTIAL'],
    ].map(([json, word, key]) => [
      `Visibility ${key}`,
      [json, `<visibility>${word}</visibility>`, `<note type="metadata visibility">${key}</note>`],
    ]),
  ),
};

const webService = (more) => ({
  pureId: 77,
  uuid: 'u-1',
  title: text('Seals'),
  type: classified('dataset/datasettypes/dataset/dataset'),
  ...more,
});
const imported = (more) =>
  `<datasets xmlns="v1.dataset.pure.atira.dk"><dataset id="77"><title>Seals</title>${more}</dataset></datasets>`;
const casesOf = (column) =>
  Object.fromEntries(
    Object.entries(ROWS).flatMap(([name, row]) => (row[column] === null ? [] : [[name, [row[column], row[2]]]])),
  );

describe('Pure to MODS', () => {
  describe('from the web service', () => convertsTo({ to: 'mods' }, webService, casesOf(0)));
  describe('from an import file', () => convertsTo({ to: 'mods' }, imported, casesOf(1)));

  it('reads each row back from MODS', async () => {
    const items = Object.values(ROWS).map(([json]) => webService(json));
    const written = (await convertAll({ items }, 'mods')).map(({ text }) => text.replace(/^<\?.*/, ''));
    const again = await convertAll(`<modsCollection>${written.join('')}</modsCollection>`, 'mods');
    Object.entries(ROWS).forEach(([name, [, , mods]], index) => {
      const output = compact(again[index].text);
      assert.ok(mods instanceof RegExp ? mods.test(output) : output.includes(mods), `${name}: ${output}`);
    });
  });
});

describe('Pure', () => {
  const VISIBILITY = 'foaf:isPrimaryTopicOf/dct:accessRights';
  const file = (key) => ({ url: `https://example.org/${key}`, visibility: { key } });
  liftsTo(webService, {
    'has lists of values in older releases': [
      { title: [{ value: 'Old' }], visibility: [{ key: 'FREE' }] },
      { 'dct:title': 'Old', [VISIBILITY]: 'PUBLIC' },
    ],
    'has maps by locale in the newest': [
      { title: { en_GB: 'New', da_DK: 'Ny' } },
      { 'dct:title': ['New', 'Ny'], 'foaf:isPrimaryTopicOf/cl:primaryLanguage': 'en-gb' },
    ],
    'hides a record of a visibility that it does not know': [
      { visibility: { key: 'STAFF' } },
      { [VISIBILITY]: 'NON_PUBLIC' },
    ],
    'tells closed data from a hidden record': [
      { visibility: { key: 'FREE' }, openAccessPermission: classified('closed') },
      { 'dct:accessRights': 'NON_PUBLIC', [VISIBILITY]: 'PUBLIC' },
    ],
    'leaves out a file that only the staff may see': [
      { documents: [file('FREE'), file('BACKEND')] },
      { 'dcat:distribution/dcat:downloadURL': 'https://example.org/FREE' },
    ],
    'takes a collector for the creator where there is none': [
      person({ personRole: classified('dataset/roles/dataset/datacollector') }),
      { 'dct:creator/cl:role': 'dataCollector' },
    ],
  });

  it('is not taken for the source of a page of projects', async () => {
    const [{ error }] = await convertAll({ items: [webService({ type: classified('upmproject/standard') })] }, 'mods');
    assert.match(error, /no record of a known format/);
  });

  it('gives DataCite its citation', async () => {
    const { text, status } = await convertOne('examples/records/seal-counts.pure.json', 'datacite-json');
    const { doi, creators, publicationYear } = JSON.parse(text);
    assert.deepEqual(
      [status, doi, creators[0].name, String(publicationYear)],
      ['ok', '10.5072/seal-counts', 'Carberry, Josiah', '2022'],
    );
  });
});
