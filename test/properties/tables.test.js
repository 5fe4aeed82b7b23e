import assert from 'node:assert/strict';
import { strFromU8, unzipSync } from 'fflate';
import fc from 'fast-check';
import { CsvText } from '../../dist/syntax/csv-reader.js';
import { csvRow } from '../../dist/syntax/csv-writer.js';
import { numberText } from '../../dist/syntax/xlsx-cells.js';
import { readXlsx } from '../../dist/syntax/xlsx-reader.js';
import { escapeText } from '../../dist/syntax/xml-writer.js';
import { workbook, zipOf } from '../support/tables.js';
import { check, damaged, hostileText, madeOf, overwritten, resultOrRefusal } from './support.js';

describe('a table', () => {
  const cell = hostileText.map((text) => `a${text}a`.replace(/\r+\n?/g, '\n'));
  const grid = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
  const cellsOf = ({ rows }) => rows.map(({ cells }) => cells);

  it('comes back from delimited text', () => {
    check(
      100,
      fc.property(
        grid,
        fc.constantFrom(',', ';', '\t', '|&|'),
        fc.constantFrom('\n', '\r\n', '\r'),
        (rows, mark, end) => {
          const lines = rows.map((cells) => cells.map((text) => `"${text.replaceAll('"', '""')}"`).join(mark));
          assert.deepEqual(cellsOf(new CsvText(lines.join(end)).read(mark)), rows);
        },
      ),
    );
  });

  it('comes back as it was written, with what a spreadsheet would run', () => {
    const text = hostileText.map((any) => any.replaceAll('\r', '').trim());
    check(
      150,
      fc.property(fc.array(text, { maxLength: 4 }), (cells) => {
        assert.deepEqual(cellsOf(new CsvText(csvRow(['a', ...cells])).read(',')), [['a', ...cells]]);
      }),
    );
  });

  it('comes back from a workbook', () => {
    const escaped = (text) => escapeText(text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'));
    check(
      20,
      fc.property(grid, (rows) => {
        const [sheet] = readXlsx(workbook({ Records: rows.map((cells) => cells.map(escaped)) }));
        assert.deepEqual(cellsOf(sheet), rows);
      }),
    );
  });

  it("has the moment that a workbook's day number stands for, in both date systems", () => {
    const seconds = fc.noBias(fc.integer({ min: -2e9, max: 2e9 }));
    check(
      100,
      fc.property(seconds, fc.boolean(), (since1970, startsIn1904) => {
        const serial = since1970 / 86400 + (startsIn1904 ? 24107 : 25569);
        const moment = new Date(since1970 * 1000).toISOString().slice(0, 19);
        assert.equal(numberText(String(serial), 'd/m/yy h:mm', startsIn1904), moment);
      }),
    );
  });

  it('has a text for any number in any number format', () => {
    const pattern = madeOf([...'0#.,;%"\\[]_*?/@E+ ', 'yyyy', 'mm', 'd', 'h', 's', '[h]', '[$-409]', 'AM/PM'], 6);
    check(
      150,
      fc.property(fc.oneof(fc.double(), fc.integer()), pattern, (value, format) => {
        assert.equal(typeof numberText(String(value), format, false), 'string');
      }),
    );
  });

  it('is read or refused when its workbook is damaged, inside or out', async () => {
    const cells = [
      '<c r="A1" t="s"><v>0</v></c>',
      '<c r="B1" s="1"><f>A1</f><v>43894.5</v></c>',
      '<c s="2"><v>7</v></c>',
    ];
    const after = '<mergeCell ref="A1:A2"/><hyperlink ref="A1" r:id="link"/>';
    const options = { strings: ['<t>a</t>'], formats: ['d/m/yy', 14], after, link: 'https://example.org' };
    const bytes = workbook({ Records: [cells, ['b']] }, options);
    const parts = Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));
    const inside = Object.keys(parts).map((name) =>
      damaged(parts[name]).map((text) => zipOf({ ...parts, [name]: text })),
    );
    await check(
      40,
      fc.asyncProperty(fc.oneof(overwritten(bytes), ...inside), async (file) => {
        await resultOrRefusal(() => readXlsx(file));
      }),
    );
  });
});
