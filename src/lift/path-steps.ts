import { compareText } from '../compare.js';
import { CrossliftError, suggestion } from '../errors.js';
import { interned, pushed } from '../memo.js';
import { PREFIXES } from '../rdf/prefixes.js';
import { docbookTexts } from '../syntax/docbook.js';
import { asJsonText, asParagraphs, jsonWithin, pairsAsFields, zipped } from '../syntax/json-views.js';
import { labelPattern, unpackLabelled } from '../syntax/labelled-text.js';
import { TreeNode, bitOf, keyOf, walk } from '../syntax/tree.js';
import type { Path, Step } from './path-parser.js';
import { type Match, NO_EVIDENCE, NO_MATCHES, type Selector, needing } from './scope.js';

export const plain = (node: TreeNode): Match => ({ node, evidence: NO_EVIDENCE });
export const isAttribute = (node: TreeNode): boolean => node.key[0] === '@';
const isElement = (node: TreeNode): boolean => !isAttribute(node);
export const constantNode = (text: string): TreeNode =>
  Object.assign(new TreeNode('', undefined), { text, isSyntax: true });

function matching(nodes: readonly TreeNode[], test?: (node: TreeNode) => boolean): readonly Match[] {
  let matches: Match[] | undefined;
  for (const node of nodes) if (!test || test(node)) matches = pushed(matches, plain(node));
  return matches ?? NO_MATCHES;
}

function childSelector(name: string, quoted: boolean): Selector {
  const inverse = name.startsWith('^') ? '^' : '';
  const key = interned(inverse + keyOf(name.slice(inverse.length)));
  const prefix = quoted ? undefined : /^\^?([\w-]+):/.exec(name)?.[1];
  if (prefix !== undefined && !Object.hasOwn(PREFIXES, prefix)) {
    const hint = suggestion(prefix, Object.keys(PREFIXES)) || ' Without a prefix, a name matches in any namespace.';
    throw new CrossliftError(`unknown prefix in "${name}".${hint}`);
  }
  const hasPrefix = prefix ? (child: TreeNode): boolean => (child.prefix ?? prefix) === prefix : undefined;
  const needs = bitOf(key);
  return needing(needs, (node) => (node.mayHave(needs) ? matching(node.named(key), hasPrefix) : NO_MATCHES));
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

/** What a pattern cut out of a text. Patterns count UTF-16 units, so either end may be half a character. */
export const tidyCut = (part = ''): string => part.replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '').trim();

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

function excerpting(cut: (text: string) => (string | undefined)[]): Selector {
  const excerptsOf: Selector = (node) => {
    let matches: Match[] | undefined;
    for (const part of cut(node.text as string)) {
      const text = tidyCut(part);
      if (text) matches = pushed(matches, plain(text === node.text ? node : new Excerpt(node, text)));
    }
    return matches ?? NO_MATCHES;
  };
  return (node, scope) => (node.text === undefined ? NO_MATCHES : scope.known(cut, node, excerptsOf));
}

export function firstGroup(pattern: RegExp, text: string): string | undefined {
  const found = pattern.exec(text);
  return found?.[1] ?? found?.[0];
}

/** A step that makes other nodes of those that each of its paths selects. */
function viewing(selectors: readonly Selector[], view: (node: TreeNode, lists: TreeNode[][]) => TreeNode[]): Selector {
  return (node, scope) => {
    const lists = selectors.map((select) => select(node, scope).map((match) => match.node));
    return view(node, lists).map(plain);
  };
}

function descending(select: Selector): Selector {
  return (node, scope) =>
    select(node, scope)
      .map((match) => ({ match, text: scope.valuesOf(match.node)[0]?.text ?? '' }))
      .sort((a, b) => compareText(b.text, a.text))
      .map(({ match }) => match);
}

/** One step of a path, without its conditions. `selectorOf` compiles the paths that it takes as arguments. */
export function axisSelector(step: Step, selectorOf: (path: Path) => Selector): Selector {
  switch (step.axis) {
    case 'child':
      return childSelector(step.name, step.quoted);
    case 'any':
      return (node) => matching(node.children, isElement);
    case 'attributes':
      return (node) => matching(node.children, isAttribute);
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
    case 'docbook':
      return (node, scope) => scope.known(docbookTexts, node, docbookTexts).map(plain);
    case 'jsonText':
      return (node) => asJsonText(node).map(plain);
    case 'pairs':
      return viewing([selectorOf(step.path)], (node, [pairs = []]) => [pairsAsFields(node, pairs)]);
    case 'joined':
      return viewing([selectorOf(step.path)], (_, [parts = []]) => asParagraphs(parts));
    case 'zip':
      return viewing((step.path.kind === 'union' ? step.path.paths : [step.path]).map(selectorOf), zipped);
    case 'match':
      return excerpting((text) => [firstGroup(step.pattern, text)]);
    case 'split':
      return excerpting((text) => text.split(step.pattern));
    case 'labelled': {
      const pattern = labelPattern(step.pattern);
      return (node) => (unpackLabelled(node, pattern) ? [plain(node)] : []);
    }
    case 'descending':
      return descending(selectorOf(step.path));
    case 'before':
      return nearestBefore(selectorOf(step.path));
    case 'descendants':
      return (node) => {
        const found: Match[] = [];
        walk(node, (below) => {
          if (below.children.length > 0) found.push(plain(below));
        });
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
