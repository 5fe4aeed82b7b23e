import assert from 'node:assert/strict';
import { hubOf, notesOf } from '../support/convert.js';
import { csdgm } from '../support/csdgm.js';

const EXAMPLE = 'examples/records/marsh-birds.fgdc.xml';
const RECORD = 'foaf:isPrimaryTopicOf';
const START_AND_END = 'dct:temporal/(dcat:startDate | dcat:endDate)';

const period = (timeinfo) => ({ idinfo: { 'timeperd/timeinfo': timeinfo } });
const box = (westbc, southbc, eastbc, northbc) => ({
  idinfo: { 'spdom/bounding': { westbc, eastbc, northbc, southbc } },
});
const keywords = (lists) => ({ idinfo: { keywords: lists } });
const network = (networkr) => ({ 'distinfo/stdorder/digform/digtopt/onlinopt/computer/networka/networkr': networkr });

function itReads(cases) {
  for (const [name, parts, path, expected] of cases) {
    it(`reads ${name}`, async () => assert.deepEqual((await hubOf(csdgm(parts))).values(path), expected));
  }
}

describe('reading fgdc', () => {
  describe('the example', () => {
    let hub;
    before(async () => (hub = await hubOf(EXAMPLE)));

    it('is detected, and read with no note', () => assert.deepEqual([hub.from, hub.notes], ['fgdc', []]));

    for (const [pattern, expected] of [
      ['?dataset dct:creator [ schema:position 1 ; foaf:name ?value ]', ['Ortega, Lena']],
      ['?dataset bibo:doi ?value', ['10.5072/marsh-birds']],
      ['?dataset dcat:landingPage ?value', ['https://example.org/marsh-birds']],
      ['?dataset dct:issued ?value', ['2021-03-15']],
      ['?dataset dct:modified ?value', []],
      [`?dataset ${RECORD}/dct:modified ?value`, ['2021-04-01']],
      [`?dataset ${RECORD}/dcat:contactPoint/schema:contactPoint/foaf:name ?value`, ['Noor Haddad']],
      [
        '?dataset dcat:contactPoint [ a foaf:Person ; schema:affiliation/foaf:name ?value ]',
        ['Example Wetland Survey'],
      ],
      [
        '?dataset prov:qualifiedAttribution [ dcat:hadRole isoRole:distributor ; cl:offeredAs ?value ]',
        ['Data Series 17'],
      ],
      ['?dataset dct:subject [ cl:keywordType "place" ; skos:prefLabel ?value ]', ['Heron Bay']],
      ['?dataset dct:subject/skos:inScheme/dct:title ?value', ['ISO 19115 Topic Category']],
      ['?dataset cl:topicCategory topic:biota ; dct:accrualPeriodicity frequency:ANNUAL ; dcat:version ?value', ['2']],
      [
        '?dataset dct:rights [ dct:type rightsType:liability ; rdfs:label ?value ]',
        ['The data comes with no warranty.'],
      ],
      [
        '?dataset dqv:hasQualityMeasurement [ dqv:inDimension quality:horizontalPositionalAccuracy ; dqv:value ?value ]',
        ['3'],
      ],
      ['?dataset prov:wasGeneratedBy/dct:date ?value', ['2018-03', '2020-11-02T14:30:00']],
      [
        '?dataset dcat:qualifiedRelation [ dcat:hadRole relation:isDerivedFrom ; dct:relation/cl:scaleDenominator ?value ]',
        ['24000'],
      ],
      ['?dataset schema:variableMeasured [ schema:name "distance" ; schema:maxValue ?value ]', ['200']],
      ['?dataset schema:variableMeasured/cl:listedValue/rdf:value ?value', ['N/A', 'S']],
      ['?dataset cl:horizontalSystem/cl:projection/cl:centralMeridian ?value', ['-123']],
      [
        '?dataset geodcatap:referenceSystem/dct:title ?value',
        ['North American Datum of 1983', 'Universal Transverse Mercator, zone 10'],
      ],
      ['?dataset dcat:distribution/dct:extent/rdfs:label ?value', ['1.2 MB']],
    ]) {
      it(`has ${pattern}`, () => assert.deepEqual(hub.where(pattern), expected));
    }
  });

  it('reads past a DOCTYPE that is not there', async () => {
    const hub = await hubOf(`<!DOCTYPE metadata SYSTEM "no-such-folder/fgdc-std-001-1998.dtd">${csdgm()}`);
    assert.deepEqual([hub.values('dct:title'), hub.notes], [['Reeds'], []]);
  });

  describe('markers and placeholders', () =>
    itReads([
      ['no date from Unknown', { citeinfo: { pubdate: 'Unknown' } }, '(dct:issued | cl:date)', []],
      [
        'Unpublished material as a state',
        { citeinfo: { pubdate: 'Unpublished material' } },
        '(dct:issued | cl:date | cl:unpublished)',
        ['true'],
      ],
      [
        "no author from Esri's prompt",
        { citeinfo: { origin: 'REQUIRED: The name of an organization.' } },
        'dct:creator',
        [],
      ],
      [
        'no frequency from Unknown',
        { idinfo: { 'status/update': 'Unknown' } },
        '(dct:accrualPeriodicity | cl:updateInterval)',
        [],
      ],
      [
        'Present as an open end',
        period({ rngdates: { begdate: 2001, enddate: 'Present' } }),
        'dct:temporal/(dcat:endDate | cl:ongoing)',
        ['true'],
      ],
      [
        'no contact from markers alone',
        { idinfo: { 'ptcontac/cntinfo': { 'cntorgp/cntorg': 'Unknown', cntvoice: 'Unknown' } } },
        'dcat:contactPoint',
        [],
      ],
      ['no keyword from None', keywords({ temporal: { tempkt: 'None', tempkey: 'None' } }), 'dct:subject', []],
    ]));

  describe('dates', () =>
    itReads([
      ['a month', { citeinfo: { pubdate: 199706 } }, 'dct:issued', ['1997-06']],
      [
        'a date with its time',
        { citeinfo: { pubdate: 19970602, pubtime: '0930Z' } },
        'dct:issued',
        ['1997-06-02T09:30:00Z'],
      ],
      [
        'a season as words',
        { citeinfo: { pubdate: 'Spring 2001' } },
        '(dct:issued | cl:date/rdfs:label)',
        ['Spring 2001'],
      ],
      [
        'a list of dates',
        period({ 'mdattim/sngdate': [{ caldate: 2001 }, { caldate: 2003 }] }),
        START_AND_END,
        ['2001', '2003'],
      ],
      [
        'years before the common era',
        period({ rngdates: { begdate: 'bc0500', enddate: 'bc0001' } }),
        START_AND_END,
        ['-0499', '0000'],
      ],
      [
        'a step that took weeks',
        { 'dataqual/lineage/procstep/procdate': '20150706-20150725' },
        `prov:wasGeneratedBy/${START_AND_END}`,
        ['2015-07-06', '2015-07-25'],
      ],
    ]));

  describe('coordinates', () => {
    itReads([
      [
        'hemispheres in words',
        box('120 West', '10 S', '100 West', '20 N'),
        'dct:spatial/(cl:west | cl:south)',
        ['-10', '-120'],
      ],
      ['a box across the antimeridian', box(178, 60, -140, 80), 'dct:spatial/(cl:west | cl:east)', ['-140', '178']],
      ['longitudes up to 360', box(200, 0, 220, 5), 'dct:spatial/cl:west', ['-160']],
      [
        'a ring of points',
        {
          idinfo: {
            'spdom/dsgpoly/dsgpolyo/grngpoin': [
              [0, 1],
              [0, 3],
              [2, 2],
            ].map(([gringlat, gringlon]) => ({ gringlat, gringlon })),
          },
        },
        'dct:spatial/locn:geometry',
        ['POLYGON((1 0, 3 0, 2 2, 1 0))'],
      ],
      [
        'a ring as text, with a hole',
        {
          idinfo: { 'spdom/dsgpoly': { 'dsgpolyo/gring': '0,0 9,0 9,8 0,0', 'dsgpolyx/gring': '5 1, 7 1, 7 3, 5 1' } },
        },
        'dct:spatial/locn:geometry',
        ['POLYGON((0 0, 9 0, 9 8, 0 0), (5 1, 7 1, 7 3, 5 1))'],
      ],
    ]);

    it('refuses metres, and says why', async () => {
      const hub = await hubOf(csdgm(box(7910600, 600000, 7920000, 610000)));
      assert.deepEqual(hub.values('dct:spatial'), []);
      assert.match(notesOf(hub, 'unmapped')[0].message, /not WGS 84 degrees/);
    });
  });

  describe('addresses', () =>
    itReads([
      [
        'a DOI at its old resolver',
        { citeinfo: { onlink: 'http://dx.doi.org/10.5072/R1' } },
        '(bibo:doi | dcat:landingPage)',
        ['10.5072/R1'],
      ],
      [
        'an address in angle brackets',
        { citeinfo: { onlink: '&lt;URL:http://example.org/a&gt;' } },
        'dcat:landingPage',
        ['http://example.org/a'],
      ],
      [
        'two addresses in one link',
        { citeinfo: { onlink: 'http://example.org/a, http://example.org/b' } },
        'dcat:landingPage',
        ['http://example.org/a', 'http://example.org/b'],
      ],
      [
        'a network share as no URL',
        { citeinfo: { onlink: '\\\\gis\\reeds.shp' } },
        'cl:localPath',
        ['\\\\gis\\reeds.shp'],
      ],
      [
        'a file as a download',
        network(['http://example.org/r.zip', 'http://example.org', 'http://example.org/r.html']),
        'dcat:distribution/dcat:downloadURL',
        ['http://example.org/r.zip'],
      ],
      [
        'a page as an access address',
        network('http://example.org/get.php?f=r.zip'),
        'dcat:distribution/dcat:accessURL',
        ['http://example.org/get.php?f=r.zip'],
      ],
      [
        'two e-mail addresses in one field',
        { idinfo: { 'ptcontac/cntinfo/cntemail': 'a@example.org; b@example.org' } },
        'dcat:contactPoint/vcard:hasEmail',
        ['mailto:a@example.org', 'mailto:b@example.org'],
      ],
    ]));

  describe('keywords', () => {
    itReads([
      [
        'themes that stand in the place of the thesaurus',
        keywords({ theme: [{ themekt: 'methane' }, { themekt: 'None' }] }),
        'dcat:keyword',
        ['methane'],
      ],
    ]);

    it('gives each keyword of a mixed list the thesaurus before it', async () => {
      const theme = '<themekt>A</themekt><themekey>one</themekey><themekt>B</themekt><themekey>two</themekey>';
      const hub = await hubOf(csdgm(keywords({ theme })));
      assert.deepEqual(hub.where('?dataset dct:subject [ skos:prefLabel "two" ; skos:inScheme/dct:title ?value ]'), [
        'B',
      ]);
    });
  });

  describe('the biological profile', () =>
    itReads([
      [
        'a tree of taxa',
        {
          idinfo: {
            'taxonomy/taxoncl': {
              taxonrn: 'Genus',
              taxonrv: 'Rallus',
              taxoncl: { taxonrn: 'Species', taxonrv: 'Rallus limicola', common: 'Virginia rail' },
            },
          },
        },
        'cl:taxonomicCoverage/cl:taxon/schema:childTaxon/(schema:taxonRank | schema:name | schema:alternateName)',
        ['Rallus limicola', 'Species', 'Virginia rail'],
      ],
      [
        'taxonomic keywords',
        { idinfo: { 'taxonomy/keywtax': { taxonkt: 'None', taxonkey: 'birds' } } },
        'dct:subject/cl:keywordType',
        ['taxon'],
      ],
      [
        'a method',
        { 'dataqual/lineage/method': { methtype: 'Field', methdesc: 'Mist nets' } },
        'dct:provenance/(rdfs:label | cl:methodType)',
        ['Field', 'Mist nets'],
      ],
      [
        'the extent in words',
        { idinfo: { 'spdom/descgeog': 'The east slope' } },
        'dct:spatial/dct:description',
        ['The east slope'],
      ],
      [
        'altitudes',
        { idinfo: { 'spdom/bounding/boundalt': { altmin: 5, altmax: 90 } } },
        'cl:verticalExtent/schema:maxValue',
        ['90'],
      ],
      ['a geologic age', period({ 'sngdate/geolage/geolest': 'Holocene' }), 'dct:temporal/rdfs:label', ['Holocene']],
      [
        'a tool',
        { idinfo: { 'tool/tooldesc': 'An occupancy model' } },
        'cl:analyticalTool/dct:description',
        ['An occupancy model'],
      ],
    ]));

  describe('the remote-sensing extensions', () =>
    itReads([
      ['the identifier', { idinfo: { datsetid: 'reeds-1' } }, 'dct:identifier', ['reeds-1']],
      [
        'an instrument on its platform',
        { idinfo: { plainsid: { platflnm: 'Terra', instshnm: 'MODIS' } } },
        'cl:platform/sosa:hosts/cl:shortName',
        ['MODIS'],
      ],
      ['the processing level', { idinfo: { 'proclevl/prolevid': '1B' } }, 'cl:processingLevel/skos:notation', ['1B']],
    ]));

  describe("Esri's additions", () =>
    itReads([
      [
        'the type and width of a field',
        { 'eainfo/detailed/attr': { attrlabl: 'ID', attrtype: 'String', attwidth: 20, atprecis: 0 } },
        'schema:variableMeasured/(cl:dataType | cl:fieldWidth | cl:totalDigits)',
        ['20', 'String'],
      ],
      [
        'its own abstract where CSDGM has a prompt',
        { idinfo: { 'descript/abstract': 'REQUIRED: A summary.' }, 'dataIdInfo/idAbs': 'Reed beds' },
        'dct:description',
        ['Reed beds'],
      ],
      ["CSDGM's title before its own", { 'dataIdInfo/idCitation/resTitle': 'reeds.shp' }, 'dct:title', ['Reeds']],
      ['the key of the record', { 'Esri/MetaID': '{A1}' }, `${RECORD}/dct:identifier`, ['{A1}']],
    ]));
});
