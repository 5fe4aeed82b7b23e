import type { Shape } from '../shapes/shape.js';
import type { HubRecord, Leaf } from './node.js';
import { type NamedNode, chainBelow, namedNodes } from './triples.js';

/** One plain value of a record. */
export interface Fact {
  readonly leaf: Leaf;
  readonly property: Shape;
  /** The name of the node that holds it. */
  readonly holder: string;
  /** The properties that lead to it, such as `dataset/dct:creator/foaf:name`. */
  readonly chain: string;
}

export const factsOf = (hub: HubRecord): Fact[] => factsIn(namedNodes(hub));

export function factsIn(nodes: readonly NamedNode[]): Fact[] {
  const facts: Fact[] = [];
  for (const { node, name, chain } of nodes) {
    for (const property of node.shape.inOrder(node.leaves.keys())) {
      for (const leaf of node.leaves.get(property) ?? [])
        facts.push({ leaf, property, holder: name, chain: chainBelow(chain, property) });
    }
  }
  return facts;
}
