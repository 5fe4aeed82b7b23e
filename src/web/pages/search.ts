import { FIELDS } from '../../server/search/fields.js';
import { ORDERS, type SearchRequest } from '../../server/search/request.js';
import type { SearchResult } from '../../server/search/search-index.js';
import { recordPath } from '../addresses.js';
import { type Html, html } from '../html.js';
import { type Page, script } from '../layout.js';
import { pager } from '../parts.js';
import { summaryList } from '../summary.js';
import { capitalised, counted, number } from '../wording.js';
import { activeFilters, changed, facets, limitInputs } from './search-filters.js';

interface State {
  readonly parameters: URLSearchParams;
  /** How many records the catalogue has, and how many of them search does not know yet. */
  readonly size: number;
  readonly backlog: number;
}

interface Found {
  readonly request: SearchRequest;
  readonly result: SearchResult;
}

function results({ parameters, size }: State, { request, result }: Found): Html {
  if (result.total === 0) {
    return html`<div class="empty">
      <h2>${size === 0 ? 'The catalogue is empty' : 'No dataset matches'}</h2>
      ${
        size === 0
          ? html`<p>Records appear here as soon as <code>crosslift harvest</code> has stored them.</p>`
          : html`<p>
              Try fewer words or filters, end a word with * to match its beginning, or <a href="./">start again</a>.
            </p>`
      }
    </div>`;
  }
  const orders = ORDERS.filter((order) => order !== 'relevance' || request.text).map(
    (order) =>
      html`<a
        href="${changed(parameters, (next) => next.set('sort', order))}"
        ${order === request.order && html`aria-current="true"`}
        >${capitalised(order)}</a
      >`,
  );
  return html`<div class="bar">
      <h2 class="count">${counted(result.total, 'dataset')}</h2>
      <nav class="orders" aria-label="Order">${orders}</nav>
    </div>
    ${summaryList(result.records, recordPath)}
    ${pager(request.page, Math.ceil(result.total / request.size), (page) => changed(parameters, (next) => next.set('page', String(page))))}`;
}

/** `found` is a message if the search could not be understood. */
export function searchPage(state: State, found: Found | string): Page {
  const { parameters, size, backlog } = state;
  const text = parameters.get('q');
  const kept = FIELDS.flatMap(({ name }) =>
    parameters.getAll(name).map((value) => html`<input type="hidden" name="${name}" value="${value}" />`),
  );
  const main = html`<h1 class="unseen">Search the catalogue</h1>
    <form id="search" class="search" role="search" action="./">
      <input
        type="search"
        name="q"
        value="${text}"
        aria-label="Words to search for"
        aria-keyshortcuts="/"
        placeholder="Search ${counted(size, 'dataset')}"
      />
      <button>Search</button>
      ${kept}
    </form>
    <div class="browse">
      <div class="found">
        ${backlog > 0 && html`<p class="notice" role="status">Search is catching up with the store: ${number(backlog)} of ${counted(size, 'record')} to go.</p>`}
        ${activeFilters(parameters)}
        ${typeof found === 'string' ? html`<p class="notice bad" role="alert">${capitalised(found)}</p>` : results(state, found)}
      </div>
      <aside class="filters" aria-label="Filters">
        <button type="button" class="plain toggle" aria-expanded="false" aria-controls="filters">Filters</button>
        <div id="filters">
          ${limitInputs(parameters)} ${typeof found !== 'string' && facets(parameters, found.request, found.result)}
        </div>
      </aside>
    </div>`;
  const head = [script('search'), parameters.size > 0 && html`<meta name="robots" content="noindex" />`];
  return { ...(text && { title: text }), current: '', head, main };
}
