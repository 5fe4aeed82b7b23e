import assert from 'node:assert/strict';
import { convertAll, hubOf, notesOf } from '../support/convert.js';
import { dataset, turtle } from '../support/dcat.js';

const E = 'https://example.org/';
const ROLE = 'http://inspire.ec.europa.eu/metadata-codelist/ResponsiblePartyRole/';
const local = (values) => values.map((value) => value.replace(/.*[/#]/, ''));

describe('reading DCAT', () => {
  /** What the source says, a path in the hub, and the last segment of each value there. Nothing may be left unread. */
  const cases = {
    'a second title in one language': ['dct:title "Wild bees"', 'datacite:hasTitle/rdf:value', ['Wild bees']],
    'a term in the wrong namespace': ['adms:contactPoint [ vcard:fn "Desk" ]', 'dcat:contactPoint/foaf:name', ['Desk']],
    'a publisher as text': ['dct:publisher "Hive"', 'dct:publisher/foaf:name', ['Hive']],
    'an ORCID as the IRI of a creator': [
      'dct:creator <https://orcid.org/0000-0002-1825-0097>',
      'dct:creator/adms:identifier/cl:scheme',
      ['ORCID'],
    ],
    'an address with no mailto': [
      'dcat:contactPoint [ vcard:hasEmail "a@example.org" ]',
      'dcat:contactPoint/vcard:hasEmail',
      ['mailto:a@example.org'],
    ],
    'a telephone as a node': [
      'dcat:contactPoint [ vcard:hasTelephone [ vcard:hasValue <tel:123> ] ]',
      'dcat:contactPoint/schema:telephone',
      ['123'],
    ],
    'a party that GeoDCAT-AP states twice': [
      `geodcatap:custodian [ foaf:name "Hive" ] ; prov:qualifiedAttribution [ prov:agent [ foaf:name "Hive" ] ; dcat:hadRole <${ROLE}custodian> ]`,
      'prov:qualifiedAttribution/dcat:hadRole',
      ['custodian'],
    ],
    'an identifier given twice': [
      'dct:identifier "B1" ; adms:identifier [ skos:notation "B1" ; adms:schemaAgency "Hive" ]',
      'adms:identifier/skos:notation',
      ['B1'],
    ],
    'the words for an EU theme': [
      'dcat:theme <http://publications.europa.eu/resource/authority/data-theme/ENVI>',
      'dcat:theme/skos:prefLabel',
      ['Environment'],
    ],
    'a topic category among the subjects': ['dct:subject topic:biota', 'cl:topicCategory', ['biota']],
    'a keyword that repeats a concept': [
      'dcat:keyword "bees" ; dct:subject [ skos:prefLabel "bees" ; skos:notation "7" ]',
      'dct:subject/skos:prefLabel',
      ['bees'],
    ],
    'a language from the Library of Congress': [
      'dct:language <http://id.loc.gov/vocabulary/iso639-1/fr>',
      'schema:inLanguage',
      ['fr'],
    ],
    "Dublin Core's frequency": [
      'dct:accrualPeriodicity <http://purl.org/cld/freq/daily>',
      'dct:accrualPeriodicity',
      ['DAILY'],
    ],
    'a frequency in OWL-Time': [
      'dct:accrualPeriodicity [ rdf:value [ time:years 1.0 ] ]',
      'dct:accrualPeriodicity',
      ['ANNUAL'],
    ],
    "DCAT-AP 1's period": ['dct:temporal [ schema:startDate "2001" ]', 'dct:temporal/dcat:startDate', ['2001']],
    'a period in OWL-Time': [
      'dct:temporal [ time:hasEnd [ time:inXSDDate "2001-02-03" ] ]',
      'dct:temporal/dcat:endDate',
      ['2001-02-03'],
    ],
    'one box in three notations': [
      `dct:spatial [ dcat:bbox "POLYGON((1 2,3 2,3 4,1 4,1 2))" , '{"type":"Polygon","coordinates":[[[1,4],[3,4],[3,2],[1,2],[1,4]]]}' ,
        '<gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326"><gml:lowerCorner>2 1</gml:lowerCorner><gml:upperCorner>4 3</gml:upperCorner></gml:Envelope>' ]`,
      'dct:spatial/(cl:west|cl:north)',
      ['1', '4'],
    ],
    'a reference system under conformsTo': [
      'dct:conformsTo <http://www.opengis.net/def/crs/EPSG/0/4258>',
      'geodcatap:referenceSystem/schema:sameAs',
      ['4258'],
    ],
    'a scale': [
      'dqv:hasQualityMeasurement [ dqv:isMeasurementOf geodcatap:spatialResolutionAsScale ; dqv:value 0.00004 ]',
      'cl:scaleDenominator',
      ['25000'],
    ],
    'a test of conformity': [
      'prov:wasUsedBy [ prov:generated [ dct:type <http://inspire.ec.europa.eu/metadata-codelist/DegreeOfConformity/notConformant> ] ]',
      'dqv:hasQualityMeasurement/cl:conformance/cl:passed',
      ['false'],
    ],
    'a media type under dct:format': [
      'dcat:distribution [ dct:format [ rdf:value "text/csv" ] ]',
      'dcat:distribution/dcat:mediaType',
      ['csv'],
    ],
    'a format under dcat:mediaType': [
      'dcat:distribution [ dcat:mediaType "INTERLIS" ]',
      'dcat:distribution/dct:format/rdfs:label',
      ['INTERLIS'],
    ],
    'a distribution that is only an address': ['dcat:distribution :file', 'dcat:distribution/dcat:accessURL', ['file']],
    'a size with a decimal point': [
      'dcat:distribution [ dcat:byteSize 12.0 ]',
      'dcat:distribution/dcat:byteSize',
      ['12'],
    ],
    'an access service': [
      'dcat:distribution [ dcat:accessService [ a dcat:DataService ; dcat:endpointURL :wms ; dcat:servesDataset :d ] ]',
      'dcat:distribution/dcat:accessService/dcat:endpointURL',
      ['wms'],
    ],
    'a qualified relation': [
      'dcat:qualifiedRelation [ dct:relation :e ; dcat:hadRole :isSupplementTo ]',
      'dcat:qualifiedRelation/dcat:hadRole',
      ['isSupplementTo'],
    ],
    'a dataset that is only mentioned': ['dct:source :e . :e a dcat:Dataset', 'dct:source', ['e']],
    'a catalogue record': [
      'dcat:version "1" . [] foaf:primaryTopic :d ; dct:modified "2020-05"',
      'foaf:isPrimaryTopicOf/dct:modified',
      ['2020-05'],
    ],
  };
  for (const [name, [statements, path, expected]] of Object.entries(cases)) {
    it(`reads ${name}`, async () => {
      const hub = await hubOf(dataset(statements));
      assert.deepEqual(local(hub.values(path)), expected);
      assert.deepEqual(notesOf(hub, 'unmapped'), []);
    });
  }

  it('keeps each language of a text', async () => {
    const { where } = await hubOf(dataset('dct:title "Abeilles"@fr'));
    assert.deepEqual(where('?dataset dct:title ?value FILTER(LANG(?value) = "fr")'), ['Abeilles']);
  });

  it('takes datasets, series and stand-alone services as records', async () => {
    const results = await convertAll(
      turtle(`:inner a dcat:DataService ; dct:title "Inner" ; dcat:servesDataset :d .
        :c a dcat:Catalog ; dcat:dataset :d , :s ; dcat:service :api .
        :d a dcat:Dataset ; dct:title "D" ; dcat:inSeries :s ; dcat:inCatalog :c ; dcat:distribution [ dcat:accessService :inner ] .
        :s a dcat:DatasetSeries ; dct:title "S" .
        :api a dcat:DataService ; dct:title "API" ; dcat:servesDataset :d .`),
      'turtle',
    );
    assert.deepEqual(
      results.map(({ id }) => id),
      [`${E}d`, `${E}s`, `${E}api`],
    );
    assert.deepEqual(
      results.map(({ text }) => /dct:type resourceType:(\w+)/.exec(text)[1]),
      ['dataset', 'series', 'service'],
    );
    assert.deepEqual(
      results.flatMap(({ notes }) => notes),
      [],
    );
  });

  it('reads a listed dataset that lacks its class', async () => {
    const { values } = await hubOf(turtle(':c a dcat:Catalog ; dcat:dataset :d . :d dct:title "Bees" .'));
    assert.deepEqual(values('dct:title'), ['Bees']);
  });

  it('says so when a file has a catalogue and no dataset', async () => {
    const [{ error }] = await convertAll(turtle(':c a dcat:Catalog ; dct:title "C" ; dcat:dataset :d .'), 'turtle');
    assert.match(error, /describes a catalogue, and none of its datasets/);
  });

  it('finds RDF/XML in an envelope, with or without rdf:RDF', async () => {
    const record = (name) => `<dcat:Dataset rdf:about="${E}${name}"><dct:title>${name}</dct:title></dcat:Dataset>`;
    const results = await convertAll(
      `<OAI-PMH xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dct="http://purl.org/dc/terms/">
        <ListRecords><record><metadata><rdf:RDF>${record('a')}</rdf:RDF></metadata></record>
        <record><metadata>${record('b')}</metadata></record></ListRecords></OAI-PMH>`,
      'turtle',
    );
    assert.deepEqual(
      results.map(({ id, from }) => `${from} ${id}`),
      [`dcat ${E}a`, `dcat ${E}b`],
    );
  });

  it('follows references in JSON-LD whose context it does not have', async () => {
    const { values } = await hubOf({
      '@context': `${E}context.jsonld`,
      '@graph': [
        { '@id': `${E}d`, '@type': 'dcat:Dataset', title: 'Bees', publisher: `${E}hive` },
        { '@id': `${E}hive`, name: 'Hive' },
      ],
    });
    assert.deepEqual(values('dct:publisher/foaf:name'), ['Hive']);
  });
});
