import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Store } from 'oxigraph';

/**
 * A SPARQL server on loopback whose default graph is its own, with `/query`, `/update` and `/store`.
 * `intercept` may answer a request in its place, with `[status, body, headers]`.
 */
export async function startSparqlServer({ login, maxRows = Infinity } = {}) {
  const data = new Store();
  const server = { data, requests: [], intercept: undefined };
  const answer = (url, body, headers) => {
    const fields = new URLSearchParams(body || url.search);
    if (url.pathname !== '/query' && login && headers.authorization !== `Basic ${btoa(login)}`)
      return [401, '', { 'www-authenticate': 'Basic realm="data"' }];
    if (url.pathname === '/update') return [204, data.update(fields.get('update')) ?? ''];
    if (url.pathname === '/store') {
      const graph = url.searchParams.get('graph');
      data.load(body, {
        format: 'text/turtle',
        ...(graph && { to_graph_name: { termType: 'NamedNode', value: graph } }),
      });
      return [204, ''];
    }
    if (url.pathname !== '/query') return [404, 'Not found'];
    const type = headers.accept.includes('sparql-results')
      ? 'application/sparql-results+json'
      : 'application/n-triples';
    const result = data.query(fields.get('query') ?? body, { results_format: type });
    const json = type.endsWith('json') && JSON.parse(result);
    if (!(json.results?.bindings.length >= maxRows)) return [200, result, { 'content-type': type }];
    json.results.bindings.length = maxRows;
    return [200, JSON.stringify(json), { 'content-type': type, 'x-sparql-maxrows': maxRows }];
  };
  const http = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://localhost');
    const body = await text(request);
    server.requests.push(url.pathname);
    let reply;
    try {
      reply = server.intercept?.(url.pathname, body) ?? answer(url, body, request.headers);
    } catch (error) {
      reply = [400, error.message];
    }
    response.writeHead(reply[0], reply[2]).end(reply[1]);
  }).listen(0, '127.0.0.1');
  await once(http, 'listening');
  server.origin = `http://127.0.0.1:${http.address().port}`;
  server.url = `${server.origin}/query`;
  server.close = () => new Promise((resolve) => http.close(resolve).closeAllConnections());
  return server;
}
