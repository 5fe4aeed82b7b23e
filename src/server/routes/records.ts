import { isUtf8 } from 'node:buffer';
import type { Context, Hono } from 'hono';
import { recordIri } from '../../hub/triples.js';
import type { TargetOptions } from '../../lower/target.js';
import { RDF_EXTENSIONS } from '../../syntax/rdf-writer.js';
import { sniffBinary } from '../../syntax/sniff.js';
import { keyOf, recordPath } from '../../web/addresses.js';
import { recordPage } from '../../web/record/page.js';
import { HttpError } from '../http-error.js';
import { RDF_TYPES, type Services, negotiate, rdfTypeOf, sendPage, sendText } from '../http.js';

/** The last three are the types by which DOIs are resolved to metadata. */
const FORMAT_OF_TYPE: Readonly<Record<string, string>> = {
  ...RDF_TYPES,
  'application/json': 'jsonld',
  'application/vnd.schemaorg.ld+json': 'schema-org',
  'application/vnd.datacite.datacite+xml': 'datacite-xml',
  'application/vnd.datacite.datacite+json': 'datacite-json',
};

const TYPE_OF_EXTENSION: Readonly<Record<string, string | undefined>> = {
  ...Object.fromEntries(Object.entries(RDF_EXTENSIONS).map(([syntax, extension]) => [extension, rdfTypeOf(syntax)])),
  xml: 'application/xml',
  json: 'application/json',
  csv: 'text/csv',
  html: 'text/html',
};

/** A record that is hidden gets the same answer as one that never was. */
const noRecord = (): HttpError => new HttpError(404, 'there is no such record.');

const iriOf = (context: Context): string => recordIri(context.req.param('key') ?? '');

async function download(
  context: Context,
  { workers }: Services,
  target: TargetOptions,
  type?: string,
): Promise<Response> {
  const iri = iriOf(context);
  const document = await workers.run('document', { iri, target });
  if (!document) throw noRecord();
  const { text, status, extension } = document;
  context.header('Crosslift-Status', status);
  context.header(
    'Content-Disposition',
    `inline; filename="${keyOf(iri).slice(0, 12)}.${target.to.toLowerCase()}.${extension}"`,
  );
  return sendText(context, text, type ?? TYPE_OF_EXTENSION[extension] ?? 'text/plain');
}

export function recordRoutes(app: Hono, services: Services): void {
  app.get('/records/:key', async (context) => {
    const { format, variant, syntax } = context.req.query();
    if (format)
      return download(context, services, { to: format, variant: variant || undefined, syntax: syntax || undefined });
    const type = negotiate(context, ['text/html', ...Object.keys(FORMAT_OF_TYPE)]);
    const to = FORMAT_OF_TYPE[type];
    if (to) return download(context, services, { to }, type);
    const iri = iriOf(context);
    const view = await services.catalogue.page(iri);
    if (!view) throw noRecord();
    return sendPage(context, services, recordPage(view, services.baseUrl(context) + recordPath(iri)));
  });

  // An original may be a page with scripts, so it is never given a type that a browser would act on.
  app.get('/records/:key/original', async (context) => {
    const bytes = await services.workers.run('original', iriOf(context));
    if (!bytes) throw new HttpError(404, 'there is no such record, or its original is not public.');
    const type = sniffBinary(bytes)
      ? 'application/octet-stream'
      : `text/plain${isUtf8(bytes) ? '; charset=utf-8' : ''}`;
    return context.body(bytes as Uint8Array<ArrayBuffer>, 200, { 'Content-Type': type });
  });
}
