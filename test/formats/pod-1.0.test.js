import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convertOne, hubOf, notesOf } from '../support/convert.js';
import { podCatalog } from '../support/pod.js';

const EXAMPLE = 'examples/records/street-trees.pod-1.0.json';
const FILE = 'https://example.org/views/ab12/rows.csv';

const socrata = (fields) => [
  { accessLevel: 'Public', identifier: 'ab12-cd34', title: 'Bus stops', modified: '2013-05-10', ...fields },
];
const file = (accessURL, label, value) => ({ accessURL, formats: [{ label, value }] });
const written = async (source) => JSON.parse((await convertOne(source, 'pod-1.0')).text)[0];

describe('pod-1.0', () => {
  it('gives back the example through Turtle, as an array and with no note', async () => {
    const turtle = await convertOne(EXAMPLE, 'turtle');
    const { text, notes } = await convertOne(turtle.text, 'pod-1.0');
    assert.equal(turtle.from, 'pod-1.0');
    assert.deepEqual(JSON.parse(text), JSON.parse(readFileSync(EXAMPLE, 'utf8')));
    assert.deepEqual([...turtle.notes, ...notes], []);
  });

  describe("Socrata's draft", () => {
    const licence = 'Open Licence\nCity Transit\nhttps://example.org/licence';
    const sized = [file(FILE, 'csv', 'text/csv'), file('14 MB', 'csvSize', 'application/octet-stream')];
    for (const [name, fields, path, expected] of [
      ['keywords joined by commas', { keyword: 'bus,stops' }, 'dcat:keyword', ['bus', 'stops']],
      [
        'the array of keywords before their string',
        { keyword: 'a, b,c', keywords: ['a, b', 'c'] },
        'dcat:keyword',
        ['a, b', 'c'],
      ],
      ['the date of release', { releaseDate: '2013-02-08' }, 'dct:issued', ['2013-02-08']],
      ['the date of creation', { created: '2013-02-07' }, 'dct:created', ['2013-02-07']],
      [
        'the frequency',
        { frequency: 'hourly' },
        'dct:accrualPeriodicity',
        ['http://publications.europa.eu/resource/authority/frequency/HOURLY'],
      ],
      ['the person', { person: 'Ines Varga' }, 'dcat:contactPoint/foaf:name', ['Ines Varga']],
      ["the licence's address", { license: licence }, 'dct:license/schema:sameAs', ['https://example.org/licence']],
      [
        'a file beside the other fields',
        { accessURL: FILE, format: 'text/csv' },
        'dcat:distribution/dcat:downloadURL',
        [FILE],
      ],
      [
        'a repeated file once',
        { accessURL: FILE, format: 'text/csv', distribution: [sized[0]] },
        'dcat:distribution/dcat:downloadURL',
        [FILE],
      ],
      [
        'a size as that of the file before it',
        { distribution: sized },
        'dcat:distribution/(dcat:downloadURL|dct:extent/rdfs:label)',
        ['14 MB', FILE],
      ],
      [
        'the feed',
        { feed: 'https://example.org/rows.rss' },
        'dcat:distribution/dcat:accessURL',
        ['https://example.org/rows.rss'],
      ],
    ]) {
      it(`reads ${name}`, async () => {
        const hub = await hubOf(socrata(fields));
        assert.deepEqual([hub.from, hub.values(path), notesOf(hub, 'unmapped')], ['pod-1.0', expected, []]);
      });
    }

    it("gives back a format's name and a licence's text", async () => {
      const dataset = await written(socrata({ license: licence, distribution: [sized[0]] }));
      assert.equal(dataset.license, licence);
      assert.deepEqual(dataset.distribution, [{ ...sized[0], format: 'text/csv' }]);
    });

    it('names the keys for what the draft lacks', async () => {
      const result = await convertOne(socrata({ description: 'Each stop.', keyword: 'bus' }), 'pod-1.0');
      assert.deepEqual(
        notesOf(result, 'missing').map(({ path, message }) => [path, /--set ([\w-]+)/.exec(message)[1]]),
        [
          ['/publisher', 'publisher'],
          ['/contactPoint', 'contact-name'],
          ['/mbox', 'contact-email'],
        ],
      );
    });
  });

  describe('writing', () => {
    const page = 'https://example.org/stops';
    for (const [name, fields, key, expected] of [
      ['an interval of change', { modified: 'R/P1D' }, 'modified', 'P1D'],
      ['continuous updates', { accrualPeriodicity: 'R/PT1S' }, 'accrualPeriodicity', 'Continuously updated'],
      ['irregular updates', { accrualPeriodicity: 'irregular' }, 'accrualPeriodicity', 'Completely irregular'],
      ['no frequency that its list lacks', { accrualPeriodicity: 'R/P10Y' }, 'accrualPeriodicity', undefined],
      ['a licence by name', { license: 'Public Domain' }, 'license', 'Public Domain'],
      ['a licence by name once', { license: 'Public Domain' }, 'accessLevelComment', undefined],
      ['a page as the landing page', { distribution: [{ accessURL: page }] }, 'landingPage', page],
      ['a page as no file', { distribution: [{ accessURL: page, mediaType: 'text/html' }] }, 'distribution', undefined],
      [
        'an address with a media type as a file',
        { distribution: [{ accessURL: page, mediaType: 'text/csv', format: 'CSV' }] },
        'distribution',
        [{ accessURL: page, format: 'text/csv' }],
      ],
    ]) {
      it(`writes ${name}`, async () => assert.deepEqual((await written(podCatalog(fields)))[key], expected));
    }
  });
});
