import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { Answer } from '../../dist/harvest/answer.js';
import { Spool } from '../../dist/pipeline/spool.js';
import { pagingOf } from '../../dist/harvest/protocols/hydra.js';
import { folderIndex, landingPage, sitemap } from '../support/catalogues.js';
import { closeAll, newStore, serving } from '../support/harvesting.js';
import { dataciteXml } from '../support/records.js';

const page = (title) => ({ body: landingPage({ id: title, title }) });
const pathsAsked = ({ requests }) => requests.splice(0).map(({ url }) => url.pathname);

describe('a web site', () => {
  let harvest, titles;
  beforeEach(async () => ({ harvest, titles } = await newStore()));
  afterEach(closeAll);

  async function siteWith(pages, lastmod) {
    const site = await serving(({ origin, pathname }) => {
      const links = Object.keys(pages).filter((path) => path !== '/robots.txt');
      const map = sitemap(
        'urlset',
        'url',
        links.map((path) => [origin + path, lastmod]),
      );
      return pathname === '/maps/all.xml.gz' ? { body: gzipSync(map) } : pages[pathname];
    });
    return Object.assign(site, { map: `${site.origin}/maps/all.xml.gz` });
  }

  it('is harvested from its front page, as far as robots.txt allows, and pages without a dataset are no failure', async () => {
    const pages = {
      '/': page('featured'),
      '/about': { body: '<html><body>About us</body></html>' },
      '/private/a': page('hidden'),
      '/private/open': page('open'),
      '/shortcut': { status: 301, headers: { location: '/private/a' } },
    };
    const site = await siteWith(pages);
    const rules = 'User-agent: *\nDisallow: /\n\nUser-agent: crosslift\nDisallow: /private/\nAllow: /private/open';
    pages['/robots.txt'] = { body: `${rules}\nSitemap: ${site.map}` };
    assert.deepEqual([(await harvest(site.origin)).counts, titles()], [{ added: 2 }, ['featured', 'open']]);
    assert.ok(!pathsAsked(site).includes('/private/a'));
  });

  it('is left alone while its robots.txt cannot be read', async () => {
    const site = await siteWith({ '/robots.txt': { status: 503 }, '/a': page('a') });
    assert.deepEqual([(await harvest(site.map)).status, pathsAsked(site).includes('/a')], ['partial', false]);
  });

  it('keeps the record of a page that has lost it or is missing, and deletes that of one that is gone', async () => {
    const pages = { '/a': page('a'), '/b': page('b'), '/c': page('c') };
    await harvest((await siteWith(pages)).map);
    Object.assign(pages, { '/a': { body: '<html></html>' }, '/b': { status: 404 }, '/c': { status: 410 } });
    assert.deepEqual([(await harvest()).counts, titles()], [{ deleted: 1, failed: 2 }, ['a', 'b']]);
  });

  it("is not believed about a page's date if that is today, or if the page has a later one", async () => {
    const now = new Date();
    const pages = [{ '/a': page('a') }, { '/a': { ...page('b'), headers: { 'last-modified': now.toUTCString() } } }];
    await harvest([
      (await siteWith(pages[0], now.toISOString().slice(0, 10))).map,
      (await siteWith(pages[1], '2020-01-01')).map,
    ]);
    [pages[0]['/a'], pages[1]['/a']] = [page('c'), page('d')];
    await harvest();
    assert.deepEqual(titles(), ['c', 'd']);
  });

  it('has its folder searched for records alone, never upwards, and not round a link to itself', async () => {
    const links = ['?C=N;O=D', '/elsewhere/b.xml', 'a.xml', 'a.txt', 'data.zip', 'again/'];
    const index = folderIndex(links.map((link) => `<a href="${link}">${link}</a> 07-Nov-2020 15:00 1K`));
    const site = await serving(({ pathname }) => ({ body: pathname.endsWith('.xml') ? dataciteXml() : index }));
    assert.deepEqual((await harvest(`${site.origin}/waf`)).counts, { added: 1 });
    assert.deepEqual(pathsAsked(site).sort(), ['/waf', '/waf/a.xml', '/waf/again/']);
  });
});

describe("Hydra's paging", () => {
  const HYDRA = 'http://www.w3.org/ns/hydra/core#';
  const rdfXml = (content) =>
    `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:h="${HYDRA}">${content}</rdf:RDF>`;
  const documents = {
    'RDF/XML with the older terms': rdfXml(
      '<h:PagedCollection><h:nextPage>http://example.org/c?page=2&amp;n=1</h:nextPage><h:totalItems>7</h:totalItems></h:PagedCollection>',
    ),
    'RDF/XML with a view': rdfXml(
      '<h:Collection><h:totalItems>7</h:totalItems><h:view><h:PartialCollectionView><h:next rdf:resource="?page=2&amp;n=1"/></h:PartialCollectionView></h:view></h:Collection>',
    ),
    'compact JSON-LD': {
      '@context': 'http://www.w3.org/ns/hydra/context.jsonld',
      totalItems: 7,
      member: [{ next: '/other' }],
      view: { next: '/c?page=2&n=1' },
    },
    'expanded JSON-LD': [
      {
        [`${HYDRA}nextPage`]: [{ '@value': 'http://example.org/c?page=2&n=1' }],
        [`${HYDRA}totalItems`]: [{ '@value': 7 }],
      },
    ],
  };
  for (const [name, document] of Object.entries(documents)) {
    it(`is read from ${name}`, async () => {
      const body = await Spool.of([Buffer.from(typeof document === 'string' ? document : JSON.stringify(document))]);
      assert.deepEqual(pagingOf(new Answer(new URL('http://example.org/c'), 200, {}, body)), {
        next: 'http://example.org/c?page=2&n=1',
        total: 7,
      });
    });
  }
});
