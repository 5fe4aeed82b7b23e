import { FIELDS, type Field } from '../../server/search/fields.js';
import type { SearchRequest } from '../../server/search/request.js';
import type { SearchResult } from '../../server/search/search-index.js';
import { type ValueCount, foldValue } from '../../server/search/value-index.js';
import { type Content, type Html, html } from '../html.js';
import { mapOf } from '../map.js';
import { folded } from '../parts.js';
import { number, shortened } from '../wording.js';

const OPEN_FACETS = 4;
const SHOWN_VALUES = 5;

/** The address of the first page of a search that differs from this one. */
export function changed(parameters: URLSearchParams, change: (next: URLSearchParams) => void): string {
  const next = new URLSearchParams(parameters);
  next.delete('page');
  change(next);
  return `./${next.size > 0 ? `?${next}` : ''}`;
}

const LIMITS: readonly Pick<Field, 'name' | 'label' | 'show'>[] = [
  { name: 'start', label: 'From' },
  { name: 'end', label: 'To' },
  { name: 'bbox', label: 'Area' },
  ...FIELDS,
];

export function activeFilters(parameters: URLSearchParams): Content {
  const chips = LIMITS.flatMap(({ name, label, show }) =>
    parameters.getAll(name).map((value) => {
      const text = `${label}: ${shortened(show?.(value) ?? value, 80)}`;
      return html`<li>
        <a href="${changed(parameters, (next) => next.delete(name, value))}" aria-label="Remove the filter ${text}"
          >${text}</a
        >
      </li>`;
    }),
  );
  return (
    chips.length > 0 &&
    html`<ul class="chips active" aria-label="Filters in use">
      ${chips}
    </ul>`
  );
}

export function facets(parameters: URLSearchParams, { filters }: SearchRequest, result: SearchResult): Content {
  const start = changed(parameters, () => {});
  const facetOf = ({ name, label, show }: Field): { label: string; links: Html[]; isUsed: boolean } => {
    const chosen = filters.filter(({ field }) => field === name).map(({ value }) => foldValue(value));
    const link = ({ value, count }: ValueCount): Html =>
      html`<li>
        <a href="${start}${start.includes('?') ? '&' : '?'}${String(new URLSearchParams({ [name]: value }))}"
          ><span>${shortened(show?.(value) ?? value, 70)}</span> <span class="quiet">${number(count)}</span></a
        >
      </li>`;
    const values = (result.facets[name] ?? []).filter(({ value }) => !chosen.includes(foldValue(value)));
    if (name === 'decade') values.sort((a, b) => (parseInt(b.value) || 0) - (parseInt(a.value) || 0));
    return { label, links: values.map(link), isUsed: chosen.length > 0 };
  };
  return FIELDS.map(facetOf)
    .filter(({ links }) => links.length > 0)
    .map(
      ({ label, links, isUsed }, position) =>
        html`<details class="facet" ${(position < OPEN_FACETS || isUsed) && 'open'}>
          <summary>${label}</summary>
          ${folded(
            links,
            SHOWN_VALUES,
            (some) =>
              html`<ul>
                ${some}
              </ul>`,
          )}
        </details>`,
    );
}

const WORLD = mapOf([], './');
const FIELD_OPTIONS = FIELDS.filter(({ isFacet, name }) => !isFacet && name !== 'finding')
  .concat(FIELDS.filter(({ isFacet }) => isFacet))
  .map(({ name, label }) => html`<option value="${name}">${label}</option>`);

/** These inputs belong to the form at the top of the page. */
export function limitInputs(parameters: URLSearchParams): Html {
  const input = (name: string, label: string, placeholder: string): Html =>
    html`<label
      >${label}
      <input
        form="search"
        name="${name}"
        value="${parameters.get(name)}"
        placeholder="${placeholder}"
        autocomplete="off"
    /></label>`;
  const apply = html`<button form="search" class="plain">Apply</button>`;
  return html`<details class="facet" open>
      <summary>Time and area</summary>
      <div class="fields">
        <div class="pair">${input('start', 'From', 'YYYY-MM-DD')} ${input('end', 'To', 'YYYY-MM-DD')}</div>
        <div class="picker" title="Drag to choose an area">${WORLD}</div>
        ${input('bbox', 'Area', 'west, south, east, north')} ${apply}
      </div>
    </details>
    <details class="facet">
      <summary>Exact value</summary>
      <div class="fields">
        <label
          >Field
          <select form="search" name="field">
            ${FIELD_OPTIONS}
          </select></label
        >
        ${input('value', 'Value', '')} ${apply}
      </div>
    </details>`;
}
