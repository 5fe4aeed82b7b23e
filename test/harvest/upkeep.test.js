import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openHoldings } from '../../dist/store/holdings.js';
import { Catalogue } from '../support/catalogues.js';
import { collect } from '../support/convert.js';
import { ROOT, folderWith } from '../support/files.js';
import { closeAll, newStore, rowsIn, siteOf, start } from '../support/harvesting.js';
import { dataciteList, dataciteXml } from '../support/records.js';

const statuses = (results) => results.map(({ status }) => status).sort();
const mappingWith = (title) => `name: shelf\nrecords: books\ndataset:\n  - { from: ${title}, to: dct:title }\n`;

describe('the upkeep of a store', () => {
  let harvest, titles, store, directory;
  beforeEach(async () => ({ harvest, titles, store, directory } = await newStore()));
  afterEach(closeAll);

  it('updates every source as it was first read, and goes on past one that cannot be', async () => {
    const site = await siteOf('ckan', new Catalogue(1));
    const folder = folderWith({ 'own/a.json': '{"books":[{"name":"Ebb"}]}', 'map.yaml': mappingWith('name') });
    await harvest(join(folder, 'own'), { mapping: join(folder, 'map.yaml') });
    await harvest([site.url, { name: 'upload', content: dataciteXml() }, join(folder, 'typo')]);
    writeFileSync(join(folder, 'own/a.json'), '{"books":[{"name":"Flood"}]}');
    site.catalogue.change('r001');
    assert.deepEqual(statuses((await harvest()).results), ['changed', 'changed']);
    assert.deepEqual(titles(), ['Flood', 'Revised r001', 'River levels']);
    rmSync(join(folder, 'map.yaml'));
    assert.deepEqual(statuses((await harvest()).results), ['failed', 'unchanged']);
  });

  it('lifts the originals again with a mapping that has changed, without the source', async () => {
    const books = [{ name: 'Ebb', label: 'Low water' }, { name: 'Flood' }];
    const folder = folderWith({ 'a.json': JSON.stringify({ books }), 'map.yaml': mappingWith('name') });
    const { results } = await harvest(join(folder, 'a.json'), { mapping: join(folder, 'map.yaml') });
    rmSync(join(folder, 'a.json'));
    writeFileSync(join(folder, 'map.yaml'), mappingWith('label'));
    const again = await collect(store.relift());
    assert.deepEqual(
      [statuses(again), again[0].iri, titles()],
      [['changed', 'failed'], results[0].iri, ['Flood', 'Low water']],
    );
  });

  it('lifts every kind of original again to what it was', async () => {
    const table =
      'title,description,identifier,modified,accessLevel\nA,First,a,25/03/2020,public\nB,Second,b,04/03/2020,public\n';
    const { added } = await harvest(folderWith({ 'list.json': dataciteList(3), 'rows.csv': table }));
    const examples = await harvest(join(ROOT, 'examples/records'));
    assert.deepEqual(statuses(await collect(store.relift())), Array(added + examples.added).fill('unchanged'));
  });

  it('removes a source with all that came from it, and nothing else', async () => {
    const [site, folder] = [await siteOf('datacite'), folderWith({ 'a.xml': dataciteXml() })];
    await harvest([site.url, folder]);
    assert.equal(await store.remove(site.url), 6);
    const sizes = ['sources', 'runs', 'documents', 'records', 'originals'].map(
      (table) => `(SELECT count(*) FROM ${table})`,
    );
    assert.deepEqual([rowsIn(directory, `SELECT ${sizes}`), titles()], [[[1, 1, 1, 1, 1]], ['River levels']]);
    await assert.rejects(store.remove(site.url), /is not a source of this store/);
  });

  it('leaves PROV of each run, and shows the public no path', async () => {
    const [site, folder] = [await siteOf('oai-pmh', new Catalogue(2)), folderWith({ 'a.xml': '<broken' })];
    await harvest([folder, site.url]);
    site.catalogue.change('r002');
    await harvest(site.url);
    const { rows } = await store.query(`SELECT ?title ?source ?kind ?changed {
      ?record foaf:primaryTopic/dct:title ?title .
      GRAPH <urn:crosslift:provenance> {
        ?record prov:wasGeneratedBy [ a prov:Activity ; prov:used ?source ; prov:endedAtTime [] ; cl:runKind ?kind ; cl:changedCount ?changed ]
      } } ORDER BY ?title`);
    assert.deepEqual(
      rows.map(({ title, source, kind, changed }) => [title, source, kind, changed].map(({ value }) => value)),
      [
        ['Revised r002', site.url, 'incremental', '1'],
        ['Survey r001', site.url, 'full', '0'],
      ],
    );
    const holdings = await openHoldings({ store: directory });
    const shown = JSON.stringify([
      await holdings.history(),
      await holdings.query('SELECT * { GRAPH <urn:crosslift:provenance> { ?s ?p ?o } }'),
    ]);
    await holdings.close();
    assert.deepEqual([shown.includes(site.url), shown.includes(folder)], [true, false]);
  });

  it('names the way out before the store outgrows the embedded engine', async () => {
    const notices = [];
    const options = { onNotice: (message) => notices.push(message) };
    await harvest(folderWith({ 'a.xml': dataciteXml() }), options);
    assert.deepEqual(notices, []);
    rowsIn(directory, 'UPDATE statements SET count = 8000000 WHERE rowid = 1 RETURNING count');
    await harvest(undefined, options);
    assert.match(notices[0], /holds 8,000,0\d\d statements.*push --engine/);
  });

  it('lets readers in during a harvest, and has a second writer wait', async () => {
    const site = await siteOf('datacite');
    const first = store.harvest(site.url);
    await first.next();
    assert.deepEqual(
      [(await store.query('ASK { ?d dct:title "Survey r001" }')).answer, (await store.runs())[0].status],
      [true, 'running'],
    );
    let second;
    const notice = await new Promise((onNotice) => (second = harvest(site.url, { onNotice })));
    assert.match(notice, /Another harvest is writing/);
    await collect(first);
    assert.deepEqual((await second).counts, { unchanged: 6 });
  });

  it('is done from the command line', async () => {
    const site = await siteOf('oai-pmh');
    const crosslift = (...parameters) => start([...parameters, '--store', directory]);
    site.fault = ({ number }) => number === 3 && { status: 500 };
    const partial = await crosslift('harvest', site.url, '--retries', '0');
    assert.equal(partial.status, 1);
    assert.match(
      partial.stderr,
      /HTTP 500[^]*partial, with 4 listed of 6 expected: 4 added, 1 failed. Nothing was deleted/,
    );
    site.fault = undefined;
    await harvest();
    const [sources, runs, run, shown, original] = await Promise.all([
      crosslift('sources'),
      crosslift('runs'),
      crosslift('runs', '1'),
      crosslift('show', '10.5072/r001'),
      crosslift('show', 'oai:example:r001', '--original'),
    ]);
    assert.match(sources.stdout, /oai-pmh +6 +\S+ +complete +http/);
    assert.match(runs.stdout, /^2 .* complete .*\n1 .* partial +4 +0 +0 +0 +1 +http/m);
    assert.match(run.stdout, /4 listed of 6 expected\n.*HTTP 500/);
    assert.match(shown.stdout, /by run 1\n\nFindings[^]*Graph[^]*dct:title "Survey r001"[^]*Original\n<resource/);
    assert.equal(original.stdout, dataciteXml({ doi: '10.5072/r001', title: 'Survey r001' }).trim());
    assert.match((await crosslift('remove', site.url)).stderr, /with 6 records/);
  });
});
