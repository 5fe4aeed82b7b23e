import type { HubNode } from '../../hub/node.js';
import { append } from '../../memo.js';
import { type Content, html, joined, outerLink } from '../html.js';
import { addressOf, nameOf, nodesAt, textAt, textsAt } from '../hub-values.js';
import { list, quiet, section } from '../parts.js';
import { codeLabel } from '../wording.js';

const BYLINE_NAMES = 6;

const agentName = (agent: HubNode): string | undefined =>
  nameOf(agent) ?? textAt(agent, 'schema:jobTitle | vcard:hasEmail')?.replace(/^mailto:/, '');

export function byline(dataset: HubNode): Content {
  const names = textsAt(dataset, 'dct:creator/foaf:name');
  const more = names.length - BYLINE_NAMES;
  return (
    names.length > 0 &&
    html`<p class="byline">
      ${names.slice(0, BYLINE_NAMES).join('; ')}${more > 0 && html` <a href="#people">and ${more} more</a>`}
    </p>`
  );
}

function partiesOf(dataset: HubNode): { agent: HubNode; role: string }[] {
  const as = (path: string, role: string): { agent: HubNode; role: string }[] =>
    nodesAt(dataset, path).map((agent) => ({ agent, role }));
  const attributed = dataset.childrenOf('prov:qualifiedAttribution').flatMap((attribution) => {
    const role = attribution.value('schema:roleName') ?? codeLabel(attribution.value('dcat:hadRole') ?? 'contributor');
    return attribution.childrenOf('prov:agent').map((agent) => ({ agent, role }));
  });
  return [
    ...as('dct:creator', 'Creator'),
    ...as('dcat:contactPoint', 'Contact'),
    ...as('dct:publisher', 'Publisher'),
    ...attributed,
    ...as('prov:qualifiedAttribution/prov:agent/schema:contactPoint', 'Contact'),
  ];
}

/** Each party once, with all its roles. */
export function people(dataset: HubNode): Content {
  const byName = new Map<string, ReturnType<typeof partiesOf>>();
  for (const party of partiesOf(dataset)) append(byName, agentName(party.agent) ?? '', party);
  byName.delete('');
  const rows = [...byName].map(([name, parties]) => {
    const all = (path: string): string[] => [...new Set(parties.flatMap(({ agent }) => textsAt(agent, path)))];
    const details = [
      ...all('schema:affiliation/foaf:name | org:subOrganizationOf/foaf:name').filter((other) => other !== name),
      ...all('vcard:hasEmail').map((address) => outerLink(address, address.replace(/^mailto:/, ''))),
    ];
    const address = parties.map(({ agent }) => addressOf(agent)).find(Boolean);
    return html`<strong>${outerLink(address, name)}</strong>
      ${quiet([...new Set(parties.map(({ role }) => role))].join(', '))}
      ${details.length > 0 && html`<div class="detail">${joined(details, ' · ')}</div>`}`;
  });
  return section('People', list(rows, 'rows', 6));
}
