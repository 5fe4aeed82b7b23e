import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { RECORDS_PER_BATCH } from '../formats/split.js';
import { checkSettings } from '../lower/settings.js';
import { openHoldings } from '../store/holdings.js';
import { DEFAULT_STORE } from '../store/open.js';
import { recordPath } from '../web/addresses.js';
import { PAGE_ASSETS } from '../web/assets.js';
import { documentOf } from '../web/layout.js';
import { indexPages } from '../web/pages/site-index.js';
import { robotsFile, sitemapFiles } from '../web/sitemap.js';
import type { Summary } from '../web/summary.js';
import type { SiteOptions, SitePage } from './open.js';
import { DEFAULT_TITLE, checkedBaseUrl } from './options.js';
import { targetOf } from './rendering.js';
import { writeWhole } from './site-pages.js';
import { Workers, chunksOf, inTurn } from './workers.js';

/** The page of a record that has gone or is now hidden must not stay. Files with other names are the user's. */
function removeStale(folder: string, ours: RegExp, current: ReadonlySet<string>): void {
  for (const name of existsSync(folder) ? readdirSync(folder) : [])
    if (ours.test(name) && !current.has(name)) rmSync(join(folder, name));
}

export async function* writeSite(options: SiteOptions): AsyncGenerator<SitePage> {
  const { store = DEFAULT_STORE, title = DEFAULT_TITLE, downloads = ['schema-org'], set } = options;
  const [output, baseUrl] = [resolve(options.output), checkedBaseUrl(options.baseUrl)];
  checkSettings(set ?? {});
  for (const to of downloads) targetOf({ to });
  const source = { store, engine: options.engine };
  const holdings = await openHoldings(source);
  const listings = await holdings.list().finally(() => holdings.close());
  for (const [name, read] of PAGE_ASSETS) writeWhole(join(output, 'assets', name), read());

  const frame = {
    title,
    navigation: [{ path: '', label: 'All datasets' }],
    footer: [{ path: 'sitemap.xml', label: 'Sitemap' }],
  };
  const summaries: Summary[] = [];
  const recordFiles = new Set<string>();
  const workers = new Workers({ holdings: source, set });
  try {
    const batches = chunksOf(
      listings.map(({ iri }) => iri),
      RECORDS_PER_BATCH,
    );
    for await (const written of inTurn(batches, (iris) =>
      workers.run('sitePages', { iris, output, baseUrl, frame, downloads }),
    )) {
      for (const { page, summary, files } of written) {
        if (summary) summaries.push(summary);
        for (const file of files) recordFiles.add(file);
        yield page;
      }
    }
  } finally {
    await workers.close();
  }

  const files = sitemapFiles(
    baseUrl,
    summaries.map(({ iri }) => `${recordPath(iri)}.html`),
  );
  for (const [name, page] of indexPages(summaries, baseUrl)) files.set(name, () => documentOf(frame, page));
  // Crawlers read it only at the top of a host, where the user may have one already.
  if (new URL(baseUrl).pathname === '/' && !existsSync(join(output, 'robots.txt')))
    files.set('robots.txt', () => robotsFile(baseUrl));
  for (const [name, content] of files) writeWhole(join(output, name), content());
  removeStale(join(output, 'records'), /^[0-9a-f]{32}\./, recordFiles);
  removeStale(output, /^(datasets-\d+\.html|sitemap-\d+\.xml)$/, new Set(files.keys()));
}
