import { compareText } from '../../compare.js';
import { recordPath } from '../addresses.js';
import { html } from '../html.js';
import type { Page } from '../layout.js';
import { pager } from '../parts.js';
import { type Summary, summaryList } from '../summary.js';
import { counted } from '../wording.js';

const PER_PAGE = 100;

const fileOf = (page: number): string => (page === 1 ? 'index.html' : `datasets-${page}.html`);

/** The pages that list a static site's records, by file name. */
export function indexPages(summaries: readonly Summary[], baseUrl: string): [string, Page][] {
  const sorted = summaries.toSorted((a, b) => compareText(a.title.toLowerCase(), b.title.toLowerCase()));
  const pages = Math.max(Math.ceil(sorted.length / PER_PAGE), 1);
  return Array.from({ length: pages }, (_, index) => {
    const main = html`<div class="column">
      <h1>All datasets</h1>
      <h2 class="count">${counted(sorted.length, 'dataset')}</h2>
      ${summaryList(sorted.slice(index * PER_PAGE, (index + 1) * PER_PAGE), (iri) => `${recordPath(iri)}.html`)}
      ${pager(index + 1, pages, fileOf)}
    </div>`;
    const head = html`<link rel="canonical" href="${baseUrl}${index > 0 && fileOf(index + 1)}" />`;
    return [fileOf(index + 1), { ...(index > 0 && { title: `Page ${index + 1}` }), current: '', head, main }];
  });
}
