import type { HubNode } from '../../hub/node.js';
import type { RecordLinks } from '../addresses.js';
import { type Content, html, joined, outerLink } from '../html.js';
import { nameOf, nodesAt, textAt, textsAt } from '../hub-values.js';
import { facts, list, quiet, section } from '../parts.js';
import { codeLabel, shortened } from '../wording.js';

export const INSTRUMENTS = 'cl:platform/sosa:hosts | cl:instrument';
export const SENSORS = 'cl:platform/sosa:hosts/ssn:hasSubSystem | cl:instrument/ssn:hasSubSystem';
export const PROJECTS = 'cl:project | cl:project/cl:campaign';

export const namesAt = (dataset: HubNode, path: string): string[] => [
  ...new Set(nodesAt(dataset, path).flatMap((node) => nameOf(node) ?? [])),
];

function grant(node: HubNode): Content {
  const award = joined([textAt(node, 'schema:name'), textAt(node, 'schema:identifier')]);
  return joined(
    [textAt(node, 'schema:funder/foaf:name'), award.length > 0 && outerLink(node.value('schema:url'), award)],
    ': ',
  );
}

export function subjects(dataset: HubNode, { search }: RecordLinks): Content {
  const chips = (field: string, names: readonly string[]): Content =>
    list(
      names.map((name) =>
        search ? html`<a href="${search(field, name)}" rel="nofollow">${name}</a>` : html`<span>${name}</span>`,
      ),
      'chips',
      15,
    );
  return section(
    'Subjects',
    facts([
      ['Keywords', chips('keyword', namesAt(dataset, 'dct:subject | dcat:theme'))],
      ['Topics', textsAt(dataset, 'cl:topicCategory').map(codeLabel).join(', ')],
      ['Platforms', chips('platform', namesAt(dataset, 'cl:platform'))],
      ['Instruments', chips('instrument', namesAt(dataset, INSTRUMENTS))],
      ['Sensors', chips('sensor', namesAt(dataset, SENSORS))],
      ['Projects', chips('project', namesAt(dataset, PROJECTS))],
      ['Funding', list(dataset.childrenOf('schema:funding').map(grant), 'lines', 4)],
    ]),
  );
}

export function variables(dataset: HubNode): Content {
  const rows = nodesAt(dataset, 'schema:variableMeasured | schema:additionalProperty').map((variable) => {
    const name = nameOf(variable);
    const details = textsAt(variable, 'schema:value | schema:description').filter((text) => text !== name);
    return (
      name &&
      html`<strong>${name}</strong> ${quiet(variable.value('schema:unitText'))}
        ${details.length > 0 && html`<div class="detail">${shortened(details.join(' · '), 400)}</div>`}`
    );
  });
  return section('Variables and attributes', list(rows, 'rows', 5));
}
