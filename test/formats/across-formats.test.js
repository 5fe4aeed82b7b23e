// What one format says in fields that another lacks, and where it then goes.
import assert from 'node:assert/strict';
import { PREFIXES } from '../../dist/rdf/prefixes.js';
import { convertAll, convertOne, hubOf, notesOf } from '../support/convert.js';

const USED = [
  'dcat',
  'dct',
  'foaf',
  'prov',
  'schema',
  'skos',
  'sosa',
  'adms',
  'rdfs',
  'dqv',
  'geodcatap',
  'isoRole',
  'cl',
];

/** A record of the hub, written by hand, with the given statements about its dataset. */
function hub(statements) {
  return `${USED.map((name) => `@prefix ${name}: <${PREFIXES[name]}> .`).join('\n')}
    <urn:example:record> a dcat:CatalogRecord ; cl:sourceFormat "umm-c" ; dct:identifier "reef-1" ; foaf:primaryTopic <urn:example:reef> .
    <urn:example:reef> a dcat:Dataset ; foaf:isPrimaryTopicOf <urn:example:record> ; dct:title "Reef counts" ;
      dct:description "Counts of the fish on a fictional reef, made by divers in each spring." ; dcat:keyword "reefs" ; ${statements} .`;
}

const written = (statements, to, options) => convertOne(hub(statements), to, options);
const json = async (statements, to, options) => JSON.parse((await written(statements, to, options)).text);
const readBack = async (statements, to) => hubOf((await written(statements, to)).text);

const EQUIPMENT = `cl:platform [ cl:shortName "SKUA-2" ; schema:name "Skua Orbiter" ; schema:additionalType "Satellites" ;
  sosa:hosts [ cl:shortName "GLINT" ] , [ schema:name "https://example.org/instruments/7" ] ]`;
const ARCHIVE = `prov:qualifiedAttribution [ dcat:hadRole isoRole:custodian ; prov:agent [ foaf:name "Reef Archive" ; cl:shortName "RA" ;
  schema:contactPoint [ foaf:name "Help Desk" ; schema:contactType "User Services" ; schema:address [ schema:addressLocality "Saltby" ] ] ] ]`;
const TAXA = `cl:taxonomicCoverage [ cl:taxon [ schema:name "Labridae" ; schema:taxonRank "family" ; schema:childTaxon [ schema:name "Coris" ] ] ]`;
const DISCLAIMER = `cl:onlineResource [ schema:url <https://example.org/small-print> ; cl:urlType "Disclaimer" ; dct:description "The small print" ]`;

describe('platforms and instruments', () => {
  for (const to of ['datacite-xml', 'pod-1.1', 'oai-dc', 'mods', 'eml', 'osti-json', 'dcat-us-3']) {
    it(`follow the keywords in ${to}`, async () => {
      const { values } = await readBack(EQUIPMENT, to);
      assert.deepEqual(values('dcat:keyword'), ['GLINT', 'SKUA-2', 'Skua Orbiter', 'reefs']);
    });
  }

  it('come back from DCAT as what they are', async () => {
    const { values } = await readBack(EQUIPMENT, 'dcat');
    assert.deepEqual(values('cl:platform/(cl:shortName | schema:additionalType)'), ['SKUA-2', 'Satellites']);
    assert.deepEqual(values('cl:instrument/cl:shortName'), ['GLINT']);
  });
});

describe('other formats to DataCite', () => {
  it('has projects by their short name, and taxa, as subjects', async () => {
    const projects = 'cl:project [ cl:shortName "REEFEX" ] , [ schema:name "A long study of reefs" ]';
    const { subjects } = await json(`${projects} ; ${TAXA}`, 'datacite-json');
    assert.deepEqual(subjects.map(({ subject }) => subject).sort(), ['Coris', 'Labridae', 'REEFEX', 'reefs']);
  });

  it("lists a table's columns in a description, and not as subjects", async () => {
    const { subjects, descriptions } = await json(
      `schema:variableMeasured [ schema:position 1 ; schema:name "ID" ; cl:entityKey "1" ] ,
        [ schema:position 2 ; schema:name "depth" ; schema:unitText "m" ; schema:description "Below the surface" ]`,
      'datacite-json',
    );
    assert.deepEqual(subjects, [{ subject: 'reefs' }, { subject: 'depth' }]);
    assert.deepEqual(descriptions[1], {
      description: 'Variables:\nID\ndepth (m): Below the surface',
      descriptionType: 'TechnicalInfo',
    });
  });

  it('has steps as methods, quality and changes as technical notes, and a described place', async () => {
    const { descriptions, geoLocations } = await json(
      `prov:wasGeneratedBy [ dct:description "Sheets were typed twice." ] ; adms:versionNotes "Adds 2021." ;
        dqv:hasQualityMeasurement [ dct:description "Counts are within a tenth." ] ; dct:spatial [ dct:description "The outer reef" ]`,
      'datacite-json',
    );
    assert.deepEqual(
      descriptions.slice(1).map(({ descriptionType, description }) => `${descriptionType}: ${description}`),
      ['Methods: Sheets were typed twice.', 'TechnicalInfo: Adds 2021.', 'TechnicalInfo: Counts are within a tenth.'],
    );
    assert.deepEqual(geoLocations, [{ geoLocationPlace: 'The outer reef' }]);
  });

  it("has a data centre's people as contacts", async () => {
    const { contributors } = await json(ARCHIVE, 'datacite-json');
    assert.equal(contributors.find(({ name }) => name === 'Help Desk').contributorType, 'ContactPerson');
  });
});

describe('an archive, where no publisher is named', () => {
  for (const to of ['datacite-json', 'pod-1.1']) {
    it(`stands in with a note in ${to}, unless --set gives one`, async () => {
      const result = await written(ARCHIVE, to);
      assert.deepEqual((await hubOf(result.text)).values('dct:publisher/foaf:name'), ['Reef Archive']);
      assert.ok(notesOf(result, 'filled').some(({ message }) => /no publisher.*stands in/.test(message)));
      const { text } = await written(ARCHIVE, to, { set: { publisher: 'Tide Press' } });
      assert.deepEqual((await hubOf(text)).values('dct:publisher/foaf:name'), ['Tide Press']);
    });
  }
});

describe('other formats to schema.org', () => {
  it('takes the DOI for the url before a page of another kind, which is a WebPage', async () => {
    const { url, subjectOf } = await json(
      `${DISCLAIMER} ; adms:identifier <https://doi.org/10.5072/reef>`,
      'schema-org',
    );
    assert.equal(url, 'https://doi.org/10.5072/reef');
    assert.deepEqual(subjectOf, {
      '@type': 'WebPage',
      description: 'The small print',
      url: 'https://example.org/small-print',
    });
  });

  it("names the level, the reference system and a model run's facets", async () => {
    const { additionalProperty } = await json(
      `cl:processingLevel [ skos:notation "2B" ] ; geodcatap:referenceSystem [ dct:title "Reef Grid" ] ;
        cl:modelRun [ cl:variantLabel "r2i1p1f1" ; cl:experiment [ cl:shortName "warm" ] ]`,
      'schema-org',
    );
    assert.deepEqual(
      additionalProperty.map(({ name, value }) => `${name}=${value}`),
      ['Processing level=2B', 'Spatial Reference System=Reef Grid', 'experiment_id=warm', 'variant_label=r2i1p1f1'],
    );
  });

  it("has a data centre's short name, and its contact's kind and address", async () => {
    const { maintainer } = await json(ARCHIVE, 'schema-org');
    assert.deepEqual(
      [maintainer.alternateName, maintainer.contactPoint.contactType, maintainer.address.addressLocality],
      ['RA', 'User Services', 'Saltby'],
    );
  });

  it("keeps notes on the version, and a project's members with their middle names", async () => {
    const member = '[ foaf:name "Ada B. Cole" ; schema:familyName "Cole" ; schema:additionalName "B." ]';
    const { values } = await readBack(
      `adms:versionNotes "Adds 2021." ; cl:project [ schema:name "Reefs" ; schema:member ${member} ]`,
      'schema-org',
    );
    assert.deepEqual(values('adms:versionNotes'), ['Adds 2021.']);
    assert.deepEqual(values('cl:project/schema:member/schema:additionalName'), ['B.']);
  });
});

describe('other formats to DCAT', () => {
  it("keeps taxa, fees, the publisher's own fields, kinds of contact and the pages of other works", async () => {
    const { values } = await readBack(
      `${TAXA} ; ${ARCHIVE} ; cl:orderProcess [ cl:fees "Postage only" ] ; schema:additionalProperty [ schema:name "tide" ; schema:value "low" ] ;
        dcat:distribution [ dcat:accessURL <https://example.org/get> ; schema:additionalProperty [ schema:name "rows" ; schema:value "12" ] ] ;
        dcat:qualifiedRelation [ dct:relation [ a dcat:Resource ; dct:title "Reef fish" ; cl:onlineResource [ schema:url <https://example.org/paper> ] ] ]`,
      'dcat',
    );
    const expected = {
      'cl:taxonomicCoverage/cl:taxon/schema:childTaxon/schema:name': ['Coris'],
      'cl:orderProcess/cl:fees': ['Postage only'],
      'schema:additionalProperty/(schema:name | schema:value)': ['low', 'tide'],
      'dcat:distribution/schema:additionalProperty/schema:value': ['12'],
      'prov:qualifiedAttribution/prov:agent/(schema:alternateName | schema:contactPoint/schema:contactType)': [
        'RA',
        'User Services',
      ],
      'dcat:qualifiedRelation/dct:relation/dcat:landingPage': ['https://example.org/paper'],
    };
    for (const [path, found] of Object.entries(expected)) assert.deepEqual(values(path), found, path);
  });

  it("leaves a service's long list of the document's datasets out of each of them", async () => {
    const catalogue = (count) =>
      '@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .\n' +
      Array.from(
        { length: count },
        (
          _,
          n,
        ) => `<urn:example:${n}> a dcat:Dataset ; dct:title "Set ${n}" ; dcat:distribution [ dcat:accessService <urn:example:api> ] .
          <urn:example:api> dct:title "API" ; dcat:servesDataset <urn:example:${n}> .`,
      ).join('\n');
    const served = async (count) => {
      const [{ text }] = await convertAll(catalogue(count), 'ntriples');
      assert.match(text, /"API"/);
      return text.split('#servesDataset>').length - 1;
    };
    assert.deepEqual([await served(3), await served(101)], [2, 0]);
  });
});

describe('further pages of a dataset', () => {
  const pages = `dcat:landingPage <https://example.org/reef> ; ${DISCLAIMER}`;

  it('are references in Project Open Data, and relations in Dublin Core', async () => {
    const [{ landingPage, references }] = (await json(pages, 'pod-1.1')).dataset;
    assert.deepEqual([landingPage, references], ['https://example.org/reef', ['https://example.org/small-print']]);
    assert.match((await written(pages, 'oai-dc')).text, /<dc:relation>https:\/\/example.org\/small-print</);
  });

  it("are online resources in ECHO, the citation's page too", async () => {
    const { text } = await written('cl:onlineResource [ schema:url <https://example.org/cited> ]', 'echo10');
    assert.match(text, /<URL>https:\/\/example.org\/cited<\/URL>\s*<Type>VIEW RELATED INFORMATION</);
  });
});

describe('sizes in ISO 19115', () => {
  it('are megabytes, from any unit of bytes and from no other', async () => {
    const sizes = ['250 kB', '1.5 GB', '3000000 bytes', '90 pages'].map(
      (size, n) => `[ schema:position ${n + 1} ; rdfs:label "${size}" ]`,
    );
    const { values } = await readBack(`dct:extent ${sizes.join(' , ')}`, 'iso19115-2');
    assert.deepEqual(values('dcat:distribution?/dct:extent/rdfs:label'), ['0.25 MB', '1500 MB', '3 MB']);
  });
});

describe('subjects in MODS', () => {
  it("are read with a place's and a projection's IRI, and topics by their spelled names", async () => {
    const { values } =
      await hubOf(`<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>Reef chart</title></titleInfo>
      <subject authority="gaz" valueURI="https://example.org/places/9">
        <hierarchicalGeographic><country>Norland</country><city>Saltby</city></hierarchicalGeographic></subject>
      <subject valueURI="http://opengis.net/def/crs/EPSG/0/3035"><cartographics><projection>LAEA Europe</projection></cartographics></subject>
      <subject><topic authority="ISO19115TopicCategory">Planning and Cadastral</topic></subject></mods>`);
    assert.deepEqual(values('dct:spatial/(skos:prefLabel | schema:sameAs)'), [
      'Norland > Saltby',
      'https://example.org/places/9',
    ]);
    assert.deepEqual(values('geodcatap:referenceSystem/schema:sameAs'), ['http://opengis.net/def/crs/EPSG/0/3035']);
    assert.match(values('cl:topicCategory')[0], /planningCadastre$/);
  });
});
