// What the routes share.
import type { Context } from 'hono';
import Negotiator from 'negotiator';
import type { RdfSyntax } from '../formats/format.js';
import type { Settings } from '../lower/settings.js';
import type { Holdings } from '../store/holdings.js';
import { type Frame, type Page, documentOf } from '../web/layout.js';
import type { Catalogue } from './catalogue.js';
import type { Crosswalks } from './crosswalks.js';
import { HttpError } from './http-error.js';
import type { LossBoard } from './loss-board.js';
import type { QueryLanes } from './query-lanes.js';
import type { Workers } from './workers.js';

/** What a route has to work with. */
export interface Services {
  readonly frame: Frame;
  readonly holdings: Holdings;
  readonly catalogue: Catalogue;
  readonly loss: LossBoard;
  readonly crosswalks: Crosswalks;
  readonly workers: Workers;
  readonly queries: QueryLanes;
  readonly set: Settings | undefined;
  readonly seconds: number;
  readonly endpoints: readonly string[];
  baseUrl(context: Context): string;
  log(message: string): void;
}

/** The format that each media type stands for. */
export const RDF_TYPES: Readonly<Record<string, RdfSyntax>> = {
  'text/turtle': 'turtle',
  'application/n-triples': 'ntriples',
  'application/rdf+xml': 'rdfxml',
  'application/ld+json': 'jsonld',
  'application/n-quads': 'nquads',
  'application/trig': 'trig',
};

export const rdfTypeOf = (syntax: string): string | undefined =>
  Object.keys(RDF_TYPES).find((type) => RDF_TYPES[type] === syntax);

const PAGE_POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; object-src 'none'";

export const parametersOf = (context: Context): URLSearchParams => new URL(context.req.url).searchParams;

/** The type that the client likes best, or the first if it does not mind. */
export function preferredType(context: Context, types: readonly string[]): string | undefined {
  const accept = context.req.header('accept')?.replace(/;\s*(charset|profile|version)=("[^"]*"|[^,;]*)/gi, '');
  return new Negotiator({ headers: { accept: accept || '*/*' } }).mediaType([...types]);
}

export function negotiate(context: Context, types: readonly string[]): string {
  context.header('Vary', 'Accept');
  const type = preferredType(context, types);
  if (!type) throw new HttpError(406, `none of the accepted types is on offer. They are: ${types.join(', ')}.`);
  return type;
}

export function sendPage(
  context: Context,
  { frame }: Services,
  page: Page,
  { status = 200, policy = '' } = {},
): Response {
  const depth = new URL(context.req.url).pathname.split('/').length - 2;
  return context.body(documentOf(frame, page, '../'.repeat(depth) || './'), status as 200, {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Security-Policy': PAGE_POLICY + policy,
  });
}

export function sendText(context: Context, text: string | ReadableStream, type: string, status = 200): Response {
  return context.body(text as string, status as 200, { 'Content-Type': `${type}; charset=utf-8` });
}

/** The body of a request, of which no more than the limit is ever held. */
export async function bodyOf(context: Context, limit: number): Promise<Buffer<ArrayBuffer>> {
  const tooLong = (): HttpError => {
    context.header('Connection', 'close');
    return new HttpError(413, `the request is larger than the limit of ${limit / 2 ** 20} MiB.`);
  };
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of context.req.raw.body ?? []) {
    size += (chunk as Uint8Array).length;
    // A client that is cut off while it sends may never read the answer, so a little too much is let pass.
    if (size > limit * 8) throw tooLong();
    if (size <= limit) chunks.push(chunk as Uint8Array);
  }
  if (size > limit) throw tooLong();
  return Buffer.concat(chunks);
}

export const contentTypeOf = (context: Context): string =>
  (context.req.header('content-type') ?? '').replace(/;.*/s, '').trim().toLowerCase();
