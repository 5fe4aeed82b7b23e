import type { Hono } from 'hono';
import { UsageError } from '../../errors.js';
import { formats } from '../../formats/list.js';
import { lossSvg } from '../../loss/svg.js';
import { lossMatrixPage, pairPath } from '../../web/pages/loss-matrix.js';
import { lossPairPage } from '../../web/pages/loss-pair.js';
import { HttpError } from '../http-error.js';
import { type Services, sendPage, sendText } from '../http.js';

export function lossRoutes(app: Hono, services: Services): void {
  const { loss } = services;

  app.get('/loss', async (context) => {
    const { from, to } = context.req.query();
    if (from && to) return context.redirect(pairPath(from, to));
    if (from || to) throw new UsageError('a pair needs both "from" and "to".');
    return sendPage(context, services, lossMatrixPage(await loss.matrix()));
  });

  app.get('/loss.json', async (context) =>
    sendText(context, JSON.stringify((await loss.matrix({ isWhole: true })).report), 'application/json'),
  );

  app.get('/loss.svg', async (context) =>
    sendText(context, lossSvg((await loss.matrix({ isWhole: true })).report), 'image/svg+xml'),
  );

  app.get('/loss/:from/:to', async (context) => {
    const { from, to } = context.req.param();
    const [source, target] = [from, to].map((wanted) => formats().find(({ name }) => name === wanted));
    if (!target?.write) throw new HttpError(404, `"${to}" is no format that can be written.`);
    // The name of a user's mapping is a source format too, if the store has records of it.
    const measured = await loss.pair(from, to);
    if (!source && !measured) throw new HttpError(404, `"${from}" is no format that can be read.`);
    return sendPage(context, services, lossPairPage({ from, to, measured }));
  });
}
