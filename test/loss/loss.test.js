import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { UsageError, loss, lossSvg, openEngine } from '../../dist/index.js';
import { collect, convertOne } from '../support/convert.js';
import { crosslift, folderWith } from '../support/files.js';
import { dataciteJson } from '../support/records.js';
import { SECRETS, storeOf } from '../support/served.js';
import { startSparqlServer } from '../support/sparql-server.js';

const input = (name, json) => ({ name, content: JSON.stringify(json) });
const record = (number, more = {}) => ({ doi: `10.5072/r${number}`, titles: [{ title: `Record ${number}` }], ...more });
const brief = ({ fields }) => fields.map(({ stage, field, records, values }) => [stage, field, records, values]);

/** The hub does not take a shoe size, and DataCite's XML has no place for the address. */
const SMALL = input('small', record(1, { shoeSize: [44, 45] }));
const LARGE = input('large', record(2, { shoeSize: 38, url: 'https://example.org/2', version: '1.2', language: 'de' }));
const from = 'datacite-json';

describe('loss', () => {
  it('gives the mean share kept, and the fields most often lost with an example', async () => {
    const { targets, pairs } = await loss([SMALL, LARGE], { from, to: ['datacite-xml', 'turtle'] });
    const [xml, hub] = targets;
    assert.deepEqual([xml.records, xml.values, xml.kept, xml.share], [2, 10, 6, 0.5833]);
    assert.deepEqual(brief(xml), [
      [0, '/shoeSize', 2, 3],
      [1, '/url', 1, 1],
    ]);
    const { kind, property, example } = xml.fields[1];
    assert.deepEqual(
      [kind, property, example.input, example.value],
      ['dropped', 'dcat:landingPage', 'large', 'https://example.org/2'],
    );
    assert.deepEqual([hub.kept, hub.share], [7, 0.6666]);
    assert.deepEqual(
      pairs,
      [xml, hub].map((target) => ({ from, ...target })),
    );
  });

  it('shows at which step of a chain each value goes', async () => {
    const [chain] = (await loss(LARGE, { from, via: ['turtle', 'datacite-xml'], to: 'ems' })).targets;
    const stageOf = (field) => chain.fields.find((lost) => lost.field === field)?.stage;
    assert.deepEqual(['/shoeSize', '/url', '/language', '/titles/title'].map(stageOf), [0, 2, 3, undefined]);
    assert.deepEqual(
      chain.steps.slice(0, 3).map(({ step, lost }) => [step, lost]),
      [
        [null, 1],
        ['turtle', 0],
        ['datacite-xml', 1],
      ],
    );
  });

  it('counts what the report of a conversion names', async () => {
    const source = dataciteJson({ shoeSize: 44, url: 'https://example.org/page', sizes: ['3 MB'] });
    const { notes } = await convertOne(source, 'ems');
    const [{ values, kept }] = (await loss(input('one', source), { to: 'ems' })).targets;
    assert.equal(values - kept, notes.filter(({ kind }) => /unmapped|dropped/.test(kind)).length);
  });

  it("names a table's field by its column, whatever the row", async () => {
    const content = 'title,description,keyword,accessLevel,Shoe size\nOne,A,a,public,44\nTwo,B,b,public,45\n';
    const [target] = (await loss({ name: 'sheet', content }, { from: 'pod-csv', to: 'turtle' })).targets;
    assert.deepEqual(brief(target), [[0, 'Shoe size', 2, 2]]);
  });

  it('draws the same sample in any order and from any files', async () => {
    const records = Array.from({ length: 12 }, (_, number) => record(number, { [`extra${number}`]: 'x' }));
    const drawn = async (inputs) => {
      const { found, measured, targets } = await loss(inputs, { from, to: 'turtle', sample: 4 });
      return { found, measured, fields: targets[0].fields.map(({ field }) => field) };
    };
    const whole = await drawn(input('all', records));
    assert.deepEqual([whole.found, whole.measured, whole.fields.length], [12, 4, 4]);
    assert.deepEqual(await drawn(records.toReversed().map((one, number) => input(`${number}`, one))), whole);
  });

  it('measures a store without its restricted records and private values', async () => {
    const report = await loss({ store: (await storeOf()).store }, { to: 'ems', top: Infinity });
    assert.equal(report.measured, 4);
    assert.match(JSON.stringify(report), /Hex tiles/);
    assert.doesNotMatch(JSON.stringify(report), SECRETS);
  });

  it('measures an engine as it does the store that was pushed to it', async () => {
    const [{ store }, server] = await Promise.all([storeOf(), startSparqlServer()]);
    const engine = await openEngine({ url: server.url });
    try {
      await collect(engine.push(store));
      const options = { to: 'ems', sample: 3 };
      assert.deepEqual(await loss({ engine: { url: server.url } }, options), await loss({ store }, options));
    } finally {
      await Promise.all([engine.close(), server.close()]);
    }
  });

  it('refuses a wrong request', async () => {
    for (const options of [{ to: 'pure' }, { to: [] }, { via: 'dcatt' }, { sample: 0 }, { set: { nope: 'x' } }])
      await assert.rejects(loss(SMALL, options), UsageError);
  });

  it('draws the matrix as well-formed SVG', async () => {
    const report = await loss([SMALL, LARGE], { from, to: ['datacite-xml', 'turtle'] });
    const texts = [];
    const parser = new SaxesParser();
    parser.on('text', (text) => text.trim() && texts.push(text));
    parser.write(lossSvg({ ...report, pairs: report.pairs.map((pair) => ({ ...pair, from: 'R&D <own>' })) })).close();
    assert.match(texts.join('|'), /datacite-xml\|turtle\|records\|R&D <own>\|2\|58\|66\|/);
  });

  it('prints a table and writes the SVG, and fails for a file that it cannot read', () => {
    const folder = folderWith({ 'in/large.json': LARGE.content, 'in/broken.json': '{' });
    const { status, stdout, stderr } = crosslift(folder, [
      'loss',
      'in',
      '--from',
      from,
      '--to',
      'datacite-xml',
      '--svg',
      'm.svg',
    ]);
    assert.match(stdout, /^datacite-xml +1 +6 +83% +66%$/m);
    assert.match(stdout, /Lost in datacite-xml: 1 value.*\n +datacite-json \/url\n.*large\.json\n +"https/);
    assert.match(stderr, /broken\.json: .*cut short/);
    assert.equal(status, 1);
    assert.ok(existsSync(join(folder, 'm.svg')) && readFileSync(join(folder, 'm.svg'), 'utf8').includes('>66<'));
  });
});
