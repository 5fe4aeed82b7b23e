import { isShortcut } from '../hub/model.js';
import { HubNode, type Leaf } from '../hub/node.js';
import type { Shape } from '../shapes/shape.js';
import { agree } from './agreement.js';
import { decide } from './choices.js';
import { type Claim, positionsOf } from './claims.js';
import { ConflictLog, type Field } from './conflicts.js';
import { type Group, groupNodes } from './identity.js';
import { type ChoiceName, entriesFor, isIncidental, isLocalKey, policy, rulesOf } from './policy.js';
import { byLanguage, fuse, union, valuesOf } from './values.js';

/** What tells a member of a list from its siblings, in the name of a field. */
const LABELS = [
  'cl:shortName',
  'foaf:name',
  'skos:prefLabel',
  'schema:name',
  'skos:notation',
  'dct:title',
  'dcat:downloadURL',
  'dcat:accessURL',
];

export function labelOf(node: HubNode): string | undefined {
  const [inner] = [...node.childrenOf('prov:agent'), ...node.childrenOf('dct:relation')];
  return LABELS.map((name) => node.value(name)).find(Boolean) ?? (inner && labelOf(inner));
}

/** Merges nodes that are one thing. Claims are always in the order of their records' precedence. */
export class Merger {
  readonly log = new ConflictLog();
  /** The local keys that gave way, each with the one that stands for it. */
  readonly replacedKeys = new Map<string, string>();

  /** `guests` are nodes that join another node, though their record has them elsewhere. */
  constructor(private readonly guests: ReadonlyMap<HubNode, Group> = new Map()) {}

  merge(members: Group, prefix: string): HubNode {
    const group = [...members, ...new Set(members.flatMap(({ item }) => this.guests.get(item) ?? []))];
    const { shape, origin } = (group[0] as Claim<HubNode>).item;
    if (group.length === 1 && this.guests.size === 0) return (group[0] as Claim<HubNode>).item;
    const merged = new HubNode(shape, origin);
    for (const property of shape.properties()) {
      if (isShortcut(property)) continue;
      const field = { name: prefix + property.name, property, isIncidental: isIncidental(shape, property) };
      const leaves = valuesOf(group, property);
      const nodes = group.flatMap(({ source, item }) =>
        item.childrenOf(property.name).map((node) => ({ source, item: node })),
      );
      if (leaves.length > 0) merged.leaves.set(property, this.mergeLeaves(shape, field, leaves));
      if (nodes.length > 0) merged.children.set(property, this.mergeNodes(shape, field, nodes));
    }
    return merged;
  }

  private mergeLeaves(shape: Shape, field: Field, claims: readonly Claim<Leaf>[]): Leaf[] {
    const { property } = field;
    const named = rulesOf(shape).find((rule) => rule.property === property)?.choice;
    if (!named && property.maxCount > 1 && !property.uniqueLang) return union(property, claims);
    const choice = named ?? entriesFor(policy().values, property)[0] ?? 'leading';
    return (property.uniqueLang ? byLanguage(claims) : [claims]).flatMap((rivals) =>
      this.chooseLeaves(field, choice, rivals),
    );
  }

  private chooseLeaves(field: Field, choice: ChoiceName, claims: readonly Claim<Leaf>[]): Leaf[] {
    const { property } = field;
    const stated = claims.filter(({ item }) => !item.implied);
    const positions = positionsOf(stated.length > 0 ? stated : claims);
    const decision = decide(choice, positions, property);
    const kept = (decision.winner.items as Leaf[]).map((leaf) => [leaf]);
    for (const position of positions.filter((other) => other !== decision.winner)) {
      const lost = (position.items as Leaf[]).filter((leaf) => {
        const twins = kept.find((leaves) => leaves.every(({ term }) => agree(property, term, leaf.term)));
        twins?.push(leaf);
        return !twins;
      });
      const chosen = { ...decision, winner: { ...decision.winner, items: kept.map(fuse) } };
      if (isLocalKey(property.name))
        for (const { term } of lost) this.replacedKeys.set(term.value, kept[0]?.[0]?.term.value ?? term.value);
      else if (lost.length > 0) this.log.add(field, chosen, position, lost);
    }
    return kept.map(fuse);
  }

  private mergeNodes(shape: Shape, field: Field, claims: readonly Claim<HubNode>[]): HubNode[] {
    const { property } = field;
    const rules = rulesOf(shape).filter((rule) => rule.property === property);
    if (rules.length === 0 && property.maxCount === 1)
      rules.push({ field: property.name, property, choice: 'leading', covers: () => true });
    let groups = groupNodes(claims);
    for (const rule of rules) {
      const rivals = claims.filter(({ item }) => rule.covers(item));
      const name = field.name.slice(0, -property.name.length) + rule.field;
      if (rivals.length > 0) groups = this.chooseNodes({ ...field, name }, rule.choice, rivals, groups);
    }
    return groups.map((group) => {
      const label = property.maxCount > 1 ? labelOf((group[0] as Claim<HubNode>).item) : undefined;
      return this.merge(group, `${field.name}${label ? `[${label}]` : ''}/`);
    });
  }

  /** Keeps the rivals of one record, in its order, with what the other records say of those. */
  private chooseNodes(
    field: Field,
    choice: ChoiceName,
    rivals: readonly Claim<HubNode>[],
    groups: readonly Group[],
  ): Group[] {
    const positions = positionsOf(rivals);
    const decision = decide(choice, positions, field.property);
    const groupOf = new Map<unknown, Group>(groups.flatMap((group) => group.map(({ item }) => [item, group] as const)));
    const chosen = decision.winner.items.flatMap((item) => (groupOf.has(item) ? [groupOf.get(item) as Group] : []));
    const kept = new Set<Group | undefined>(chosen);
    for (const position of positions) {
      const lost = position.items.filter((item) => !kept.has(groupOf.get(item)));
      if (lost.length > 0) this.log.add(field, decision, position, lost);
    }
    const contested = new Set<HubNode>(rivals.map(({ item }) => item));
    return groups
      .map((group) => (kept.has(group) ? (chosen.shift() as Group) : group.filter(({ item }) => !contested.has(item))))
      .filter((group) => group.length > 0);
  }
}
