import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Store as Oxigraph } from 'oxigraph';
import { openStore } from '../../dist/index.js';
import { openHoldings } from '../../dist/store/holdings.js';
import { formatResult } from '../../dist/store/result-text.js';
import { mediaTypeFor, parseResult } from '../../dist/store/results.js';
import { collect } from '../support/convert.js';
import { folderWith } from '../support/files.js';
import { dataciteList } from '../support/records.js';
import { startSparqlServer } from '../support/sparql-server.js';

describe('a query with SERVICE', () => {
  let server, other, store, directory, joined;
  before(async () => {
    [server, other] = await Promise.all([startSparqlServer({ maxRows: 5 }), startSparqlServer()]);
    server.data.update(
      'INSERT DATA { <urn:x:a> <urn:x:about> "Record 2" ; <urn:x:cited> 7 . <urn:x:b> <urn:x:n> 1, 2, 3, 4, 5 }',
    );
    directory = join(folderWith(), 'store');
    store = await openStore(directory);
    await collect(store.harvest({ name: 'list', content: dataciteList(3) }));
    joined = `?d dct:title ?title SERVICE <${server.url}> { ?work <urn:x:about> ?title ; <urn:x:cited> ?cited }`;
  });
  after(() => Promise.all([store.close(), server.close(), other.close()]));

  it('joins the endpoint with the store, in every form', async () => {
    assert.equal(
      await store.query(`SELECT ?title ?cited { ${joined} }`, { format: 'csv' }),
      'title,cited\r\nRecord 2,7\r\n',
    );
    assert.equal((await store.query(`ASK { ${joined} }`)).answer, true);
    const { triples } = await store.query(`CONSTRUCT { ?work dct:title ?title } { ${joined} }`);
    assert.deepEqual(
      triples.map(({ subject, object }) => [subject.value, object.value]),
      [['urn:x:a', 'Record 2']],
    );
  });

  it('never takes a cut answer for a whole one', () =>
    assert.rejects(
      store.query(`SELECT * { SERVICE <${server.url}> { ?s ?p ?o } }`),
      /cut the result at its limit of 5/,
    ));

  it('names an endpoint that fails, unless it is SILENT', async () => {
    const query = (silent) =>
      store.query(`SELECT * { ?d dct:title ?t SERVICE ${silent} <${server.origin}/gone> { ?s ?p ?o } }`);
    await assert.rejects(query(''), /\/gone>: HTTP status 404/);
    assert.equal((await query('SILENT')).rows.length, 3);
  });

  it('reaches, for the public, only the endpoints that are allowed', async () => {
    const holdings = await openHoldings({ store: directory });
    const ask = (pattern, services) => holdings.query(`ASK { ${pattern} }`, { services });
    try {
      await assert.rejects(ask(joined), /SERVICE is switched off/);
      await assert.rejects(ask(`SERVICE <${other.url}> { ?s ?p ?o }`, [server.url]), /may not call/);
      await assert.rejects(ask(`BIND(<${other.url}> AS ?at) SERVICE ?at { ?s ?p ?o }`, [server.url]), /SERVICE needs/);
      assert.match((await ask(joined, [server.url])).text, /true/);
      server.intercept = () => [307, '', { location: other.url }];
      await assert.rejects(ask(joined, [server.url]), /redirect/);
      assert.deepEqual(other.requests, []);
    } finally {
      server.intercept = undefined;
      await holdings.close();
    }
  });
});

describe('a result that did not come from Oxigraph', () => {
  const values = String.raw`VALUES (?a ?b) { (<urn:x:a> "say \"a, b\"\n<&>") ("eau"@fr UNDEF) (UNDEF "2020"^^<urn:x:year>) }`;
  const oxigraph = (sparql, form, format) =>
    new Oxigraph().query(sparql, { results_format: mediaTypeFor(form, format) });
  for (const [form, sparql, formats] of [
    ['select', `SELECT ?a ?b { ${values} }`, ['json', 'csv', 'tsv']],
    ['ask', 'ASK {}', ['json', 'csv', 'xml']],
    ['select', 'SELECT ?a ?b { VALUES (?a ?b) { (<urn:x:a> "a < b"@en) (1 UNDEF) } }', ['xml']],
    ['graph', `CONSTRUCT { ?a <urn:x:p> ?b } { ${values} }`, ['ntriples', 'turtle', 'rdfxml', 'jsonld']],
  ]) {
    for (const format of formats) {
      it(`is written as Oxigraph writes a ${form} in ${format}`, () =>
        assert.equal(formatResult(parseResult(form, oxigraph(sparql, form)), format), oxigraph(sparql, form, format)));
    }
  }
});
