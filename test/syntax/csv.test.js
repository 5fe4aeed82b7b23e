import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CsvText } from '../../dist/syntax/csv-reader.js';
import { csvRow } from '../../dist/syntax/csv-writer.js';
import { convertAll, hubOf, notesOf } from '../support/convert.js';

const HEADER = 'title,accessLevel,modified';
const CLEAN = `${HEADER}\nCafé list,public,2020-03-04\n"Rain, daily",public,2021-05-06\n`;

const read = (source) => convertAll(Buffer.from(source), 'ntriples');
const texts = async (source) => (await read(source)).map(({ text, error }) => error ?? text);
const asides = ([first]) => first.notes.filter(({ value }) => value === null).map(({ message }) => message);
const cp1251 = (text) => Buffer.from([...text].map((letter) => letter.codePointAt(0) - (letter > 'z' ? 0x350 : 0)));

describe('delimited text', () => {
  const semicolons = 'title;accessLevel;modified\nCafé list;public;2020-03-04\nRain, daily;public;2021-05-06\n';
  for (const [name, source] of [
    ['semicolons', semicolons],
    ['tabs, in UTF-16', Buffer.from(`\ufeff${semicolons.replaceAll(';', '\t')}`, 'utf16le')],
    ['bars', semicolons.replaceAll(';', '|')],
    ['a sep= line', `sep=!\r\n${semicolons.replaceAll(';', '!')}`],
    ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
    ['accents as separate characters', CLEAN.normalize('NFD')],
    ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['mixed line ends', CLEAN.replace('\n', '\r\n')],
    ['headers as words', CLEAN.replace(HEADER, 'TITLE *, Access Level (required) ,Modified:')],
    ['empty rows', CLEAN.replaceAll('\n', '\n,,\n  \n')],
    ['empty columns', CLEAN.replace(/^(?=.)/gm, ',').replaceAll('\n', ',,\n')],
    ['spaces around quotes', CLEAN.replace('"Rain, daily"', ' "Rain, daily" ')],
    ['the header again', CLEAN.replace('"Rain', `${HEADER}\n"Rain`)],
    [
      'another header further down',
      CLEAN.replace(/"Rain.*/, 'modified,title,accessLevel\n2021-05-06,"Rain, daily",public'),
    ],
    ['labels above the names', `Title,Public Access Level,Last Update\n${CLEAN}`],
    ['a title in brackets', `[Draft] Inventory\n\n${CLEAN}`],
    ['a code fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ]) {
    it(`reads the same with ${name}`, async () => {
      const clean = await texts(CLEAN);
      assert.match(clean[1], /"Rain, daily"/);
      assert.deepEqual(await texts(source), clean);
    });
  }

  for (const [name, source, message] of [
    ['a title', `Inventory; 2024\n\n${CLEAN}`, 'row 1 is not a record, and was left out: "Inventory; 2024"'],
    ['units', CLEAN.replace('\n', '\n,,(date)\n'), 'row 2 is not a record, and was left out: "(date)"'],
    ['a total', `${CLEAN}Total,,2\n`, 'row 4 is not a record, and was left out: "Total | 2"'],
    ['a footnote', `${CLEAN}\nAs of May\n`, 'row 5 is not a record, and was left out: "As of May"'],
  ]) {
    it(`leaves out ${name}, and says so`, async () => {
      assert.deepEqual(await texts(source), await texts(CLEAN));
      assert.deepEqual(asides(await read(source)), [message]);
    });
  }

  it('names a cell as a spreadsheet does, past line breaks and in ragged rows', async () => {
    const [first, second] = await read('Notes\ntitle,accessLevel,Shelf\n"Two\nlines"\nLong,public,B2,more\n');
    assert.match(first.text, /"Two lines"/);
    assert.deepEqual(
      notesOf(second, 'unmapped').map(({ path }) => path),
      ['row 4, column C (Shelf)', 'row 4, column D'],
    );
  });

  it('reads a column that is there twice as two values', async () => {
    const { values } = await hubOf('title,accessLevel,keyword,Keyword\nA,public,rain,snow\n');
    assert.deepEqual(values('dcat:keyword'), ['rain', 'snow']);
  });

  for (const [cell, title] of [
    ['5" disks', '5" disks'],
    ['"Best" maps', '"Best" maps'],
    ['"""Best""\nmaps"', '"Best" maps'],
    ['="007"', '007'],
    ['<html><b>Maps</b></html>', 'Maps'],
  ]) {
    it(`reads the cell ${JSON.stringify(cell)}`, async () => {
      assert.deepEqual((await hubOf(`title,accessLevel\n${cell},public\n`)).values('dct:title'), [title]);
    });
  }

  for (const [name, rest] of [
    ['to the end', 'Last,public\n'],
    ['to the quote of a later row', '"Later, quoted",public\nLast,public\n'],
  ]) {
    it(`gives the line of a quote that runs on ${name}, and keeps the rows before it`, async () => {
      const results = await read(`title,accessLevel\n"One\nrow",public\n"Two\nlines","open\n${rest}`);
      assert.deepEqual(
        results.map(({ error }) => error),
        [undefined, 'line 5: a quote opens in row 3 and is never closed, so the rest of the file was not read'],
      );
    });
  }

  it('detects a code page of another script, and says which', async () => {
    const title = 'Данные о состоянии поверхностных вод и количестве осадков на территории области за последние годы';
    const results = await read(cp1251(`title,accessLevel\n${title},public\n`));
    assert.ok(results[0].text.includes(title));
    assert.match(asides(results)[0], /read as windows-1251/);
  });

  for (const [name, source, error] of [
    ['too little text to tell its code page', cp1251('title,accessLevel\nДанные,public\n'), /^line 2: .*CSV UTF-8/],
    ['prose', 'Dear all,\nthe title, as you know, is wrong.\nThanks.\n', /not XML, JSON, HTML, Turtle or a table/],
    [
      'another table',
      'Stations\nid;title;depth\n1;North;4,5\n2;South;3\n',
      /a table with the columns id, title, depth\..*--mapping/,
    ],
    ['a header alone', `${HEADER}\n,,\n`, /columns of pod-csv in row 1, and no records/],
    ['a row of nothing known', 'title,accessLevel,shelf\n,,B2\n', /^row 2: the record holds no value/],
  ]) {
    it(`explains ${name}`, async () => {
      const [result, ...others] = await read(source);
      assert.match(result.error, error);
      assert.deepEqual(others, []);
    });
  }

  it('writes no cell that would run as a formula, and reads each back unchanged', () => {
    const cell = fc
      .string({ unit: fc.constantFrom(...'=+-@\'",;\t\n a1'), minLength: 1 })
      .filter((text) => text === text.trim());
    fc.assert(
      fc.property(fc.array(cell, { minLength: 1 }), (cells) => {
        const line = csvRow(cells);
        assert.doesNotMatch(line, /^"?([=+@]|-(?!\d))/);
        assert.deepEqual(new CsvText(line).read(',').rows[0].cells, cells);
      }),
      { numRuns: 2000 },
    );
  });
});
