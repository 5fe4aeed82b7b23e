// A path such as `../a/b[@id = current()]` runs once for each of thousands of siblings, and must not search them all each time.
import { append } from '../memo.js';
import type { TreeNode } from '../syntax/tree.js';
import type { Path, Step } from './path-parser.js';
import type { Match, Scope, Selector } from './scope.js';

export const usesCurrent = (part: unknown): boolean => JSON.stringify(part).includes('"axis":"current"');

/** The steps of such a path: up to the common ancestor, down to the candidates, and on from those that are equal. */
export interface Join {
  readonly up: Step[];
  readonly down: Step[];
  readonly condition: { kind: 'equals'; path: Path; other: Path };
  readonly onward: Step[];
}

export function joinIn(steps: readonly Step[]): Join | undefined {
  const top = steps.findIndex(({ axis, filters }) => (axis !== 'parent' && axis !== 'root') || filters.length > 0);
  const at = top > 0 ? steps.findIndex(usesCurrent) : -1;
  const step = steps[at];
  const [filter, another] = step?.filters ?? [];
  if (!step || filter?.kind !== 'equals' || another) return undefined;
  const { path, other } = filter;
  const down = [...steps.slice(top, at), { ...step, filters: [] }];
  if (usesCurrent([down, path]) || other.kind !== 'steps' || other.steps[0]?.axis !== 'current') return undefined;
  return { up: steps.slice(0, top), down, condition: { kind: 'equals', path, other }, onward: steps.slice(at + 1) };
}

type Texts = (node: TreeNode, scope: Scope) => string[];

/** Those of the candidates that have one of the wanted texts as a key, in their order. */
export function indexed(candidates: Selector, keysOf: Texts, wantedOf: Texts): Selector {
  const indexAt = (node: TreeNode, scope: Scope): { matches: readonly Match[]; byKey: Map<string, number[]> } => {
    const index = { matches: candidates(node, scope), byKey: new Map<string, number[]>() };
    for (const [position, match] of index.matches.entries())
      for (const key of keysOf(match.node, scope)) append(index.byKey, key, position);
    return index;
  };
  return (node, scope) => {
    const { matches, byKey } = scope.known(candidates, node, indexAt);
    const positions = new Set(wantedOf(node, scope).flatMap((key) => byKey.get(key) ?? []));
    return [...positions].sort((a, b) => a - b).map((position) => matches[position] as Match);
  };
}
