import assert from 'node:assert/strict';
import { convertAll, convertOne, hubOf, notesOf } from '../support/convert.js';
import { dataciteJson, dataciteList, dataciteXml } from '../support/records.js';

const point = (name, x, y) =>
  `<${name}><pointLongitude>${x}</pointLongitude><pointLatitude>${y}</pointLatitude></${name}>`;
const squeezed = (xml) => xml.replace(/>\s+</g, '><');

/** A part of a record, what it must become in the hub, and so what must come back. */
const PARTS = [
  [
    '<subjects><subject xml:lang="en-GB" subjectScheme="Waters" schemeURI="https://example.org/w" valueURI="https://example.org/w/1" classificationCode="W1">rivers, tidal</subject></subjects>',
    {
      'dcat:keyword': 'rivers, tidal',
      'dct:subject/skos:inScheme/dct:title': 'Waters',
      'dct:subject/skos:notation': 'W1',
    },
  ],
  [
    '<contributors><contributor contributorType="ContactPerson"><contributorName nameType="Personal">Reed, Sam</contributorName><givenName>Sam</givenName><familyName>Reed</familyName><nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org">https://orcid.org/0000-0002-1825-0097</nameIdentifier><affiliation affiliationIdentifier="https://ror.org/0abcdef12" affiliationIdentifierScheme="ROR">Fen College</affiliation></contributor></contributors>',
    {
      'dcat:contactPoint/vcard:fn': 'Reed, Sam',
      'dcat:contactPoint/schema:affiliation/schema:sameAs': 'https://ror.org/0abcdef12',
    },
  ],
  [
    '<contributors><contributor contributorType="DataCurator"><contributorName>Fen Archive</contributorName></contributor></contributors>',
    { 'prov:qualifiedAttribution/dcat:hadRole': 'urn:crosslift:ns#role/dataCurator' },
  ],
  [
    '<dates><date dateType="Updated">2021-03-04T05:06:07.000Z</date></dates>',
    { 'dct:modified': '2021-03-04T05:06:07Z' },
  ],
  ['<dates><date dateType="Coverage">1990/</date></dates>', { 'dct:temporal/dcat:startDate': '1990' }],
  [
    '<dates><date dateType="Collected" dateInformation="Dry years">2003-04/2005</date></dates>',
    { 'dct:temporal/dcat:endDate': '2005', 'cl:date/rdfs:comment': 'Dry years' },
  ],
  ['<language>cy</language>', { 'dct:language': 'http://publications.europa.eu/resource/authority/language/CYM' }],
  [
    '<alternateIdentifiers><alternateIdentifier alternateIdentifierType="Shelf mark">B/17</alternateIdentifier></alternateIdentifiers>',
    {},
  ],
  [
    '<relatedIdentifiers><relatedIdentifier relationType="IsPartOf" relatedIdentifierType="DOI" resourceTypeGeneral="Collection">10.5072/All</relatedIdentifier></relatedIdentifiers>',
    { 'dct:isPartOf': 'https://doi.org/10.5072/all' },
  ],
  [
    '<sizes><size>3 MB</size></sizes><formats><format>text/csv</format></formats><version>1.10</version>',
    { 'dct:extent/rdfs:label': '3 MB', 'dcat:version': '1.10' },
  ],
  [
    '<rightsList><rights rightsURI="https://creativecommons.org/licenses/by/4.0/" rightsIdentifier="CC-BY-4.0" rightsIdentifierScheme="SPDX">Attribution</rights></rightsList>',
    { 'dct:license/skos:notation': 'CC-BY-4.0' },
  ],
  [
    '<rightsList><rights rightsURI="info:eu-repo/semantics/closedAccess">Closed</rights></rightsList>',
    { 'dct:accessRights': 'http://publications.europa.eu/resource/authority/access-right/NON_PUBLIC' },
  ],
  [
    '<descriptions><description descriptionType="Abstract">Levels.</description><description descriptionType="Methods">Gauged.</description><description descriptionType="TechnicalInfo">In cm.</description></descriptions>',
    { 'dct:description': 'Levels.', 'dct:provenance/rdfs:label': 'Gauged.' },
  ],
  [
    `<geoLocations><geoLocation><geoLocationPlace>Fen</geoLocationPlace>${point('geoLocationPoint', 1, 52)}<geoLocationPolygon>${[
      [0, 50],
      [2, 50],
      [1, 53],
      [0, 50],
    ]
      .map(([x, y]) => point('polygonPoint', x, y))
      .join('')}${point('inPolygonPoint', 1, 51)}</geoLocationPolygon></geoLocation></geoLocations>`,
    { 'dct:spatial/dcat:centroid': 'POINT(1 52)', 'dct:spatial/locn:geometry': 'POLYGON((0 50, 2 50, 1 53, 0 50))' },
  ],
  [
    '<fundingReferences><fundingReference><funderName>Fen Trust</funderName><funderIdentifier funderIdentifierType="Crossref Funder ID">https://doi.org/10.13039/999</funderIdentifier><awardNumber awardURI="https://example.org/a/7">A7</awardNumber><awardTitle>Wet feet</awardTitle></fundingReference></fundingReferences>',
    { 'schema:funding/schema:identifier': 'A7', 'schema:funding/schema:funder/foaf:name': 'Fen Trust' },
  ],
  [
    '<relatedItems><relatedItem relationType="IsPublishedIn" relatedItemType="Journal"><relatedItemIdentifier relatedItemIdentifierType="ISSN">0000-0019</relatedItemIdentifier><creators><creator><creatorName>Fen Society</creatorName></creator></creators><titles><title>Fen Letters</title></titles><publicationYear>1999</publicationYear><volume>4</volume><issue>2</issue><number numberType="Article">9</number><firstPage>10</firstPage><lastPage>12</lastPage><publisher>Fen Press</publisher><edition>Second</edition></relatedItem></relatedItems>',
    { 'dcat:qualifiedRelation/dct:relation/bibo:volume': '4' },
  ],
];

describe('DataCite', () => {
  for (const [more, expected] of PARTS) {
    it(`reads and writes ${more.slice(0, 70)}`, async () => {
      const source = dataciteXml({ more });
      const hub = await hubOf(source);
      for (const [path, value] of Object.entries(expected)) assert.deepEqual(hub.values(path), [value], path);
      const back = await convertOne(hub.text, 'datacite-xml');
      assert.ok(squeezed(back.text).includes(more), back.text);
      assert.deepEqual([hub.notes, back.notes], [[], []]);
    });
  }

  it('carries each part through JSON, but for what its 4.5 schema lacks', async () => {
    for (const [more] of PARTS.filter(([part]) => !part.includes('Coverage'))) {
      const json = await convertOne(dataciteXml({ more }), 'datacite-json');
      assert.ok(squeezed((await convertOne(json.text, 'datacite-xml')).text).includes(more), more);
    }
  });

  it('reads the older kernels', async () => {
    const more = `<dates><date dateType="StartDate">2001</date><date dateType="EndDate">2002</date></dates>
      <contributors><contributor contributorType="Funder"><contributorName>Fen Trust</contributorName></contributor></contributors>
      <rights>All rights reserved</rights>
      <geoLocations><geoLocation><geoLocationBox>50 1 52 3</geoLocationBox></geoLocation></geoLocations>`;
    const hub = await hubOf(dataciteXml({ more }).replace('kernel-4', 'kernel-2.2'));
    const paths = [
      'dct:temporal/dcat:endDate',
      'schema:funding/schema:funder/foaf:name',
      'dct:rights/rdfs:label',
      'dct:spatial/cl:west',
    ];
    assert.deepEqual(paths.flatMap(hub.values), ['2002', 'Fen Trust', 'All rights reserved', '1']);
  });

  it('writes kernel 4.1 with its nearest codes, and reports what it lacks', async () => {
    const source = dataciteXml({ more: PARTS.at(-1)[0] }).replace('"Dataset"', '"Preprint"');
    const result = await convertOne(source, 'datacite-xml', { variant: '4.1' });
    assert.match(result.text, /resourceTypeGeneral="Text"/);
    assert.doesNotMatch(result.text, /relatedItem/);
    assert.ok(['Preprint', 'Fen Letters'].every((value) => result.notes.some((note) => note.value === value)));
  });

  it('writes the marker for an unknown publisher, and does not read it back as one', async () => {
    const result = await convertOne(dataciteXml({ publisher: '' }), 'datacite-xml');
    assert.deepEqual(
      [result.status, notesOf(result, 'filled').map(({ path, value }) => [path, value])],
      ['ok', [['/resource/publisher', '(:unav)']]],
    );
    assert.deepEqual((await hubOf(result.text)).values('dct:publisher'), []);
  });

  it('reads plain JSON and the answers of the API alike', async () => {
    const attributes = dataciteJson({
      publisher: { name: 'Example Press' },
      creators: [{ givenName: 'Rowan', familyName: 'Ash', affiliation: ['Fen College'] }],
    });
    for (const source of [attributes, { type: 'dois', attributes }, { data: { type: 'dois', attributes } }]) {
      const hub = await hubOf(source);
      assert.deepEqual(
        hub.values('dct:publisher/foaf:name|dct:creator/foaf:name|dct:creator/schema:affiliation/foaf:name'),
        ['Example Press', 'Fen College', 'Rowan Ash'],
      );
    }
    assert.equal((await convertAll(dataciteList(3), 'turtle')).length, 3);
  });
});
