import type { Rule } from '../lift/mapping.js';
import { type Filter, type Path, parsePath } from '../lift/path-parser.js';

/** A condition that says which kind of the field is meant, such as `[@contributorType='ContactPerson']`. */
function kindIn(filter: Filter): string {
  if (filter.kind !== 'equals' || filter.other.kind !== 'text') return '';
  return `[${plainSteps(filter.path).join('/')}='${filter.other.text}']`;
}

/** A path as a user would name the field: its first alternative, with only the plainest conditions. */
function plainSteps(path: Path): string[] {
  if (path.kind === 'union') return plainSteps(path.paths[0] as Path);
  if (path.kind !== 'steps') return [];
  return path.steps.flatMap((step) => {
    if (step.axis === 'group') return plainSteps(step.path);
    const name = step.axis === 'child' ? step.name : step.axis === 'any' ? '*' : step.axis === 'parent' ? '..' : '';
    return name ? name + step.filters.map(kindIn).join('') : [];
  });
}

/** `a/b/../c` is `a/c`. */
const withoutDetours = (steps: readonly string[]): string[] =>
  steps.reduce<string[]>(
    (kept, step) => (step === '..' && (kept.at(-1) ?? '..') !== '..' ? kept.slice(0, -1) : [...kept, step]),
    [],
  );

function search(
  rules: readonly Rule[],
  wanted: readonly string[],
  known: number,
  visited: Set<Rule>,
): string[] | undefined {
  for (const rule of rules) {
    const names = rule.links.map(({ property }) => property.name);
    if (visited.has(rule) || names.some((name, index) => index < wanted.length && name !== wanted[index])) continue;
    const rest = wanted.slice(names.length);
    const below = rest.length === 0 ? [] : search(rule.parts(), rest, known - names.length, new Set(visited).add(rule));
    if (!below) continue;
    return rule.from[0] === undefined || (known > 0 && rest.length > 0)
      ? below
      : [...plainSteps(parsePath(rule.from[0])), ...below];
  }
  return undefined;
}

/** Searching a mapping is slow beside validating a record, and most records lack the same few fields. */
const found = new WeakMap<readonly Rule[], Map<string, string | undefined>>();

/**
 * Where a mapping would read a hub property from, so that a finding can name an absent field in the source's own words.
 * The path starts at the node to which the first `known` properties of the chain lead.
 */
export function sourcePathOf(rules: readonly Rule[], chain: readonly string[], known: number): string | undefined {
  const paths = found.get(rules) ?? new Map<string, string | undefined>();
  const key = `${known} ${chain.join('/')}`;
  if (!paths.has(key))
    found.set(
      rules,
      paths.set(key, withoutDetours(search(rules, chain, known, new Set()) ?? []).join('/') || undefined),
    );
  return paths.get(key);
}
