import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { openStore } from '../../dist/index.js';
import { collect } from '../support/convert.js';
import { ROOT, folderWith } from '../support/files.js';
import { dataciteXml } from '../support/records.js';

describe('a store of format 1', () => {
  it('is queried, exported and harvested into', async () => {
    const directory = folderWith();
    const database = new Database(join(directory, 'store.sqlite'));
    database.exec(readFileSync(join(ROOT, 'test/fixtures/store-format-1.sql'), 'utf8'));
    database.close();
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
