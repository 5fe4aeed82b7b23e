// The CSDGM → POD 1.1 table of resources.data.gov's field mappings: each row, and each step of its fallbacks.
import assert from 'node:assert/strict';
import { hubOf } from '../support/convert.js';
import { toPod } from '../support/pod.js';
import { FILLED, itFollowsRows, nest } from '../support/pod-crosswalk.js';

function csdgm({ cite = '', idinfo = '', distinfo = '', metainfo = '' } = {}) {
  const citation = nest('citation/citeinfo', nest('title', 'Marsh birds'), cite);
  const identification = nest('idinfo', citation, nest('descript/abstract', 'Counts of birds in the marsh.'), idinfo);
  return nest(
    'metadata',
    identification,
    distinfo && nest('distinfo', distinfo),
    metainfo && nest('metainfo', metainfo),
  );
}

const party = (primary, { org, person, email }) =>
  nest(
    'cntinfo',
    nest(primary, org ? nest('cntorg', org) : '', person ? nest('cntper', person) : ''),
    email ? nest('cntemail', email) : '',
  );
const OWN = { org: 'Marsh Survey', person: 'Ida Reed', email: 'ida@example.org' };
const META = { org: 'Records Office', person: 'Tom Sedge', email: 'tom@example.org' };
const contact = (primary, who) => nest('ptcontac', party(primary, who));
const metaContact = (primary) => nest('metc', party(primary, META));
const distributor = (primary, who = OWN) => nest('distrib', party(primary, who));
const keywords = (...groups) => nest('keywords', ...groups);
const theme = (thesaurus, key) => nest('theme', nest('themekt', thesaurus), nest('themekey', key));
const time = (...contents) => nest('timeperd/timeinfo', ...contents);
const single = (date) => nest('sngdate/caldate', date);
const range = nest('rngdates', nest('begdate', '20150101'), nest('enddate', '20150202'));
const online = (...urls) =>
  nest('stdorder/digform/digtopt', ...urls.map((url) => nest('onlinopt/computer/networka/networkr', url)));
const links = (...urls) => urls.map((url) => nest('onlink', url)).join('');

const ORIGIN = nest('origin', 'Wren, A.');
const METD = nest('metd', '20200607');
const BOX = nest(
  'spdom/bounding',
  nest('westbc', '-91.5'),
  nest('eastbc', '-89'),
  nest('northbc', '30.25'),
  nest('southbc', '28'),
);
const ZIP = 'https://example.org/birds.zip';
const PAGE = 'https://example.org/birds';

const ROWS = [
  ['title', 'the title', {}, 'Marsh birds'],
  ['description', 'the abstract', {}, 'Counts of birds in the marsh.'],

  [
    'keyword',
    'the four kinds of keyword, and geospatial',
    {
      idinfo: keywords(
        theme('None', 'birds'),
        nest('place/placekey', 'Delta'),
        nest('stratum/stratkey', 'canopy'),
        nest('temporal/tempkey', 'spring'),
      ),
    },
    ['birds', 'Delta', 'canopy', 'spring', 'geospatial'],
    FILLED,
  ],
  ['keyword', 'geospatial alone', {}, ['geospatial'], FILLED],
  ['keyword', 'geospatial once', { idinfo: keywords(theme('None', 'geospatial')) }, ['geospatial']],

  [
    'modified',
    '1, the date of publication',
    { cite: nest('pubdate', '20150304'), metainfo: METD },
    '2015-03-04',
    FILLED,
  ],
  ['modified', '1, without a day', { cite: nest('pubdate', '201501'), metainfo: METD }, '2015-01', FILLED],
  [
    'modified',
    "2, the metadata's date for Unknown",
    { cite: nest('pubdate', 'Unknown'), metainfo: METD },
    '2020-06-07',
    FILLED,
  ],
  [
    'modified',
    "2, the metadata's date for unpublished",
    { cite: nest('pubdate', 'Unpublished material'), metainfo: METD },
    '2020-06-07',
    FILLED,
  ],

  [
    'publisher/name',
    '1, the publisher',
    { cite: ORIGIN + nest('pubinfo/publish', 'Delta Press'), distinfo: distributor('cntorgp') },
    'Delta Press',
  ],
  [
    'publisher/name',
    '2, a distributor that is an organisation',
    { cite: ORIGIN, distinfo: distributor('cntorgp') },
    'Marsh Survey, Ida Reed',
    FILLED,
  ],
  [
    'publisher/name',
    '2, with no person',
    { cite: ORIGIN, distinfo: distributor('cntorgp', { org: OWN.org }) },
    'Marsh Survey',
    FILLED,
  ],
  [
    'publisher/name',
    '3, a distributor that is a person',
    { cite: ORIGIN, distinfo: distributor('cntperp') },
    'Marsh Survey, Ida Reed',
    FILLED,
  ],
  ['publisher/name', '4, the first originator', { cite: ORIGIN + nest('origin', 'Avocet, B.') }, 'Wren, A.', FILLED],

  [
    'contactPoint/fn',
    '1, a contact that is an organisation',
    { idinfo: contact('cntorgp', OWN), metainfo: metaContact('cntorgp') },
    'Marsh Survey, Ida Reed',
    FILLED,
  ],
  [
    'contactPoint/fn',
    '2, a contact that is a person',
    { idinfo: contact('cntperp', OWN), metainfo: metaContact('cntorgp') },
    'Marsh Survey, Ida Reed',
    FILLED,
  ],
  ['contactPoint/fn', '2, with no organisation', { idinfo: contact('cntperp', { ...OWN, org: '' }) }, 'Ida Reed'],
  [
    'contactPoint/fn',
    "3, the metadata's contact as an organisation",
    { metainfo: metaContact('cntorgp') },
    'Records Office, Tom Sedge',
    FILLED,
  ],
  [
    'contactPoint/fn',
    "4, the metadata's contact as a person",
    { metainfo: metaContact('cntperp') },
    'Records Office, Tom Sedge',
    FILLED,
  ],
  [
    'contactPoint/hasEmail',
    "1, the contact's",
    { idinfo: contact('cntperp', OWN), metainfo: metaContact('cntorgp') },
    'mailto:ida@example.org',
  ],
  [
    'contactPoint/hasEmail',
    "2, the metadata contact's",
    { metainfo: metaContact('cntorgp') },
    'mailto:tom@example.org',
    FILLED,
  ],
  [
    'contactPoint',
    'a name and an address that belong together',
    { idinfo: contact('cntperp', { ...OWN, email: '' }), metainfo: metaContact('cntorgp') },
    { fn: 'Records Office, Tom Sedge', hasEmail: 'mailto:tom@example.org' },
    FILLED,
  ],

  ['identifier', 'the title', { cite: links('https://doi.org/10.5072/birds') }, 'Marsh birds', FILLED],
  ['accessLevel', 'the default', { idinfo: nest('accconst', 'None') }, 'public', FILLED],
  [
    'accessLevel',
    'never public for classified data',
    { idinfo: nest('secinfo/secclass', 'Secret') },
    'non-public',
    FILLED,
  ],
  ['bureauCode', 'from --set', {}, ['999:10'], FILLED],
  ['programCode', '1, from --set', { idinfo: keywords(theme('None', '015:002')) }, ['999:001'], FILLED],
  [
    'programCode',
    '2, from the thesaurus',
    { idinfo: keywords(theme('Federal Program Inventory', '015:002')) },
    ['015:002'],
    FILLED,
  ],
  [
    'programCode',
    '2, where the thesaurus has its address',
    { idinfo: keywords(theme('Federal Program Inventory (https://example.org/fpi)', '015:002')) },
    ['015:002'],
    FILLED,
  ],

  ['spatial', 'west, south, east, north', { idinfo: BOX }, '-91.5,28,-89,30.25'],
  ['temporal', '1, the range', { idinfo: time(range, single('1999')) }, '2015-01-01/2015-02-02'],
  [
    'temporal',
    '2, the lowest and highest of several dates',
    { idinfo: time(nest('mdattim', single('20120506'), single('20140708'), single('20100304'))) },
    '2010-03-04/2014-07-08',
    FILLED,
  ],
  ['temporal', '3, one date twice', { idinfo: time(single('20120506')) }, '2012-05-06/2012-05-06'],
  ['theme', 'geospatial', {}, ['geospatial'], FILLED],

  [
    'distribution/0/downloadURL',
    '1, the first network resource',
    { cite: links(PAGE), distinfo: online(ZIP, PAGE) },
    ZIP,
  ],
  [
    'distribution/0/downloadURL',
    '1, though it names no file',
    { cite: links(ZIP), distinfo: online(PAGE, ZIP) },
    PAGE,
    FILLED,
  ],
  ['distribution/0/downloadURL', '2, the first online link', { cite: links(ZIP, PAGE) }, ZIP, FILLED],
  [
    'distribution/0/downloadURL',
    '2, a DOI',
    { cite: links('https://doi.org/10.5072/birds') },
    'https://doi.org/10.5072/birds',
    FILLED,
  ],
  ['distribution', 'none without an address', {}, undefined],
  ['distribution/0/mediaType', 'the default', { distinfo: online(PAGE) }, 'application/http', FILLED],
  ['distribution/0/mediaType', 'the default for a link', { cite: links(PAGE, ZIP) }, 'application/http', FILLED],
  [
    'distribution/0/mediaType',
    "the address's own before the default",
    { distinfo: online(ZIP) },
    'application/zip',
    FILLED,
  ],
];

describe('the CSDGM → POD crosswalk', () => {
  itFollowsRows(ROWS, csdgm);

  it("prefers each of the source's fallbacks to --set", async () => {
    const set = { publisher: 'Given', modified: '2001', 'contact-name': 'Given', 'contact-email': 'given@example.org' };
    const { dataset } = await toPod(csdgm({ cite: ORIGIN, metainfo: METD + metaContact('cntorgp') }), { set });
    assert.deepEqual(
      [dataset.publisher.name, dataset.modified, dataset.contactPoint.hasEmail],
      ['Wren, A.', '2020-06-07', 'mailto:tom@example.org'],
    );
  });

  it('writes geospatial beside the keywords of --set', async () => {
    assert.deepEqual((await toPod(csdgm(), { set: { keyword: 'birds' } })).dataset.keyword, ['birds', 'geospatial']);
  });

  it('leaves the defaults and fallbacks out of the hub', async () => {
    const hub = await hubOf(csdgm({ cite: ORIGIN + links(PAGE), metainfo: METD + metaContact('cntorgp') }));
    assert.deepEqual(
      hub.values(
        '(dct:publisher|dct:modified|dcat:contactPoint|dct:accessRights|dcat:theme|dcat:keyword|dcat:distribution)',
      ),
      [],
    );
  });
});
