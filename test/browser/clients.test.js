// Other programs that talk to the server. They are slow to load, and so are not part of `npm test`.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { QueryEngine } from '@comunica/query-sparql';
import { openEngine, serve } from '../../dist/index.js';
import { startSparqlServer } from '../support/sparql-server.js';
import { RECORDS, SECRETS, harvest, served } from '../support/served.js';

const PATTERN = '{ ?d <http://purl.org/dc/terms/title> "Backwards" }';
const ask = (url, query) =>
  fetch(`${url}sparql?${new URLSearchParams({ query })}`, { headers: { accept: 'text/csv' } });

describe('other programs', () => {
  let server, remote;
  before(async () => {
    remote = await startSparqlServer();
    server = await served(RECORDS, { services: [remote.url] });
  });
  after(() => Promise.all([server.close(), remote.close()]));

  it('Comunica queries the endpoint', async () => {
    const [engine, context] = [new QueryEngine(), { sources: [`${server.url}sparql`] }];
    assert.equal((await (await engine.queryBindings(`SELECT * ${PATTERN}`, context)).toArray()).length, 1);
    assert.equal((await (await engine.queryQuads(`CONSTRUCT WHERE ${PATTERN}`, context)).toArray()).length, 1);
    assert.equal(await engine.queryBoolean(`ASK ${PATTERN}`, context), true);
  });

  it("Python's SPARQLWrapper queries the endpoint", async () => {
    const program = `
import sys
from SPARQLWrapper import *
def ask(form, format, method, encoding=URLENCODED):
    client = SPARQLWrapper(sys.argv[1], returnFormat=format)
    client.setQuery(form + sys.argv[2]); client.setMethod(method); client.setRequestMethod(encoding)
    return client.queryAndConvert()
print(len(ask('SELECT * ', XML, GET).getElementsByTagName('result')), len(ask('SELECT * ', JSON, POST)['results']['bindings']),
      len(ask('CONSTRUCT WHERE ', XML, POST, POSTDIRECTLY)))`;
    const { stdout, stderr } = await promisify(execFile)(process.env.PYTHON ?? '/usr/bin/python3', [
      '-c',
      program,
      `${server.url}sparql`,
      PATTERN,
    ]);
    assert.deepEqual([stdout, stderr], ['1 1 1\n', '']);
  });

  it('SERVICE reaches the endpoint that is allowed, and no other', async () => {
    remote.data.update('INSERT DATA { <urn:x:a> <urn:x:says> "hello" }');
    const federated = (endpoint) => ask(server.url, `SELECT ?said { SERVICE <${endpoint}> { ?s <urn:x:says> ?said } }`);
    assert.equal(await (await federated(remote.url)).text(), 'said\r\nhello\r\n');
    assert.equal((await federated(`${remote.origin}/other`)).status, 400);
    assert.ok(!remote.requests.includes('/other'));
  });

  it("Crosslift's harvester reads the DCAT catalogue and data.json", async () => {
    for (const path of ['catalog.ttl', 'data.json']) {
      const results = await harvest(join(server.folder, path), server.url + path);
      assert.deepEqual(
        results.map(({ status }) => status),
        ['added', 'added', 'added', 'added'],
      );
    }
  });

  it('an external engine stands in for the store', async () => {
    const engine = await openEngine({ url: remote.url });
    for await (const record of engine.push(server.store)) assert.notEqual(record.status, 'failed');
    await engine.close();
    const second = await serve({ engine: { url: remote.url }, port: 0, timeout: 2 });
    try {
      await second.indexed();
      const found = await (await fetch(`${second.url}search.json`)).text();
      assert.equal(JSON.parse(found).total, 4);
      assert.doesNotMatch(found, SECRETS);
      assert.match(await (await fetch(second.url + server.paths.ice)).text(), /ld\+json.*Bering sea ice/);
      assert.match(await (await ask(second.url, `SELECT * ${PATTERN}`)).text(), /urn:crosslift:record:/);
      // It needs no data, and so runs away even while it is checked.
      const digits = [...'abcdefghijklmn'].map((name) => `VALUES ?${name} { 0 1 2 3 4 5 6 7 8 9 }`).join(' ');
      assert.match(
        await (await ask(second.url, `SELECT (COUNT(*) AS ?all) { ${digits} }`)).text(),
        /stopped at the (time|size) limit/,
      );
    } finally {
      await second.close();
    }
  });
});
