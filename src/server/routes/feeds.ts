// The documents that cover the whole store.
import type { Context, Hono } from 'hono';
import type { RdfSyntax } from '../../formats/format.js';
import { RECORDS_PER_BATCH } from '../../formats/split.js';
import type { Collection } from '../../lower/binding.js';
import { DescribedIris } from '../../lower/rdf-layout.js';
import type { TargetOptions } from '../../lower/target.js';
import { expand } from '../../rdf/prefixes.js';
import { type Term, iri, literal, typed } from '../../rdf/terms.js';
import type { Listing } from '../../store/holdings.js';
import { type Description, RDF_EXTENSIONS, rdfWriter } from '../../syntax/rdf-writer.js';
import { recordPath } from '../../web/addresses.js';
import { robotsFile, sitemapFiles } from '../../web/sitemap.js';
import { counted } from '../../web/wording.js';
import { HttpError } from '../http-error.js';
import { RDF_TYPES, type Services, negotiate, parametersOf, rdfTypeOf, sendText } from '../http.js';
import type { Share } from '../jobs.js';
import { targetOf } from '../rendering.js';
import { wholeNumber } from '../search/request.js';
import { chunksOf, inTurn } from '../workers.js';

const DATASETS_PER_PAGE = 100;
const HYDRA = 'http://www.w3.org/ns/hydra/core#';

function sharesOf({ workers }: Services, listings: readonly Listing[], target: TargetOptions): AsyncGenerator<Share[]> {
  return inTurn(chunksOf(listings, RECORDS_PER_BATCH), (batch) => workers.run('shares', { listings: batch, target }));
}

/** Only an operator who gives a bureau code has a federal catalogue. */
async function* dataJson(
  services: Services,
  listings: readonly Listing[],
  tell: (message: string) => void,
): AsyncGenerator<Uint8Array> {
  const target = { to: 'pod-1.1', variant: services.set?.['bureau-code'] ? 'federal' : 'non-federal' };
  const collection = targetOf(target).binding.collection?.() as Collection;
  let lacking = 0;
  yield Buffer.from(collection.head);
  for await (const shares of sharesOf(services, listings, target)) {
    lacking += shares.filter(({ status }) => status !== 'ok').length;
    yield Buffer.from(shares.map(({ part }) => (part ? collection.add(part) : '')).join(''));
  }
  yield Buffer.from(collection.tail);
  if (lacking > 0)
    tell(
      `/data.json is incomplete for ${counted(lacking, 'record')}. See which --set would fill them with: crosslift export --to pod-1.1 --variant ${target.variant}`,
    );
}

type Value = Term | Description;

const describe = (
  name: string | undefined,
  properties: Record<string, Value | readonly Value[] | undefined>,
): Description => ({
  iri: name,
  statements: Object.entries(properties).flatMap(([property, values]) =>
    [values ?? []].flat().map((value) => [expand(property), value] as const),
  ),
});

/** Harvesters know Hydra's paging by its older terms, as CKAN writes them, or by its newer ones. */
function paging(address: string, page: number, pages: number, total: number): Description {
  const links = Object.entries({ first: 1, last: pages, previous: page - 1, next: page + 1 })
    .filter(([, number]) => number >= 1 && number <= pages)
    .flatMap(([name, number]) => [
      [`${HYDRA}${name}`, iri(`${address}?page=${number}`)],
      [`${HYDRA}${name}Page`, literal(`${address}?page=${number}`)],
    ]);
  return describe(`${address}?page=${page}`, {
    'rdf:type': [iri(`${HYDRA}PagedCollection`), iri(`${HYDRA}PartialCollectionView`)],
    [`${HYDRA}totalItems`]: typed(String(total), 'integer'),
    [`${HYDRA}itemsPerPage`]: typed(String(DATASETS_PER_PAGE), 'integer'),
    ...Object.fromEntries(links),
  });
}

async function cataloguePage(context: Context, services: Services, syntax: RdfSyntax): Promise<Response> {
  const base = services.baseUrl(context);
  const listings = await services.catalogue.list();
  const pages = Math.max(Math.ceil(listings.length / DATASETS_PER_PAGE), 1);
  const page = wholeNumber(parametersOf(context), 'page', 1);
  if (page > pages) throw new HttpError(404, `the catalogue has ${counted(pages, 'page')}.`);
  const described = new DescribedIris();
  const datasets: Description[] = [];
  let isComplete = true;
  for await (const shares of sharesOf(
    services,
    listings.slice((page - 1) * DATASETS_PER_PAGE, page * DATASETS_PER_PAGE),
    { to: 'dcat' },
  )) {
    isComplete &&= shares.every(({ status }) => status === 'ok');
    for (const { part } of shares)
      if (part?.kind === 'rdf') datasets.push(described.admit(part.dataset, `${base}${recordPath(part.iri)}#dataset`));
  }
  // DCAT-AP requires a publisher, which only the operator can name.
  const [publisher] = [services.set?.['publisher'] ?? []].flat();
  const catalogue = describe(`${base}catalog`, {
    'rdf:type': iri(expand('dcat:Catalog')),
    'dct:title': literal(services.frame.title),
    'dct:description': literal(`The datasets that are listed at ${base}`),
    'dct:publisher': publisher
      ? describe(undefined, { 'rdf:type': iri(expand('foaf:Agent')), 'foaf:name': literal(publisher) })
      : undefined,
    'dcat:dataset': datasets.map((dataset) => iri(dataset.iri as string)),
  });
  const address = base + context.req.path.slice(1);
  const writer = rdfWriter(syntax);
  const body = writer.record([catalogue, paging(address, page, pages, listings.length), ...datasets], `${base}catalog`);
  if (page < pages) context.header('Link', `<${address}?page=${page + 1}>; rel="next"`);
  context.header('Crosslift-Status', isComplete && publisher ? 'ok' : 'incomplete');
  return sendText(context, writer.head(body) + body + writer.tail, rdfTypeOf(syntax) as string);
}

export function feedRoutes(app: Hono, services: Services): void {
  let told: string | undefined;
  const tellOnce = (message: string): void => {
    if (message !== told) services.log((told = message));
  };
  app.get('/data.json', async (context) =>
    sendText(
      context,
      ReadableStream.from(dataJson(services, await services.catalogue.list(), tellOnce)),
      'application/json',
    ),
  );

  app.get('/catalog', (context) =>
    cataloguePage(context, services, RDF_TYPES[negotiate(context, Object.keys(RDF_TYPES))] as RdfSyntax),
  );
  for (const [syntax, extension] of Object.entries(RDF_EXTENSIONS))
    app.get(`/catalog.${extension}`, (context) => cataloguePage(context, services, syntax as RdfSyntax));

  const sitemap = async (context: Context): Promise<Response> => {
    const paths = (await services.catalogue.list()).map((listing) => recordPath(listing.iri));
    const file = sitemapFiles(services.baseUrl(context), paths).get(context.req.path.slice(1));
    return file ? sendText(context, file(), 'application/xml') : context.notFound();
  };
  app.get('/sitemap.xml', sitemap);
  app.get('/:file{sitemap-[0-9]+\\.xml}', sitemap);

  // The filters of a search combine without end, and a crawler would try them all.
  app.get('/robots.txt', (context) =>
    sendText(context, robotsFile(services.baseUrl(context), ['?', 'loss/']), 'text/plain'),
  );
}
