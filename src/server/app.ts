import { type Context, Hono } from 'hono';
import { causeOf } from '../errors.js';
import { html } from '../web/html.js';
import type { Frame } from '../web/layout.js';
import { capitalised } from '../web/wording.js';
import { HttpError, httpStatusOf } from './http-error.js';
import { type Services, preferredType, sendPage, sendText } from './http.js';
import { assetRoutes } from './routes/assets.js';
import { convertRoutes } from './routes/convert.js';
import { feedRoutes } from './routes/feeds.js';
import { lossRoutes } from './routes/loss.js';
import { recordRoutes } from './routes/records.js';
import { searchRoutes } from './routes/search.js';
import { sparqlRoutes } from './routes/sparql.js';

/** A new page is a module in `web/pages/`, a route in one of these, an entry below and a path in `web/openapi.yaml`. */
const ROUTES = [searchRoutes, recordRoutes, sparqlRoutes, convertRoutes, lossRoutes, feedRoutes, assetRoutes];

export const frameOf = (title: string): Frame => ({
  title,
  navigation: [
    { path: '', label: 'Search' },
    { path: 'convert', label: 'Convert' },
    { path: 'loss', label: 'Loss' },
    { path: 'sparql', label: 'SPARQL' },
    { path: 'sources', label: 'Sources' },
  ],
  footer: [
    { path: 'data.json', label: 'data.json' },
    { path: 'catalog', label: 'DCAT' },
    { path: 'sitemap.xml', label: 'Sitemap' },
    { path: 'openapi.json', label: 'OpenAPI' },
  ],
});

/** All of it is public, and no request carries credentials. Only a page replaces the policy with one that lets it act. */
const HEADERS = Object.entries({
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Expose-Headers': 'Crosslift-Status, Link, Content-Disposition',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
  'X-Content-Type-Options': 'nosniff',
});

function sendError(context: Context, services: Services, error: unknown): Response {
  const status = httpStatusOf(error);
  // An unforeseen error may name a path, so only the operator reads it.
  const isForeseen = status !== 500 || error instanceof HttpError;
  if (status === 500 && !context.req.raw.signal.aborted)
    services.log(`${context.req.method} ${context.req.path}: ${causeOf(error)}`);
  const message = capitalised(isForeseen ? causeOf(error) : "something went wrong. The server's log says what.");
  if (preferredType(context, ['text/plain', 'text/html']) !== 'text/html')
    return sendText(context, `${message}\n`, 'text/plain', status);
  const title = status === 404 ? 'Not found' : 'That did not work';
  return sendPage(
    context,
    services,
    {
      title,
      main: html`<div class="empty">
        <h1>${title}</h1>
        <p>${message}</p>
      </div>`,
    },
    { status },
  );
}

export function appOf(services: Services): Hono {
  const app = new Hono();
  app.use((context, next) => {
    for (const [name, value] of HEADERS) context.header(name, value);
    return next();
  });
  for (const addRoutes of ROUTES) addRoutes(app, services);
  app.options('*', (context) =>
    context.body(null, 204, {
      'Access-Control-Allow-Methods': 'GET, POST',
      'Access-Control-Allow-Headers': '*',
      'Access-Control-Max-Age': '86400',
    }),
  );
  app.notFound((context) => {
    const { method, path } = context.req;
    if (method === 'GET' || method === 'HEAD')
      return sendError(context, services, new HttpError(404, 'there is no such page.'));
    const isPostable = app.routes.some((route) => route.method === 'POST' && route.path === path);
    context.header('Allow', `GET, HEAD, OPTIONS${isPostable ? ', POST' : ''}`);
    return sendError(
      context,
      services,
      new HttpError(405, `${method} is not allowed here: the catalogue is read-only.`),
    );
  });
  app.onError((error, context) => sendError(context, services, error));
  return app;
}
