// The pieces that pages are built from. Each gives nothing when it has nothing to show.
import { type Content, type Html, html, isEmpty, joined } from './html.js';
import { number } from './wording.js';

/** A list may have many thousands of members, which no one reads on a page. */
const LONGEST_LIST = 500;

export function section(title: string, ...content: Content[]): Content {
  const id = title.toLowerCase().replace(/\W+/g, '-');
  return (
    !isEmpty(content) &&
    html`<section id="${id}">
      <h2>${title}</h2>
      ${content}
    </section>`
  );
}

export type Fact = readonly [label: string, value: Content];

const entry = ([label, value]: Fact): Html =>
  html`<div>
    <dt>${label}</dt>
    <dd>${value}</dd>
  </div>`;

export function facts(rows: readonly Fact[]): Content {
  const shown = rows.filter(([, value]) => !isEmpty(value));
  return shown.length > 0 && html`<dl class="facts">${shown.map(entry)}</dl>`;
}

/** A few numbers, shown large. */
export function figures(rows: readonly Fact[]): Html {
  return html`<dl class="figures">${rows.map(entry)}</dl>`;
}

/** The first members of a list, and the others behind a disclosure. */
export function folded(items: readonly Content[], shown: number, wrap: (items: readonly Content[]) => Html): Content {
  const all = items.filter((item) => !isEmpty(item));
  if (all.length <= shown + 2) return all.length > 0 && wrap(all);
  const beyond = all.length - LONGEST_LIST;
  return html`${wrap(all.slice(0, shown))}
    <details class="more">
      <summary>${number(all.length - shown)} more</summary>
      ${wrap(all.slice(shown, LONGEST_LIST))}
      ${beyond > 0 && html`<p class="quiet">The downloads have the other ${number(beyond)}.</p>`}
    </details>`;
}

export function list(items: readonly Content[], kind: 'rows' | 'chips' | 'lines', shown = 8): Content {
  return folded(
    items,
    shown,
    (some) =>
      html`<ul class="${kind}">
        ${some.map((item) => html`<li>${item}</li>`)}
      </ul>`,
  );
}

/** On a narrow screen each row becomes a block, whose cells carry their column's name. */
export function table(columns: readonly string[], rows: readonly (readonly Content[])[]): Content {
  const cell = (content: Content, column: number): Html =>
    typeof content === 'number'
      ? html`<td class="number" data-label="${columns[column]}">${number(content)}</td>`
      : html`<td data-label="${columns[column]}">${content}</td>`;
  const heading = (name: string, column: number): Html =>
    html`<th scope="col" ${typeof rows[0]?.[column] === 'number' && html`class="number"`}>${name}</th>`;
  return (
    rows.length > 0 &&
    html`<table class="listing">
      <thead>
        <tr>
          ${columns.map(heading)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${row.map(cell)}
            </tr>`,
        )}
      </tbody>
    </table>`
  );
}

export const badge = (text: Content, tone = ''): Content =>
  !isEmpty(text) && html`<span class="badge ${tone}">${text}</span>`;

export const quiet = (text: Content): Content => !isEmpty(text) && html`<span class="quiet">${text}</span>`;

/** A path that may break after each step. */
export const pathCode = (path: string): Html =>
  html`<code>${joined(path.split(/(?<=\/)|(?=\[)/), html`<wbr />`)}</code>`;

export function pager(page: number, pages: number, addressOf: (page: number) => string): Content {
  return (
    pages > 1 &&
    html`<nav class="pager" aria-label="Pages">
      ${page > 1 && html`<a class="button" rel="prev" href="${addressOf(Math.min(page - 1, pages))}">Previous</a>`}
      <span>Page ${number(page)} of ${number(pages)}</span>
      ${page < pages && html`<a class="button" rel="next" href="${addressOf(page + 1)}">Next</a>`}
    </nav>`
  );
}
