import { marksOf } from '../../completeness/criteria.js';
import { FORMATS } from '../../formats/registry.js';
import type { HubRecord } from '../../hub/node.js';
import type { Finding } from '../../report.js';
import type { HeldRecord } from '../../store/holdings.js';
import type { Json } from '../../syntax/json-reader.js';
import { statusOf } from '../../validate/findings.js';
import type { RecordLinks } from '../addresses.js';
import { recordCompleteness } from '../completeness.js';
import { type Content, Html, html, joined, jsonScript, outerLink } from '../html.js';
import { inOwnLanguage, nodesAt, textAt, textsAt, titleOf } from '../hub-values.js';
import type { Page } from '../layout.js';
import { badge, facts, list, quiet, section } from '../parts.js';
import { capitalised, codeLabel, dayOf, languageName, shortened } from '../wording.js';
import { coverage } from './coverage.js';
import { files, pagesAndPictures } from './files.js';
import { byline, people } from './people.js';
import { subjects, variables } from './subjects.js';
import { about, methods, related, rights } from './texts.js';

/** A record's page as plain data, without what depends on where it is published. */
export interface RecordView {
  readonly title: string;
  readonly description: string;
  readonly markup: string;
  readonly jsonLd: Json | undefined;
}

export const formatTitle = (name: string): string =>
  FORMATS.find((format) => format.name === name)?.title.replace(/ \(writes .*/, '') ?? name;

function heading(hub: HubRecord): Html {
  const { dataset } = hub;
  const language = inOwnLanguage(hub, 'dct:title')[0]?.language;
  const issued = textAt(dataset, 'dct:issued | cl:publicationYear');
  const doi = textsAt(dataset, 'adms:identifier/schema:sameAs').find((address) =>
    address.startsWith('https://doi.org/'),
  );
  const page = textsAt(dataset, 'dcat:landingPage').find((address) => address !== doi);
  const kind = codeLabel(dataset.value('dct:type') ?? 'dataset');
  return html`<header class="record-heading">
    <p class="eyebrow">${joined([kind, textAt(dataset, 'dct:publisher/foaf:name'), issued && dayOf(issued)], ' · ')}</p>
    <h1 dir="auto" ${language && html`lang="${language}"`}>${titleOf(hub)}</h1>
    ${byline(dataset)}
    ${(doi ?? page) && html`<p class="outward">${joined([doi && outerLink(doi, doi.replace('https://', '')), page && outerLink(page, shortened(page.replace(/^https?:\/\//, ''), 60))], ' · ')}</p>`}
  </header>`;
}

function details(hub: HubRecord): Content {
  const { dataset } = hub;
  const day = (name: string): string[] => textsAt(dataset, name).map(dayOf);
  const codes = (name: string): string => textsAt(dataset, name).map(codeLabel).join(', ');
  const identifiers = nodesAt(dataset, 'adms:identifier').map((identifier) =>
    outerLink(identifier.value('schema:sameAs'), identifier.value('skos:notation')),
  );
  const otherTitles = textsAt(dataset, 'dct:title | datacite:hasTitle/rdf:value').filter(
    (title) => title !== titleOf(hub),
  );
  return section(
    'Details',
    facts([
      ['Identifier', list(identifiers, 'lines', 3)],
      ['Also called', list(otherTitles, 'lines', 2)],
      ['Version', dataset.value('dcat:version')],
      ['Level', textAt(dataset, 'cl:processingLevel/skos:notation')],
      ['Created', day('dct:created')],
      ['Published', day('dct:issued')],
      ['Modified', day('dct:modified')],
      ['Progress', codes('adms:status')],
      ['Language', [...new Set(textsAt(dataset, 'schema:inLanguage').map(languageName))].join(', ')],
      ['Formats', list(textsAt(dataset, 'dct:format/rdfs:label'), 'lines', 3)],
    ]),
  );
}

function metadata({ record }: HubRecord, held: HeldRecord, links: RecordLinks): Content {
  const downloads = links.downloads.map(
    ({ name, title, address }) => html`<a href="${address}" title="${title}" rel="nofollow" download>${name}</a>`,
  );
  const status = statusOf(held.findings);
  return [
    section(
      'This record',
      facts([
        ['Key', record.value('dct:identifier')],
        ['Format', formatTitle(held.format)],
        [
          'Source',
          links.search
            ? html`<a href="${links.search('source', held.source)}" rel="nofollow">${held.source}</a>`
            : held.source,
        ],
        ['Harvested', dayOf(held.storedAt)],
        [
          'Validity',
          [
            badge(capitalised(status), status),
            held.findings.length > 0 && html` <a href="#findings">See the findings</a>`,
          ],
        ],
        [
          'Original',
          held.hasOriginal
            ? html`<a href="${links.original}" rel="nofollow">View as harvested</a>`
            : quiet('Not available'),
        ],
      ]),
    ),
    section('Download the metadata', list(downloads, 'chips', Infinity)),
  ];
}

const finding = ({ severity, path, value, message }: Finding): Html =>
  html`${badge(capitalised(severity), severity)} ${message}
    <div class="detail"><code>${path}</code>${value !== null && html` <q>${shortened(value, 200)}</q>`}</div>`;

export function recordView(hub: HubRecord, held: HeldRecord, links: RecordLinks): Omit<RecordView, 'jsonLd'> {
  const { dataset } = hub;
  const { markup } = html`<article class="record">
    ${heading(hub)}
    <div class="lead">${about(hub)}</div>
    <div class="side">
      ${coverage(dataset)} ${details(hub)} ${metadata(hub, held, links)} ${recordCompleteness(marksOf(hub))}
    </div>
    <div class="rest">
      ${files(dataset)} ${people(dataset)} ${subjects(dataset, links)} ${variables(dataset)} ${methods(dataset)}
      ${rights(dataset)} ${related(dataset)} ${pagesAndPictures(dataset)}
      ${section('Findings', list(held.findings.map(finding), 'rows'))}
    </div>
  </article>`;
  const description = shortened(inOwnLanguage(hub, 'dct:description')[0]?.value ?? '', 300);
  return { title: shortened(titleOf(hub), 200), description, markup };
}

export function recordPage({ title, description, markup, jsonLd }: RecordView, canonical: string): Page {
  const head = html`<link rel="canonical" href="${canonical}" />
    ${description && html`<meta name="description" content="${description}" />`}
    ${jsonLd !== undefined && jsonScript(jsonLd, 'application/ld+json')}`;
  return { title, head, main: new Html(markup) };
}
