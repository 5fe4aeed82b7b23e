import type { HubNode } from '../../hub/node.js';
import type { RecordLinks } from '../addresses.js';
import { type Content, html, joined, outerLink } from '../html.js';
import { nameOf, nodesAt, textAt, textsAt } from '../hub-values.js';
import { facts, list, quiet, section } from '../parts.js';
import { capitalised, codeLabel, shortened } from '../wording.js';

export const INSTRUMENTS = 'cl:platform/sosa:hosts | cl:instrument';
export const SENSORS = 'cl:platform/sosa:hosts/ssn:hasSubSystem | cl:instrument/ssn:hasSubSystem';
export const PROJECTS = 'cl:project | cl:project/cl:campaign';

export const namesAt = (dataset: HubNode, path: string): string[] => [
  ...new Set(nodesAt(dataset, path).flatMap((node) => nameOf(node) ?? [])),
];

/** The levels of a keyword such as `EARTH SCIENCE > OCEANS > TIDES`. */
export const levelsOf = (label: string): string[] =>
  label
    .split('>')
    .map((level) => level.trim())
    .filter((level) => !/^(none)?$/i.test(level));

function narrowestTerm(label: string): string {
  const levels = levelsOf(label);
  const last = levels.at(-1) as string;
  if (levels.length < 3) return label;
  return /^EARTH SCIENCE/.test(label) && last === last.toUpperCase() ? capitalised(last.toLowerCase()) : last;
}

function grant(node: HubNode): Content {
  const award = joined([textAt(node, 'schema:name'), textAt(node, 'schema:identifier')]);
  return joined(
    [textAt(node, 'schema:funder/foaf:name'), award.length > 0 && outerLink(node.value('schema:url'), award)],
    ': ',
  );
}

export function subjects(dataset: HubNode, { search }: RecordLinks): Content {
  const chip = (field: string, name: string): Content => {
    const label = field === 'keyword' ? narrowestTerm(name) : name;
    const whole = label !== name && html`title="${name}"`;
    return search
      ? html`<a href="${search(field, name)}" rel="nofollow" ${whole}>${label}</a>`
      : html`<span ${whole}>${label}</span>`;
  };
  const chips = (field: string, names: readonly string[]): Content =>
    list(
      names.map((name) => chip(field, name)),
      'chips',
      20,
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
