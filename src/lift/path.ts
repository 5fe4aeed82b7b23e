import { memoize, pushed } from '../memo.js';
import { ANY_NODE, type TreeNode } from '../syntax/tree.js';
import { isPlaceholder } from '../values/placeholders.js';
import { type Condition, type Filter, type Path, type Step, parseCondition, parsePath } from './path-parser.js';
import { type Join, indexed, joinIn, usesCurrent } from './path-join.js';
import { axisSelector, constantNode, isAttribute, plain } from './path-steps.js';
import { type Match, NO_EVIDENCE, NO_MATCHES, Scope, type Selector, type Test, neededByAny, needing } from './scope.js';

function withEvidence(match: Match, evidence: readonly TreeNode[]): Match {
  return evidence.length === 0 ? match : { node: match.node, evidence: evidence.concat(match.evidence) };
}

function filtered(select: Selector, filter: Filter): Selector {
  if (filter.kind === 'position')
    return needing(select.needs, (node, scope) => select(node, scope).slice(filter.position - 1, filter.position));
  const test = testOf(filter);
  return needing(select.needs, (node, scope) => {
    let passed: Match[] | undefined;
    for (const match of select(node, scope)) {
      const evidence = test(match.node, scope);
      if (evidence) passed = pushed(passed, withEvidence(match, evidence));
    }
    return passed ?? NO_MATCHES;
  });
}

function chained(first: Selector, second: Selector): Selector {
  const { needs = ANY_NODE } = second;
  return needing(first.needs, (node, scope) => {
    const starts = first(node, scope);
    let matches: Match[] | undefined;
    for (const { node: found, evidence } of starts) {
      if (!found.mayHave(needs)) continue;
      if (starts.length === 1 && evidence.length === 0) return second(found, scope);
      for (const match of second(found, scope)) matches = pushed(matches, withEvidence(match, evidence));
    }
    return matches ?? NO_MATCHES;
  });
}

function united(selectors: readonly Selector[]): Selector {
  const parts = selectors.map((select) => ({ select, needs: select.needs ?? ANY_NODE }));
  return needing(neededByAny(selectors), (node, scope) => {
    let matches = NO_MATCHES;
    for (const { select, needs } of parts) {
      const found = node.mayHave(needs) ? select(node, scope) : NO_MATCHES;
      if (found.length > 0) matches = matches.length === 0 ? found : matches.concat(found);
    }
    if (matches.length < 2) return matches;
    const seen = new Set<TreeNode>();
    return matches.filter((match) => !seen.has(match.node) && seen.add(match.node));
  });
}

function preceded(rest: Selector | undefined, step: Step): Selector {
  const select = step.filters.reduce(filtered, axisSelector(step, selectorOf));
  return rest ? chained(select, rest) : select;
}

/** From the right, so that a path whose first step finds nothing ends there. */
const stepped = (steps: readonly Step[], rest?: Selector): Selector => steps.reduceRight(preceded, rest) as Selector;

function lowerTextsAt(select: Selector, node: TreeNode, scope: Scope): string[] {
  return valuesAt(select, node, scope).map(({ text = '' }) => text.toLowerCase());
}

function joined({ up, down, condition, onward }: Join): Selector {
  const [keys, wanted] = [selectorOf(condition.path), selectorOf(condition.other)];
  const candidates = indexed(stepped(down), lowerTextsAt.bind(null, keys), lowerTextsAt.bind(null, wanted));
  const equal = filtered(candidates, condition);
  return stepped(up, onward.length > 0 ? chained(equal, stepped(onward)) : equal);
}

/** Where a path starts, if that is the root or the parent and nothing else bears on what it finds. */
function fixedAxisOf(path: Path): Step['axis'] | undefined {
  const axis = path.kind === 'steps' ? path.steps[0]?.axis : undefined;
  return (axis === 'root' || axis === 'parent') && !usesCurrent(path) ? axis : undefined;
}

function selectorOf(path: Path): Selector {
  if (path.kind === 'steps') {
    const join = joinIn(path.steps);
    const select = join ? joined(join) : stepped(path.steps);
    return fixedAxisOf(path) === 'root' ? (_, scope) => scope.known(path, scope.root, select) : select;
  }
  if (path.kind === 'union') return united(path.paths.map(selectorOf));
  const constant = [plain(constantNode(path.text))];
  return () => constant;
}

/** Whether there is anything in or below the node but placeholders. */
function hasContent(node: TreeNode, depth = 0): boolean {
  if (node.text !== undefined && !isPlaceholder(node.text)) return true;
  if (depth < 20)
    for (const child of node.children) if (!isAttribute(child) && hasContent(child, depth + 1)) return true;
  return false;
}

/** The node on which alone the values of a path depend, if it starts from the root or the parent. */
function anchorOf(path: Path): (node: TreeNode, scope: Scope) => TreeNode | undefined {
  const axis = fixedAxisOf(path);
  return (node, scope) => (axis === 'root' ? scope.root : axis === 'parent' ? node.parent : undefined);
}

/** The texts of a path that is nothing but texts, in lower case. */
function constantsOf(path: Path): Set<string | undefined> | undefined {
  const parts = path.kind === 'union' ? path.paths : [path];
  const texts = parts.flatMap((part) => (part.kind === 'text' ? part.text.toLowerCase() : []));
  return texts.length === parts.length ? new Set(texts) : undefined;
}

function valuesAt(select: Selector, node: TreeNode, scope: Scope): readonly TreeNode[] {
  const matches = select(node, scope);
  if (matches.length < 2) return matches[0] ? scope.valuesOf(matches[0].node) : NO_EVIDENCE;
  return matches.flatMap((match) => scope.valuesOf(match.node));
}

function testOf(condition: Condition): Test {
  if (condition.kind === 'not') {
    const test = testOf(condition.part);
    return (node, scope) => (test(node, scope) ? undefined : NO_EVIDENCE);
  }
  if ('parts' in condition) {
    const both =
      (a: Test, b: Test): Test =>
      (node, scope) => {
        const first = a(node, scope);
        const second = first && b(node, scope);
        return second && first.concat(second);
      };
    const either =
      (a: Test, b: Test): Test =>
      (node, scope) =>
        a(node, scope) ?? b(node, scope);
    return condition.parts.map(testOf).reduce(condition.kind === 'and' ? both : either);
  }
  const select = selectorOf(condition.path);
  if (condition.kind === 'exists') {
    return (node, scope) => {
      for (const { node: found } of select(node, scope))
        if (hasContent(found) || scope.valuesOf(found).some((value) => hasContent(value))) return NO_EVIDENCE;
      return undefined;
    };
  }
  if (condition.kind === 'matches') {
    // A pattern tests a value without saying all that it holds, so the value still needs a rule of its own.
    return (node, scope) =>
      valuesAt(select, node, scope).some(({ text = '' }) => condition.pattern.test(text)) ? NO_EVIDENCE : undefined;
  }
  const other = selectorOf(condition.other);
  if (condition.kind === 'contains') {
    return (node, scope) => {
      const parts = lowerTextsAt(other, node, scope);
      return lowerTextsAt(select, node, scope).some((text) => parts.some((part) => text.includes(part)))
        ? NO_EVIDENCE
        : undefined;
    };
  }
  // Thousands of siblings may each be compared with the same values.
  const anchorFor = anchorOf(condition.other);
  const constant = constantsOf(condition.other);
  const wantedAt = (node: TreeNode, scope: Scope): Set<string | undefined> => new Set(lowerTextsAt(other, node, scope));
  return (node, scope) => {
    const values = valuesAt(select, node, scope);
    if (values.length === 0) return undefined;
    const anchor = anchorFor(node, scope);
    const wanted =
      constant ?? (anchor ? scope.known(condition, anchor, () => wantedAt(node, scope)) : wantedAt(node, scope));
    let equal: TreeNode[] | undefined;
    for (const value of values) if (wanted.has(value.text?.toLowerCase())) equal = pushed(equal, value);
    return equal;
  };
}

export function compilePath(source: string): Selector {
  return selectorOf(parsePath(source));
}

export function compileCondition(source: string): Test {
  return testOf(parseCondition(source));
}

const cachedCondition = memoize(compileCondition);

/** Tests a condition of the format registry. */
export function holds(condition: string, node: TreeNode): boolean {
  return cachedCondition(condition)(node, new Scope(node)) !== undefined;
}
