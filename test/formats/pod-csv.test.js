import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { text as textOf } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { convertAll, convertOne, hubOf, notesOf } from '../support/convert.js';
import { datasetsIn } from '../support/pod-csv.js';
import { podCatalog, podDataset, toPod } from '../support/pod.js';
import { workbook } from '../support/tables.js';

const EXAMPLE = 'examples/records/park-inventory.pod-csv.csv';
const URL_A = 'https://example.org/a.csv';
const URL_B = 'https://example.org/b?box=1,2';

const line = (cells) => `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join()}\n`;
const table = (cells) =>
  line(['title', 'bureauCode', ...Object.keys(cells)]) + line(['Tides', '999:10', ...Object.values(cells)]);
const withoutTypes = (json) => JSON.parse(JSON.stringify(json), (key, value) => (key === '@type' ? undefined : value));
const chain = (name, ...above) => (above.length > 0 ? { name, subOrganizationOf: chain(...above) } : { name });

describe('pod-csv', () => {
  describe('reading', () => {
    const contactPoint = { fn: 'Ada Quill', hasEmail: 'mailto:ada@example.org' };
    const download = { downloadURL: URL_A, mediaType: 'text/csv' };
    for (const [cells, expected] of [
      [{ fn: 'Ada Quill', hasEmail: 'mailto:ada@example.org' }, { contactPoint }],
      [{ contactPoint: 'Ada Quill', mbox: 'ada@example.org' }, { contactPoint }],
      [{ 'Contact Name': 'Ada Quill', 'Contact Email': 'ada@example.org' }, { contactPoint }],
      [{ 'contactPoint.fn': 'Ada Quill', 'contactPoint.hasEmail': 'ada@example.org' }, { contactPoint }],
      [{ contactPoint: JSON.stringify(contactPoint) }, { contactPoint }],
      [{ accessLevel: 'Private' }, { accessLevel: 'non-public' }],
      [{ keyword: 'sea, tide,pier' }, { keyword: ['sea', 'tide', 'pier'] }],
      [{ Tags: 'Cork, Ireland; tide' }, { keyword: ['Cork, Ireland', 'tide'] }],
      [{ keywords: '["Cork, Ireland"]' }, { keyword: ['Cork, Ireland'] }],
      [{ Category: 'Health, Education' }, { theme: ['Health', 'Education'] }],
      [{ theme: 'health, education' }, { theme: ['health', 'education'] }],
      [{ theme: 'Fiscal, tax and economics' }, { theme: ['Fiscal, tax and economics'] }],
      [{ 'Related Documents': `${URL_B}, ${URL_A}` }, { references: [URL_B, URL_A] }],
      [{ 'Program Code': '999:001; 999:002' }, { programCode: ['999:001', '999:002'] }],
      [{ publisher: 'Piers, Docks and Quays, Inc.' }, { publisher: chain('Piers, Docks and Quays, Inc.') }],
      [{ publisher: 'Piers,Harbours, U.S. Government' }, { publisher: chain('Piers', 'Harbours', 'U.S. Government') }],
      [{ Publisher: 'Piers', 'Publisher Parent Organization': 'Harbours' }, { publisher: chain('Piers', 'Harbours') }],
      [
        { 'Last Update': '4 March 2020', 'Release Date': '2019' },
        { modified: '2020-03-04', issued: '2019' },
      ],
      [
        { Frequency: 'Monthly', 'Data Quality': 'TRUE' },
        { accrualPeriodicity: 'R/P1M', dataQuality: true },
      ],
      [
        { 'Unique Identifier': 't-1', Collection: 't-0' },
        { identifier: 't-1', isPartOf: 't-0' },
      ],
      [
        { 'Public Access Level': 'Non-Public', accessLevelComment: 'Staff' },
        { accessLevel: 'non-public', rights: 'Staff' },
      ],
      [
        { 'Homepage URL': URL_A, 'Data Standard': URL_B },
        { landingPage: URL_A, conformsTo: URL_B },
      ],
      [
        { 'Data Dictionary': URL_B, 'Data Dictionary Type': 'text/html' },
        { describedBy: URL_B, describedByType: 'text/html' },
      ],
      [
        { 'Primary IT Investment': '999-000000001', 'System of Records': URL_A },
        { primaryITInvestmentUII: '999-000000001', systemOfRecords: URL_A },
      ],
      [{ 'Download URL': URL_A, 'Media Type': 'text/csv' }, { distribution: [download] }],
      [{ accessURL: URL_B, format: 'API' }, { distribution: [{ accessURL: URL_B, format: 'API' }] }],
      [{ mbox: 'ada@example.org', accessURL: URL_A, format: 'text/csv' }, { distribution: [download] }],
      [{ Endpoint: URL_B }, { distribution: [{ accessURL: URL_B, format: 'API' }] }],
      [
        { 'distribution.0.accessURL': URL_A, 'distribution.1.accessURL': URL_B, 'distribution.1.title': 'B' },
        { distribution: [{ accessURL: URL_A }, { accessURL: URL_B, title: 'B' }] },
      ],
      [{ distribution: JSON.stringify([download]) }, { distribution: [download] }],
    ]) {
      it(`takes ${JSON.stringify(cells)}`, async () => {
        const { dataset, from } = await toPod(table(cells));
        assert.equal(from, 'pod-csv');
        for (const [field, value] of Object.entries(expected)) assert.deepEqual(dataset[field], value);
      });
    }

    it('takes a whole dataset from a column of JSON, and reports into it', async () => {
      const dataset = podDataset({ keyword: ['Cork, Ireland'] });
      const result = await toPod(`slug,dcat\n${line(['tides', JSON.stringify({ ...dataset, shelf: 'B2' })])}`);
      assert.deepEqual(result.dataset, dataset);
      assert.deepEqual(
        notesOf(result, 'unmapped').map(({ path }) => path),
        ['row 2, column A (slug)', 'row 2, column B (dcat)/shelf'],
      );
    });

    it("takes GeoJSON and the contact's telephone", async () => {
      const hub = await hubOf(
        table({ spatial: '{"type":"Point","coordinates":[-8,51]}', fn: 'Ada', 'contactPoint.hasPhone': '555 0100' }),
      );
      assert.deepEqual(hub.notes, []);
      assert.match(hub.text, /POINT ?\(-8 51\)/);
      assert.deepEqual(hub.where('?dataset dcat:contactPoint [ foaf:name "Ada" ; schema:telephone ?value ]'), [
        '555 0100',
      ]);
    });

    it("takes a distribution's size", async () => {
      const { values } = await hubOf(table({ 'distribution.0.downloadURL': URL_A, 'distribution.0.size': '58Kb' }));
      assert.deepEqual(values('dcat:distribution/dct:extent/rdfs:label'), ['58Kb']);
    });

    it('takes the same from .xlsx', async () => {
      const rows = [
        ['title', 'bureauCode', 'modified'],
        ['Tides', '999:10', '<c s="1"><v>43894</v></c>'],
      ];
      const { text } = await toPod(workbook({ Inventory: rows }, { formats: [14] }));
      assert.equal(text, (await toPod(table({ modified: '2020-03-04' }))).text);
    });
  });

  describe('writing', () => {
    it('holds every field of a dataset, for another reader and for its own', async () => {
      const source = 'examples/records/river-gauges.pod-1.1.json';
      const expected = (await convertAll(source, 'pod-1.1')).map(({ text }) =>
        withoutTypes(JSON.parse(text).dataset[0]),
      );
      const written = await convertAll(source, 'pod-csv');
      assert.deepEqual(withoutTypes(written.flatMap(({ text }) => datasetsIn(text))), expected);
      for (const [index, { text }] of written.entries()) assert.deepEqual((await toPod(text)).dataset, expected[index]);
    });

    for (const [name, fields, column, cell] of [
      ['a formula', { title: '=SUM(A1:A9)' }, 'title', "'=SUM(A1:A9)"],
      ['an apostrophe before a formula', { title: "'@home" }, 'title', "''@home"],
      ['a box in the west', { spatial: '-9,51,-8,52' }, 'spatial', "'-9,51,-8,52"],
      ['keywords', { keyword: ['sea', 'tide'] }, 'keyword', 'sea,tide'],
      ['references of any scheme', { references: [URL_A, 'urn:x:1'] }, 'references', `${URL_A}, urn:x:1`],
      ['a keyword with a comma', { keyword: ['Cork, Ireland'] }, 'keyword', '["Cork, Ireland"]'],
      ['a text that is JSON', { description: '{"a":1}' }, 'description', '["{\\"a\\":1}"]'],
      ['quotes and line breaks', { description: '"High"\n\nand low' }, 'description', '"High"\n\nand low'],
      ['parents', { publisher: chain('Piers', 'Harbours', 'City') }, 'publisher.subOrganizationOf', 'Harbours; City'],
    ]) {
      it(`writes ${name}, and reads it back`, async () => {
        const { text, notes } = await convertOne(podCatalog(fields), 'pod-csv');
        assert.equal(parse(text, { columns: true })[0][column], cell);
        assert.deepEqual([(await toPod(text)).dataset, notes], [podDataset(fields), []]);
      });
    }

    it('does not take an accent that is read back composed for a loss', async () => {
      assert.deepEqual((await convertOne(podCatalog({ title: 'Marées'.normalize('NFD') }), 'pod-csv')).notes, []);
    });

    it('writes the example under one header, with no note', async () => {
      const output = new PassThrough();
      const written = textOf(output);
      const results = await convertAll(EXAMPLE, 'pod-csv', { output });
      output.end();
      assert.deepEqual(
        results.flatMap(({ notes }) => notes),
        [],
      );
      assert.deepEqual(
        datasetsIn(await written).map(({ modified }) => modified),
        ['2024-04-18', '2024-05-02', '2023-09-27'],
      );
    });

    it('names the column of what is filled or missing', async () => {
      const source = podCatalog({ bureauCode: [], contactPoint: { fn: 'Ada Quill' } });
      const result = await convertOne(source, 'pod-csv', { set: { 'bureau-code': '999:20' } });
      assert.equal(result.status, 'incomplete');
      assert.deepEqual(
        result.notes.map(({ kind, path }) => `${kind} ${path}`),
        ['filled column P (bureauCode)', 'missing column L (hasEmail)'],
      );
    });
  });
});
