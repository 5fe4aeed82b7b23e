import assert from 'node:assert/strict';
import { convertOne, hubOf } from '../support/convert.js';
import { REQUIRED, csdgm, hubRecord, xml } from '../support/csdgm.js';
import { mercuryProblem } from '../support/mercury.js';
import { textsAt } from '../support/xml-elements.js';

const EXAMPLE = 'examples/records/peat-carbon.fgdc-mercury.xml';

const person = (name) => ({
  givenName: name,
  familyName: 'Reed',
  affiliation: { '@type': 'Organization', name: `${name}'s Lab` },
  email: `${name}@example.org`,
});
const inHub = ({ givenName, familyName, affiliation, email }) =>
  `[ foaf:name "${givenName} ${familyName}" ; schema:givenName "${givenName}" ; schema:familyName "${familyName}" ;
     schema:affiliation [ foaf:name "${affiliation.name}" ] ; vcard:hasEmail <mailto:${email}> ]`;

const EVERY_ROW =
  hubRecord(`adms:identifier "10.5072/reeds" , "NDP-1" ; dct:description "Reed beds" ; dcat:keyword "marsh" ;
  schema:variableMeasured [ schema:name "height" ] ; dct:issued "2019-05-20" ; dct:temporal "2016/2018-09" ; dct:spatial "Black Fen" ;
  dcat:contactPoint ${inHub(person('Kim'))} ; dct:creator ${inHub(person('Ada'))}`);

// The row's name, its element, the text there, and the value that this text has in the hub.
const CROSSWALK = [
  ['Title', 'mercury/CDIAC/Product_title', 'Reeds', 'dct:title'],
  ['Alternative Identifiers', 'mercury/CDIAC/Product_number', 'NDP-1', 'adms:identifier/skos:notation'],
  ['Abstract', 'mercury/CDIAC/Notes', 'Reed beds', 'dct:description'],
  ['Keywords', 'mercury/Keywords', 'marsh', 'dcat:keyword'],
  ['Data Variables', 'mercury/Keywords', 'height', 'dcat:keyword'],
  ['Publication Date', 'mercury/CDIAC/Initial_date_of_data_publication', '20190520', 'dct:issued', '2019-05-20'],
  ['Contact Person First and Last Name', 'mercury/CDIAC/CDIAC_contact/Name', 'Kim Reed', 'dcat:contactPoint/foaf:name'],
  [
    'Contact Person Organization',
    'mercury/CDIAC/CDIAC_contact/Organization',
    "Kim's Lab",
    'dcat:contactPoint/schema:affiliation/foaf:name',
  ],
  [
    'Contact Person Email',
    'mercury/CDIAC/CDIAC_contact/Email',
    'Kim@example.org',
    'dcat:contactPoint/vcard:hasEmail',
    'mailto:Kim@example.org',
  ],
  ['Creator First and Last Name', 'mercury/CDIAC/Author/Name', 'Ada Reed', 'dct:creator/foaf:name'],
  [
    'Creator Organization',
    'mercury/CDIAC/Author/Organization',
    "Ada's Lab",
    'dct:creator/schema:affiliation/foaf:name',
  ],
  [
    'Creator Email',
    'mercury/CDIAC/Author/Email',
    'Ada@example.org',
    'dct:creator/vcard:hasEmail',
    'mailto:Ada@example.org',
  ],
  ['Start Date', 'idinfo/timeperd/timeinfo/rngdates/begdate', '2016', 'dct:temporal/dcat:startDate'],
  ['End Date', 'idinfo/timeperd/timeinfo/rngdates/enddate', '201809', 'dct:temporal/dcat:endDate', '2018-09'],
  ['Location Description', 'mercury/CDIAC/Site_info/Site_name', 'Black Fen', 'dct:spatial/skos:prefLabel'],
];

const fromHub = (source) => convertOne(source, 'fgdc-mercury', { from: 'turtle', set: REQUIRED });

describe('fgdc-mercury', () => {
  describe("ESS-DIVE's crosswalk", () => {
    let output;
    before(async () => (output = await fromHub(EVERY_ROW)));

    for (const [row, element, text, path, value = text] of CROSSWALK) {
      it(`writes ${row} to ${element}`, () => assert.ok(textsAt(output.text, element).includes(text)));
      it(`reads ${row} from ${element}`, async () => {
        const source = `<metadata>${xml({ [element]: text })}${xml({ 'CDIAC/Product_title': 'Reeds' })}</metadata>`;
        assert.deepEqual((await hubOf(source)).values(path), [value]);
      });
    }

    it('keeps the DOI out of the product numbers', () =>
      assert.deepEqual(textsAt(output.text, 'Product_number'), ['NDP-1']));

    it('reads what its output says twice only once', async () => {
      const hub = await hubOf(output.text);
      for (const path of ['dct:creator', 'dcat:contactPoint', 'dct:temporal', 'schema:variableMeasured'])
        assert.equal(hub.values(path).length, 1, path);
      assert.deepEqual([hub.id, hub.values('dcat:keyword')], ['10.5072/reeds', ['Black Fen', 'marsh']]);
    });

    it('writes a single date as a range', async () => {
      const { text } = await fromHub(hubRecord('dct:temporal "2016-06-01"'));
      assert.deepEqual(
        [textsAt(text, 'rngdates/begdate'), textsAt(text, 'rngdates/enddate')],
        [['20160601'], ['20160601']],
      );
    });

    it('reads an author that is only a text, or is given in parts', async () => {
      const hub = await hubOf(csdgm({ 'CDIAC/Author': ['Reed, A.', { First_name: 'Kim', Last_name: 'Moss' }] }));
      assert.deepEqual(hub.values('dct:creator/foaf:name'), ['Kim Moss', 'Reed, A.']);
    });
  });

  describe('the example', () => {
    it('is detected, and read with no note', async () => {
      const hub = await hubOf(EXAMPLE);
      assert.deepEqual([hub.from, hub.id, hub.notes], ['fgdc-mercury', 'BLACK_FEN_PEAT', []]);
      assert.deepEqual(hub.where('?dataset dct:spatial [ skos:prefLabel ?value ; cl:west -93.5 ]'), ['Black Fen']);
      assert.equal(hub.values('dct:spatial').length, 1);
      assert.deepEqual(hub.values('cl:platform/sosa:hosts/cl:shortName'), ['ELEMENTAL ANALYZER']);
    });

    it('keeps its extension through Turtle', async () => {
      const { text, status } = await convertOne((await convertOne(EXAMPLE, 'turtle')).text, 'fgdc-mercury');
      assert.deepEqual([status, mercuryProblem(text)], ['ok', undefined]);
      for (const [element, expected] of [
        ['Parameter_Description/Topic', 'LAND SURFACE'],
        ['Parameter_Description/Term', 'SOILS'],
        ['Navpath', 'LABORATORY|ELEMENTAL ANALYZER|ORGANIC CARBON'],
        ['Project', 'Northern Peatlands'],
        ['Principal_Investigator/Email', 'varga@example.org'],
        ['Data_Set_Link/Link_Note', 'One row for each sample'],
        ['Documentation_Link/Label', 'Guide to the cores'],
        ['MD_Entry_id', 'BLACK_FEN_PEAT'],
      ])
        assert.deepEqual(textsAt(text, element), [expected]);
    });
  });

  describe("ORNL's records", () => {
    const mercury = { Keywords: 'marsh' };
    const fax = (address) => `6.1.10.8 Contact Electronic Mail: INTERNET &amp;gt; ${address}`;
    for (const [name, parts, path, expected] of [
      [
        'an e-mail address in the fax number',
        { idinfo: { 'ptcontac/cntinfo': { 'cntperp/cntper': 'Kim', cntfax: fax('kim@example.org') } } },
        'dcat:contactPoint/(vcard:hasEmail | schema:faxNumber)',
        ['mailto:kim@example.org'],
      ],
      [
        'an investigator and an originator as one author',
        { citeinfo: { origin: 'Kim' }, mercury: { Principal_Investigator: { Name: 'Kim', Email: 'kim@example.org' } } },
        '(dct:creator/vcard:hasEmail | prov:qualifiedAttribution)',
        ['mailto:kim@example.org'],
      ],
      [
        'an address that stands in <computer>',
        { 'distinfo/stdorder/digform/digtopt/onlinopt/computer': 'http://example.org/' },
        'dcat:distribution/dcat:accessURL',
        ['http://example.org/'],
      ],
      [
        'a date with a time after a space',
        { 'metainfo/metd': '20080823 044922' },
        'foaf:isPrimaryTopicOf/dct:modified',
        ['2008-08-23T04:49:22'],
      ],
    ]) {
      it(`reads ${name}`, async () =>
        assert.deepEqual((await hubOf(csdgm({ mercury, ...parts }))).values(path), expected));
    }

    it("knows DataONE's namespace", async () => {
      const source = csdgm().replace('<metadata', '<metadata xmlns="http://purl.org/ornl/schema/mercury/terms/v1.0"');
      assert.equal((await hubOf(source)).from, 'fgdc-mercury');
    });
  });

  describe('the judge of the extension', () => {
    const CDIAC = { Product_title: 'Reeds' };
    for (const [name, parts] of [
      ['no extension', {}],
      ['elements out of order', { mercury: { CDIAC, Keywords: 'marsh' } }],
      ['a link without an address', { mercury: { 'Data_Set_Link/Label': 'All', CDIAC } }],
      ['a date with hyphens', { mercury: { begdate: '2016-06-01', CDIAC } }],
    ]) {
      it(`refuses ${name}`, () => assert.equal(typeof mercuryProblem(csdgm(parts)), 'string'));
    }
  });
});
