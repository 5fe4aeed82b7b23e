import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { crosslift, folderWith } from '../support/files.js';
import { closeAll, newStore, rowsIn } from '../support/harvesting.js';
import { dataciteList, dataciteXml } from '../support/records.js';

describe('a large store', () => {
  let harvest, store, directory;
  beforeEach(async () => ({ harvest, store, directory } = await newStore()));
  afterEach(closeAll);

  const pretend = (count, predicate) =>
    rowsIn(directory, `UPDATE statements SET count = ${count} WHERE predicate LIKE '%${predicate}' RETURNING count`);

  it('names the way out to one who queries it, before the limit and past it', async () => {
    await harvest(folderWith({ 'a.xml': dataciteXml() }));
    const titles = 'SELECT ?t { ?d dct:title ?t }';
    await store.query(titles, { onNotice: assert.fail });
    pretend(9_000_000, '/title');
    const { status, stdout, stderr } = crosslift(directory, ['query', titles, '--store', '.']);
    assert.deepEqual([status, /River levels/.test(stdout)], [0, true]);
    assert.match(stderr, /holds 9,000,0\d\d statements.*12 million.*crosslift push --engine/);
    pretend(13_000_000, '/title');
    await assert.rejects(store.query(titles), /needs 13,000,000 statements.*crosslift push --engine/);
  });

  it('still answers a query that names a class or a side graph', async () => {
    await harvest(folderWith({ 'a.xml': dataciteXml() }));
    pretend(13_000_000, '#type');
    const ask = async (pattern) => (await store.query(`ASK { ${pattern} }`)).answer;
    assert.ok(await ask('?r a dcat:CatalogRecord GRAPH <urn:crosslift:findings> { ?report a ?type ; ?p ?r }'));
    assert.ok(await ask('GRAPH ?r { ?d a dcat:Dataset }'));
    await assert.rejects(ask('?d a ?type'), /needs 13,000,000/);
  });

  it('is followed past a page of files and of records', async () => {
    const folder = folderWith({ 'a.json': dataciteList(1002), 'b.xml': dataciteXml() });
    await harvest(folder);
    rowsIn(
      directory,
      `WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n WHERE i < 1000)
        INSERT INTO documents (location, source) SELECT '${join(folder, 'a')}' || i, '${folder}' FROM n RETURNING id`,
    );
    rmSync(join(folder, 'b.xml'));
    assert.deepEqual((await harvest(folder)).counts, { unchanged: 1002, deleted: 1 });
  });
});
