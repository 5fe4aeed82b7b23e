import type { HubNode, Leaf } from '../hub/node.js';
import { append } from '../memo.js';
import type { Lifted } from '../pipeline/lifting.js';
import { groupNodes } from '../reconcile/identity.js';
import type { Shape } from '../shapes/shape.js';
import { bucketOf, contentOf, isSameValue } from './sameness.js';

/** The members of two lists that belong together, and those of each that are left. */
export interface Pairing<Item> {
  readonly pairs: [Item, Item][];
  readonly a: Item[];
  readonly b: Item[];
}

/** Pairs each member with the first free one that has its key and fits it. */
export function pairBy<Item>(
  { pairs, a, b }: Pairing<Item>,
  keyOf: (item: Item) => string,
  fits: (a: Item, b: Item) => boolean = () => true,
): Pairing<Item> {
  const free = new Map<string, Item[]>();
  for (const item of b) append(free, keyOf(item), item);
  const found = new Map<Item, Item>();
  for (const item of a) {
    const candidates = free.get(keyOf(item)) ?? [];
    const place = candidates.findIndex((other) => fits(item, other));
    if (place !== -1) found.set(item, candidates.splice(place, 1)[0] as Item);
  }
  return withPairs({ pairs, a, b }, [...found]);
}

function withPairs<Item>({ pairs, a, b }: Pairing<Item>, more: [Item, Item][]): Pairing<Item> {
  const taken = new Set<Item>(more.flat() as Item[]);
  const isFree = (item: Item): boolean => !taken.has(item);
  return { pairs: [...pairs, ...more], a: a.filter(isFree), b: b.filter(isFree) };
}

export function pairLeaves(property: Shape, a: Leaf[], b: Leaf[]): Pairing<Leaf> {
  const fits = (first: Leaf, second: Leaf): boolean => isSameValue(property, first.term, second.term);
  const exact = pairBy({ pairs: [], a, b }, ({ term }) => `${term.language} ${term.value}`, fits);
  return pairBy(exact, ({ term }) => bucketOf(property, term), fits);
}

/** Nodes are taken for one thing that changed if the smaller shares this much of its values with the other. */
const LEAST_OVERLAP = 0.5;
/** A value that more nodes than this have, such as the name of a thesaurus, tells none of them apart. */
const MOST_HOLDERS = 3;

function pairByOverlap(pairing: Pairing<HubNode>): Pairing<HubNode> {
  const contents = new Map([...pairing.a, ...pairing.b].map((node) => [node, new Set(contentOf(node))]));
  const valuesOf = (node: HubNode): Set<string> => contents.get(node) as Set<string>;
  const holders = new Map<string, HubNode[]>();
  for (const node of pairing.b) for (const value of valuesOf(node)) append(holders, value, node);
  const candidates = pairing.a.flatMap((a) => {
    const near = [...valuesOf(a)]
      .map((value) => holders.get(value) ?? [])
      .filter(({ length }) => length <= MOST_HOLDERS);
    return [...new Set(near.flat())].map((b) => {
      const shared = [...valuesOf(a)].filter((value) => valuesOf(b).has(value)).length;
      return { a, b, shared, overlap: shared / Math.min(valuesOf(a).size, valuesOf(b).size) };
    });
  });
  const taken = new Set<HubNode>();
  const pairs: [HubNode, HubNode][] = [];
  for (const { a, b, overlap } of candidates.sort((x, y) => y.overlap - x.overlap || y.shared - x.shared)) {
    if (overlap < LEAST_OVERLAP || taken.has(a) || taken.has(b)) continue;
    taken.add(a).add(b);
    pairs.push([a, b]);
  }
  return withPairs(pairing, pairs);
}

/** Finds the nodes that are one thing: by being equal, by the keys that a merge uses, and then by what they share. */
export function pairNodes(
  property: Shape,
  sources: readonly [Lifted, Lifted],
  a: HubNode[],
  b: HubNode[],
): Pairing<HubNode> {
  const equal = pairBy({ pairs: [], a, b }, (node) => node.signature());
  if (equal.a.length === 0 || equal.b.length === 0) return equal;
  if (property.maxCount === 1) return pairBy(equal, () => '');
  const groups = groupNodes([
    ...equal.a.map((item) => ({ source: sources[0], item })),
    ...equal.b.map((item) => ({ source: sources[1], item })),
  ]);
  const same = groups.flatMap(([first, second]): [HubNode, HubNode][] =>
    first && second ? [[first.item, second.item]] : [],
  );
  const hasLicenceId = (node: HubNode): boolean => node.value('cl:scheme') === 'SPDX';
  return pairByOverlap(pairBy(withPairs(equal, same), (node) => node.value('skos:notation') ?? '', hasLicenceId));
}
