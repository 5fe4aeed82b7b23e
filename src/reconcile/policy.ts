import { parse } from 'yaml';
import { readAsset } from '../assets.js';
import { parseChain } from '../hub/chain.js';
import type { HubNode } from '../hub/node.js';
import { memoize, once } from '../memo.js';
import { splitIri } from '../rdf/prefixes.js';
import type { Shape } from '../shapes/shape.js';

export type ChoiceName = 'leading' | 'fuller' | 'most' | 'earliest' | 'latest' | 'strictest';

/** A table with an entry for some of the hub's shapes, by name. */
type ByKind<T> = Readonly<Record<string, T>>;

interface Policy {
  readonly formats: readonly string[];
  readonly values: ByKind<ChoiceName>;
  readonly fields: ByKind<Readonly<Record<string, ChoiceName>>>;
  readonly incidental: ByKind<readonly string[]>;
  readonly identity: ByKind<{ readonly keys: readonly string[]; readonly unless?: readonly string[] }>;
  readonly names: readonly string[];
  readonly standIns: Readonly<Record<string, string>>;
  readonly nested: Readonly<Record<string, readonly string[]>>;
  readonly localKeys: readonly string[];
}

export const policy = once(() => parse(readAsset('vocabularies/reconciliation.yaml')) as Policy);

/** The entries that hold for a shape, its own first. */
export function entriesFor<T>(table: ByKind<T>, shape: Shape): T[] {
  return shape
    .lineage()
    .map(({ term }) => (term.kind === 'iri' ? table[splitIri(term.value).local] : undefined))
    .filter((entry) => entry !== undefined);
}

/** A choice that the policy names for a field, or for some members of it. */
export interface FieldRule {
  readonly field: string;
  readonly property: Shape;
  readonly choice: ChoiceName;
  covers(member: HubNode): boolean;
}

function ruleOf(shape: Shape, field: string, choice: ChoiceName): FieldRule {
  const [, name = field, needed] = /^(.+)\[([^=]+)\]$/.exec(field) ?? [];
  const [link] = parseChain(shape, needed ? `${name}/${needed}` : name);
  const { property, marker } = link as NonNullable<typeof link>;
  const covers = (member: HubNode): boolean => {
    if (marker) return member.value(marker.property.name) === marker.term.value;
    return !needed || member.count(property.property(needed) as Shape) > 0;
  };
  return { field, property, choice, covers };
}

export const rulesOf = memoize((shape: Shape): FieldRule[] =>
  entriesFor(policy().fields, shape).flatMap((fields) =>
    Object.entries(fields).map(([field, choice]) => ruleOf(shape, field, choice)),
  ),
);

export function isIncidental(shape: Shape, { name }: Shape): boolean {
  return isLocalKey(name) || entriesFor(policy().incidental, shape).flat().includes(name);
}

export function isLocalKey(name: string): boolean {
  return policy().localKeys.includes(name);
}
