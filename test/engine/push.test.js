import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unpackRecord } from '../../dist/engine/packed-record.js';
import { endpointsOf } from '../../dist/engine/endpoints.js';
import { openEngine, openStore } from '../../dist/index.js';
import { openHoldings } from '../../dist/store/holdings.js';
import { unpack } from '../../dist/store/packing.js';
import { collect } from '../support/convert.js';
import { assertSameAnswers, assertSameExport, pushed } from '../support/engines.js';
import { folderWith } from '../support/files.js';
import { PRIVATE_ADDRESS, PRIVATE_FILES, RESTRICTED_TITLE } from '../support/private-records.js';
import { dataciteList, dataciteXml } from '../support/records.js';
import { startSparqlServer } from '../support/sparql-server.js';

describe('an engine whose default graph is its own', () => {
  const opened = [];
  const kept = async (opening) => opened[opened.push(await opening) - 1];
  afterEach(() => Promise.all(opened.splice(0).map((one) => one.close())));

  async function setUp(files, serverOptions, engineOptions = () => ({})) {
    const server = await kept(startSparqlServer(serverOptions));
    const engine = await kept(openEngine({ url: server.url, ...engineOptions(server) }));
    const [folder, directory] = [folderWith(files), join(folderWith(), 'store')];
    const store = await kept(openStore(directory));
    const harvest = () => collect(store.harvest(folder));
    await harvest();
    const dump = () => server.data.dump({ format: 'application/n-quads' });
    return { server, engine, store, folder, directory, harvest, dump, push: () => pushed(engine, directory) };
  }
  const ofRecords = async (holder) =>
    (await holder.query('CONSTRUCT WHERE { ?s ?p ?o }', { format: 'ntriples' })).split('\n').sort();

  for (const [way, options] of [
    ['updates', () => ({ user: 'ash', password: 'p:w' })],
    ['the Graph Store', ({ origin }) => ({ user: 'ash', password: 'p:w', graphStore: `${origin}/store` })],
  ]) {
    it(`follows a store through ${way}`, async () => {
      const files = { 'a.xml': dataciteXml(), 'b.xml': dataciteXml({ title: 'Gone' }), 'list.json': dataciteList(3) };
      const { engine, store, folder, harvest, push, dump } = await setUp(files, { login: 'ash:p:w' }, options);
      assert.deepEqual(await push(), { written: 5 });
      assert.deepEqual(await push(), { unchanged: 5 });
      writeFileSync(join(folder, 'a.xml'), dataciteXml({ title: 'Lake "levels" \\u0041 é' }));
      writeFileSync(
        join(folder, 'list.json'),
        JSON.stringify({ data: JSON.parse(dataciteList(3)).data.reverse() }, null, 1),
      );
      rmSync(join(folder, 'b.xml'));
      await harvest();
      assert.deepEqual(await push(), { unchanged: 3, deleted: 1, written: 1 });
      assert.doesNotMatch(dump(), /River levels|Gone|b\.xml/);
      assert.deepEqual(await ofRecords(engine), await ofRecords(store));
      await assertSameAnswers(engine, store);
      await assertSameExport(engine, store, { to: 'datacite-json' });
    });
  }

  it('works out the derived graphs itself, afresh after a push, and refuses to join them with the records', async () => {
    const { engine, folder, harvest, push } = await setUp({ 'list.json': dataciteList(1) });
    const scored = 'GRAPH <urn:crosslift:completeness> { ?d a dcat:Dataset }';
    for (const count of [1, 2]) {
      writeFileSync(join(folder, 'list.json'), dataciteList(count));
      await harvest();
      await push();
      assert.equal((await engine.query(`SELECT * { ${scored} }`)).rows.length, count);
    }
    await assert.rejects(engine.query(`SELECT * { ${scored} ?d dct:title ?t }`), /is not in the engine/);
  });

  it('is mended by the next push, wherever the last one was cut off', async () => {
    const { server, engine, store, folder, harvest, push } = await setUp({ 'list.json': dataciteList(3) });
    await push();
    for (let allowed = 0; ; allowed++) {
      const changed = (number) => ({ version: String(allowed), ...(number === 2 && { doi: `10.5072/new${allowed}` }) });
      writeFileSync(join(folder, 'list.json'), dataciteList(3, changed));
      await harvest();
      let writes = 0;
      server.intercept = (path) => (path === '/update' && writes++ >= allowed ? [403, ''] : undefined);
      const isWhole = await push().then(Boolean, () => false);
      server.intercept = undefined;
      await push();
      assert.deepEqual(await ofRecords(engine), await ofRecords(store));
      if (isWhole) return assert.ok(allowed > 4);
    }
  });

  it('is tried again through a short outage', async () => {
    const { server, push } = await setUp({ 'a.xml': dataciteXml() });
    let requests = 0;
    server.intercept = () => (++requests % 3 === 0 ? [503, 'Busy'] : undefined);
    assert.deepEqual(await push(), { written: 1 });
  });

  it('is not believed when only its headers say that a write failed', async () => {
    const { server, push } = await setUp({ 'a.xml': dataciteXml() });
    const states = ['40001', 'S1TAT'];
    server.intercept = (_, body) => (body.includes('River') ? [200, '', { 'x-sql-state': states.shift() }] : undefined);
    assert.deepEqual(await push(), { [`the engine at ${server.url} did not finish a write: S1TAT`]: 1 });
    server.intercept = undefined;
    assert.deepEqual(await push(), { written: 1 });
  });

  it('gets the other records when it refuses one', async () => {
    const { server, push } = await setUp({ 'list.json': dataciteList(5) });
    server.intercept = (_, body) => (body.includes('Record+4') ? [400, 'Not that one'] : undefined);
    assert.deepEqual(await push(), {
      written: 4,
      [`the engine at ${server.origin}/update answered with status 400: Not that one`]: 1,
    });
    server.intercept = undefined;
    assert.deepEqual(await push(), { unchanged: 4, written: 1 });
  });

  it('is read whole under a row limit, which a query is told of', async () => {
    const { engine, store, push } = await setUp({ 'list.json': dataciteList(9) }, { maxRows: 4 });
    await push();
    assert.deepEqual(await push(), { unchanged: 9 });
    await assertSameExport(engine, store, { to: 'datacite-xml' });
    const select = 'SELECT ?d { ?d a dcat:Dataset }';
    await assert.rejects(engine.query(select), /cut the result at its limit of 4 rows/);
    await assert.rejects(collect(engine.export({ to: 'turtle', select })), /cut the result/);
    assert.equal((await engine.query(`${select} LIMIT 4`)).rows.length, 4);
  });

  it('gets nothing private', async () => {
    const { push, dump, folder } = await setUp(PRIVATE_FILES);
    assert.deepEqual(await push(), { written: 1, withheld: 1 });
    const record = unpackRecord(/#packed> "([^"]*)"/.exec(dump())[1]);
    const held = dump() + JSON.stringify(record) + unpack(new Uint8Array(record.trace));
    assert.match(held, /Rowan Ash/);
    for (const secret of [PRIVATE_ADDRESS, RESTRICTED_TITLE, folder]) assert.ok(!held.includes(secret), secret);
  });

  it('shows the public what the store would, and takes no SERVICE from them', async () => {
    const { server, directory, push } = await setUp({ 'list.json': dataciteList(2) });
    const [local, remote] = await Promise.all(
      [{}, { engine: { url: server.url } }].map((more) => kept(openHoldings({ store: directory, ...more }))),
    );
    const before = await remote.revision();
    await push();
    assert.notEqual(await remote.revision(), before);
    assert.deepEqual(await remote.list(), await local.list());
    assert.deepEqual(await remote.history(), JSON.parse(JSON.stringify(await local.history())));
    assert.deepEqual(await remote.records(['urn:crosslift:record:a> <b']), []);
    assert.match((await remote.query('ASK { ?d dct:title "Record 2" }')).text, /true/);
    await assert.rejects(remote.query(`ASK { SERVICE <${server.url}> { ?s ?p ?o } }`), /switched off/);
  });

  it('is refused untouched if a newer Crosslift wrote it', async () => {
    const { server, push, dump } = await setUp({ 'a.xml': dataciteXml() });
    server.data.update(
      'PREFIX : <urn:crosslift:engine#> INSERT DATA { GRAPH <urn:crosslift:engine> { <urn:x:s> :format 99 ; :revision "r" } }',
    );
    const before = dump();
    await assert.rejects(push(), /format 99.*Upgrade/);
    assert.equal(dump(), before);
  });

  it('asks for credentials, and never shows them', async () => {
    const { server, directory, push } = await setUp({ 'a.xml': dataciteXml() }, { login: 'ash:right' });
    await assert.rejects(push(), /wants a user and a password/);
    const as = async (login) =>
      pushed(await kept(openEngine({ url: server.url.replace('//', `//${login}@`) })), directory);
    await assert.rejects(as('ash:wrong'), ({ message }) => /refuses/.test(message) && !/wrong/.test(message));
    assert.deepEqual(await as('ash:right'), { written: 1 });
  });
});

describe('the update endpoint of an engine', () => {
  for (const [path, server, update] of [
    ['/sparql', 'Virtuoso/07.20', '/sparql-auth'],
    ['/query', 'Oxigraph/0.5', '/update'],
    ['/ds/sparql', 'Apache Jena Fuseki', '/ds/update'],
    ['/repositories/main', 'GraphDB', '/repositories/main/statements'],
    ['/sparql', '', '/sparql'],
  ]) {
    it(`is ${update} beside ${path} on "${server}"`, () =>
      assert.equal(endpointsOf({ url: `http://engine.example${path}` }, server).update.pathname, update));
  }
});
