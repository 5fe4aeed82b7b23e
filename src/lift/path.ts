import { CrossliftError, suggestion } from '../errors.js';
import { append, memoize } from '../memo.js';
import { PREFIXES } from '../rdf/prefixes.js';
import { asJsonText, jsonWithin, pairsAsFields } from '../syntax/json-views.js';
import { TreeNode, keyOf, walk } from '../syntax/tree.js';
import { isPlaceholder } from '../values/placeholders.js';
import { type Condition, type Filter, type Path, type Step, parseCondition, parsePath } from './path-parser.js';

/** A selected node, with the values that its conditions looked at: choosing by a value uses it too. */
export interface Match {
  readonly node: TreeNode;
  readonly evidence: readonly TreeNode[];
}

/** What a path needs to know of the record that it runs in. */
export class Scope {
  /** The node that the rule at work started from. */
  current: TreeNode;
  private byId: Map<string, TreeNode[]> | undefined;

  constructor(
    readonly root: TreeNode,
    /** Where a node with no text of its own has its value, in order of preference. */
    private readonly valuePaths: readonly Selector[] = [],
  ) {
    this.current = root;
  }

  valuesOf(node: TreeNode): readonly TreeNode[] {
    if (node.text !== undefined) return [node];
    for (const select of node.children.length > 0 ? this.valuePaths : []) {
      const values = select(node, this).filter((match) => match.node.text !== undefined);
      if (values.length > 0) return values.map((match) => match.node);
    }
    return [];
  }

  withId(reference: string): readonly TreeNode[] {
    if (!this.byId) {
      const byId = (this.byId = new Map());
      walk(
        this.root,
        ({ key, text, parent }) => (key === '@id' || key === '@uuid') && text && append(byId, text, parent),
      );
    }
    return this.byId.get(reference.replace(/^#/, '')) ?? [];
  }
}

export type Selector = (context: TreeNode, scope: Scope) => Match[];
/** Gives the values that made the condition true, or nothing if it is false. */
export type Test = (context: TreeNode, scope: Scope) => readonly TreeNode[] | undefined;

const NO_EVIDENCE: readonly TreeNode[] = [];
const plain = (node: TreeNode): Match => ({ node, evidence: NO_EVIDENCE });
const isAttribute = (node: TreeNode): boolean => node.key[0] === '@';
const constantNode = (text: string): TreeNode => Object.assign(new TreeNode('', undefined), { text, isSyntax: true });

function childSelector(name: string, quoted: boolean): Selector {
  const inverse = name.startsWith('^') ? '^' : '';
  const key = inverse + keyOf(name.slice(inverse.length));
  const prefix = quoted ? undefined : /^\^?([\w-]+):/.exec(name)?.[1];
  if (prefix === undefined) return (node) => node.named(key).map(plain);
  if (!Object.hasOwn(PREFIXES, prefix)) {
    const hint = suggestion(prefix, Object.keys(PREFIXES)) || ' Without a prefix, a name matches in any namespace.';
    throw new CrossliftError(`unknown prefix in "${name}".${hint}`);
  }
  return (node) =>
    node
      .named(key)
      .filter((child) => child.prefix === undefined || child.prefix === prefix)
      .map(plain);
}

/** For lists in which a heading and its items are siblings. */
function nearestBefore(siblingsOf: Selector): Selector {
  return (node, scope) => {
    const { parent } = node;
    const candidates = new Map(parent ? siblingsOf(parent, scope).map((match) => [match.node, match]) : []);
    const siblings = parent?.children ?? [];
    const nearest = siblings.slice(0, siblings.indexOf(node)).findLast((sibling) => candidates.has(sibling));
    return nearest ? [candidates.get(nearest) as Match] : [];
  };
}

/** A part of a value's text. The ledger and the reports take it for that value. */
class Excerpt extends TreeNode {
  constructor(
    private readonly whole: TreeNode,
    text: string,
  ) {
    super(whole.name, whole.parent, whole.key);
    this.text = text;
    this.language = whole.language;
    this.isSyntax = whole.isSyntax;
  }

  override get identity(): object {
    return this.whole.identity;
  }

  override get path(): string {
    return this.whole.path;
  }
}

function matching(pattern: RegExp): Selector {
  // The same node each time, so that `rest` knows what was taken.
  const excerpts = new WeakMap<TreeNode, TreeNode>();
  return (node) => {
    const found = node.text === undefined ? null : pattern.exec(node.text);
    const text = (found?.[1] ?? found?.[0])?.trim();
    if (!text) return [];
    if (!excerpts.has(node)) excerpts.set(node, text === node.text ? node : new Excerpt(node, text));
    return [plain(excerpts.get(node) as TreeNode)];
  };
}

function descending(select: Selector): Selector {
  return (node, scope) =>
    select(node, scope)
      .map((match) => ({ match, text: scope.valuesOf(match.node)[0]?.text ?? '' }))
      .sort((a, b) => Number(a.text < b.text) - Number(a.text > b.text))
      .map(({ match }) => match);
}

function axisSelector(step: Step): Selector {
  switch (step.axis) {
    case 'child':
      return childSelector(step.name, step.quoted);
    case 'any':
      return (node) => node.children.filter((child) => !isAttribute(child)).map(plain);
    case 'attributes':
      return (node) => node.children.filter(isAttribute).map(plain);
    case 'self':
      return (node) => [plain(node)];
    case 'parent':
      return (node) => (node.parent ? [plain(node.parent)] : []);
    case 'root':
      return (_, scope) => [plain(scope.root)];
    case 'current':
      return (_, scope) => [plain(scope.current)];
    case 'position':
      return (node) => [plain(constantNode(String((node.parent?.named(node.key).indexOf(node) ?? 0) + 1)))];
    case 'listed':
      return (node) => (node.isListed ? [plain(node)] : []);
    case 'name':
      return (node) => [plain(constantNode(node.name))];
    case 'json':
      return (node) => jsonWithin(node).map(plain);
    case 'jsonText':
      return (node) => asJsonText(node).map(plain);
    case 'pairs': {
      const select = selectorOf(step.path);
      return (node, scope) => [
        plain(
          pairsAsFields(
            node,
            select(node, scope).map((match) => match.node),
          ),
        ),
      ];
    }
    case 'match':
      return matching(step.pattern);
    case 'descending':
      return descending(selectorOf(step.path));
    case 'before':
      return nearestBefore(selectorOf(step.path));
    case 'descendants':
      return (node) => {
        const found: Match[] = [];
        walk(node, (below) => void (below.children.length > 0 && found.push(plain(below))));
        return found;
      };
    case 'group':
      return selectorOf(step.path);
    case 'id': {
      const references = selectorOf(step.path);
      return (node, scope) =>
        references(node, scope).flatMap((reference) =>
          scope.withId(reference.node.text ?? '').map((target) => ({ node: target, evidence: [reference.node] })),
        );
    }
  }
}

function withEvidence(match: Match, evidence: readonly TreeNode[]): Match {
  return evidence.length === 0 ? match : { node: match.node, evidence: evidence.concat(match.evidence) };
}

function filtered(select: Selector, filter: Filter): Selector {
  if (filter.kind === 'position')
    return (node, scope) => select(node, scope).slice(filter.position - 1, filter.position);
  const test = testOf(filter);
  return (node, scope) => {
    const passed: Match[] = [];
    for (const match of select(node, scope)) {
      const evidence = test(match.node, scope);
      if (evidence) passed.push(withEvidence(match, evidence));
    }
    return passed;
  };
}

function chained(first: Selector, second: Selector): Selector {
  return (node, scope) => {
    const matches: Match[] = [];
    for (const { node: found, evidence } of first(node, scope)) {
      for (const match of second(found, scope)) matches.push(withEvidence(match, evidence));
    }
    return matches;
  };
}

function selectorOf(path: Path): Selector {
  if (path.kind === 'steps')
    return path.steps.map((step) => step.filters.reduce(filtered, axisSelector(step))).reduce(chained);
  if (path.kind === 'text') {
    const constant = constantNode(path.text);
    return () => [plain(constant)];
  }
  const selectors = path.paths.map(selectorOf);
  return (node, scope) => {
    const matches = selectors.flatMap((select) => select(node, scope));
    const seen = new Set<TreeNode>();
    return matches.length < 2 ? matches : matches.filter((match) => !seen.has(match.node) && seen.add(match.node));
  };
}

/** Whether there is anything in or below the node but placeholders. */
function hasContent(node: TreeNode, depth = 0): boolean {
  if (node.text !== undefined && !isPlaceholder(node.text)) return true;
  return depth < 20 && node.children.some((child) => !isAttribute(child) && hasContent(child, depth + 1));
}

/** The node on which alone the values of a path depend, if it starts from the root or the parent. */
function anchorOf(path: Path): (node: TreeNode, scope: Scope) => TreeNode | undefined {
  const isFixed = path.kind === 'steps' && !JSON.stringify(path).includes('"axis":"current"');
  const axis = isFixed ? path.steps[0]?.axis : undefined;
  return (node, scope) => (axis === 'root' ? scope.root : axis === 'parent' ? node.parent : undefined);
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
  const valuesAt = (selector: Selector, node: TreeNode, scope: Scope): TreeNode[] =>
    selector(node, scope).flatMap((match) => scope.valuesOf(match.node));
  if (condition.kind === 'exists') {
    const isThere = (found: TreeNode, scope: Scope): boolean =>
      hasContent(found) || scope.valuesOf(found).some((value) => hasContent(value));
    return (node, scope) => (select(node, scope).some((match) => isThere(match.node, scope)) ? NO_EVIDENCE : undefined);
  }
  if (condition.kind === 'matches') {
    // A pattern tests a value without saying all that it holds, so the value still needs a rule of its own.
    return (node, scope) =>
      valuesAt(select, node, scope).some(({ text = '' }) => condition.pattern.test(text)) ? NO_EVIDENCE : undefined;
  }
  const other = selectorOf(condition.other);
  if (condition.kind === 'contains') {
    const textsAt = (selector: Selector, node: TreeNode, scope: Scope): string[] =>
      valuesAt(selector, node, scope).map(({ text = '' }) => text.toLowerCase());
    return (node, scope) => {
      const parts = textsAt(other, node, scope);
      return textsAt(select, node, scope).some((text) => parts.some((part) => text.includes(part)))
        ? NO_EVIDENCE
        : undefined;
    };
  }
  // Thousands of siblings may each be compared with the same values.
  const anchorFor = anchorOf(condition.other);
  const known = new WeakMap<TreeNode, Set<string | undefined>>();
  return (node, scope) => {
    const values = valuesAt(select, node, scope);
    if (values.length === 0) return undefined;
    const anchor = anchorFor(node, scope);
    const wanted =
      (anchor && known.get(anchor)) ?? new Set(valuesAt(other, node, scope).map(({ text }) => text?.toLowerCase()));
    if (anchor) known.set(anchor, wanted);
    const equal = values.filter(({ text }) => wanted.has(text?.toLowerCase()));
    return equal.length > 0 ? equal : undefined;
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
