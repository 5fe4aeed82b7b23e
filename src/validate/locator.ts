import { parseChain } from '../hub/chain.js';
import type { HubRecord, Leaf } from '../hub/node.js';
import { type NamedNode, namedNodes } from '../hub/triples.js';
import type { Mapping } from '../lift/mapping.js';
import { sourcePathOf } from './source-paths.js';

/** Names the places of a record's hub as its source does. */
export class Locator {
  readonly nodes: readonly NamedNode[];

  constructor(
    hub: HubRecord,
    private readonly mapping: Mapping | undefined,
  ) {
    this.nodes = namedNodes(hub);
  }

  get dataset(): NamedNode {
    return this.nodes[0] as NamedNode;
  }

  ofNode({ node }: NamedNode): string {
    return node.origin?.path ?? '/';
  }

  ofLeaf(holder: NamedNode, leaf: Leaf): string {
    return leaf.origins[0]?.path ?? this.ofNode(holder);
  }

  /** Where the source has, or would have, a property or a chain of them. */
  ofField(holder: NamedNode, property: string): string {
    const [section, ...above] = holder.chain.split('/');
    const isKnown = holder.node.shape.property(property.replace(/[[/].*/, '')) !== undefined;
    const below = isKnown ? parseChain(holder.node.shape, property).map((link) => link.property.name) : [property];
    const rules = (section === 'record' ? this.mapping?.record : this.mapping?.dataset) ?? [];
    const path =
      sourcePathOf(rules, [...above, ...below], above.length) ??
      sourcePathOf(rules, [...above, ...below.slice(0, 1)], above.length);
    // A format with no such field is told the hub's name for it.
    return path === undefined && this.mapping
      ? property
      : `${this.ofNode(holder).replace(/\/$/, '')}/${path ?? property}`;
  }
}
