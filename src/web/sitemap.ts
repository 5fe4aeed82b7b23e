import { XML_DECLARATION, escapeText } from '../syntax/xml-writer.js';

/** The protocol's limit. */
const URLS_PER_FILE = 50_000;

const sitemap = (root: string, member: string, addresses: readonly string[]): string =>
  `${XML_DECLARATION}<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n` +
  addresses.map((address) => `<${member}><loc>${escapeText(address)}</loc></${member}>\n`).join('') +
  `</${root}>\n`;

/** The files of a sitemap, by name. `sitemap.xml` is the index of the others if one cannot hold all the pages. */
export function sitemapFiles(baseUrl: string, paths: readonly string[]): Map<string, () => string> {
  const share = (index: number) => (): string =>
    sitemap(
      'urlset',
      'url',
      paths.slice(index * URLS_PER_FILE, (index + 1) * URLS_PER_FILE).map((path) => baseUrl + path),
    );
  if (paths.length <= URLS_PER_FILE) return new Map([['sitemap.xml', share(0)]]);
  const names = Array.from(
    { length: Math.ceil(paths.length / URLS_PER_FILE) },
    (_, index) => `sitemap-${index + 1}.xml`,
  );
  return new Map([
    [
      'sitemap.xml',
      () =>
        sitemap(
          'sitemapindex',
          'sitemap',
          names.map((name) => baseUrl + name),
        ),
    ],
    ...names.map((name, index) => [name, share(index)] as const),
  ]);
}

export function robotsFile(baseUrl: string, disallowed: readonly string[] = []): string {
  const { pathname } = new URL(baseUrl);
  const rules = disallowed.length > 0 ? disallowed.map((path) => `Disallow: ${pathname}${path}`) : ['Disallow:'];
  return ['User-agent: *', ...rules, '', `Sitemap: ${baseUrl}sitemap.xml`, ''].join('\n');
}
