import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';

const PROXY_VARIABLES = ['HTTP_PROXY', 'HTTPS_PROXY', 'NO_PROXY', 'http_proxy', 'https_proxy', 'no_proxy'];
// A test's requests go straight to its own server, wherever it is run.
for (const name of PROXY_VARIABLES) delete process.env[name];

/**
 * A server on loopback. `answer(url, request)` gives `{ status, headers, body }`, or nothing for a 404. A body that is
 * no text is sent as JSON. With `isCut` the connection breaks half-way, and with `hasTag` the answer has an ETag.
 */
export async function webServer(answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const asked = { url: new URL(request.url, origin), headers: request.headers };
    requests.push(asked);
    const reply = (await answer(asked.url, request)) ?? { status: 404, body: 'Not found' };
    const { status = 200, headers = {}, body = '', isCut, hasTag } = reply;
    const bytes = Buffer.from(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body));
    const tag = hasTag && { etag: `"${createHash('md5').update(bytes).digest('hex')}"` };
    asked.status = tag && request.headers['if-none-match'] === tag.etag ? 304 : status;
    if (asked.status === 304) return response.writeHead(304, tag).end();
    response.writeHead(status, { 'content-length': bytes.length, ...tag, ...headers });
    if (isCut) response.write(bytes.subarray(0, bytes.length >> 1), () => response.destroy());
    else response.end(bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { origin, requests, close };
}
