import assert from 'node:assert/strict';
import { Parser } from 'n3';
import { serve } from '../../dist/index.js';
import { sharedServer } from '../support/served.js';

const TITLES = 'SELECT ?title { ?d a dcat:Dataset ; dct:title ?title FILTER(CONTAINS(?title, "Mýr")) }';
const COUNT = 'SELECT (COUNT(*) AS ?n) { ?d a dcat:Dataset }';
const form = (fields) => new URLSearchParams(fields);

describe('/sparql', () => {
  let server;
  before(async () => (server = await sharedServer()));
  const ask = (query, accept, more = {}) => server.get(`sparql?${form({ query, ...more })}`, accept);
  const post = (type, body) =>
    server.get('sparql', 'text/csv', { method: 'POST', body, headers: { 'content-type': type } });

  it('takes a query by GET and by both forms of POST', async () => {
    const responses = [
      ask(TITLES, 'text/csv'),
      post('application/sparql-query', TITLES),
      post('application/x-www-form-urlencoded; charset=UTF-8', `${form({ query: TITLES })}`),
    ];
    for (const response of responses)
      assert.equal(await (await response).text(), 'title\r\nGlacier mass at Mýrfell\r\n');
  });

  it('answers in the best type that suits the form of the query', async () => {
    const graph = '# select\nPREFIX ask: <urn:select> CONSTRUCT WHERE { ?d dct:title ?t }';
    for (const [query, accept, type, start] of [
      [TITLES, '*/*', 'application/sparql-results+json', /^\{"head"/],
      [TITLES, 'text/turtle, application/sparql-results+xml;q=0.5', 'application/sparql-results+xml', /^<\?xml/],
      [TITLES, 'text/tab-separated-values; charset=utf-8', 'text/tab-separated-values', /^\?title/],
      ['ASK {}', 'application/json', 'application/json', /"boolean":true/],
      [graph, '*/*', 'text/turtle', /^<urn:/],
      [graph, 'application/sparql-results+json, application/rdf+xml;q=0.1', 'application/rdf+xml', /<rdf:RDF/],
      [graph, 'application/ld+json', 'application/ld+json', /"@id"/],
    ]) {
      const response = await ask(query, accept);
      assert.equal(response.headers.get('content-type'), `${type}; charset=utf-8`);
      assert.match(await response.text(), start);
    }
  });

  it("takes the protocol's dataset", async () => {
    const graph = (id) => `urn:crosslift:record:${server.paths[id].slice(-32)}`;
    const count = async (...request) => (await (await ask(...request)).text()).split('\r\n')[1];
    assert.equal(await count(COUNT, 'text/csv'), '4');
    assert.equal(await count(COUNT, 'text/csv', { 'default-graph-uri': graph('ice') }), '1');
    assert.equal(await count(COUNT, 'text/csv', { 'default-graph-uri': graph('hushhush') }), '0');
    assert.equal(
      await count('SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }', 'text/csv', { 'named-graph-uri': graph('bare') }),
      graph('bare'),
    );
  });

  it('refuses what it must, and says why', async () => {
    const update = 'INSERT DATA { <urn:a> <urn:b> <urn:c> }';
    for (const [request, status, message] of [
      [ask('SELECT * {'), 400, /not valid SPARQL at line 1/],
      [ask(update), 400, /no updates/],
      [post('application/sparql-update', update), 403, /read-only/],
      [post('application/x-www-form-urlencoded', `${form({ update })}`), 403, /read-only/],
      [post('text/plain', COUNT), 415, /application\/sparql-query/],
      [post('application/sparql-query', COUNT + ' '.repeat(2 ** 20)), 413, /limit of 1 MiB/],
      [server.get('sparql?query=ASK{}&query=ASK{}'), 400, /exactly one/],
      [server.get('sparql', '*/*', { method: 'PUT' }), 405, /not allowed/],
      [ask(COUNT, 'text/turtle'), 406, /sparql-results/],
      [ask(COUNT, '*/*', { 'default-graph-uri': 'a b' }), 400, /absolute IRI/],
      [ask(`SELECT * { SERVICE <${server.url}sparql> { ?s ?p ?o } }`), 400, /SERVICE/],
    ]) {
      const response = await request;
      assert.match(await response.text(), message);
      assert.deepEqual([response.status, response.headers.get('access-control-allow-origin')], [status, '*']);
    }
  });

  it('lets a page of any origin post a query', async () => {
    const { status, headers } = await server.get('sparql', '*/*', { method: 'OPTIONS' });
    assert.deepEqual(
      [status, ...['origin', 'methods', 'headers'].map((name) => headers.get(`access-control-allow-${name}`))],
      [204, '*', 'GET, POST', '*'],
    );
  });

  it('describes itself', async () => {
    const quads = new Parser().parse(await server.text('sparql', 'text/turtle'));
    assert.equal(
      quads.find(({ predicate }) => predicate.value.endsWith('description#endpoint')).object.value,
      `${server.url}sparql`,
    );
  });

  it('stops a runaway query, and answers pages meanwhile and queries afterwards', async () => {
    const strict = await serve({ store: server.store, port: 0, timeout: 3 });
    try {
      const query = (sparql) => fetch(`${strict.url}sparql?${form({ query: sparql })}`);
      let isOver = false;
      const runaway = query(
        'SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?o ?p . ?q ?r ?s }',
      ).finally(() => (isOver = true));
      assert.deepEqual([(await fetch(strict.url + server.paths.ice)).status, isOver], [200, false]);
      assert.match(await (await runaway).text(), /stopped at the time limit of 3 s/);
      assert.equal((await runaway).status, 503);
      assert.equal((await (await query('ASK {}')).json()).boolean, true);
    } finally {
      await strict.close();
    }
  });
});
