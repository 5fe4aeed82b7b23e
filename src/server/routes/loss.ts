import type { Context, Hono } from 'hono';
import type { Crosswalk } from '../../crosswalk/types.js';
import { UsageError } from '../../errors.js';
import { formats } from '../../formats/list.js';
import { lossSvg } from '../../loss/svg.js';
import { TABLE_FILES } from '../../web/pages/crosswalk.js';
import { crosswalkSources, lossMatrixPage, pairPath } from '../../web/pages/loss-matrix.js';
import { lossPairPage } from '../../web/pages/loss-pair.js';
import { HttpError } from '../http-error.js';
import { type Services, sendPage, sendText } from '../http.js';

async function sendTable(context: Context, format: string, load: () => Promise<Crosswalk>): Promise<Response> {
  if (!Object.hasOwn(TABLE_FILES, format))
    throw new UsageError(`a crosswalk comes as ${Object.keys(TABLE_FILES).join(', ')}, and not as "${format}".`);
  const [table, { FILE_WRITERS }] = await Promise.all([load(), import('../../crosswalk/files.js')]);
  const name = format as keyof typeof TABLE_FILES;
  const { type, extension } = TABLE_FILES[name];
  context.header('Content-Disposition', `inline; filename="${table.from}-to-${table.to.join()}.${extension}"`);
  return sendText(context, FILE_WRITERS[name](table), type);
}

export function lossRoutes(app: Hono, services: Services): void {
  const { loss, crosswalks } = services;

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
    const format = context.req.query('format');
    if (!formats().some(({ name, write }) => write && name === to))
      throw new HttpError(404, `"${to}" is no format that can be written.`);
    const hasTable = crosswalkSources().includes(from);
    if (hasTable && format !== undefined) return sendTable(context, format, () => crosswalks.of(from, to));
    const [measured, crosswalk] = await Promise.all([
      loss.pair(from, to),
      hasTable ? crosswalks.of(from, to) : undefined,
    ]);
    // The name of a user's mapping is a source too, if the store has records of it.
    if (!hasTable && (!measured || format !== undefined))
      throw new HttpError(404, `there is no crosswalk from "${from}".`);
    return sendPage(context, services, lossPairPage({ from, to, measured, crosswalk }));
  });
}
