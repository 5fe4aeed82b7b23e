import assert from 'node:assert/strict';
import { readXlsx } from '../../dist/syntax/xlsx-reader.js';
import { convertAll, hubOf, notesOf } from '../support/convert.js';
import { workbook, zipOf } from '../support/tables.js';

const HEADER = ['Title', 'Access Level'];
const number = (value) => `<c s="1"><v>${value}</v></c>`;
const messages = ({ notes }) => notes.map(({ message }) => message);

describe('.xlsx', () => {
  const rich = '<r><t xml:space="preserve">Rain </t></r><r><rPr/><t>gauges</t></r><rPh><t>guide</t></rPh>';
  for (const [name, cell, options, expected] of [
    ['a shared string', '<c t="s"><v>1</v></c>', { strings: ['<t>a</t>', '<t>b_x000D_\nc</t>'] }, 'b\nc'],
    ['a rich string', '<c t="s"><v>0</v></c>', { strings: [rich] }, 'Rain gauges'],
    ['a boolean', '<c t="b"><v>0</v></c>', {}, 'false'],
    ["a formula's text", '<c t="str"><f>A2&amp;"x"</f><v>ax</v></c>', {}, 'ax'],
    ["a formula's number", '<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>', {}, '0.3'],
    ['a number that is shown rounded', number(46.72556), { formats: [2] }, '46.72556'],
    ['a code with leading zeros', number(7), { formats: ['0000'] }, '0007'],
    ['a code that was taken for a time', number(0.6326388888888889), { formats: [20] }, '15:11'],
    ['a date', number(43894), { formats: [14] }, '2020-03-04'],
    ['a date of 1904', number(42432), { formats: [14], properties: '<workbookPr date1904="1"/>' }, '2020-03-04'],
    ['a date with a time', number(43894.54166666666), { formats: ['dd/mm/yyyy hh:mm'] }, '2020-03-04T13:00:00'],
    ['a month', number(43891), { formats: [17] }, '2020-03'],
    ['a date that is shown as a month', number(43894), { formats: [17] }, '2020-03-04'],
    ['a year', number(43831), { formats: ['yyyy'] }, '2020'],
    ['a number with a word', number(12), { formats: ['0 &quot;days&quot;'] }, '12'],
    ['a date in ISO 8601', '<c t="d"><v>2020-03-04T00:00:00</v></c>', {}, '2020-03-04'],
  ]) {
    it(`reads ${name}`, () => {
      assert.deepEqual(readXlsx(workbook({ Data: [[cell]] }, options))[0].rows[0].cells, [expected]);
    });
  }

  it('reads every sheet of records, and names the others', async () => {
    const stray = '<c r="AB3" t="inlineStr"><is><t>check</t></is></c>';
    const sheets = {
      Help: [['Fill in each row']],
      North: [HEADER, ['A']],
      Empty: [],
      South: [[], HEADER, ['B', stray]],
    };
    const [first, second, ...others] = await convertAll(workbook(sheets), 'turtle');
    assert.deepEqual([first.from, others], ['pod-csv', []]);
    assert.deepEqual(messages(first), ['sheet "Help" has no header of records, and was left out']);
    assert.equal(notesOf(second, 'unmapped')[0].path, 'sheet "South", row 3, column AB');
  });

  it('gives a merged cell to each of its rows', () => {
    const after = '<mergeCells><mergeCell ref="B1:B2"/></mergeCells>';
    const [{ rows }] = readXlsx(workbook({ Data: [['A', 'public'], ['B'], ['C']] }, { after }));
    assert.deepEqual(
      rows.map(({ cells }) => cells[1]),
      ['public', 'public', undefined],
    );
  });

  it("reports a cell's link that no rule takes", async () => {
    const options = {
      after: '<hyperlinks><hyperlink ref="A2" r:id="link"/></hyperlinks>',
      link: 'https://example.org/a',
    };
    const { notes } = await hubOf(workbook({ Data: [HEADER, ['Tides']] }, options));
    assert.deepEqual(
      notes.map(({ path, value }) => [path, value]),
      [['row 2, column A (Title)/@href', options.link]],
    );
  });

  it('reports a formula with no saved value, and takes an error for no value', async () => {
    const row = ['A', '<c><f>C9</f><v/></c>', '<c t="e"><v>#N/A</v></c>'];
    const hub = await hubOf(workbook({ Data: [[...HEADER, 'Description'], row] }));
    assert.deepEqual(hub.values('dct:description'), []);
    assert.match(messages(hub).join(), /no value is saved for the formula in B2/);
  });

  const whole = workbook({ Data: [HEADER, ['A']] });
  const huge = Buffer.from(workbook({ Data: [[Array.from({ length: 600_000 }, (_, index) => index).join()]] }));
  // The size that the archive's directory declares for its last part.
  huge.writeUInt32LE(2 ** 29, huge.lastIndexOf('PK\x01\x02') + 24);
  for (const [name, bytes, error] of [
    ['an .xls file', Buffer.from('d0cf11e0a1b11ae10000', 'hex'), /\.xls.*save it as \.xlsx or CSV/],
    ['an .ods file', zipOf({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet' }), /\.ods.*save it as/],
    ['another archive', zipOf({ 'a.txt': 'a' }), /zip archive.*unpack it/],
    ['a workbook that is cut short', whole.subarray(0, 400), /cut short/],
    ['a workbook that would unpack to too much', huge, /more than 500 MiB/],
    ['an empty workbook', workbook({ Data: [] }), /is empty/],
    ['a workbook of something else', workbook({ Data: [['Site', 'Depth']] }), /the columns Site, Depth/],
  ]) {
    it(`explains ${name}`, async () => {
      assert.match((await convertAll(bytes, 'turtle'))[0].error, error);
    });
  }
});
