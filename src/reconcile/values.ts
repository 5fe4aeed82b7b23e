import type { Leaf } from '../hub/node.js';
import { append } from '../memo.js';
import type { Shape } from '../shapes/shape.js';
import { agree, isDate, normalForm } from './agreement.js';
import type { Claim } from './claims.js';
import type { Group } from './identity.js';
import { policy } from './policy.js';

/** What the members of a group say of a property, without stand-ins where there is a real value. */
export function valuesOf(group: Group, property: Shape): Claim<Leaf>[] {
  const claims = group.flatMap(({ source, item }) =>
    item.leavesOf(property.name).map((leaf) => ({ source, item: leaf })),
  );
  const repeated = policy().standIns[property.name];
  if (!repeated || group.length === 1) return claims;
  const standIns = group.map(({ item }) => item.value(repeated)?.toLowerCase());
  const real = claims.filter(({ item }) => !standIns.includes(item.term.value.toLowerCase()));
  return real.length > 0 ? real : claims;
}

/** One value for several that agree: the first, or the most precise date. It stands for all their origins. */
export function fuse(leaves: readonly Leaf[]): Leaf {
  const isBetter = (next: Leaf, best: Leaf): boolean =>
    isDate(next.term)
      ? next.term.value.slice(0, 11).length > best.term.value.slice(0, 11).length
      : !best.term.language && !!next.term.language;
  const { term } = leaves.reduce((best, next) => (isBetter(next, best) ? next : best));
  return { term, origins: leaves.flatMap(({ origins }) => origins), implied: leaves.every(({ implied }) => implied) };
}

/** Values by language. Text in no stated language competes with the language that its record is in, or else the first. */
export function byLanguage(claims: readonly Claim<Leaf>[]): Claim<Leaf>[][] {
  const groups = new Map<string | undefined, Claim<Leaf>[]>();
  const tags = claims.flatMap(({ item }) => item.term.language ?? []);
  for (const claim of claims) {
    const { source, item } = claim;
    const stated = source.hub.record.value('schema:inLanguage')?.toLowerCase();
    const guess = stated === undefined ? tags[0] : tags.find((tag) => tag.split('-')[0] === stated.split('-')[0]);
    const isTaken = claims.some((other) => other.source === source && other.item.term.language === guess);
    append(groups, item.term.language ?? (isTaken ? undefined : guess), claim);
  }
  return [...groups.values()];
}

export function union(property: Shape, claims: readonly Claim<Leaf>[]): Leaf[] {
  const groups = new Map<string, Claim<Leaf>[]>();
  for (const claim of claims) {
    const { term } = claim.item;
    const key = normalForm(property, term);
    // Values that one record keeps apart stay apart.
    const twins = groups.get(key) ?? [];
    const isNew = twins.some((twin) => twin.source === claim.source || !agree(property, twin.item.term, term));
    const isExact = twins[0]?.item.term.value === term.value && twins[0].item.term.language === term.language;
    append(groups, isNew && !isExact ? `${key}\n${term.value}@${term.language}` : key, claim);
  }
  return [...groups.values()].map((group) => fuse(group.map(({ item }) => item)));
}
