import { CrossliftError } from '../errors.js';
import type { Link } from '../hub/chain.js';
import type { HubNode } from '../hub/node.js';
import type { TreeNode } from '../syntax/tree.js';
import { languageTag } from '../values/languages.js';
import { isPlaceholder } from '../values/placeholders.js';
import { PLACEHOLDER, Rejection, type ValueFunction, type ValueInput } from '../values/value.js';
import { type Reading, assignAll } from './assign.js';
import type { Ledger, Remark } from './ledger.js';
import type { RuleData } from './mapping-file.js';
import { type Scope, type Selector, compilePath } from './path.js';

/** One record being lifted. */
export interface Run {
  readonly scope: Scope;
  readonly ledger: Ledger;
}

/** Applies a rule to a node of the source, and says whether the hub took anything. */
export type Action = (run: Run, context: TreeNode, target: HubNode) => boolean;

export interface ValueRuleSetting {
  readonly links: readonly Link[];
  readonly read: ValueFunction;
  readonly layer: number;
  readonly table: Record<string, string> | undefined;
  /** Where the whole mapping finds a value's language. */
  readonly languagePaths: readonly Selector[];
}

/** A text to read, and the source values that it is made of. */
interface Source {
  readonly text: string;
  readonly nodes: readonly TreeNode[];
}

const NOT_IN_TABLE = new Rejection("not in the mapping's table for this field");

export const compileFallbacks = (paths: string | string[] | undefined): Selector[] =>
  [paths ?? []].flat().map(compilePath);

/** The values of the first path that has any. Placeholders do not count. */
function firstValues(selectors: readonly Selector[], node: TreeNode, { scope, ledger }: Run): TreeNode[] {
  for (const select of selectors) {
    const values = select(node, scope).flatMap((match) => scope.valuesOf(match.node));
    const real = values.filter(
      (value) => !isPlaceholder(value.text as string) || void ledger.reject(value, PLACEHOLDER),
    );
    if (real.length > 0) return real;
  }
  return [];
}

function compileTemplate(template: string): (node: TreeNode, run: Run) => Source[] {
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

function compileSources(rule: RuleData): (node: TreeNode, run: Run) => Source[] {
  const { value, template } = rule;
  if (template !== undefined) return compileTemplate(template);
  // A constant stands for the value that selected it, if one did.
  if (value !== undefined) return (node, { scope }) => [{ text: value, nodes: rule.from ? scope.valuesOf(node) : [] }];
  return (node, { scope }) => {
    const sources = scope.valuesOf(node).map((found) => ({ text: found.text as string, nodes: [found] }));
    return rule.with && sources.length === 0 ? [{ text: '', nodes: [] }] : sources;
  };
}

export function compilePattern(pattern: string, flags = ''): RegExp {
  try {
    return new RegExp(pattern, flags);
  } catch {
    throw new CrossliftError(`"${pattern}" is not a regular expression`);
  }
}

/** Splits the sources into groups, each of which makes one value or one node in the hub. */
function compileGrouping({ extract, split }: RuleData): (sources: Source[]) => Source[][] {
  const pattern = extract === undefined ? undefined : compilePattern(extract, 'is');
  const separator = split === undefined ? undefined : compilePattern(split);
  return (sources) => {
    const extracted = !pattern
      ? sources
      : sources.flatMap(({ text, nodes }) => {
          const found = pattern.exec(text);
          const part = (found?.[1] ?? found?.[0])?.trim();
          return part ? [{ text: part, nodes }] : [];
        });
    if (!separator) return [extracted];
    return extracted.flatMap(({ text, nodes }) =>
      text
        .split(separator)
        .filter((part) => part?.trim())
        .map((part) => [{ text: part.trim(), nodes }]),
    );
  };
}

/** Compiles the part of a rule that turns a selected node into values of the hub. */
export function compileValueAction(
  rule: RuleData,
  { links, read, layer, table, languagePaths }: ValueRuleSetting,
): Action {
  const sourcesOf = compileSources(rule);
  const grouped = compileGrouping(rule);
  const argumentPaths = Object.entries(rule.with ?? {}).map(
    ([name, paths]) => [name, compileFallbacks(paths)] as const,
  );
  const ownLanguagePaths = compileFallbacks(rule.language);
  const codes = table && new Map(Object.entries(table).map(([code, meaning]) => [code.toLowerCase(), meaning]));
  const restOnly = rule.rest === 'true';

  return (run, node, target) => {
    const { ledger } = run;
    const isOffered = (value: TreeNode): boolean => ledger.offers(value, layer, restOnly);
    const sources = sourcesOf(node, run).filter(({ nodes }) => nodes.every(isOffered));
    if (sources.length === 0) return false;
    const argumentNodes = new Map(argumentPaths.map(([name, paths]) => [name, firstValues(paths, node, run)]));
    const allArguments = [...argumentNodes.values()].flat().filter((value) => !value.isSyntax);
    if (sources[0]?.text === '' && (allArguments.length === 0 || !allArguments.every(isOffered))) return false;
    const args: ValueInput['args'] = Object.fromEntries(
      [...argumentNodes]
        .filter(([, nodes]) => nodes.length > 0)
        .map(([name, nodes]) => [name, nodes.map(({ text }) => text as string)]),
    );

    const readSource = ({ text, nodes }: Source): (Reading & { settle(why: Rejection | undefined): void })[] => {
      const [first] = nodes;
      const main = text === '' ? allArguments : nodes;
      const [tag] = [
        ...firstValues(ownLanguagePaths, node, run),
        ...(first ? firstValues(languagePaths, first, run) : []),
      ];
      const stated = tag?.text ?? first?.language;
      const language = stated ? languageTag(stated)?.toLowerCase() : undefined;
      const remarks: Remark[] = [];
      const meaning = codes ? codes.get(text.toLowerCase()) : text;
      const remark = (message: string, isFault?: boolean): void => void remarks.push({ message, isFault });
      const isIri = first?.isIri && meaning === first.text;
      const result =
        meaning === undefined
          ? NOT_IN_TABLE
          : read({
              text: meaning,
              language: language === 'und' ? undefined : language,
              isIri,
              column: first?.column,
              args,
              remark,
            });
      const settle = (why: Rejection | undefined): void => {
        if (why) return main.forEach((value) => ledger.reject(value, why));
        main.forEach((value, index) => ledger.use(value, layer, index === 0 ? remarks : []));
        for (const value of [...allArguments, ...(tag && language ? [tag] : [])]) ledger.use(value);
      };
      if (result instanceof Rejection) return (settle(result), []);
      const originsOf: Reading['originsOf'] = ({ from }) =>
        from === null ? [] : ((from ? argumentNodes.get(from) : main) ?? []).filter((value) => !value.isSyntax);
      return [{ result, originsOf, settle }];
    };

    let taken = false;
    for (const group of grouped(sources)) {
      const readings = group.flatMap(readSource);
      const rejections = readings.length > 0 ? assignAll(target, links, readings, node) : [];
      readings.forEach((reading, index) => reading.settle(rejections[index]));
      taken ||= rejections.includes(undefined);
    }
    return taken;
  };
}
