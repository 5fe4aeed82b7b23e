import type { HubNode } from '../../hub/node.js';
import { type Content, html, joined, outerLink } from '../html.js';
import { nodesAt, textAt } from '../hub-values.js';
import { badge, list, quiet, section } from '../parts.js';
import { byteSize, shortened } from '../wording.js';

function file(distribution: HubNode): Content {
  const address = textAt(distribution, 'dcat:downloadURL | dcat:accessURL | dcat:accessService/dcat:endpointURL');
  const title =
    textAt(distribution, 'dct:title') ??
    address?.replace(/^https?:\/\//, '') ??
    textAt(distribution, 'cl:localPath | cl:offlineMedium/rdfs:label');
  const format =
    textAt(distribution, 'dct:format/rdfs:label') ??
    distribution.value('dcat:mediaType')?.replace(/.*\/media-types\//, '');
  const bytes = Number(distribution.value('dcat:byteSize'));
  const size = bytes > 0 ? byteSize(bytes) : textAt(distribution, 'dct:extent/rdfs:label');
  const description = textAt(distribution, 'dct:description | cl:accessInstructions');
  if (!title && !description && !format) return undefined;
  return html`${joined([title && html`<strong>${outerLink(address, shortened(title, 140))}</strong>`, badge(format && shortened(format, 40)), quiet(size)], ' ')}
  ${description && description !== title && html`<div class="detail">${shortened(description, 400)}</div>`}`;
}

function link(node: HubNode): Content {
  const address = textAt(node, 'schema:url | schema:contentUrl');
  const label = textAt(node, 'dct:title | schema:name | dct:description | schema:caption') ?? address;
  return address && label && outerLink(address, shortened(label, 200));
}

/** A picture is a link too, since showing it would fetch it from another host. */
export const pagesAndPictures = (dataset: HubNode): Content =>
  section('Links', list(nodesAt(dataset, 'cl:onlineResource | schema:image').map(link), 'rows', 5));

export const files = (dataset: HubNode): Content =>
  section('Files and services', list(dataset.childrenOf('dcat:distribution').map(file), 'rows', 6));
