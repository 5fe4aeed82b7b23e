import { CrossliftError } from '../errors.js';
import { pushed } from '../memo.js';
import type { TreeNode } from '../syntax/tree.js';
import { isPlaceholder } from '../values/placeholders.js';
import { PLACEHOLDER, Rejection } from '../values/value.js';
import type { Ledger } from './ledger.js';
import type { RuleData } from './mapping-file.js';
import { firstGroup, tidyCut } from './path-steps.js';
import { compilePath } from './path.js';
import { NO_EVIDENCE, type Scope, type Selector } from './scope.js';

/** One record being lifted. */
export interface Run {
  readonly scope: Scope;
  readonly ledger: Ledger;
}

/** A text to read, and the source values that it is made of. It is empty when a rule has only arguments. */
export interface SourceText {
  readonly text: string;
  readonly nodes: readonly TreeNode[];
}

type TextSelector = (node: TreeNode, run: Run) => SourceText[];

const PASSED_OVER = new Rejection('an earlier template gave the value');

export function compileFallbacks(paths: string | string[] | undefined): Selector[] {
  return [paths ?? []].flat().map(compilePath);
}

/** The values of the first path that has any. Placeholders do not count. */
export function firstValues(selectors: readonly Selector[], node: TreeNode, run: Run): readonly TreeNode[] {
  const { scope, ledger } = run;
  let found: TreeNode[] | undefined;
  for (const select of selectors) {
    for (const match of select(node, scope)) {
      for (const value of scope.valuesOf(match.node)) {
        if (isPlaceholder(value.text as string)) ledger.reject(value, PLACEHOLDER);
        else found = pushed(found, value);
      }
    }
    if (found) return found;
  }
  return NO_EVIDENCE;
}

function compileTemplate(template: string): TextSelector {
  const parts = template.split(/\{([^{}]+)\}/).map((part, index) => (index % 2 === 1 ? [compilePath(part)] : part));
  return (node, run) => {
    const nodes: TreeNode[] = [];
    let text = '';
    for (const part of parts) {
      const value = typeof part === 'string' ? undefined : firstValues(part, node, run)[0];
      if (typeof part !== 'string' && !value) return [];
      if (value) nodes.push(value);
      text += value?.text ?? part;
    }
    return [{ text, nodes }];
  };
}

/** The first template that gives a text, or with `join` all that do. */
function compileTemplates(templates: readonly string[], join: string | undefined): TextSelector {
  const selectors = templates.map(compileTemplate);
  return (node, run) => {
    const texts = selectors.flatMap((select) => select(node, run));
    if (texts.length < 2) return texts;
    const text = join === undefined ? (texts[0] as SourceText).text : texts.map((part) => part.text).join(join);
    const nodes = new Set<TreeNode>();
    for (const part of texts) {
      // A fallback that the chosen text holds, as a date holds its year, is not lost.
      for (const value of part.nodes)
        if (text.includes(part.text)) nodes.add(value);
        else run.ledger.reject(value, PASSED_OVER);
    }
    return [{ text, nodes: [...nodes] }];
  };
}

/** What a rule reads of a selected node: its constant, its template, or the node's own values. */
export function compileTexts(rule: RuleData): TextSelector {
  const { value, template, join } = rule;
  if (template !== undefined) return compileTemplates([template].flat(), join);
  if (join !== undefined) throw new CrossliftError('"join" needs a "template" that lists the parts');
  // A constant stands for the value that selected it, if one did.
  if (value !== undefined) return (node, { scope }) => [{ text: value, nodes: rule.from ? scope.valuesOf(node) : [] }];
  return (node, { scope }) => {
    const texts = scope.valuesOf(node).map((found) => ({ text: found.text as string, nodes: [found] }));
    return rule.with && texts.length === 0 ? [{ text: '', nodes: [] }] : texts;
  };
}

export function compilePattern(pattern: string, flags = ''): RegExp {
  try {
    return new RegExp(pattern, flags);
  } catch {
    throw new CrossliftError(`"${pattern}" is not a regular expression`);
  }
}

function extracted(pattern: RegExp, { text, nodes }: SourceText): SourceText[] {
  const part = tidyCut(firstGroup(pattern, text));
  return part ? [{ text: part, nodes }] : [];
}

function parts(separator: RegExp, { text, nodes }: SourceText): SourceText[][] {
  return text
    .split(separator)
    .map(tidyCut)
    .filter(Boolean)
    .map((part) => [{ text: part, nodes }]);
}

/** Applies `extract` and `split`. Each group that it gives makes one value or one node in the hub. */
export function compileGrouping({ extract, split }: RuleData): (texts: SourceText[]) => SourceText[][] {
  const pattern = extract === undefined ? undefined : compilePattern(extract, 'is');
  const separator = split === undefined ? undefined : compilePattern(split);
  return (texts) => {
    const wanted = pattern ? texts.flatMap((text) => extracted(pattern, text)) : texts;
    return separator ? wanted.flatMap((text) => parts(separator, text)) : [wanted];
  };
}
