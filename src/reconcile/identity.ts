import type { HubNode } from '../hub/node.js';
import { append, memoize } from '../memo.js';
import type { Shape } from '../shapes/shape.js';
import { normalForm } from './agreement.js';
import type { Claim } from './claims.js';
import { entriesFor, isLocalKey, policy } from './policy.js';

/** What is needed to tell whether a node is the same thing as another. */
interface Traits {
  /** Two nodes that share one of these are the same, other than by `distinctions`. */
  readonly keys: readonly string[];
  readonly distinctions: readonly (readonly string[])[];
  /** Everything that the node says. */
  readonly facts: ReadonlySet<string>;
}

const identityOf = memoize((shape: Shape) => {
  const [{ keys = [], unless = [] } = {}] = entriesFor(policy().identity, shape);
  const partsOf = (key: string): string[][] => key.split(/(?<!\|) (?!\|)/).map((part) => part.split(' | '));
  return { keys: keys.map(partsOf), unless };
});

function valuesOf(node: HubNode, name: string): string[] {
  const property = node.shape.property(name) as Shape;
  const ofChild = (child: HubNode): readonly string[] => {
    const { keys, facts } = traitsOf(child);
    return keys.length > 0 ? keys : [[...facts].sort().join('\n')];
  };
  return [
    ...node.leavesOf(name).map(({ term }) => normalForm(property, term)),
    ...node.childrenOf(name).flatMap(ofChild),
  ];
}

function keysOf(node: HubNode): string[] {
  return identityOf(node.shape).keys.flatMap((parts, index) =>
    parts.reduce(
      (starts, names, position) => {
        const values = names.flatMap((name) => valuesOf(node, name));
        if (values.length === 0 && position > 0) values.push('');
        return starts.flatMap((start) => values.map((value) => `${start}\t${value}`));
      },
      [String(index)],
    ),
  );
}

function statementsOf(node: HubNode): string[] {
  return [
    ...[...node.leaves].flatMap(([property, leaves]) =>
      isLocalKey(property.name) ? [] : leaves.map(({ term }) => `${property.name} ${normalForm(property, term)}`),
    ),
    ...[...node.children].flatMap(([{ name }, children]) =>
      children.flatMap((child) => [...traitsOf(child).facts].map((fact) => `${name}/${fact}`)),
    ),
  ];
}

const known = new WeakMap<HubNode, Traits>();

function traitsOf(node: HubNode): Traits {
  const traits = known.get(node) ?? {
    keys: keysOf(node),
    distinctions: identityOf(node.shape).unless.map((name) => valuesOf(node, name)),
    facts: new Set(statementsOf(node)),
  };
  known.set(node, traits);
  return traits;
}

const sharedFacts = (a: Traits, b: Traits): number => [...a.facts].filter((fact) => b.facts.has(fact)).length;

function differ(a: Traits, b: Traits): boolean {
  return a.distinctions.some((values, index) => {
    const others = b.distinctions[index] ?? [];
    return values.length > 0 && others.length > 0 && !values.some((value) => others.includes(value));
  });
}

export function isSameThing(first: HubNode, second: HubNode): boolean {
  const [a, b] = [traitsOf(first), traitsOf(second)];
  if (a.keys.length > 0 || b.keys.length > 0) return a.keys.some((key) => b.keys.includes(key)) && !differ(a, b);
  return sharedFacts(a, b) === Math.min(a.facts.size, b.facts.size);
}

/** The nodes of several records that are one thing, in the order of their records. */
export type Group = Claim<HubNode>[];

/** How alike a node and a group are, from 0 to 1, or nothing if the node cannot join it. */
function likeness(group: Group, { item, source }: Claim<HubNode>): number | undefined {
  const traits = traitsOf(item);
  const members = group.map((member) => traitsOf(member.item));
  if (group.some((member) => member.source === source) || members.some((member) => differ(member, traits))) return;
  if (!group.some((member) => isSameThing(member.item, item))) return;
  return Math.max(
    ...members.map((member) => sharedFacts(member, traits) / Math.max(member.facts.size, traits.facts.size, 1)),
  );
}

/** Groups the members of a list. Two nodes of one record are never fused, since the record keeps them apart. */
export function groupNodes(claims: readonly Claim<HubNode>[]): Group[] {
  const groups: Group[] = [];
  const byKey = new Map<string, Group[]>();
  const lookupsOf = ({ item }: Claim<HubNode>): readonly string[] => {
    const { keys } = traitsOf(item);
    return keys.length > 0 ? keys : [''];
  };
  for (const source of new Set(claims.map((claim) => claim.source))) {
    const own = claims.filter((claim) => claim.source === source);
    const pairs = own.flatMap((claim) =>
      [...new Set(lookupsOf(claim).flatMap((key) => byKey.get(key) ?? []))].flatMap((group) => {
        const score = likeness(group, claim);
        return score === undefined ? [] : { claim, group, score };
      }),
    );
    const joined = new Map<Claim<HubNode>, Group>();
    for (const { claim, group } of pairs.sort((a, b) => b.score - a.score)) {
      if (joined.has(claim) || group.at(-1)?.source === source) continue;
      group.push(claim);
      joined.set(claim, group);
    }
    for (const claim of own) {
      const group = joined.get(claim) ?? [claim];
      if (!joined.has(claim)) groups.push(group);
      for (const key of lookupsOf(claim)) append(byKey, key, group);
    }
  }
  return groups;
}
