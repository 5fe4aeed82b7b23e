import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convertAll, convertOne, hubOf, notesOf } from '../support/convert.js';
import { CODES, podCatalog, podDataset, toPod } from '../support/pod.js';

const EXAMPLE = 'examples/records/river-gauges.pod-1.1.json';
const datacite = (fields) => ({
  doi: '10.5072/tides',
  titles: [{ title: 'Harbour tides' }],
  publicationYear: 2020,
  ...fields,
});

describe('pod-1.1', () => {
  it('does not make public a record whose access level it does not know', async () => {
    const result = await convertOne(podDataset({ accessLevel: 'secret' }), 'pod-1.1', { set: CODES });
    assert.equal(JSON.parse(result.text).dataset[0].accessLevel, undefined);
    assert.match(notesOf(result, 'missing')[0].message, /--set access-level/);
  });

  describe('detection', () => {
    for (const [name, source] of [
      ['a catalogue', podCatalog()],
      ['a catalogue without conformsTo', { dataset: [podDataset()] }],
      ['a lone dataset', podDataset()],
      [
        'a lone dataset with a context',
        podDataset({
          '@context': 'https://project-open-data.cio.gov/v1.1/schema/catalog.jsonld',
          '@type': 'dcat:Dataset',
        }),
      ],
      [
        'a lone dataset that conforms to the schema',
        podDataset({ conformsTo: 'https://project-open-data.cio.gov/v1.1/schema' }),
      ],
      ['an array of datasets', [podDataset()]],
    ]) {
      it(`reads ${name}, and writes a catalogue`, async () => {
        const { from, text } = await convertOne(source, 'pod-1.1');
        assert.equal(from, 'pod-1.1');
        assert.deepEqual(
          JSON.parse(text).dataset.map(({ title }) => title),
          ['Harbour tides'],
        );
      });
    }

    it('keeps two datasets with one identifier apart', async () => {
      const results = await convertAll({ dataset: [podDataset(), podDataset({ title: 'Other tides' })] }, 'pod-1.1');
      assert.deepEqual(
        results.map(({ text }) => JSON.parse(text).dataset[0].title),
        ['Harbour tides', 'Other tides'],
      );
    });
  });

  describe('reading', () => {
    const bbox = 'dct:spatial/(cl:west|cl:south|cl:east|cl:north)';
    for (const [name, fields, path, expected] of [
      [
        "the identifier as the record's key",
        { identifier: 'doi:10.5072/AB' },
        'foaf:isPrimaryTopicOf/dct:identifier',
        ['doi:10.5072/AB'],
      ],
      [
        'the identifier in its normal form',
        { identifier: 'doi:10.5072/AB' },
        'dct:identifier',
        ['https://doi.org/10.5072/ab'],
      ],
      ['a keyword with a comma', { keyword: ['floods, seasonal'] }, 'dcat:keyword', ['floods, seasonal']],
      ['keywords in one string', { keyword: 'tides, piers' }, 'dcat:keyword', ['piers', 'tides']],
      ['a publisher as a string', { publisher: 'Pier Trust' }, 'dct:publisher/foaf:name', ['Pier Trust']],
      ['an interval of change as no date', { modified: 'R/P1D' }, 'dct:modified', []],
      [
        'an interval of change as the frequency',
        { modified: 'R/P1D' },
        'dct:accrualPeriodicity',
        ['http://publications.europa.eu/resource/authority/frequency/DAILY'],
      ],
      ['a frequency that no code has', { accrualPeriodicity: 'R/P5M' }, 'cl:updateInterval', ['R/P5M']],
      ['a box', { spatial: '1,2,3,4' }, 'dct:spatial/cl:south', ['2']],
      ['a box as nested arrays in text', { spatial: '[[1, 2], [3, 4]]' }, bbox, ['1', '2', '3', '4']],
      [
        'an envelope object',
        {
          spatial: {
            type: 'envelope',
            coordinates: [
              [1, 4],
              [3, 2],
            ],
          },
        },
        'dct:spatial/cl:north',
        ['4'],
      ],
      ['a point object', { spatial: { type: 'Point', coordinates: [1, 2] } }, 'dct:spatial/schema:latitude', ['2']],
      [
        'a polygon object',
        {
          spatial: {
            type: 'Polygon',
            coordinates: [
              [
                [0, 0],
                [4, 0],
                [2, 3],
                [0, 0],
              ],
            ],
          },
        },
        'dct:spatial/locn:geometry',
        ['POLYGON((0 0, 4 0, 2 3, 0 0))'],
      ],
      [
        "ArcGIS Hub's unfilled template as nothing",
        { spatial: '{{extent:computeSpatialProperty}}' },
        'dct:spatial',
        [],
      ],
      ['a redaction as nothing', { rights: '[[REDACTED-EX B3]]' }, 'dct:rights', []],
      ['HTML as text', { description: '<DIV><P>High &amp; low</P></DIV>' }, 'dct:description', ['High & low']],
      [
        'an address without mailto',
        { contactPoint: { fn: 'Ada', hasEmail: 'ada@example.org' } },
        'dcat:contactPoint/vcard:hasEmail',
        ['mailto:ada@example.org'],
      ],
      ['null as nothing', { license: null, distribution: null }, '(dct:license|dcat:distribution)', []],
      [
        "a distribution's own date",
        { distribution: [{ title: 'May', modified: '2021-05-31' }] },
        'dcat:distribution/dct:modified',
        ['2021-05-31'],
      ],
    ]) {
      it(`reads ${name}`, async () => assert.deepEqual((await hubOf(podCatalog(fields))).values(path), expected));
    }

    it('reports a field that the schema does not have', async () => {
      const { notes } = await hubOf(podCatalog({ shelf: 'B12' }));
      assert.deepEqual(
        notes.map(({ kind, path }) => [kind, path]),
        [['unmapped', '/shelf']],
      );
    });
  });

  describe('a round trip through Turtle', () => {
    it('gives back the example, with no note', async () => {
      const { text, notes } = await convertOne((await convertOne(EXAMPLE, 'turtle')).text, 'pod-1.1');
      assert.deepEqual(JSON.parse(text), JSON.parse(readFileSync(EXAMPLE, 'utf8')));
      assert.deepEqual(notes, []);
    });

    for (const fields of [
      { identifier: 'http://dx.doi.org/10.5072/AB', isPartOf: 'doi:10.5072/PARENT' },
      { modified: 'R/P1W', accrualPeriodicity: 'R/P5M' },
      { modified: '2021' },
      { temporal: 'R/2010-01/P1M' },
      { temporal: 'P1Y/2010-06-30' },
      { spatial: '170,-10,-170,10' },
      { spatial: '{"type":"Polygon","coordinates":[[[0,0],[4,0],[2,3],[0,0]]]}' },
      { describedBy: 'https://example.org/fields.pdf' },
      { dataQuality: false, accessLevel: 'non-public' },
      { '@id': 'https://example.org/id/tides' },
    ]) {
      it(`keeps ${JSON.stringify(fields)}`, async () => {
        const { dataset } = await toPod((await convertOne(podCatalog(fields), 'turtle')).text);
        assert.deepEqual(dataset, podDataset(fields));
      });
    }
  });

  describe('values that the schema refuses', () => {
    for (const [name, fields, key, expected, kind] of [
      ['cuts long rights', { rights: 'word '.repeat(60) }, 'rights', `${'word '.repeat(50).trim()}…`, 'changed'],
      [
        'cuts an end that is finer than the start allows',
        { temporal: '2010/2012-06-30' },
        'temporal',
        '2010/2012-06',
        'changed',
      ],
      ['leaves out an open period', { temporal: '2010-01-01/..' }, 'temporal', undefined, 'dropped'],
      [
        'leaves out a frequency in words',
        { accrualPeriodicity: 'after storms' },
        'accrualPeriodicity',
        undefined,
        'dropped',
      ],
      [
        'leaves out a malformed investment code',
        { primaryITInvestmentUII: '12' },
        'primaryITInvestmentUII',
        undefined,
        'dropped',
      ],
    ]) {
      it(name, async () => {
        const result = await toPod(podCatalog(fields));
        assert.deepEqual(result.dataset[key], expected);
        assert.deepEqual(
          result.notes.map((note) => [note.kind, note.path]),
          [[kind, `/${key}`]],
        );
      });
    }

    it('states a licence that has no address among the rights', async () => {
      const { dataset } = await toPod(podCatalog({ license: 'Free for harbour users' }));
      assert.deepEqual([dataset.license, dataset.rights], [undefined, 'Free for harbour users']);
    });

    it('escapes an address', async () => {
      const { dataset } = await toPod(podCatalog({ landingPage: 'https://example.org/marées 2' }));
      assert.equal(dataset.landingPage, 'https://example.org/mar%C3%A9es%202');
    });

    for (const [file, mediaType] of [
      [{ downloadURL: 'https://example.org/a.csv?v=2' }, 'text/csv'],
      [{ downloadURL: 'https://example.org/get.php', format: 'PDF' }, 'application/pdf'],
      [{ downloadURL: 'https://example.org/get' }, 'application/http'],
    ]) {
      it(`gives a download without a media type ${mediaType}`, async () => {
        const { dataset, filled } = await toPod(podCatalog({ distribution: [file] }));
        assert.deepEqual(dataset.distribution, [{ ...file, mediaType }]);
        assert.deepEqual(filled, ['/distribution/mediaType']);
      });
    }
  });

  describe('variants', () => {
    const local = podCatalog({ bureauCode: undefined, programCode: ['none'] });

    it('names --set and the other variant for a missing code', async () => {
      const result = await toPod(local);
      const [bureau, program] = notesOf(result, 'missing').map(({ message }) => message);
      assert.equal(result.status, 'incomplete');
      assert.match(bureau, /--variant non-federal.*--set bureau-code=/);
      assert.match(program, /--variant non-federal.*--set program-code=/);
    });

    it('takes a missing or malformed code from --set', async () => {
      const { status, dataset } = await toPod(local, { set: CODES });
      assert.deepEqual([status, dataset.bureauCode, dataset.programCode], ['ok', ['999:10'], ['999:001']]);
    });

    it('needs no codes, keywords, date or address in a non-federal catalogue', async () => {
      const bare = podCatalog({
        bureauCode: null,
        programCode: null,
        keyword: null,
        modified: null,
        contactPoint: { fn: 'Ada' },
      });
      assert.equal((await toPod(bare, { variant: 'non-federal' })).status, 'ok');
      assert.equal(notesOf(await toPod(bare), 'missing').length, 5);
    });
  });

  describe('from other formats', () => {
    it('writes a DOI as the identifier and the landing page, and the year for a missing date', async () => {
      const { dataset, filled } = await toPod(datacite());
      const doi = 'https://doi.org/10.5072/tides';
      assert.deepEqual([dataset.identifier, dataset.landingPage, dataset.modified], [doi, doi, '2020']);
      assert.deepEqual(filled.sort(), ['/accessLevel', '/landingPage', '/modified']);
    });

    const dcat = (
      statements,
    ) => `@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .
      @prefix foaf: <http://xmlns.com/foaf/0.1/> . [] a dcat:Dataset ; dct:title "Harbour tides" ; ${statements} .`;

    for (const [name, statements, key, expected] of [
      [
        "the dataset's identifier before its record's",
        'dct:identifier "tides-1" ; foaf:isPrimaryTopicOf [ a dcat:CatalogRecord ; dct:identifier "r7" ]',
        'identifier',
        'tides-1',
      ],
      [
        "a service's endpoint for a missing address",
        'dcat:distribution [ dcat:accessService [ dcat:endpointURL <https://example.org/api> ] ]',
        'distribution',
        [{ accessURL: 'https://example.org/api' }],
      ],
      [
        'a maintainer for a missing contact',
        '<http://dcat-ap.de/def/dcatde/maintainer> [ foaf:name "Lu" ; foaf:mbox <mailto:lu@example.org> ]',
        'contactPoint',
        { fn: 'Lu', hasEmail: 'mailto:lu@example.org' },
      ],
      ['no IRI as a keyword', 'dcat:theme <https://example.org/themes/sea>', 'keyword', undefined],
    ]) {
      it(`takes from DCAT ${name}`, async () =>
        assert.deepEqual((await toPod(dcat(statements))).dataset[key], expected));
    }

    it('does not make an author the publisher', async () => {
      const result = await toPod(datacite({ creators: [{ name: 'Quill, Ada' }] }));
      assert.match(
        notesOf(result, 'missing').find(({ path }) => path === '/publisher/name').message,
        /--set publisher=/,
      );
    });
  });
});
