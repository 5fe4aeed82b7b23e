import { CrossliftError, InputError, UsageError, suggestion } from '../errors.js';
import { type Link, parseChain } from '../hub/chain.js';
import { hubShape } from '../hub/model.js';
import type { HubNode } from '../hub/node.js';
import { once } from '../memo.js';
import type { Shape } from '../shapes/shape.js';
import type { ColumnRules } from '../syntax/table-tree.js';
import { ANY_NODE, type TreeNode } from '../syntax/tree.js';
import { Rejection } from '../values/value.js';
import { INCOMPLETE, buildNodes, defaultFunction, functionNamed } from './assign.js';
import { compileColumns } from './mapping-columns.js';
import type { MappingFile, RuleData } from './mapping-file.js';
import { compileCondition, compilePath } from './path.js';
import { NO_EVIDENCE, type Selector, neededByAny } from './scope.js';
import { type Run, compileFallbacks } from './rule-texts.js';
import { type Action, ValueRule } from './value-rule.js';

/** A compiled rule. What it reads and writes stays open to view, for messages and for crosswalks. */
export interface Rule {
  readonly from: readonly string[];
  readonly links: readonly Link[];
  readonly parts: () => readonly Rule[];
  /** The rule does nothing at a node that has none of the keys that these bits stand for. */
  readonly needs: number;
  readonly apply: Action;
}

export interface Mapping {
  readonly records: Selector | undefined;
  readonly columns: ColumnRules;
  readonly values: readonly Selector[];
  readonly ignore: readonly Selector[];
  readonly record: readonly Rule[];
  readonly dataset: readonly Rule[];
}

const ITSELF = [compilePath('.')];

/** A place in a mapping file. */
interface Site {
  readonly file: MappingFile;
  readonly place: readonly (string | number)[];
}

export function applyAll(rules: readonly Rule[], run: Run, context: TreeNode, target: HubNode): boolean {
  let taken = false;
  for (const rule of rules) if (context.mayHave(rule.needs)) taken = rule.apply(run, context, target) || taken;
  return taken;
}

/** A block may use itself, and nothing but running it shows whether that comes to an end. */
function applyBlock(rules: readonly Rule[], run: Run, context: TreeNode, target: HubNode): boolean {
  try {
    return applyAll(rules, run, context, target);
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    throw new InputError(
      'a block of the mapping uses itself without end: its "from" must lead further into the record',
    );
  }
}

const isConstant = (rule: RuleData): boolean =>
  !rule.from && !rule.use && (rule.value !== undefined || (rule.rules ?? rule.first)?.every(isConstant) === true);

/** Gives a complaint the file and line of a key. */
function blame({ file, place }: Site, key: string, error: unknown): never {
  if (error instanceof CrossliftError && !(error instanceof UsageError)) file.fail([...place, key], error.message);
  throw error;
}

function at<T>(site: Site, key: string, compile: () => T): T {
  try {
    return compile();
  } catch (error) {
    return blame(site, key, error);
  }
}

class Compiler {
  private readonly blocks = new Map<Shape, Map<string, Rule[]>>();
  private readonly languagePaths: Selector[];

  /** A record meets few of a mapping's rules. A user's are all compiled at once, so that a mistake shows before any output. */
  private readonly isLazy: boolean;

  constructor(private readonly files: readonly MappingFile[]) {
    this.isLazy = files.every(({ isBuiltIn }) => isBuiltIn);
    this.languagePaths = this.paths('language');
  }

  paths(key: 'values' | 'language' | 'ignore' | 'records'): Selector[] {
    return this.files.flatMap((file) => at({ file, place: [] }, key, () => compileFallbacks(file.data[key])));
  }

  section(name: 'record' | 'dataset', shape: Shape): Rule[] {
    return this.files.flatMap((file) => this.rules(file.data[name], shape, { file, place: [name] }));
  }

  private rules(rules: readonly RuleData[] = [], shape: Shape, { file, place }: Site): Rule[] {
    return rules.map((rule, index) => this.rule(rule, shape, { file, place: [...place, index] }));
  }

  /** The list is handed out before it is filled, so that a block may use itself. */
  private block(name: string, shape: Shape): Rule[] {
    const compiled = this.blocks.get(shape) ?? new Map<string, Rule[]>();
    this.blocks.set(shape, compiled);
    const known = compiled.get(name);
    if (known) return known;
    const files = this.files.filter(({ data }) => Object.hasOwn(data.blocks ?? {}, name));
    const names = this.files.flatMap(({ data }) => Object.keys(data.blocks ?? {}));
    if (files.length === 0) throw new CrossliftError(`unknown block "${name}".${suggestion(name, names)}`);
    const rules: Rule[] = [];
    compiled.set(name, rules);
    rules.push(
      ...files.flatMap((file) => this.rules(file.data.blocks?.[name], shape, { file, place: ['blocks', name] })),
    );
    return rules;
  }

  private table(table: RuleData['table']): Record<string, string> | undefined {
    if (typeof table !== 'string') return table;
    const parts = this.files.flatMap(({ data: { tables = {} } }) =>
      Object.hasOwn(tables, table) ? [tables[table]] : [],
    );
    if (parts.length === 0) throw new CrossliftError(`unknown table "${table}"`);
    return Object.assign({}, ...parts.reverse());
  }

  private group(rule: RuleData, links: readonly Link[], shape: Shape, site: Site): { parts: Rule[]; action: Action } {
    if (!shape.isNode) site.file.fail([...site.place, 'to'], `${shape.name} holds a plain value, so it takes no rules`);
    const below = (key: string): Site => ({ file: site.file, place: [...site.place, key] });
    const blocks = at(site, 'use', () => [rule.use ?? []].flat().map((name) => this.block(name, shape)));
    const used = blocks.map((parts): Rule => ({
      from: [],
      links: [],
      parts: () => parts,
      needs: ANY_NODE,
      apply: (run, context, target) => applyBlock(parts, run, context, target),
    }));
    const always = [...used, ...this.rules(rule.rules, shape, below('rules'))];
    const choices = this.rules(rule.first, shape, below('first'));
    const keepsConstants = links.length === 0 || isConstant(rule);

    const action: Action = (run, context, target) => {
      const { checkpoint } = run.ledger;
      const built = buildNodes(target, links, context, (node) => {
        const taken = applyAll(always, run, context, node);
        return (
          (choices.some((choice) => choice.apply(run, context, node)) || taken) &&
          (keepsConstants || node.hasSourceValue())
        );
      });
      if (built !== true) run.ledger.rollBack(checkpoint, built instanceof Rejection ? built : INCOMPLETE);
      return built === true;
    };
    return { parts: [...always, ...choices], action };
  }

  private value(rule: RuleData, links: readonly Link[], shape: Shape, site: Site): { parts: Rule[]; action: Action } {
    const read = at(site, 'as', () => (rule.as ? functionNamed(rule.as) : defaultFunction(shape)));
    const table = at(site, 'table', () => this.table(rule.table));
    const setting = { links, read, table, layer: site.file.layer, languagePaths: this.languagePaths };
    const compiled = at(site, 'with', () => new ValueRule(rule, setting));
    // Whether a function suits its place shows only once it has run.
    const action: Action = (run, context, target) => {
      try {
        return compiled.apply(run, context, target);
      } catch (error) {
        return blame(site, 'as', error);
      }
    };
    return { parts: [], action };
  }

  private rule(rule: RuleData, parent: Shape, site: Site): Rule {
    const { to, when } = rule;
    const links = at(site, 'to', () => (to === undefined ? [] : parseChain(parent, to)));
    const shape = links.at(-1)?.property ?? parent;
    const isGroup = rule.use ?? rule.rules ?? rule.first;
    const valueKey = (
      ['value', 'template', 'join', 'extract', 'split', 'table', 'as', 'with', 'language', 'rest'] as const
    ).find((key) => key in rule);
    if (isGroup && valueKey)
      site.file.fail([...site.place, valueKey], `"${valueKey}" belongs in one of the rules below this one`);
    const body = once(() => (isGroup ? this.group(rule, links, shape, site) : this.value(rule, links, shape, site)));
    if (!this.isLazy) body();
    const selectors = rule.from ? at(site, 'from', () => compileFallbacks(rule.from)) : ITSELF;
    const test = when === undefined ? undefined : at(site, 'when', () => compileCondition(when));

    const apply: Action = (run, context, target) => {
      const { scope, ledger } = run;
      for (const select of selectors) {
        let taken = false;
        scope.current = context;
        for (const { node, evidence } of select(context, scope)) {
          scope.current = context;
          const grounds = test ? test(node, scope) : NO_EVIDENCE;
          if (!grounds || !body().action(run, node, target)) continue;
          for (const value of evidence) ledger.use(value);
          for (const value of grounds) ledger.use(value);
          taken = true;
        }
        if (taken) return true;
      }
      return false;
    };
    return { from: [rule.from ?? []].flat(), links, parts: () => body().parts, needs: neededByAny(selectors), apply };
  }
}

/** Compiles a mapping's files into closures, and checks every path, property and function that they name. */
export function compileMapping(files: readonly MappingFile[]): Mapping {
  const compiler = new Compiler(files);
  return {
    records: compiler.paths('records')[0],
    columns: compileColumns(files),
    values: compiler.paths('values'),
    ignore: compiler.paths('ignore'),
    record: compiler.section('record', hubShape('Record')),
    dataset: compiler.section('dataset', hubShape('Dataset')),
  };
}
