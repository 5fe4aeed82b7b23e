import { HubNode, type Leaf, type Origin } from '../hub/node.js';
import type { Lifted } from '../pipeline/lifting.js';
import { splitIri } from '../rdf/prefixes.js';
import type { Shape } from '../shapes/shape.js';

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

/** The plain values in and below a node, in the order of the hub's shapes. */
function valuesIn(item: Leaf | HubNode, property: Shape): { property: Shape; leaf: Leaf }[] {
  if (!(item instanceof HubNode)) return [{ property, leaf: item }];
  return item.shape
    .properties()
    .flatMap((inner) =>
      [...(item.leaves.get(inner) ?? []), ...(item.children.get(inner) ?? [])].flatMap((part) => valuesIn(part, inner)),
    );
}

export function originsIn(item: Leaf | HubNode, property: Shape): Origin[] {
  return valuesIn(item, property).flatMap(({ leaf }) => leaf.origins);
}

/** A value or a node in words. A private value is not shown. */
export function describe(item: Leaf | HubNode, property: Shape): string {
  const all = valuesIn(item, property).filter((value) => !value.property.get('cl:private'));
  const isCode = (value: (typeof all)[number]): boolean => value.property.get('cl:codeList') !== undefined;
  const stated = all.filter(
    (value) => !isCode(value) && !value.leaf.implied && !value.leaf.term.datatype?.endsWith('wktLiteral'),
  );
  const shown = stated.length > 0 ? stated : all;
  const texts = shown.map((value) => (isCode(value) ? splitIri(value.leaf.term.value).local : value.leaf.term.value));
  if (shown.length === 1) return texts.join();
  return shown.map((value, index) => `${splitIri(value.property.path).local}: ${texts[index]}`).join(', ');
}

export function textOf({ items }: Position, property: Shape): string {
  return items.map((item) => describe(item, property)).join('; ');
}
