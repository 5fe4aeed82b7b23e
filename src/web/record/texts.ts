// The prose of a record. NASA's UMM-C allows Markdown in the abstract, the purpose, quality, use constraints and
// publication references, so those alone are read as Markdown.
import type { HubNode, HubRecord } from '../../hub/node.js';
import { append } from '../../memo.js';
import { compact } from '../../rdf/prefixes.js';
import type { Term } from '../../rdf/terms.js';
import { type Content, type Html, html, joined, outerLink } from '../html.js';
import { addressOf, inOwnLanguage, nodesAt, termsAt, textAt, textsAt } from '../hub-values.js';
import { markdown, paragraphs } from '../markdown.js';
import { type Fact, facts, folded, list, quiet, section } from '../parts.js';
import { codeLabel, languageName } from '../wording.js';

type Render = (text: string) => Html;

const RIGHTS_LABELS: Record<string, string> = {
  'rightsType:access': 'Access constraints',
  'rightsType:use': 'Use constraints',
  'rightsType:limitation': 'Limits of use',
};

const prose = ({ value, language }: Term, render: Render): Html =>
  html`<div class="prose" dir="auto" ${language && html`lang="${language}"`}>${render(value)}</div>`;

const proseAt = (node: HubNode, path: string, render: Render): Content[] =>
  termsAt(node, path).map((term) => prose(term, render));

/** One row for each label. */
function grouped(rows: readonly Fact[]): Content {
  const groups = new Map<string, Content[]>();
  for (const [label, value] of rows) append(groups, label, value);
  return facts([...groups].map(([label, values]) => [label, folded(values, 3, (some) => html`${some}`)]));
}

export function about(hub: HubRecord): Content {
  const [abstract, ...translations] = inOwnLanguage(hub, 'dct:description');
  const others = hub.dataset.childrenOf('datacite:hasDescription').map((text): Fact => {
    const type = text.value('dct:type') ?? 'textType:other';
    const label = compact(type) === 'textType:other' ? 'Notes' : codeLabel(type);
    return [label, proseAt(text, 'rdf:value', compact(type) === 'textType:purpose' ? markdown : paragraphs)];
  });
  return section(
    'About',
    abstract && prose(abstract, markdown),
    translations.map(
      (text) =>
        html`<details class="more">
          <summary>In ${text.language ? languageName(text.language) : 'other words'}</summary>
          ${prose(text, markdown)}
        </details>`,
    ),
    grouped(others),
  );
}

export function methods(dataset: HubNode): Content {
  const reports = dataset
    .childrenOf('dqv:hasQualityMeasurement')
    .map((report): Fact => [
      codeLabel(report.value('dqv:inDimension') ?? 'quality'),
      proseAt(report, 'dct:description', markdown),
    ]);
  return section(
    'Methods and quality',
    grouped([
      ['Lineage', proseAt(dataset, 'dct:provenance/rdfs:label', paragraphs)],
      ['Technique', proseAt(dataset, 'schema:measurementTechnique', paragraphs)],
      ...proseAt(dataset, 'prov:wasGeneratedBy/dct:description', paragraphs).map((step): Fact => ['Processing', step]),
      ...reports,
    ]),
  );
}

export function rights(dataset: HubNode): Content {
  const statements = dataset.childrenOf('dct:rights').map((statement): Fact => {
    const type = statement.value('dct:type') ?? 'rights';
    const render = /^rightsType:(use|limitation)$/.test(compact(type)) ? markdown : paragraphs;
    const texts = proseAt(statement, 'rdfs:label', render);
    return [
      RIGHTS_LABELS[compact(type)] ?? codeLabel(type),
      texts.length > 0 ? texts : outerLink(statement.value('schema:sameAs')),
    ];
  });
  const licences = new Map(
    nodesAt(dataset, 'dct:license | dcat:distribution/dct:license').map((licence) => [
      textAt(licence, 'rdfs:label | skos:notation | schema:sameAs | dct:description'),
      licence.value('schema:sameAs'),
    ]),
  );
  return section(
    'Use and citation',
    grouped([
      [
        'Licence',
        list(
          [...licences].map(([name, address]) => outerLink(address, name)),
          'lines',
        ),
      ],
      ['Access', textsAt(dataset, 'dct:accessRights').map(codeLabel)],
      ...statements,
      ['Cite as', proseAt(dataset, 'dct:bibliographicCitation', paragraphs)],
    ]),
  );
}

function relatedWork(relation: HubNode): Content {
  const [work] = relation.childrenOf('dct:relation');
  if (!work) return undefined;
  const address = addressOf(work);
  const name = textAt(work, 'dct:title | adms:identifier/skos:notation') ?? address;
  const reference = proseAt(work, 'dct:bibliographicCitation | cl:citationDetails', markdown);
  const source = joined(
    [textsAt(work, 'dct:creator/foaf:name').join('; '), textAt(work, 'cl:containerTitle'), textAt(work, 'dct:issued')],
    ' · ',
  );
  const role = relation.value('dcat:hadRole');
  return (
    (name !== undefined || reference.length > 0) &&
    html`${outerLink(address, name)} ${quiet(role && codeLabel(role))}
      <div class="detail">${source}${reference}</div>`
  );
}

export const related = (dataset: HubNode): Content =>
  section('Related works', list(dataset.childrenOf('dcat:qualifiedRelation').map(relatedWork), 'rows', 5));
