// The ways through a mapping's rules, with blocks expanded and each union taken apart.
import { type Link, parseChain } from '../hub/chain.js';
import { hubShape } from '../hub/model.js';
import type { MappingFile, RuleData } from '../lift/mapping-file.js';
import { type Condition, type Path, type Step, parseCondition, parsePath } from '../lift/path-parser.js';
import { once } from '../memo.js';
import type { Shape } from '../shapes/shape.js';
import type { RealNames } from './real-names.js';

/** A path with no union in it. */
export type Steps = readonly Step[];

const knownAlternatives = new WeakMap<Path, readonly Steps[]>();

export function alternativesOf(path: Path): readonly Steps[] {
  if (!knownAlternatives.has(path)) knownAlternatives.set(path, takeApart(path));
  return knownAlternatives.get(path) ?? [];
}

function takeApart(path: Path): Steps[] {
  if (path.kind === 'text') return [];
  if (path.kind === 'union') return path.paths.flatMap(alternativesOf);
  return path.steps.reduce<Steps[]>(
    (heads, step) => {
      const isGroup = step.axis === 'group' || step.axis === 'descending' || step.axis === 'joined';
      const filters: Steps = step.filters.length > 0 ? [{ axis: 'self', filters: step.filters }] : [];
      const tails = isGroup ? alternativesOf(step.path).map((inner) => [...inner, ...filters]) : [[step]];
      // A reference leads to the same elements as the path beside it.
      return step.axis === 'id' ? [] : heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
    },
    [[]],
  );
}

/** One alternative of one rule's `from`. It is the same object wherever its block is used. */
export interface Choice {
  readonly rule: RuleData;
  readonly steps: Steps;
  readonly when: Condition | undefined;
  /** The path that the rule prefers, where this one is a fallback. */
  readonly preferred: Steps | undefined;
  /** True in a branch of `first` that gets what the branches before it leave. */
  readonly isLastResort: boolean;
  /** True where the rule may get a value only because an earlier one had no room for it. */
  readonly mayOverflow: boolean;
}

export const isGroup = ({ use, rules, first }: RuleData): boolean => (use ?? rules ?? first) !== undefined;

function choicesOf(rule: RuleData, isLaterBranch: boolean): Choice[] {
  const when = rule.when === undefined ? undefined : parseCondition(rule.when);
  const fallbacks = [rule.from ?? '.'].flat().map((path) => alternativesOf(parsePath(path)));
  const isLastResort = rule.rest === 'true' || (isLaterBranch && !when && !rule.from);
  return fallbacks
    .flatMap((paths, index) => paths.map((steps) => ({ steps, preferred: index > 0 ? fallbacks[0]?.[0] : undefined })))
    .map((path) => ({ ...path, rule, when, isLastResort, mayOverflow: isLaterBranch || rule.rest === 'true' }));
}

/** The rules of a mapping's files, by name. */
export class Rulebook {
  private readonly known = new Map<RuleData, Choice[]>();

  constructor(
    readonly files: readonly MappingFile[],
    readonly names: RealNames,
  ) {}

  private choices(rules: readonly RuleData[], areBranches = false): Choice[][] {
    return rules.map((rule, index) => {
      if (!this.known.has(rule)) this.known.set(rule, choicesOf(rule, areBranches && index > 0));
      return this.known.get(rule) ?? [];
    });
  }

  /** The alternatives of each rule in a group. */
  below({ use, rules = [], first = [] }: RuleData): Choice[][] {
    const blocks = [use ?? []].flat().flatMap((name) => this.files.flatMap(({ data }) => data.blocks?.[name] ?? []));
    return [...this.choices([...blocks, ...rules]), ...this.choices(first, true)];
  }

  table({ table }: RuleData): Record<string, string> | undefined {
    if (typeof table !== 'string') return table;
    return Object.assign({}, ...this.files.map(({ data }) => data.tables?.[table]).reverse());
  }

  /** Where every route starts. */
  sections(): Route[] {
    return (['dataset', 'record'] as const).map((section) => {
      const rule = { rules: this.files.flatMap(({ data }) => data[section] ?? []) };
      return new Route(this, choicesOf(rule, false)[0] as Choice, section);
    });
  }
}

/** A rule with all the choices that lead to it from the top of the mapping. */
export class Route {
  readonly parent: Route | undefined;
  readonly section: 'dataset' | 'record';
  /** The way through the hub, from the top of the section. */
  readonly links: readonly Link[];
  readonly shape: Shape;
  /** The elements that it may select, where known. It is empty if the format's own writer has no such element. */
  private readonly elements: readonly string[] | undefined;
  /** True for the alternative of a rule that suits the format best. */
  isUsual = true;

  constructor(
    readonly book: Rulebook,
    readonly choice: Choice,
    above: Route | Route['section'],
  ) {
    this.parent = above instanceof Route ? above : undefined;
    this.section = above instanceof Route ? above.section : above;
    const start = this.parent?.shape ?? hubShape(this.section === 'dataset' ? 'Dataset' : 'Record');
    const { to } = choice.rule;
    this.links = [...(this.parent?.links ?? []), ...(to === undefined ? [] : parseChain(start, to))];
    this.shape = this.links.at(-1)?.property ?? start;
    this.elements = book.names.along(choice.steps, this.parent ? this.parent.elements : book.names.roots);
  }

  /** Whether the path is of another version or dialect than the one that the format is written in. */
  get isForeign(): boolean {
    return this.elements?.length === 0;
  }

  /** A group that may start further down, as at the parties of a role, does so where the format has them. */
  private get fitness(): number {
    const descends = isGroup(this.choice.rule) && this.choice.steps.some(({ axis }) => axis === 'child');
    return this.isForeign ? 0 : descends && this.elements ? 2 : 1;
  }

  readonly below = once((): Route[] =>
    this.book.below(this.choice.rule).flatMap((choices) => {
      const routes = choices.map((choice) => new Route(this.book, choice, this)).sort((a, b) => b.fitness - a.fitness);
      // Outside XML, `*` stands for a wrapper that few records have.
      const isWrapped = ({ choice }: Route): boolean => !this.book.names.areKnown && choice.steps[0]?.axis === 'any';
      for (const route of routes) route.isUsual = route === routes[0] && !isWrapped(route);
      return routes;
    }),
  );

  /** From the top of the mapping down to this route. */
  readonly lineage = once((): Route[] => [...(this.parent?.lineage() ?? []), this]);

  /** The hub's properties, as the chain of a fact has them. */
  readonly chain = once((): string => [this.section, ...this.links.map(({ property }) => property.name)].join('/'));

  /** Whether a block has come back to this rule through itself. */
  get isRecursive(): boolean {
    return this.parent?.lineage().some(({ choice }) => choice.rule === this.choice.rule) ?? false;
  }
}
