// Reads a record for people. A path is hub properties joined by `/`, and ` | ` separates alternatives.
import type { HubNode, HubRecord } from '../hub/node.js';
import { recordId } from '../hub/triples.js';
import { memoize } from '../memo.js';
import type { Term } from '../rdf/terms.js';
import { type Box, type Geometry, boxGeometry, envelopeOf, parseWkt, positionsOf } from '../values/geometry.js';

const stepsOf = memoize((path: string) => path.split(' | ').map((alternative) => alternative.split('/')));

const descend = (node: HubNode, steps: readonly string[]): HubNode[] =>
  steps.reduce((found, step) => found.flatMap((parent) => parent.childrenOf(step)), [node]);

export const nodesAt = (node: HubNode, path: string): HubNode[] =>
  stepsOf(path).flatMap((steps) => descend(node, steps));

export function termsAt(node: HubNode, path: string): Term[] {
  return stepsOf(path).flatMap((steps) =>
    descend(node, steps.slice(0, -1)).flatMap((holder) =>
      holder.leavesOf(steps.at(-1) as string).map(({ term }) => term),
    ),
  );
}

export const textsAt = (node: HubNode, path: string): string[] => [
  ...new Set(termsAt(node, path).map(({ value }) => value)),
];

export const textAt = (node: HubNode, path: string): string | undefined => termsAt(node, path)[0]?.value;

/** The texts of a property, the one in the language of the first title first. */
export function inOwnLanguage({ record, dataset }: HubRecord, path: string): Term[] {
  const own = record.value('cl:primaryLanguage')?.toLowerCase();
  return termsAt(dataset, path).sort((a, b) => Number(b.language === own) - Number(a.language === own));
}

export const titleOf = (hub: HubRecord): string => inOwnLanguage(hub, 'dct:title')[0]?.value ?? recordId(hub);

export const nameOf = (node: HubNode): string | undefined =>
  textAt(node, 'foaf:name | cl:shortName | schema:name | skos:prefLabel | dct:title | rdfs:label');

const IDENTIFIER_ADDRESS = 'schema:sameAs | adms:identifier/schema:sameAs';

export const addressOf = (node: HubNode): string | undefined =>
  textsAt(node, `dcat:landingPage | ${IDENTIFIER_ADDRESS} | schema:url | cl:onlineResource/schema:url`).find(
    (address) => address.startsWith('http'),
  );

export interface Place {
  readonly box: Box;
  readonly geometry: Geometry;
}

export function placeOf(location: HubNode): Place | undefined {
  const edges = ['cl:west', 'cl:south', 'cl:east', 'cl:north'].map((edge) => Number(location.value(edge)));
  const [west, south, east, north] = edges as [number, number, number, number];
  const stated = edges.every(Number.isFinite) ? { west, south, east, north } : undefined;
  const geometry =
    parseWkt(textAt(location, 'locn:geometry | dcat:bbox | dcat:centroid') ?? '') ?? (stated && boxGeometry(stated));
  return geometry && { geometry, box: stated ?? envelopeOf(positionsOf(geometry)) };
}

export const placesOf = (dataset: HubNode): Place[] =>
  dataset.childrenOf('dct:spatial').flatMap((location) => placeOf(location) ?? []);
