import assert from 'node:assert/strict';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { UsageError, convert, draft, reconcile, validate } from '../../dist/index.js';
import { limitOption } from '../../dist/cli/usage/limits.js';
import { collect, convertAll } from '../support/convert.js';
import { folderWith } from '../support/files.js';
import { closeAll, newStore, serving } from '../support/harvesting.js';
import { dataciteJson, dataciteList, dataciteXml } from '../support/records.js';

const lift = (source, limits) => convertAll(source, 'ntriples', { limits });
const outcomes = (results) => results.map(({ id, error }) => error ?? id);
const numbered = (number, more) => dataciteXml({ doi: `10.5072/n${number}`, more });
const around = (more) => `<list>\n${numbered(1)}${numbered(2, more)}${numbered(3)}</list>`;
const nested = (depth) => `${'<a>'.repeat(depth)}${'</a>'.repeat(depth)}`;
const nestedJson = (depth) => JSON.parse(`${'{"a":'.repeat(depth)}"deep"${'}'.repeat(depth)}`);
const secondOf = (more) => dataciteList(3, (number) => (number === 2 ? more : {}));
const LONG = 'word '.repeat(1000);

describe('a limit', () => {
  after(closeAll);

  const entities = `<!DOCTYPE list [<!ENTITY a "${'x'.repeat(60)}"><!ENTITY b "&a;&a;">]>`;
  const inCollections = {
    'the size of an XML record': [
      around(`<version>${LONG}</version>`),
      'recordSize',
      4096,
      /more than 4 KiB.*--limit record-size=/,
    ],
    'the size of a JSON record': [
      secondOf({ version: LONG }),
      'recordSize',
      4096,
      /more than 4 KiB.*--limit record-size=/,
    ],
    'the nesting of XML': [around(nested(250)), 'nesting', 200, /^line 17: record 2: .*200 levels.*--limit nesting=/],
    'the nesting of JSON': [secondOf(nestedJson(250)), 'nesting', 200, /200 levels.*--limit nesting=/],
    entities: [
      entities + around('<version>&b;</version>'),
      'entityExpansion',
      100,
      /&a;.*100 characters.*--limit entity-expansion=/,
    ],
  };
  for (const [name, [source, limit, value, message]] of Object.entries(inCollections)) {
    it(`on ${name} costs one record of a collection, and can be raised`, async () => {
      const [first, refusal, ...rest] = outcomes(await lift(source, { [limit]: value }));
      assert.deepEqual([first, ...rest], ['10.5072/n1', '10.5072/n3']);
      assert.match(refusal, message);
      assert.deepEqual(outcomes(await lift(source, { [limit]: value * 2 })), [
        '10.5072/n1',
        '10.5072/n2',
        '10.5072/n3',
      ]);
    });
  }

  const inFiles = {
    'what gzip unpacks to': [
      gzipSync(dataciteXml({ title: LONG })),
      'unpackedSize',
      /unpacks to more than 4 KiB.*unpacked-size=/,
    ],
    'a document that is read whole': [
      `@prefix dct: <http://purl.org/dc/terms/> . <urn:a> a <http://www.w3.org/ns/dcat#Dataset> ; dct:title "${LONG}" .`,
      'documentSize',
      /more than 4 KiB.*--limit document-size=/,
    ],
  };
  for (const [name, [source, limit, message]] of Object.entries(inFiles)) {
    it(`on ${name} can be raised`, async () => {
      assert.match((await lift(source, { [limit]: 4096 }))[0].error, message);
      assert.equal((await lift(source, { [limit]: 8192 }))[0].status, 'ok');
    });
  }

  it('stops an entity that holds itself', async () => {
    const [{ error }] = await lift(`<!DOCTYPE resource [<!ENTITY a "&a;">]>${dataciteXml({ title: '&a;' })}`);
    assert.match(error, /&a; nests more than 200 levels/);
  });

  it('holds for its own run, and not for another beside it', async () => {
    const source = dataciteXml({ more: nested(250) });
    const [[raised], [plain]] = await Promise.all([lift(source, { nesting: 300 }), lift(source)]);
    assert.deepEqual([raised.status, plain.status], ['ok', 'failed']);
  });

  it('reaches validate, reconcile, draft, harvest and relift', async () => {
    const input = { name: 'deep.json', content: JSON.stringify(dataciteJson(nestedJson(250))) };
    const { store } = await newStore();
    const failures = async (limits) =>
      [
        ...(await collect(validate(input, { limits }))),
        await reconcile(input, { to: 'ntriples', limits }),
        ...(await collect(store.harvest(input, { limits }))),
      ].map(({ status }) => status === 'failed');
    assert.deepEqual(await failures(undefined), [true, true, true]);
    assert.deepEqual(await failures({ nesting: 300 }), [false, false, false]);
    assert.match((await collect(store.relift()))[0].error, /--limit nesting=/);
    assert.equal((await collect(store.relift(undefined, { limits: { nesting: 300 } })))[0].status, 'unchanged');
    await assert.rejects(
      draft({ name: 'a.csv', content: `title\n${LONG}\n` }, { limits: { documentSize: 100 } }),
      /^CrossliftError: a\.csv: .*100 bytes.*document-size=/,
    );
  });

  it('holds for a response, as sent and unpacked', async () => {
    const body = dataciteXml({ title: LONG });
    const { origin, requests } = await serving(({ pathname }) =>
      pathname === '/packed' ? { body: gzipSync(body), headers: { 'content-encoding': 'gzip' } } : { body },
    );
    const { harvest } = await newStore();
    const run = (path, limits) => harvest(origin + path, { protocol: 'document', retries: 3, limits });
    assert.match((await run('/plain', { responseSize: 4096 })).message, /\/plain: .*4 KiB.*--limit response-size=/);
    assert.match((await run('/packed', { unpackedSize: 4096 })).message, /\/packed: .*4 KiB.*--limit unpacked-size=/);
    assert.equal(requests.length, 2);
    assert.deepEqual((await run('/packed', { responseSize: 4096 })).counts, { added: 1 });
  });

  it('takes units, and refuses what is no limit', async () => {
    const { parseArg: parse } = limitOption();
    assert.deepEqual(
      ['record-size=1.5MiB', 'response-size=2GB', 'unpacked-size=3g', 'record-time=90s'].reduce(
        (all, pair) => parse(pair, all),
        {},
      ),
      { recordSize: 1.5 * 2 ** 20, responseSize: 2e9, unpackedSize: 3 * 2 ** 30, recordTime: 90 },
    );
    assert.throws(() => parse('record-sise=1'), /Did you mean "record-size"/);
    for (const pair of ['nesting', 'nesting=0', 'record-time=5m', 'record-size=large'])
      assert.throws(() => parse(pair), /Give /);
    for (const limits of [{ depth: 1 }, { nesting: -1 }, { nesting: '9' }])
      await assert.rejects(collect(convert(join(folderWith(), 'a'), { to: 'ntriples', limits })), UsageError);
  });
});
