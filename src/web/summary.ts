import type { HubRecord } from '../hub/node.js';
import type { HeldRecord } from '../store/holdings.js';
import { statusOf } from '../validate/findings.js';
import { type Html, html, joined } from './html.js';
import { inOwnLanguage, textAt, textsAt, titleOf } from './hub-values.js';
import { badge } from './parts.js';
import { dayOf, shortened } from './wording.js';

/** What a list shows of a record. */
export interface Summary {
  readonly iri: string;
  readonly title: string;
  readonly description: string;
  /** The first creator, or else the publisher. */
  readonly by: string | null;
  /** When it last changed, or else when it was published. */
  readonly date: string | null;
  readonly format: string;
  readonly validity: 'valid' | 'invalid';
}

const MARKDOWN_MARKS = /\*\*|^#+ |\[([^[\]]*)\]\(http[^()]*\)/gm;

export function summaryOf(hub: HubRecord, { iri, format, findings }: HeldRecord): Summary {
  const [first, second] = textsAt(hub.dataset, 'dct:creator/foaf:name');
  const by = second ? `${first} and others` : (first ?? textAt(hub.dataset, 'dct:publisher/foaf:name'));
  const date = textAt(hub.dataset, 'dct:modified | dct:issued | cl:publicationYear | dct:created');
  const abstract = inOwnLanguage(hub, 'dct:description')[0]?.value.slice(0, 1000) ?? '';
  return {
    iri,
    title: shortened(titleOf(hub), 300),
    description: shortened(abstract.replace(MARKDOWN_MARKS, '$1'), 280),
    by: by ? shortened(by, 100) : null,
    date: date ? dayOf(date) : null,
    format,
    validity: statusOf(findings),
  };
}

export function summaryList(summaries: readonly Summary[], addressOf: (iri: string) => string): Html {
  const item = ({ iri, title, description, by, date, format, validity }: Summary): Html =>
    html`<li>
      <h3 dir="auto"><a href="${addressOf(iri)}">${title}</a></h3>
      ${description && html`<p dir="auto">${description}</p>`}
      <p class="meta">
        <span>${joined([by, date && html`<time>${date}</time>`], ' · ')}</span> ${badge(format)}
        ${validity === 'invalid' && badge('Invalid', validity)}
      </p>
    </li>`;
  return html`<ol class="results">
    ${summaries.map(item)}
  </ol>`;
}
