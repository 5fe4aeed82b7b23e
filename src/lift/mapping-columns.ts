import { causeOf } from '../errors.js';
import type { ColumnNeed } from '../formats/table-headers.js';
import { foldName } from '../syntax/table.js';
import type { ColumnRule, ColumnRules } from '../syntax/table-tree.js';
import type { ColumnData, MappingFile, RuleData } from './mapping-file.js';
import { type Filter, type Path, parseCondition, parsePath } from './path-parser.js';
import { compilePattern } from './rule-texts.js';

const inFull = (column: ColumnData): Exclude<ColumnData, string | string[]> =>
  typeof column === 'string' || Array.isArray(column) ? { from: column } : column;

const headingsOf = (name: string, column: ColumnData): string[] => [name, inFull(column).from ?? []].flat();

/** The `columns` of a mapping's files. Where two name one heading, the earlier file has it. */
export function compileColumns(files: readonly MappingFile[]): ColumnRules {
  const rules = new Map<string, ColumnRule>();
  for (const file of files) {
    for (const [name, column] of Object.entries(file.data.columns ?? {})) {
      const { split, nest, dates } = inFull(column);
      const dayOrder = dates === undefined ? undefined : { isDayFirst: dates === 'day first' };
      // A dialect that gives a column another heading keeps the way in which it is split.
      const inherited = files.map(({ data }) => inFull(data.columns?.[name] ?? [])).find((other) => other.split);
      let separators: RegExp[] | undefined;
      try {
        separators = [split ?? inherited?.split ?? []].flat().map((pattern) => compilePattern(pattern));
      } catch (error) {
        file.fail(['columns', name], causeOf(error));
      }
      for (const heading of headingsOf(name, column).map(foldName))
        if (!rules.has(heading))
          rules.set(heading, { name, split: separators, nest: nest ?? inherited?.nest, dayOrder });
    }
  }
  return rules;
}

/** The columns that a path starts with, when it runs at this many steps below the row. */
function columnsIn(path: Path, depth: number): string[] {
  if (path.kind === 'text') return [];
  if (path.kind === 'union') return path.paths.flatMap((part) => columnsIn(part, depth));
  let below = depth;
  for (const step of path.steps) {
    if (step.axis === 'root') below = 0;
    else if (step.axis === 'parent') below--;
    else if (step.axis === 'group') return columnsIn(step.path, below);
    else if (step.axis !== 'self') return step.axis === 'child' && below === 0 ? [step.name] : [];
  }
  return [];
}

function columnsTested(condition: Filter, depth: number): string[] {
  if ('parts' in condition) return condition.parts.flatMap((part) => columnsTested(part, depth));
  if ('part' in condition) return columnsTested(condition.part, depth);
  return 'path' in condition ? columnsIn(condition.path, depth) : [];
}

function needsOf(
  rule: RuleData,
  above: number,
  isGuarded: boolean,
  blockNamed: (name: string) => RuleData[],
): ColumnNeed[] {
  const isOptional = isGuarded || rule.when !== undefined;
  const need = (paths: string | string[], depth: number): ColumnNeed => ({
    names: [paths].flat().flatMap((path) => columnsIn(parsePath(path), depth)),
    isOptional,
  });
  const depth = rule.from === undefined || rule.from === '.' ? above : above + 1;
  const inTemplate = [
    ...[rule.template ?? []]
      .flat()
      .join()
      .matchAll(/\{([^{}]+)\}/g),
  ].map(([, path]) => path as string);
  const always = [...[rule.use ?? []].flat().flatMap(blockNamed), ...(rule.rules ?? [])];
  return [
    need(rule.from ?? [], above),
    { names: rule.when === undefined ? [] : columnsTested(parseCondition(rule.when), depth), isOptional },
    ...[...inTemplate, ...Object.values(rule.with ?? {}), rule.language ?? []].map((paths) => need(paths, depth)),
    ...always.flatMap((part) => needsOf(part, depth, isOptional, blockNamed)),
    ...(rule.first ?? []).flatMap((part) => needsOf(part, depth, true, blockNamed)),
  ].filter(({ names }) => names.length > 0);
}

function needsOfRules(files: readonly MappingFile[]): ColumnNeed[] {
  const entered = new Set<string>();
  const blockNamed = (name: string): RuleData[] =>
    entered.has(name) ? [] : (entered.add(name), files.flatMap(({ data }) => data.blocks?.[name] ?? []));
  return files
    .flatMap(({ data }) => [...(data.record ?? []), ...(data.dataset ?? [])])
    .flatMap((rule) => needsOf(rule, 0, false, blockNamed));
}

/** Every column that a mapping may read, and those that the user's own files count on. */
export function columnsNamed(files: readonly MappingFile[]): { known: string[]; needs: ColumnNeed[] } {
  const declared = files.flatMap((file) =>
    Object.entries(file.data.columns ?? {}).map(([name, column]) => ({
      file,
      name,
      headings: headingsOf(name, column),
    })),
  );
  const withOtherHeadings = ({ names, isOptional }: ColumnNeed): ColumnNeed => {
    const gives = ({ name }: { name: string }): boolean =>
      names.some((wanted) => [name, name.split('.')[0] as string].map(foldName).includes(foldName(wanted)));
    return {
      names: [...new Set([...names, ...declared.filter(gives).flatMap(({ headings }) => headings)])],
      isOptional,
    };
  };
  const renamed = declared
    .filter(({ file, headings }) => !file.isBuiltIn && headings.length > 1)
    .map(({ headings: [name, ...others] }) => ({ names: [...others, name as string], isOptional: false }));
  return {
    known: [...needsOfRules(files).flatMap(({ names }) => names), ...declared.flatMap(({ headings }) => headings)],
    needs: [...renamed, ...needsOfRules(files.filter(({ isBuiltIn }) => !isBuiltIn)).map(withOtherHeadings)],
  };
}
