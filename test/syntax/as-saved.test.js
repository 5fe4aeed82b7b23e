import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listInputs } from '../../dist/pipeline/inputs.js';
import { readVocabularies } from '../../dist/vocabularies/read.js';
import { convertAll, hubOf } from '../support/convert.js';
import { ROOT, folderWith } from '../support/files.js';
import { dataciteJson, dataciteXml } from '../support/records.js';
import { PLATFORMS, gcmdCsv } from '../support/vocabularies.js';

const fenced = (text) => `\`\`\`text\n${text}\n\`\`\`\n`;
const texts = async (content, options) =>
  (await convertAll(Buffer.from(content), 'turtle', options)).map(({ text, error }) => error ?? text);

describe('a document as people save it', () => {
  const json = JSON.stringify(dataciteJson({ url: 'https://example.org/a,]/*b*/' }), null, 1);
  const lines = ['a', 'b'].map((suffix) => JSON.stringify(dataciteJson({ doi: `10.5072/${suffix}` }))).join('\n');
  const cdl = readFileSync(join(ROOT, 'examples/records/sea-warmth.cmip6.cdl'), 'utf8');

  for (const [name, clean, saved] of [
    ['JSON in a code fence', json, fenced(json)],
    ['XML in a code fence', dataciteXml(), fenced(dataciteXml())],
    ['JSON with comments', json, `// checked\n/* "twice" */${json.replace(',\n', ', // the DOI\n')}`],
    ['JSON with a last comma', json, json.replace(/\n}$/, ', // end\n}')],
    ['JSON Lines with old Mac line ends', lines, lines.replace('\n', '\r')],
    ['JSON Lines with NaN', lines, lines.replace('{', '{"version":NaN,')],
    ['a code in full-width letters', json, json.replace('Dataset', 'Ｄａｔａｓｅｔ')],
    ['terminal colours in a text', json, json.replace('River', '\\u001b[1;32mRiver\\u001b[0m')],
    ['CDL with a zero byte between statements', cdl, cdl.replace('past." ;', 'past." ;\0')],
    ['CDL under a comment that names netcdf', cdl, `// netcdf dump {\n${cdl}`],
  ]) {
    it(`reads ${name}`, async () => {
      const expected = await texts(clean);
      assert.match(expected[0], /dcat:Dataset/);
      assert.deepEqual(await texts(saved), expected);
    });
  }

  it('does not take stray words in CDL for a variable', async () => {
    const [error] = await texts(cdl.replace(':activity_id', 'checked by hand :activity_id'));
    assert.match(error, /^line 21.*did not expect "checked"/);
  });
});

describe('a mapping as people save it', () => {
  const yaml = 'name: mine\ndataset:\n  - { from: title, to: dct:title }\n';
  const read = (text) => texts('title,shelf\nRain,B2\n', { mapping: join(folderWith({ 'm.yaml': text }), 'm.yaml') });

  it('is read in a code fence, and with old Mac line ends', async () => {
    for (const saved of [fenced(yaml), yaml.replaceAll('\n', '\r')]) assert.match((await read(saved))[0], /"Rain"/);
  });

  it('names a no-break space, and an empty file', async () => {
    await assert.rejects(read(yaml.replace('name: ', 'name:\u00a0')), /line 1 has a no-break space/);
    await assert.rejects(read('\n'), /the file is empty/);
  });
});

describe('a column of numbers', () => {
  const read = async (to, ...cells) => {
    const rule = `{ from: amount, to: ${to} }`;
    const mapping = join(folderWith({ m: `dataset: [{ from: title, to: dct:title }, ${rule}]` }), 'm');
    const table = ['title;amount', ...cells.map((cell) => `Rain;${cell}`)].join('\n');
    const [{ text, notes }] = await convertAll(table, 'ntriples', { mapping });
    return [...(await hubOf(text)).values(to), ...notes.map(({ message }) => message)].join(' | ');
  };
  const [METRES, BYTES] = ['dcat:spatialResolutionInMeters', 'dcat:distribution/dcat:byteSize'];

  for (const [to, cells, expected] of [
    [METRES, ['1.250', '0,25'], /^1250 \| read as 1250, by the decimal mark/],
    [METRES, ['1,250', '0,25'], /^1.25 \| read as 1.25,/],
    [METRES, ['1,250', '0.25'], /^1250 \| read as 1250,/],
    [METRES, ['1.250', '0.25'], /^1.25$/],
    [METRES, ['1.250'], /^1.25 \| read as a fraction/],
    [METRES, ['1,250', '0,25', '0.5'], /^ambiguous: write it as 1250 or as 1.25$/],
    [BYTES, ['15.000', '1.234.567'], /^15000$/],
    [BYTES, ['15.000'], /^ambiguous: write it as 15000 or as 15$/],
    [BYTES, ['2.048'], /^2048$/],
    [BYTES, ['1.5E+06'], /^1500000$/],
  ]) {
    it(`reads the first of ${cells.join(' and ')}`, async () => assert.match(await read(to, ...cells), expected));
  }
});

describe('a vocabulary as people save it', () => {
  const read = (content) => readVocabularies(listInputs({ name: 'platforms.csv', content })[0]);
  const eachRow = (change) => PLATFORMS.replace(/(?<=\n).+/g, (row) => change(row.split(',')).join());

  for (const [name, saved] of [
    ['its columns in another order', eachRow((cells) => cells.reverse())],
    ['a column of remarks', eachRow((cells) => [...cells, 'Remarks'])],
    ['more lines above the header', PLATFORMS.replace('\n', '\n# Saved\n# in May\n# by us\n')],
    ['no-break spaces', PLATFORMS.replace('Polar Petrel', 'Polar\u00a0Petrel')],
  ]) {
    it(`is read with ${name}`, async () => assert.deepEqual(await read(saved), await read(PLATFORMS)));
  }

  it('keeps the order of levels that it does not know', async () => {
    const [{ concepts }] = await read(gcmdCsv('minerals', ['Family', 'Class'], [['Oxides', 'Spinels']]));
    assert.equal(concepts[0].path, 'Oxides > Spinels');
  });

  it('is read as JSON with a comment', async () => {
    const [{ concepts }] = await read('// ours\n{"realm": {"ocean": " The\\tsea "},}');
    assert.deepEqual([concepts[0].path, concepts[0].details], ['ocean', 'The sea']);
  });
});
