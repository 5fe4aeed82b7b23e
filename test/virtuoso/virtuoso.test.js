import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { exampleQueries } from '../../dist/cli/query-text.js';
import { openEngine, openStore } from '../../dist/index.js';
import { collect } from '../support/convert.js';
import { assertSameAnswers, assertSameExport, pushed } from '../support/engines.js';
import { CLI, ROOT, folderWith } from '../support/files.js';
import { dataciteList, dataciteXml } from '../support/records.js';
import { startVirtuoso } from '../support/virtuoso.js';
import { SCIENCE_KEYWORDS } from '../support/vocabularies.js';

const MAX_ROWS = 400;
const subjects = [{ subject: 'Earth Science > Oceans > Tides' }];
const list = (count, version) => dataciteList(count, (number) => ({ version, ...(number % 50 === 0 && { subjects }) }));
/** The examples mark their home addresses private. An engine gets none, so its export of such a record rightly differs from the store's. */
const isAllPublic = (path) => !/\.\w+$/.test(path) || !/\.home@example/.test(readFileSync(path, 'utf8'));

describe('Virtuoso', () => {
  let virtuoso, engine, store, folder;
  const crosslift = (...parameters) =>
    promisify(execFile)(process.execPath, [CLI, ...parameters], {
      cwd: folder,
      env: { ...process.env, CROSSLIFT_ENGINE_USER: 'dba', CROSSLIFT_ENGINE_PASSWORD: 'dba' },
    });
  // One harvester loads in bulk, and the other through the Graph Store.
  const harvest = (name) => {
    const way = name === 'a' ? [] : ['--engine-graph-store', `${virtuoso.url}-graph-crud-auth`];
    return crosslift('harvest', name, '--store', `${name}.store`, '--engine', virtuoso.url, ...way);
  };
  const harvestEmbedded = () => collect(store.harvest(['a', 'b'].map((name) => join(folder, name))));

  before(async () => {
    virtuoso = await startVirtuoso({ maxRows: MAX_ROWS });
    engine = await openEngine({ url: virtuoso.url, ...virtuoso.credentials });
    folder = folderWith({
      'b/list.json': list(150, '1'),
      'b/first.xml': dataciteXml({ title: 'Niveaux d’eau 水位 😀 "a\\b"' }),
      'b/second.xml': dataciteXml({ title: '' }),
      'b/third.xml': dataciteXml(),
      'sciencekeywords.csv': SCIENCE_KEYWORDS,
    });
    cpSync(join(ROOT, 'examples/records'), join(folder, 'a'), { recursive: true, filter: isAllPublic });
    for (const name of ['a.store', 'b.store', 'both'])
      await crosslift('vocabularies', 'sciencekeywords.csv', '--store', name);
    store = await openStore(join(folder, 'both'));
    await Promise.all([harvest('a'), harvest('b'), harvestEmbedded()]);
  });
  after(() => Promise.all([virtuoso?.kill(), engine?.close(), store?.close()]));

  it('answers the example queries as the embedded store does, after two harvesters wrote at once', async () => {
    assert.deepEqual(
      await assertSameAnswers(engine, store),
      exampleQueries().map(({ name }) => name),
    );
  });

  it('exports the same documents and reports', async () => {
    for (const to of ['nquads', 'iso19115-2', 'datacite-json']) await assertSameExport(engine, store, { to });
    const select = 'SELECT ?d { ?d a dcat:Dataset ; dct:title ?t FILTER(CONTAINS(?t, "d 1")) } ORDER BY STR(?t)';
    await assertSameExport(engine, store, { to: 'schema-org', select });
  });

  it('is read from the command line with no store and no password', async () => {
    const { stdout } = await crosslift('query', 'ASK { ?d dct:title "Record 7" }', '--engine', virtuoso.url);
    assert.equal(stdout, 'true\n');
    assert.equal((await engine.query('ASK { ?d dct:title "Record 0" }')).answer, false);
  });

  it('never passes a cut result as whole', async () => {
    for (const form of ['SELECT *', 'CONSTRUCT { ?s ?p ?o }'])
      await assert.rejects(engine.query(`${form} { ?s ?p ?o }`), new RegExp(`limit of ${MAX_ROWS} rows`));
    assert.equal((await engine.query('CONSTRUCT { ?s ?p ?o } { ?s ?p ?o } LIMIT 20')).triples.length, 20);
  });

  it("takes one harvester's changes and deletions, and leaves the other's records", async () => {
    writeFileSync(join(folder, 'b/list.json'), list(140, '2'));
    rmSync(join(folder, 'b/second.xml'));
    const [{ stderr }] = await Promise.all([harvest('b'), harvestEmbedded()]);
    assert.match(stderr, /engine: 140 written, 2 unchanged, 11 deleted/);
    await assertSameAnswers(engine, store);
    const statements =
      'SELECT (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } FILTER(STRSTARTS(STR(?g), "urn:crosslift:record")) }';
    assert.deepEqual(await engine.query(statements), await store.query(statements));
  });

  it('loses nothing when it dies during a push', async () => {
    writeFileSync(join(folder, 'b/list.json'), list(260, '3'));
    await Promise.all([crosslift('harvest', 'b', '--store', 'b.store'), harvestEmbedded()]);
    const pushUntilDeath = async () => {
      for await (const { status } of engine.push(join(folder, 'b.store')))
        if (status === 'written') await virtuoso.kill();
    };
    await assert.rejects(pushUntilDeath(), /does not answer/);
    await virtuoso.start();
    const { written, unchanged } = await pushed(engine, join(folder, 'b.store'));
    assert.equal(written + unchanged, 262);
    await assertSameAnswers(engine, store);
    await assertSameExport(engine, store, { to: 'nquads' });
  });
});
