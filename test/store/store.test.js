import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import Database from 'libsql';
import { Store as Oxigraph } from 'oxigraph';
import { exampleQueries } from '../../dist/cli/query-text.js';
import { UsageError, openStore } from '../../dist/index.js';
import { withPrefixes } from '../../dist/rdf/prefixes.js';
import { collect, convertAll } from '../support/convert.js';
import { ROOT, folderWith } from '../support/files.js';
import { dataciteList, dataciteXml } from '../support/records.js';

const EXAMPLES = join(ROOT, 'examples/records');
const TITLES = 'SELECT ?value { ?d a dcat:Dataset ; dct:title ?value } ORDER BY ?value';

const opened = [];
async function storeOf(files) {
  const folder = folderWith(files);
  const directory = join(folderWith(), 'store');
  const store = await openStore(directory);
  opened.push(store);
  const harvest = async (source = folder) => (await collect(store.harvest(source))).map(({ status }) => status).sort();
  const values = async (sparql) => (await store.query(sparql)).rows.map(({ value }) => value.value);
  const sql = (statement) => {
    const database = new Database(join(directory, 'store.sqlite'));
    const rows = database.prepare(statement).raw().all();
    database.close();
    return rows;
  };
  return { folder, directory, store, harvest, values, sql };
}
const closeAll = () => Promise.all(opened.splice(0).map((store) => store.close()));

describe('a harvest', () => {
  afterEach(closeAll);

  it('changes nothing the second time', async () => {
    const { harvest, sql } = await storeOf({ 'a.xml': dataciteXml(), 'list.json': dataciteList(2) });
    assert.deepEqual(await harvest(), ['added', 'added', 'added']);
    const before = sql('SELECT * FROM records JOIN statements ON record = id');
    assert.deepEqual(await harvest(), ['unchanged', 'unchanged', 'unchanged']);
    assert.deepEqual(sql('SELECT * FROM records JOIN statements ON record = id'), before);
  });

  it('replaces the record of a changed file under the same IRI, with no trace of the old', async () => {
    const { folder, harvest, values, sql } = await storeOf({ 'a.xml': dataciteXml({ title: 'Old' }) });
    await harvest();
    const records = await values('SELECT ?value { ?value a dcat:CatalogRecord }');
    writeFileSync(join(folder, 'a.xml'), dataciteXml({ title: 'New', doi: '10.5072/other' }));
    assert.deepEqual(await harvest(), ['changed']);
    assert.deepEqual(
      [await values(TITLES), await values('SELECT ?value { ?value a dcat:CatalogRecord }')],
      [['New'], records],
    );
    assert.deepEqual(
      sql('SELECT packed FROM originals').map(([packed]) => String(inflateRawSync(Buffer.from(packed)))),
      [readFileSync(join(folder, 'a.xml'), 'utf8')],
    );
  });

  it('follows a catalogue record by record, and deletes with a deleted file', async () => {
    const { folder, harvest, values } = await storeOf({ 'a.xml': dataciteXml(), 'list.json': dataciteList(3) });
    await harvest();
    writeFileSync(join(folder, 'list.json'), dataciteList(2).replace('Record 2', 'Record two'));
    rmSync(join(folder, 'a.xml'));
    assert.deepEqual(await harvest(), ['changed', 'deleted', 'deleted', 'unchanged']);
    assert.deepEqual(await values(TITLES), ['Record 1', 'Record two']);
  });

  it('deletes nothing for a file that broke, or a folder that is empty or gone', async () => {
    const { folder, harvest, values } = await storeOf({ 'list.json': dataciteList(3) });
    await harvest();
    writeFileSync(join(folder, 'list.json'), dataciteList(3).slice(0, 500));
    assert.ok((await harvest()).includes('failed'));
    rmSync(join(folder, 'list.json'));
    assert.deepEqual(await harvest(), ['failed']);
    rmSync(folder, { recursive: true });
    assert.deepEqual(await harvest(), ['failed']);
    assert.equal((await values(TITLES)).length, 3);
  });

  it('never lets two records with one identifier overwrite each other', async () => {
    const { harvest, store } = await storeOf({
      'a.xml': dataciteXml(),
      'b.xml': dataciteXml(),
      'list.json': dataciteList(2, () => ({ doi: '10.5072/test' })),
    });
    await harvest();
    const { rows } = await store.query(exampleQueries().find(({ name }) => name === 'duplicates').sparql);
    assert.deepEqual(
      rows.map(({ identifier, records }) => [identifier.value, records.value]),
      [['https://doi.org/10.5072/test', '4']],
    );
  });

  it('finishes next time what was stopped half-way', async () => {
    const { folder, store, harvest, values } = await storeOf({
      'list.json': dataciteList(400, () => ({ version: 'v'.repeat(200) })),
    });
    for await (const record of store.harvest(folder)) if (record.id === '10.5072/n50') break;
    const stored = (await values(TITLES)).length;
    assert.ok(stored >= 50 && stored < 400);
    assert.equal((await harvest()).filter((status) => status === 'added').length, 400 - stored);
  });

  it('stores a record that has findings, and keeps them out of the default graph', async () => {
    const { harvest, values } = await storeOf({ 'a.xml': dataciteXml({ year: 'twenty' }) });
    await harvest();
    const finding = '?r sh:resultSeverity sh:Violation ; cl:sourcePath ?value';
    assert.deepEqual(await values(`SELECT ?value { GRAPH <urn:crosslift:findings> { ${finding} } }`), [
      '/resource/publicationYear',
    ]);
    assert.deepEqual([await values(`SELECT ?value { ${finding} }`), await values(TITLES)], [[], ['River levels']]);
  });
});

describe('a store', () => {
  let examples;
  before(async () => {
    examples = await storeOf();
    await examples.harvest(EXAMPLES);
  });
  after(closeAll);

  it('answers each example query', async () => {
    const empty = [];
    for (const { name, sparql } of exampleQueries())
      if ((await examples.store.query(sparql)).rows.length === 0) empty.push(name);
    assert.deepEqual(
      empty.filter((name) => !['duplicates', 'findings', 'narrower', 'same-dataset'].includes(name)),
      [],
    );
  });

  it('answers as Oxigraph does with everything loaded', async () => {
    const whole = new Oxigraph();
    for (const { text } of await collect(examples.store.export({ to: 'ntriples' })))
      whole.load(text, { format: 'application/n-triples' });
    const patterns = [
      '?d dct:title ?t FILTER NOT EXISTS { ?d dct:creator/schema:affiliation [] }',
      '?d a dcat:Dataset MINUS { ?d dct:spatial [] }',
      '{ SELECT ?d { ?d dct:publisher|^foaf:primaryTopic ?x } } OPTIONAL { ?d dcat:version ?v }',
      '?a org:subOrganizationOf* ?b',
      '?a !dct:title ?b',
      '?s ?p "tides"',
      '?a a foaf:Person FILTER NOT EXISTS { ?a a foaf:Organization } ?a a foaf:Agent',
      '?d a dcat:Dataset ; dct:creator/a ?type',
      '?d dct:publisher/foaf:name ?name',
      '?d dct:publisher [ foaf:name ?a ] ; dcat:contactPoint ?c . ?c foaf:name ?b',
      '?d dct:publisher/foaf:name ?name . ?other foaf:name ?name',
      '?d dct:publisher ?p OPTIONAL { ?p foaf:name ?name } { ?q foaf:name [] } UNION { ?d dct:publisher ?q }',
      '?r foaf:primaryTopic/dct:title ?t . ?r foaf:primaryTopic/foaf:isPrimaryTopicOf/a ?type',
      '?name ^foaf:name/^dct:publisher ?d',
    ];
    for (const pattern of patterns) {
      const sparql = `SELECT (COUNT(*) AS ?value) { ${pattern} }`;
      const fresh = await openStore(examples.directory);
      opened.push(fresh);
      assert.equal(
        (await fresh.query(sparql)).rows[0].value.value,
        whole.query(withPrefixes(sparql))[0].get('value').value,
        pattern,
      );
    }
  });

  it('loads what a later query needs of a predicate that an earlier one followed after another', async () => {
    const count = async (store, pattern) =>
      Number((await store.query(`SELECT (COUNT(*) AS ?n) { ${pattern} }`)).rows[0].n.value);
    const [first, second] = await Promise.all([openStore(examples.directory), openStore(examples.directory)]);
    opened.push(first, second);
    const ofPublishers = await count(first, '?d dct:publisher/foaf:name ?name');
    const all = await count(second, '?a foaf:name ?name');
    assert.ok(ofPublishers > 0 && all > 2 * ofPublishers);
    assert.equal(await count(first, '?a foaf:name ?name'), all);
  });

  it('answers ASK, CONSTRUCT and DESCRIBE, and has a graph for each record', async () => {
    const { store, values } = examples;
    const tides = '?d bibo:doi "10.5072/marram.tides.2023"';
    assert.deepEqual(await store.query(`ASK { ${tides} }`), { form: 'ask', answer: true });
    assert.equal(
      (await store.query(`CONSTRUCT { ?d rdfs:label ?v } { ${tides} ; dcat:version ?v }`)).triples[0].object.value,
      '2.0',
    );
    assert.match(await store.query(`DESCRIBE ?d { ${tides} }`, { format: 'turtle' }), /Tide gauge readings/);
    assert.deepEqual(
      await values('SELECT ?value { GRAPH ?value { ?d a dcat:Dataset } } ORDER BY ?value'),
      await values('SELECT ?value { ?value a dcat:CatalogRecord } ORDER BY ?value'),
    );
  });

  it('explains a faulty query, and refuses an update', async () => {
    await assert.rejects(
      examples.store.query('SELECT ?t {\n?d dct:title }'),
      (error) => error instanceof UsageError && /line 2/.test(error.message),
    );
    await assert.rejects(examples.store.query('DELETE WHERE { ?s ?p ?o }'), /takes no updates/);
  });

  it('stops a runaway query, and answers the next', async () => {
    const endless = 'SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }';
    await assert.rejects(examples.store.query(endless, { signal: AbortSignal.timeout(1500) }), { name: 'AbortError' });
    assert.equal((await examples.store.query('ASK { ?d a dcat:Dataset }')).answer, true);
  });

  for (const to of ['schema-org', 'datacite-xml', 'pod-1.1']) {
    it(`exports the same ${to} and the same notes as a conversion gives`, async () => {
      const outcome = ({ id, from, status, text, notes }) => ({ id, from, status, text, notes });
      assert.deepEqual(
        (await collect(examples.store.export({ to }))).map(outcome),
        (await convertAll(EXAMPLES, to)).map(outcome),
      );
    });
  }

  it('exports what a query selects, in its order', async () => {
    const select =
      'SELECT ?doi ?d { ?d a dcat:Dataset ; bibo:doi ?doi FILTER(?doi IN ("10.5072/marram.dunes", "10.5072/marram.tides.2023")) } ORDER BY DESC(?doi)';
    assert.deepEqual(
      (await collect(examples.store.export({ to: 'turtle', select }))).map(({ id }) => id),
      ['10.5072/marram.tides.2023', '10.5072/marram.dunes'],
    );
    await assert.rejects(
      collect(examples.store.export({ to: 'turtle', select: TITLES })),
      /a variable for the dataset/,
    );
  });

  it('of a newer format is refused untouched', async () => {
    const { directory, sql } = await storeOf();
    const database = new Database(join(directory, 'store.sqlite'));
    database.exec('PRAGMA user_version = 99');
    database.close();
    await assert.rejects(openStore(directory), /store format 99/);
    assert.deepEqual(sql('PRAGMA user_version'), [[99]]);
  });

  it('that is no database is named as such', async () => {
    await assert.rejects(
      openStore(folderWith({ 'store.sqlite': 'not a database, but long enough to be taken for one' })),
      /the store cannot be opened/,
    );
  });
});
