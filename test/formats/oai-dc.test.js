import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convertAll, convertOne, notesOf } from '../support/convert.js';
import { dataciteXml } from '../support/records.js';
import { compact, convertsTo, liftsTo } from '../support/xml-cases.js';

const EXAMPLE = 'examples/records/ferry-logs.oai-dc.xml';
const NAMESPACES = 'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/"';
const dc = (more) =>
  `<o:dc xmlns:o="http://www.openarchives.org/OAI/2.0/oai_dc/" ${NAMESPACES}><dc:title>Ice</dc:title>${more}</o:dc>`;
const csw = (more) =>
  `<Record xmlns="http://www.opengis.net/cat/csw/2.0.2" ${NAMESPACES}><dc:identifier>a-1</dc:identifier>${more}</Record>`;
const each = (name, ...texts) => texts.map((text) => `<${name}>${text}</${name}>`).join('');
const BOX = { 'dct:spatial/cl:west': '10', 'dct:spatial/cl:south': '60', 'dct:spatial/cl:north': '61.5' };
const PERIOD = { 'dct:temporal/dcat:startDate': '1921', 'dct:temporal/dcat:endDate': '1968', 'dct:spatial': [] };

describe('Dublin Core', () => {
  describe('in its simple form', () => {
    liftsTo(dc, {
      'keeps a second title and description': [
        each('dc:title', 'Is') + each('dc:description', 'First', 'Second'),
        { 'dct:title': 'Ice', 'datacite:hasTitle/rdf:value': 'Is', 'dct:description': 'First' },
      ],
      'prefers the date without a time as that of issue': [
        each('dc:date', '2015-06-01T14:39:06Z', '2014', 'info:eu-repo/date/embargoEnd/2016-02-01'),
        { 'dct:issued': '2014', 'cl:date/dcat:startDate': '2015-06-01T14:39:06Z', 'dct:available': '2016-02-01' },
      ],
      'tells a DOI, a page, a file and a citation apart': [
        each('dc:identifier', 'doi:10.5072/A', 'https://example.org/a', 'https://example.org/a.zip') +
          each('dc:identifier', 'Holm, I. (2014) Ice in the sound. Example Press.'),
        {
          'bibo:doi': '10.5072/A',
          'dcat:landingPage': 'https://example.org/a',
          'dcat:distribution/dcat:downloadURL': 'https://example.org/a.zip',
          'dct:bibliographicCitation': 'Holm, I. (2014) Ice in the sound. Example Press.',
        },
      ],
      'reads a range of years as a period': [each('dc:coverage', '1921 - 1968'), PERIOD],
      "reads DCMI's Period": [each('dc:coverage', 'start=1921; end=1968'), PERIOD],
      "reads Dataverse's period": [each('dc:coverage', 'Time Period Covered: 1921 - 1968'), PERIOD],
      "reads DCMI's Box": [each('dc:coverage', 'northlimit=61.5; eastlimit=11; southlimit=60; westlimit=10'), BOX],
      'reads a box in words': [each('dc:coverage', 'North 61.5, South 60, East 11, West 10'), BOX],
      "reads DCMI's Point": [
        each('dc:coverage', 'name=Quay; east=10.5; north=60.25'),
        { 'dct:spatial/dcat:centroid': 'POINT(10.5 60.25)', 'dct:spatial/skos:prefLabel': 'Quay' },
      ],
      'takes other coverage for a place': [
        each('dc:coverage', 'North Sea'),
        { 'dct:spatial/skos:prefLabel': 'North Sea' },
      ],
      "reads OpenAIRE's grant, type and access": [
        each('dc:relation', 'info:eu-repo/grantAgreement/EC/FP7/123/EU//ICE') +
          each('dc:type', 'info:eu-repo/semantics/article') +
          each('dc:rights', 'info:eu-repo/semantics/embargoedAccess'),
        {
          'schema:funding/(schema:identifier|schema:name|schema:funder/foaf:name)': ['123', 'EC', 'ICE'],
          'dct:type': 'journalArticle',
          'dct:accessRights': 'RESTRICTED',
          'dcat:qualifiedRelation': [],
        },
      ],
      'tells a licence from other rights': [
        each('dc:rights', 'Attribution 4.0 https://creativecommons.org/licenses/by/4.0/', 'Ask first'),
        { 'dct:license/skos:notation': 'CC-BY-4.0', 'dct:rights/rdfs:label': 'Ask first' },
      ],
      'reads the qualified terms': [
        each('dct:abstract', 'Notes') +
          each('dct:modified', '2020-02') +
          each('dct:isPartOf', 'https://example.org/all'),
        { 'dct:description': 'Notes', 'dct:modified': '2020-02', 'dct:isPartOf': 'https://example.org/all' },
      ],
    });
  });

  describe('in a CSW record', () => {
    const corners = (attributes, lower, upper) =>
      `<BoundingBox ${attributes}>${each('LowerCorner', lower)}${each('UpperCorner', upper)}</BoundingBox>`;
    liftsTo(csw, {
      'has the key of the record': ['', { 'foaf:isPrimaryTopicOf/dct:identifier': 'a-1' }],
      'has latitude first in EPSG 4326': [corners('crs="urn:ogc:def:crs:EPSG::4326"', '60 10', '61.5 11'), BOX],
      'has longitude first in CRS84': [corners('crs="urn:ogc:def:crs:OGC:1.3:CRS84"', '10 60', '11 61.5'), BOX],
      'takes no metres for degrees': [corners('crs="EPSG:3857"', '10 60', '11 61'), { 'dct:spatial': [] }],
      'has links to services and files': [
        '<dc:URI protocol="OGC:WMS" name="ice">https://example.org/wms</dc:URI>' +
          '<dct:references scheme="WWW:DOWNLOAD">https://example.org/ice</dct:references>',
        {
          'dcat:distribution/cl:protocol': ['OGC:WMS', 'WWW:DOWNLOAD'],
          'dcat:distribution/dcat:downloadURL': 'https://example.org/ice',
        },
      ],
    });
  });

  it("takes no record from OAI-PMH's about", async () => {
    const results = await convertAll(
      `<record><metadata>${dc('')}</metadata><about>${dc('')}</about></record>`,
      'turtle',
    );
    assert.equal(results.length, 1);
  });

  it('writes the example as it is', async () => {
    const result = await convertOne(EXAMPLE, 'oai-dc');
    const elements = (xml) => compact(xml).replace(/.*?<dc:title/, '');
    assert.equal(elements(result.text), elements(readFileSync(EXAMPLE, 'utf8')));
    assert.deepEqual([...notesOf(result, 'dropped'), ...notesOf(result, 'unmapped')], []);
  });

  describe('from DataCite', () => {
    convertsTo({ to: 'oai-dc' }, (more) => dataciteXml({ more }), {
      'has the citation': [
        '',
        '<dc:creator>Ash, Rowan</dc:creator>',
        '<dc:date>2020</dc:date><dc:type>Dataset</dc:type>',
      ],
      'has a grant as OpenAIRE spells it': [
        each('fundingReferences', each('fundingReference', each('funderName', 'Fund') + each('awardNumber', 'A/1'))),
        '<dc:relation>info:eu-repo/grantAgreement/Fund//A%2F1</dc:relation>',
      ],
      'has a source': [
        '<relatedIdentifiers><relatedIdentifier relatedIdentifierType="DOI" relationType="IsDerivedFrom">10.5072/b</relatedIdentifier></relatedIdentifiers>',
        '<dc:source>https://doi.org/10.5072/b</dc:source>',
      ],
    });
  });
});
