import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { openStore } from '../../dist/index.js';
import { openDatabase } from '../../dist/store/database.js';
import { listSources } from '../../dist/store/history.js';
import { collect } from '../support/convert.js';
import { ROOT, folderWith } from '../support/files.js';
import { dataciteXml } from '../support/records.js';

function restored(format) {
  const directory = folderWith();
  const database = new Database(join(directory, 'store.sqlite'));
  database.exec(readFileSync(join(ROOT, `test/fixtures/store-format-${format}.sql`), 'utf8'));
  database.close();
  return directory;
}

function inspect(directory, read) {
  const database = openDatabase(directory, true);
  try {
    return read(database, (sql) => database.prepare(sql).raw().all());
  } finally {
    database.close();
  }
}

const tables = (_, rows) => [rows('PRAGMA user_version'), rows('SELECT sql FROM sqlite_schema ORDER BY name')];

describe('a store of format 1', () => {
  it('gets the tables of a new store, an identity of its own, and its sources', () => {
    const [old, fresh] = [restored(1), folderWith()];
    assert.deepEqual(inspect(old, tables), inspect(fresh, tables));
    const identity = (_, rows) => rows("SELECT value FROM settings WHERE key = 'store-id'")[0][0];
    assert.equal(inspect(old, identity), inspect(old, identity));
    assert.notEqual(inspect(old, identity), inspect(fresh, identity));
    assert.deepEqual(
      inspect(old, (database) => listSources(database)).map(({ location, protocol, records }) => [
        location,
        protocol,
        records,
      ]),
      [['memory:river.xml', 'stream', 1]],
    );
  });

  it('is queried, exported and harvested into', async () => {
    const directory = restored(1);
    const store = await openStore(directory);
    try {
      assert.equal(
        (await store.query('ASK { ?d dct:title "River levels" ; dct:creator/foaf:name "Ash, Rowan" }')).answer,
        true,
      );
      const [{ status, text, notes }] = await collect(store.export({ to: 'datacite-json' }));
      assert.deepEqual(
        [status, JSON.parse(text).doi, notes.map(({ path }) => path)],
        ['ok', '10.5072/test', ['/resource/shelf']],
      );
      const [again] = await collect(store.harvest({ name: 'river.xml', content: dataciteXml({ title: 'New' }) }));
      assert.equal(again.status, 'changed');
    } finally {
      await store.close();
    }
  });
});

describe('a store of format 2', () => {
  it('has the tables of a new store', () => {
    assert.deepEqual(inspect(restored(2), tables), inspect(folderWith(), tables));
  });

  it('gives its sources, runs and records, and lifts its originals again', async () => {
    const store = await openStore(restored(2));
    try {
      const [{ location, protocol, records, lastRun }] = await store.sources();
      assert.deepEqual(
        [location, protocol, records, lastRun.status, lastRun.listed],
        ['https://catalogue.example.org/repository', 'oai-pmh', 1, 'complete', 2],
      );
      const sparql =
        'ASK { ?r foaf:primaryTopic/dct:title "Survey r001" GRAPH ?g { ?r prov:wasGeneratedBy/cl:addedCount 1 } }';
      assert.equal((await store.query(sparql)).answer, true);
      const [{ status, text }] = await collect(store.export({ to: 'datacite-json' }));
      assert.deepEqual([status, JSON.parse(text).doi], ['ok', '10.5072/r001']);
      assert.deepEqual(
        (await collect(store.relift())).map(({ id, error }) => [id, error]),
        [['10.5072/r001', undefined]],
      );
    } finally {
      await store.close();
    }
  });
});
