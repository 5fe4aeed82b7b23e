import type { HubNode, HubRecord, Leaf, Origin } from '../hub/node.js';
import { memoize } from '../memo.js';
import { splitIri } from '../rdf/prefixes.js';
import type { Shape } from '../shapes/shape.js';
import { marksIn } from './tracers.js';

/** A value in the hub, with the way to it. */
export interface MarkedFact {
  readonly leaf: Leaf;
  readonly property: Shape;
  /** The properties alone, from the section: `dataset/cl:date/dcat:startDate`. */
  readonly chain: string;
  /** As a table shows it: `cl:date[dct:type=valid]/dcat:startDate`. */
  readonly label: string;
  /** The part of the source that made the node which holds it. */
  readonly holder: Origin | undefined;
}

/** The code that says what a node is, such as a role. The type of a work only describes it. */
export const markerOf = memoize(
  (shape: Shape): Shape | undefined =>
    shape.property('dcat:hadRole') ?? (shape.property('dct:title') ? undefined : shape.property('dct:type')),
);

function markerText(node: HubNode, property: Shape, inner: Shape): string {
  const marker =
    markerOf(property) ?? (property.name === 'adms:identifier' ? property.property('cl:scheme') : undefined);
  const value = marker && marker !== inner ? node.leaves.get(marker)?.[0]?.term.value : undefined;
  if (!marker || value === undefined || marksIn(value).length > 0) return '';
  return `[${marker.name}=${marker.get('cl:codeList') ? splitIri(value).local : value}]`;
}

export function markedFacts({ dataset, record }: HubRecord): MarkedFact[] {
  const facts: MarkedFact[] = [];
  const visit = (node: HubNode, chain: string, labelFor: (inner: Shape) => string): void => {
    for (const [property, leaves] of node.leaves) {
      const place = {
        property,
        holder: node.origin,
        chain: `${chain}/${property.name}`,
        label: labelFor(property) + property.name,
      };
      for (const leaf of leaves) facts.push({ leaf, ...place });
    }
    for (const [property, children] of node.children) {
      const stem = labelFor(property) + property.name;
      for (const child of children)
        visit(child, `${chain}/${property.name}`, (inner) => `${stem}${markerText(child, property, inner)}/`);
    }
  };
  visit(dataset, 'dataset', () => '');
  visit(record, 'record', () => 'record/');
  return facts;
}

/** The property of the dataset or the record that a label starts with. */
export const topicIn = (label: string): string => /^(record\/)?[^/[]+/.exec(label)?.[0] ?? label;

export function topicsWith(mark: string | undefined, facts: readonly MarkedFact[]): string[] {
  const holders = facts.filter(({ leaf }) => mark !== undefined && leaf.term.value.includes(mark));
  return holders
    .filter(({ leaf }) => marksIn(leaf.term.value).includes(mark as string))
    .map(({ label }) => topicIn(label));
}
