import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from 'n3';
import { openStore } from '../../dist/index.js';
import { dataciteList } from '../support/records.js';
import { RESTRICTED, SECRETS, harvest, hubRecord, served, sharedServer } from '../support/served.js';

const titled = (name, title, record) => hubRecord(name, `dct:title "${title}"`, record);

describe('harvesting a served store', () => {
  const datasetsIn = async (directory) => {
    const store = await openStore(directory);
    const { rows } = await store.query(
      'SELECT ?title ?abstract { ?d a dcat:Dataset ; dct:title ?title OPTIONAL { ?d dct:description ?abstract } } ORDER BY ?title',
    );
    await store.close();
    return rows.map(({ title, abstract }) => [title.value, abstract?.value]);
  };

  it('gives back the same public datasets from its sitemap', async () => {
    const server = await sharedServer();
    const copy = join(server.folder, 'copy');
    const results = await harvest(copy, `${server.url}sitemap.xml`);
    assert.deepEqual(
      results.map(({ status }) => status),
      ['added', 'added', 'added', 'added'],
    );
    // Markup is taken out of any text that is harvested, so the hostile record comes back tamer.
    const comparable = (datasets) => datasets.map((dataset) => (dataset[0].startsWith('Trap') ? 'Trap' : dataset));
    const published = (await datasetsIn(server.store)).filter(([title]) => !SECRETS.test(title));
    assert.deepEqual(comparable(await datasetsIn(copy)), comparable(published));
  });
});

describe('a harvest beside a running server', () => {
  let server;
  before(async () => {
    const files = Object.fromEntries(
      ['kept', 'changed', 'hidden', 'deleted'].map((name) => [`${name}.ttl`, titled(name, `Old ${name}`)]),
    );
    server = await served(files, { baseUrl: 'https://example.org/data', set: { publisher: 'Example Survey' } });
    await server.text('data.json');
    writeFileSync(join(server.records, 'changed.ttl'), titled('changed', 'New title'));
    writeFileSync(join(server.records, 'hidden.ttl'), titled('hidden', 'Old hidden', RESTRICTED));
    writeFileSync(join(server.records, 'added.json'), dataciteList(100));
    rmSync(join(server.records, 'deleted.ttl'));
    await harvest(server.store, server.records);
  });
  after(() => server.close());

  it('shows in the pages at once, at the same addresses', async () => {
    assert.equal((await server.get(server.paths.hidden)).status, 404);
    assert.equal((await server.get(server.paths.deleted)).status, 404);
    const page = await server.text(server.paths.changed);
    assert.match(page, /<title>New title/);
    assert.ok(page.includes(`href="https://example.org/data/${server.paths.changed}"`));
  });

  it('shows in search and in data.json', async () => {
    await server.indexed();
    const total = async (words) => (await (await server.get(`search.json?q=${words}`)).json()).total;
    assert.deepEqual([await total('old'), await total('new'), await total('record')], [1, 1, 100]);
    const { dataset } = await (await server.get('data.json')).json();
    assert.deepEqual(
      dataset.slice(100).map(({ title, publisher }) => [title, publisher.name]),
      [
        ['New title', 'Example Survey'],
        ['Old kept', 'Example Survey'],
      ],
    );
  });

  it('shows in the DCAT catalogue, a page at a time', async () => {
    const pages = [];
    for (let next = 'catalog.ttl'; next;) {
      const quads = new Parser().parse(await server.text(next));
      pages.push(quads.filter(({ predicate }) => predicate.value.endsWith('dcat#dataset')).length);
      next = quads
        .find(({ predicate }) => predicate.value.endsWith('core#next'))
        ?.object.value.replace('https://example.org/data/', '');
    }
    assert.deepEqual(pages, [100, 2]);
  });
});
