import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Hono } from 'hono';
import { lookup } from 'mime-types';
import { digest } from '../../hub/triples.js';
import { memoize } from '../../memo.js';
import { SERVER_ASSETS } from '../../web/assets.js';
import { type Services, sendText } from '../http.js';
import { openApi } from '../openapi.js';

const prepared = memoize(async (read: () => string) => {
  const text = read();
  return { text, packed: await promisify(gzip)(text), tag: `W/"${digest(text)}"` };
});

export function assetRoutes(app: Hono, services: Services): void {
  app.get('/assets/:name', async (context) => {
    const name = context.req.param('name');
    const read = SERVER_ASSETS.get(name);
    if (!read) return context.notFound();
    const { text, packed, tag } = await prepared(read);
    const headers = {
      'Content-Type': `${lookup(extname(name))}; charset=utf-8`,
      'Cache-Control': 'max-age=600',
      ETag: tag,
      Vary: 'Accept-Encoding',
    };
    if (context.req.header('if-none-match') === tag) return context.body(null, 304, headers);
    if (!/\bgzip\b/.test(context.req.header('accept-encoding') ?? '')) return context.body(text, 200, headers);
    return context.body(packed as Uint8Array<ArrayBuffer>, 200, { ...headers, 'Content-Encoding': 'gzip' });
  });

  app.get('/openapi.json', (context) =>
    sendText(
      context,
      JSON.stringify(openApi(services.frame.title, services.baseUrl(context)), null, 2),
      'application/json',
    ),
  );
}
