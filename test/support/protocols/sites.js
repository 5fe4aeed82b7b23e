import { asDatacite, asSchemaOrg } from './catalogue.js';

const APOLOGY = '<html><body><h1>Back soon</h1></body></html>';
export const folderIndex = (rows) =>
  `<html><head><title>Index of /</title></head><body><pre><a href="../">../</a>\n${rows.join('\n')}\n</pre></body></html>`;
export const sitemap = (root, child, links) =>
  `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${links.map(([loc, lastmod]) => `<${child}><loc>${loc}</loc>${lastmod ? `<lastmod>${lastmod}</lastmod>` : ''}</${child}>`).join('')}</${root}>`;
export const landingPage = (record) =>
  `<html><head><script type="application/ld+json">${JSON.stringify(asSchemaOrg(record))}</script></head></html>`;

export const SITES = {
  document: {
    path: '/catalog.ttl',
    error: APOLOGY,
    answer({ searchParams: query }, catalogue) {
      const { number, items, total, next } = catalogue.page({ offset: query.get('from') });
      const datasets = items.map(
        ({ id, title }) => `<urn:example:${id}> a dcat:Dataset ; dct:identifier "${id}" ; dct:title "${title}" .`,
      );
      const body = `@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .
        @prefix hydra: <http://www.w3.org/ns/hydra/core#> .
        <> a dcat:Catalog ; hydra:totalItems ${total} ${next ? `; hydra:next <?from=${next}>` : ''} . ${datasets.join('\n')}`;
      return { number, body, hasTag: true };
    },
  },

  waf: {
    path: '/files/',
    error: APOLOGY,
    answer({ pathname }, catalogue) {
      const [, part, id] = /^\/files\/(?:part(\d+)\/)?(?:more\/)*(?:(\w+)\.xml)?$/.exec(pathname) ?? [];
      if (id) return catalogue.named(id) && { body: asDatacite(catalogue.named(id)), hasTag: true };
      // A file stays in its folder when another is deleted.
      const partOf = (record) => Math.floor((Number(record.id.slice(1)) - 1) / catalogue.pageSize);
      const parts = [...new Set(catalogue.records.map(partOf))];
      if (pathname === '/files/') return { body: folderIndex(parts.map((n) => `<a href="part${n}/">part${n}/</a>`)) };
      if (!part) return undefined;
      if (catalogue.loops && part === '2') return { body: folderIndex(['<a href="more/">more/</a>']) };
      const files = catalogue.records.filter((record) => partOf(record) === Number(part));
      const rows = files.map(
        (file) => `<a href="${file.id}.xml">${file.id}.xml</a>  ${file.modified.slice(0, 16).replace('T', ' ')}  1K`,
      );
      return { number: Number(part) + 1, body: folderIndex(rows) };
    },
  },

  sitemap: {
    path: '/sitemap.xml',
    error: APOLOGY,
    answer({ origin, pathname, searchParams: query }, catalogue) {
      const record = catalogue.named(pathname.replace('/dataset/', ''));
      if (record) return { body: landingPage(record), hasTag: true };
      const index = (paths) => ({
        body: sitemap(
          'sitemapindex',
          'sitemap',
          paths.map((path) => [origin + path]),
        ),
      });
      if (pathname === '/sitemap.xml') return index(catalogue.pageNumbers.map((n) => `/map?part=${n}`));
      if (pathname !== '/map') return undefined;
      const { number, items } = catalogue.page({ offset: query.get('part') * catalogue.pageSize });
      if (catalogue.loops && number === 3) return index(['/sitemap.xml']);
      return {
        number,
        body: sitemap(
          'urlset',
          'url',
          items.map(({ id, modified }) => [`${origin}/dataset/${id}`, modified]),
        ),
      };
    },
  },
};
