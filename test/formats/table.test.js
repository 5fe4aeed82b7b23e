import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { draft } from '../../dist/index.js';
import { convertAll, convertOne, hubOf, notesOf } from '../support/convert.js';
import { crosslift, folderWith } from '../support/files.js';
import { mappingFiles, workbook } from '../support/tables.js';

const using = mappingFiles();
const rules = (...lines) => using(`dataset:\n${lines.map((line) => `  - ${line}\n`).join('')}`);
const valuesOf = (results, name) => results.map(({ text }) => new RegExp(`/${name}> "([^"]*)"`).exec(text)?.[1]);

describe('the format table', () => {
  it('needs a mapping, and says how to get one', async () => {
    await assert.rejects(convertAll('a,b\n1,2\n', 'turtle', { from: 'table' }), /needs a --mapping.*crosslift draft/);
    const options = { from: 'table', ...rules('{ from: a, to: dct:title }') };
    assert.deepEqual((await hubOf('a,b\nRidge,2\n', options)).values('dct:title'), ['Ridge']);
  });

  it('joins the templates that give a text', async () => {
    const options = rules("{ template: ['roll {roll}', 'lens {lens}'], join: '; ', to: dct:title }");
    const results = await convertAll('roll,lens\n4,wide\n,long\n5,unknown\n', 'ntriples', options);
    assert.deepEqual(valuesOf(results, 'title'), ['roll 4; lens wide', 'lens long', 'roll 5']);
    await assert.rejects(
      convertAll('a\n1\n', 'turtle', rules('{ from: a, join: x, to: dct:title }')),
      /line 3: "join"/,
    );
  });

  it('falls back from one template to the next, and reports a value that it passed over', async () => {
    const options = rules("{ template: ['{place} view', '{frame}'], to: dct:title }");
    const results = await convertAll('place,frame\nRidge,F1\n,F2\n', 'ntriples', options);
    assert.deepEqual(valuesOf(results, 'title'), ['Ridge view', 'F2']);
    assert.deepEqual(
      results.flatMap(({ notes }) => notes.map(({ value, message }) => `${value}: ${message}`)),
      ['F1: an earlier template gave the value'],
    );
  });

  it('reads a date from three columns, at the precision that they have', async () => {
    const options = rules('{ from: id, to: dct:title }', '{ to: dct:created, with: { year: y, month: m, day: d } }');
    const rows = ['1977.0,9.0,27.0', '97,03,10', '1980,Aug,', '1981,,', '1982,2,30', ',5,5', '0000,0,0'];
    const results = await convertAll(`id,y,m,d\n${rows.map((row) => `x,${row}\n`).join('')}`, 'ntriples', options);
    const expected = ['1977-09-27', '1997-03-10', '1980-08', '1981', '1982', undefined, undefined];
    assert.deepEqual(valuesOf(results, 'created'), expected);
    assert.deepEqual(
      results.map((result) => notesOf(result, 'changed').length),
      [0, 1, 0, 0, 1, 0, 0],
    );
  });

  it('takes the order of day and month from the mapping', async () => {
    const mapping = (order) => using(`columns: { t: { dates: ${order} } }\ndataset: [{ from: t, to: dct:created }]\n`);
    const { values, notes } = await hubOf('t\n9/6/1994\n', mapping('day first'));
    assert.deepEqual([values('dct:created'), notes], [['1994-06-09'], []]);
    assert.deepEqual((await hubOf('t\n9/6/1994\n', mapping('month first'))).values('dct:created'), ['1994-09-06']);
    await assert.rejects(hubOf('t\n9/6/1994\n', mapping('US')), /dates must be "day first" or "month first"/);
  });

  it('reports no loss of a key that arrives inside one of the values built from it', async () => {
    const options = rules(
      "{ template: '10.5072/{id}', to: adms:identifier }",
      "{ template: 'https://example.org/{id}', to: dcat:landingPage }",
    );
    assert.deepEqual(notesOf(await convertOne('id\nframe7\n', 'datacite-xml', options), 'changed'), []);
  });
});

describe('draft', () => {
  const ROWS = [
    ['Survey of the north fork'],
    ['Dataset Title *', 'Authors', 'Tags', 'Year', 'Month', 'Site', 'Lat', 'Lon', 'URL', 'Roll "A": #', 'Taken'],
    [
      'Bar heights',
      'Ives, R.; Oke, T.',
      'gravel|bars',
      '2019',
      '7',
      'Fork',
      '47.5',
      '-121.2',
      'p. 4',
      'r9',
      '3/4/2019',
    ],
  ];
  const csv = ROWS.map((row) => row.join('\t')).join('\n');
  const drafted = (content) => draft({ name: 'survey.csv', content });
  const saved = (yaml) => ({ mapping: join(folderWith({ 'draft.yaml': yaml }), 'draft.yaml') });

  it('gives a mapping that reads the table', async () => {
    const { values, notes, from } = await hubOf(csv, saved(await drafted(csv)));
    assert.equal(from, 'survey');
    assert.deepEqual(values('dct:title'), ['Bar heights']);
    assert.deepEqual(values('dct:creator/foaf:name'), ['Ives, R.', 'Oke, T.']);
    assert.deepEqual(values('dcat:keyword'), ['bars', 'gravel']);
    assert.deepEqual(values('dct:created'), ['2019-07']);
    assert.deepEqual(values('dct:spatial/(skos:prefLabel|schema:latitude)'), ['47.5', 'Fork']);
    assert.deepEqual(
      notes.flatMap(({ value }) => value ?? []),
      ['p. 4', 'r9', '3/4/2019'],
    );
  });

  it('lists the other columns as rules that work once they have a property', async () => {
    const edited = (await drafted(csv))
      .replace(/# (- .*Roll.*)PROPERTY/, '$1dcat:version')
      .replace(/# (- .*Taken.*)PROPERTY/, '$1dct:issued')
      .replace(/^# (columns:\n)# /m, '$1');
    const { values } = await hubOf(csv, saved(edited));
    assert.deepEqual(values('dcat:version|dct:issued'), ['2019-03-04', 'r9']);
  });

  it('drafts the same from a workbook', async () => {
    assert.equal(await drafted(workbook({ Help: [['Read me']], Data: ROWS })), await drafted(csv));
  });

  it('offers a title where no heading is known', async () => {
    const { dataset } = parse(await drafted('kind;frame\nair;F1\nair;F2\n'));
    assert.deepEqual(dataset, [{ from: 'frame', to: 'dct:title' }]);
  });

  it('names the file that is no table', async () => {
    await assert.rejects(drafted('{"a": 1, "b": 2}'), /survey.csv: not a table/);
    await assert.rejects(drafted(''), /survey.csv: the file is empty/);
  });

  it('writes a new file, and never replaces one', () => {
    const folder = folderWith({ 'survey.csv': csv });
    const run = () => crosslift(folder, ['draft', 'survey.csv', '-o', 'survey.yaml']);
    assert.equal(run().status, 0);
    assert.match(readFileSync(join(folder, 'survey.yaml'), 'utf8'), /to: dct:title/);
    assert.match(run().stderr, /survey.yaml exists/);
  });
});
