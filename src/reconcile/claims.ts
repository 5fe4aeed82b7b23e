import { HubNode, type Leaf, type Origin } from '../hub/node.js';
import type { Lifted } from '../pipeline/lifting.js';
import { splitIri } from '../rdf/prefixes.js';
import type { Shape } from '../shapes/shape.js';
import { isIncidental } from './policy.js';

/** A value or a node, with the record that states it. */
export interface Claim<Item extends Leaf | HubNode = Leaf | HubNode> {
  readonly source: Lifted;
  readonly item: Item;
}

/** What one record says of a field. */
export interface Position {
  readonly source: Lifted;
  readonly items: readonly (Leaf | HubNode)[];
}

export function positionsOf(claims: readonly Claim[]): Position[] {
  return [...new Set(claims.map(({ source }) => source))].map((source) => ({
    source,
    items: claims.filter((claim) => claim.source === source).map(({ item }) => item),
  }));
}

interface Value {
  readonly property: Shape;
  readonly leaf: Leaf;
  /** Whether it says little of what its node is, as a code or a scheme does. */
  readonly isDetail: boolean;
}

const isCode = (property: Shape): boolean => property.get('cl:codeList') !== undefined;

/** The plain values in and below a node, in the order of the hub's shapes. */
function valuesIn(item: Leaf | HubNode, property: Shape, isDetail = false): Value[] {
  if (!(item instanceof HubNode)) return [{ property, leaf: item, isDetail: isDetail || isCode(property) }];
  return item.shape.properties().flatMap((inner) => {
    const parts = [...(item.leaves.get(inner) ?? []), ...(item.children.get(inner) ?? [])];
    return parts.flatMap((part) => valuesIn(part, inner, isDetail || isIncidental(item.shape, inner)));
  });
}

export function originsIn(item: Leaf | HubNode, property: Shape): Origin[] {
  return valuesIn(item, property).flatMap(({ leaf }) => leaf.origins);
}

/** A value or a node in words. A private value is not shown. */
function describe(item: Leaf | HubNode, shape: Shape): string {
  const all = valuesIn(item, shape).filter(({ property }) => !property.get('cl:private'));
  const telling = all.filter(({ isDetail, leaf }) => !isDetail && !leaf.implied);
  const shown = telling.length > 0 ? telling : all;
  return shown
    .map(({ property, leaf: { term } }) => {
      const text = isCode(property) ? splitIri(term.value).local : term.value;
      return shown.length === 1 ? text : `${splitIri(property.path).local}: ${text}`;
    })
    .join(', ');
}

export function textOf({ items }: Position, property: Shape): string {
  return items.map((item) => describe(item, property)).join('; ');
}
