import { isAddress } from '../access.js';
import type { Answer } from '../answer.js';
import type { Entry, Protocol } from '../protocol.js';
import { type Visit, crawl } from './crawl.js';
import { below, hasRoot, textBelow, timeOf, xmlOf } from './reading.js';
import { Robots } from './robots.js';

const ROOTS = 'urlset|sitemapindex';
const SITEMAP_NAME = /sitemap.*\.(xml|txt)(\.gz)?$/i;
/** Files that are surely no page, and may be large. */
const DOWNLOAD = /\.(pdf|zip|tar|tgz|jpe?g|png|gif|svg|tiff?|mp[34]|docx?|pptx?|xlsx?|csv|nc|hdf|h5)$/i;

const linesOf = (text: string): string[] => text.trim().split(/\s*\n\s*/);
const isTextList = ({ isOk, head }: Answer): boolean => isOk && /^\s*https?:\/\/\S+\s*(\n|$)/.test(head);

function readSitemap(answer: Answer): Visit {
  const absolute = (link: string): string => URL.parse(link.replace(/#.*/, ''), answer.url.href)?.href ?? link;
  const entryAt = (link: string, lastmod?: string): Entry[] =>
    DOWNLOAD.test(link) ? [] : [{ key: absolute(link), address: absolute(link), modified: timeOf(lastmod) }];
  if (isTextList(answer)) {
    const links = linesOf(answer.text).filter(isAddress);
    return {
      entries: links.flatMap((link) => (SITEMAP_NAME.test(link) ? [] : entryAt(link))),
      children: links.filter((link) => SITEMAP_NAME.test(link)),
    };
  }
  if (!answer.isOk) throw answer.unexpected();
  // Many sitemaps leave the ampersands of their addresses bare.
  const text = answer.text.replace(/(<!\[CDATA\[.*?\]\]>)|&(?!#?\w+;)/gs, (_, data?: string) => data ?? '&amp;');
  const { root } = xmlOf(answer, ROOTS, 'a sitemap', text);
  return {
    entries: below(root, 'url').flatMap((url) => {
      const link = textBelow(url, 'loc');
      return link ? entryAt(link, textBelow(url, 'lastmod')) : [];
    }),
    children: below(root, 'sitemap/loc').flatMap(({ text: link }) => (link ? absolute(link) : [])),
  };
}

const isSite = ({ pathname, search }: URL): boolean => /^\/(robots\.txt)?$/.test(pathname) && !search;

export const SITEMAP: Protocol = {
  name: 'sitemap',
  address: /^https?:\/\/[^/]+\/robots\.txt$/,
  recognises: (answer) =>
    hasRoot(answer, ROOTS) ||
    isTextList(answer) ||
    (answer.url.pathname === '/robots.txt' && answer.isOk && /^\s*sitemap:/im.test(answer.text)),
  probes: (url) => (isSite(url) ? [new URL('/robots.txt', url), new URL('/sitemap.xml', url)] : []),

  open(url, http) {
    const robots = new Robots(http);
    const { check } = robots;
    const lister = crawl(url.href, async (address, isStart) => {
      if (!isStart) return readSitemap(await http.follow(address, { check }));
      const answer = await http.get(url);
      if (!isSite(url) || hasRoot(answer, ROOTS) || isTextList(answer)) return readSitemap(answer);
      const named = (await robots.of(answer.url)).getSitemaps();
      return { entries: [], children: named.length > 0 ? named : [new URL('/sitemap.xml', answer.url).href] };
    });
    return { ...lister, hasOtherPages: true, check };
  },
};
