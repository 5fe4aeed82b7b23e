import assert from 'node:assert/strict';
import { convertAll, hubOf, notesOf } from '../support/convert.js';
import { mappingFiles, workbook } from '../support/tables.js';

describe("a user's mapping of a table", () => {
  const using = mappingFiles();
  const TITLE = 'dataset:\n  - { from: caption, to: dct:title }\n';
  const DATED = `${TITLE}  - { from: taken, to: dct:created }\n`;
  const dated = (dates) => `caption,taken\n${dates.map((date, index) => `Photo ${index},${date}\n`).join('')}`;
  const dateOf = ({ text }) => /terms\/created> "([^"]*)"/.exec(text)?.[1];

  it('gives one record a row, from CSV and from .xlsx alike', async () => {
    const options = using(`${TITLE}  - { template: '10.5072/{photo_id}', to: adms:identifier }\n`);
    const rows = [['Glacier photos'], ['Photo ID', 'Caption'], ['p1', 'Terminus'], ['p2', 'Icefall']];
    const fromText = await convertAll(rows.join('\n'), 'turtle', options);
    assert.deepEqual(
      fromText.map(({ id, from }) => `${from} ${id}`),
      ['mine 10.5072/p1', 'mine 10.5072/p2'],
    );
    assert.deepEqual(await convertAll(workbook({ Photos: rows }), 'turtle', options), fromText);
  });

  for (const [name, source] of [
    ['a note that names a column', 'Caption,From the sleeve\ncaption,a,b,c\nRidge\n'],
    ['empty columns around its one heading', ';caption;;\n;Ridge;;\n'],
  ]) {
    it(`finds the header despite ${name}`, async () => {
      assert.deepEqual((await hubOf(source, using(TITLE))).values('dct:title'), ['Ridge']);
    });
  }

  it('picks rows with records', async () => {
    const results = await convertAll(
      'caption,parent\nAlbum,\nPage,1\n',
      'turtle',
      using(`records: row[not(parent)]\n${TITLE}`),
    );
    assert.deepEqual(
      results.map(({ text }) => text.includes('"Album"')),
      [true],
    );
  });

  it('prefers the column that is spelled as the path is', async () => {
    const { values } = await hubOf('_caption,caption\nRaw,Edited\n', using(TITLE));
    assert.deepEqual(values('dct:title'), ['Edited']);
  });

  it('groups columns with dots, which also keep their whole names', async () => {
    const rules =
      '  - { from: site.name, to: dct:spatial }\n  - { from: by, to: dct:creator, rules: [{ from: name, to: foaf:name }] }\n';
    const { values } = await hubOf('caption,site.name,by.0.name,by[1].name\nA,Ridge,Ada,Bo\n', using(TITLE + rules));
    assert.deepEqual(
      [values('dct:creator/foaf:name'), values('dct:spatial/(rdfs:label|skos:prefLabel)')],
      [['Ada', 'Bo'], ['Ridge']],
    );
  });

  it('orders groups by their numbers, however the columns are spelled or moved', async () => {
    const options = using('dataset: [{ from: "title_part[1]/full_text", to: dct:title }]');
    const { values } = await hubOf('Title Part.10.Full Text,Title Part.2.Full Text\nLast,First\n', options);
    assert.deepEqual(values('dct:title'), ['First']);
  });

  it('gives a built-in format other headings', async () => {
    const { values } = await hubOf(
      'Titel,Schlagworte\nPegel,"Fluss, Wasser"\n',
      using('extends: pod-csv\ncolumns: { title: Titel, keyword: Schlagworte }'),
    );
    assert.deepEqual([values('dct:title'), values('dcat:keyword')], [['Pegel'], ['Fluss', 'Wasser']]);
  });

  describe('that names a column which the table lacks', () => {
    for (const rule of [
      '{ from: latitud, to: dct:description }',
      "{ template: 'At {latitud}', to: dct:description }",
      '{ to: dct:spatial, as: point, with: { latitude: latitud } }',
      '{ from: caption, rules: [{ from: ../latitud, to: dct:description }] }',
    ]) {
      it(`is stopped by the slip in ${rule}`, async () => {
        const results = await convertAll('caption,Latitude\nA,4\n', 'turtle', using(`${TITLE}  - ${rule}`));
        assert.deepEqual(
          results.map(({ error }) => error),
          ['the mapping names the column "latitud", which the table lacks. The nearest is "Latitude".'],
        );
      });
    }

    it('is told so once, and goes on, where no column is like it', async () => {
      const results = await convertAll('caption\nA\nB\n', 'turtle', using(DATED));
      assert.deepEqual(
        results.map(({ status, notes }) => [status, notes.length]),
        [
          ['ok', 1],
          ['ok', 0],
        ],
      );
      assert.match(results[0].notes[0].message, /"taken", which the table lacks/);
    });

    it('is told nothing where a fallback is there', async () => {
      const { notes } = await hubOf('caption\nA\n', using('dataset: [{ from: [title, caption], to: dct:title }]'));
      assert.deepEqual(notes, []);
    });

    it('is told so when the table has none of its columns', async () => {
      const [{ error }] = await convertAll('Captions,Year\nA,1990\n', 'turtle', using(TITLE));
      assert.match(error, /"caption", which the table lacks. The nearest is "Captions"/);
    });
  });

  for (const [name, dates, expected, message] of [
    ['the day first', ['3/4/2020', '25/4/2020'], '2020-04-03', /day first, as row 3/],
    ['the month first', ['3/4/2020', '4/25/2020'], '2020-03-04', /month first, as row 3/],
    ['no order', ['3/4/2020', '5/6/2020'], '2020', /ambiguous/],
    ['both orders', ['3/4/2020', '25/4/2020', '4/25/2020'], '2020', /ambiguous/],
    ['years of two digits', ['9/27/77'], '1977-09-27', /read as 1977/],
    ['short years and month names', ['4-Mar-20'], '2020-03-04', /read as 2020/],
    ['day numbers', ['43894'], '2020-03-04', /day number/],
  ]) {
    it(`reads a column of dates with ${name}, and says how`, async () => {
      const [first] = await convertAll(dated(dates), 'ntriples', using(DATED));
      assert.equal(dateOf(first), expected);
      assert.match(notesOf(first, 'changed')[0].message, message);
    });
  }

  it('reads a table that is shared out as it reads a small one', async () => {
    const options = using(DATED);
    const many = await convertAll(
      `Roll 1\n${dated([...Array(120).fill('3/4/2020'), '25/4/2020'])}"open`,
      'ntriples',
      options,
    );
    const [few] = await convertAll(dated(['3/4/2020', '25/4/2020']), 'ntriples', options);
    assert.equal(many.length, 122);
    assert.equal(many[0].text, few.text);
    assert.equal(notesOf(many[100], 'changed')[0].path, 'row 103, column B (taken)');
    assert.equal(many.flatMap((result) => notesOf(result, 'unmapped')).length, 1);
    assert.match(many[121].error, /^line 124: a quote opens/);
  });
});
