import type { Context, Hono } from 'hono';
import { parseSettings } from '../../cli/conversion.js';
import { UsageError } from '../../errors.js';
import { converterPage } from '../../web/pages/converter.js';
import { HttpError } from '../http-error.js';
import { type Services, bodyOf, contentTypeOf, parametersOf, sendPage, sendText } from '../http.js';

const SIZE_LIMIT = 10 * 2 ** 20;

/** The document is the body, or the file of a form, whose other fields then count as parameters. */
async function postedDocument(
  context: Context,
): Promise<{ name: string; bytes: Uint8Array; parameters: URLSearchParams }> {
  const parameters = parametersOf(context);
  const body = await bodyOf(context, SIZE_LIMIT);
  if (contentTypeOf(context) !== 'multipart/form-data') return { name: 'the document', bytes: body, parameters };
  const form = await new Response(body, { headers: { 'content-type': context.req.header('content-type') ?? '' } })
    .formData()
    .catch(() => []);
  const files: File[] = [];
  for (const [name, value] of form) {
    if (typeof value === 'string') parameters.append(name, value);
    else files.push(value as File);
  }
  const [file] = files;
  if (!file || files.length > 1) throw new UsageError('the form must hold exactly one file.');
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()), parameters };
}

export function convertRoutes(app: Hono, services: Services): void {
  app.get('/convert', (context) => sendPage(context, services, converterPage(SIZE_LIMIT)));

  app.post('/convert', async (context) => {
    const { name, bytes, parameters } = await postedDocument(context);
    const [from, to, variant, syntax, profile] = ['from', 'to', 'variant', 'syntax', 'profile'].map(
      (key) => parameters.get(key) || undefined,
    );
    const set = parseSettings(parameters.getAll('set'));
    const posting = {
      name,
      bytes,
      sizeLimit: SIZE_LIMIT,
      from,
      to,
      variant,
      syntax,
      profile,
      set,
      withSource: parameters.get('source') === 'true',
    };
    const limit = AbortSignal.timeout(Math.ceil(services.seconds * 1000));
    try {
      const { json, isReadable } = await services.workers.run('convert', posting, limit);
      return sendText(context, json, 'application/json', isReadable ? 200 : 422);
    } catch (error) {
      if (limit.aborted)
        throw new HttpError(503, `the conversion was stopped at the time limit of ${services.seconds} s.`);
      if ((error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY')
        throw new HttpError(413, 'the document needs too much memory.');
      throw error;
    }
  });
}
