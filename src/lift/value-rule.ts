import type { Link } from '../hub/chain.js';
import type { HubNode } from '../hub/node.js';
import { pushed } from '../memo.js';
import type { TreeNode } from '../syntax/tree.js';
import { languageTag } from '../values/languages.js';
import { isPlaceholder } from '../values/placeholders.js';
import { PLACEHOLDER, Rejection, type ValueFunction, type ValueInput } from '../values/value.js';
import { FULL, type Reading, assignAll } from './assign.js';
import type { Remark } from './ledger.js';
import type { RuleData } from './mapping-file.js';
import type { Selector } from './scope.js';
import {
  type Run,
  type SourceText,
  compileFallbacks,
  compileGrouping,
  compileTexts,
  firstValues,
} from './rule-texts.js';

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

/** What a rule's `with` selected. */
interface Arguments {
  readonly texts: ValueInput['args'];
  /** The values of the source among them, which leaves out constants. */
  readonly byName: Readonly<Record<string, TreeNode[]>>;
  readonly all: readonly TreeNode[];
}

/** One text as its function read it, with the source values to account for once the hub has answered. */
interface Read extends Reading {
  readonly text: string;
  readonly main: readonly TreeNode[];
  readonly languageNode: TreeNode | undefined;
  readonly remarks: readonly Remark[];
}

const NOT_IN_TABLE = new Rejection("not in the mapping's table for this field");
const NO_ARGUMENTS: Arguments = { texts: {}, byName: {}, all: [] };

const isData = (node: TreeNode): boolean => !node.isSyntax;

/** The part of a rule that turns a selected node into values of the hub. */
export class ValueRule {
  private readonly textsOf: ReturnType<typeof compileTexts>;
  private readonly grouped: ReturnType<typeof compileGrouping>;
  private readonly argumentPaths: (readonly [string, Selector[]])[];
  private readonly languagePaths: Selector[];
  private readonly codes: Map<string, string> | undefined;
  private readonly restOnly: boolean;

  constructor(
    rule: RuleData,
    private readonly setting: ValueRuleSetting,
  ) {
    const { table } = setting;
    this.textsOf = compileTexts(rule);
    this.grouped = compileGrouping(rule);
    this.argumentPaths = Object.entries(rule.with ?? {}).map(([name, paths]) => [name, compileFallbacks(paths)]);
    this.languagePaths = compileFallbacks(rule.language);
    this.codes = table && new Map(Object.entries(table).map(([code, meaning]) => [code.toLowerCase(), meaning]));
    this.restOnly = rule.rest === 'true';
  }

  apply(run: Run, node: TreeNode, target: HubNode): boolean {
    const { ledger } = run;
    const { layer, links } = this.setting;
    const isOffered = (value: TreeNode): boolean => ledger.offers(value, layer, this.restOnly);
    let texts: SourceText[] | undefined;
    for (const source of this.textsOf(node, run)) if (source.nodes.every(isOffered)) texts = pushed(texts, source);
    if (!texts) return false;
    const args = this.withoutSurplus(this.argumentsOf(node, run), texts[0]?.text ?? '', run);
    if (texts[0]?.text === '' && (args.all.length === 0 || !args.all.every(isOffered))) return false;

    const groups = this.grouped(texts);
    const refused: { text: string; main: readonly TreeNode[]; why: Rejection }[] = [];
    let taken = false;
    for (const group of groups) {
      let reads: Read[] | undefined;
      for (const source of group) {
        const main = source.text === '' ? args.all : source.nodes;
        const read = this.read(source, main, args, node, run);
        if (read instanceof Rejection) refused.push({ text: source.text, main, why: read });
        else reads = pushed(reads, read);
      }
      if (!reads) continue;
      const answers = assignAll(target, links, reads, node);
      reads.forEach(({ text, main, languageNode, remarks }, index) => {
        const why = answers[index];
        if (why) return refused.push({ text, main, why });
        main.forEach((value, position) => ledger.use(value, layer, position === 0 ? remarks : undefined));
        for (const value of args.all) ledger.use(value);
        if (languageNode) ledger.use(languageNode);
        taken = true;
      });
    }
    for (const { text, main, why } of refused) {
      // A list of which some parts were taken counts as used, so each other part needs a note of its own.
      const isPart = taken && groups.length > 1 && why !== PLACEHOLDER;
      const remark = { message: `"${text}" was left out: ${why.message}`, isFault: why.severity !== undefined };
      for (const value of main) {
        if (isPart) ledger.use(value, undefined, [remark]);
        else ledger.reject(value, why);
      }
    }
    return taken;
  }

  private argumentsOf(node: TreeNode, run: Run): Arguments {
    if (this.argumentPaths.length === 0) return NO_ARGUMENTS;
    const texts: Record<string, string[]> = {};
    const byName: Record<string, TreeNode[]> = {};
    let all: TreeNode[] = [];
    for (const [name, paths] of this.argumentPaths) {
      const values = firstValues(paths, node, run);
      if (values.length === 0) continue;
      texts[name] = values.map(({ text }) => text as string);
      byName[name] = values.filter(isData);
      all = all.concat(byName[name]);
    }
    return { texts, byName, all };
  }

  /** Leaves out the further values of an argument if the function heeds only the first, so that the report names them. */
  private withoutSurplus(args: Arguments, text: string, { ledger }: Run): Arguments {
    const resultOf = (texts: Arguments['texts']): ReturnType<ValueFunction> =>
      this.setting.read({ text, args: texts, remark: () => {} });
    let kept = args;
    for (const name in args.byName) {
      const values = args.byName[name] as TreeNode[];
      if (values.length < 2) continue;
      const texts = { ...kept.texts, [name]: kept.texts[name]?.slice(0, 1) };
      const result = resultOf(texts);
      // A function that refuses the first value alone, as a polygon does one corner, says so of them all.
      if (result instanceof Rejection || JSON.stringify(result) !== JSON.stringify(resultOf(kept.texts))) continue;
      const surplus = values.slice(1).filter((value) => !isPlaceholder(value.text ?? ''));
      for (const value of surplus) ledger.reject(value, FULL);
      const byName = { ...kept.byName, [name]: values.filter((value) => !surplus.includes(value)) };
      kept = { texts, byName, all: Object.values(byName).flat() };
    }
    return kept;
  }

  private read(
    { text, nodes }: SourceText,
    main: readonly TreeNode[],
    args: Arguments,
    node: TreeNode,
    run: Run,
  ): Read | Rejection {
    const meaning = this.codes ? this.codes.get(text.toLowerCase()) : text;
    if (meaning === undefined) return NOT_IN_TABLE;
    const first = nodes[0];
    const tag =
      firstValues(this.languagePaths, node, run)[0] ??
      (first && firstValues(this.setting.languagePaths, first, run)[0]);
    const stated = tag?.text ?? first?.language;
    const language = stated ? languageTag(stated)?.toLowerCase() : undefined;
    const remarks: Remark[] = [];
    const result = this.setting.read({
      text: meaning,
      language: language === 'und' ? undefined : language,
      isIri: first?.isIri && meaning === first.text,
      column: first?.column,
      args: args.texts,
      remark: (message, isFault) => remarks.push({ message, isFault }),
    });
    if (result instanceof Rejection) return result;
    const originsOf: Reading['originsOf'] = ({ from }) =>
      from === null ? [] : from ? (args.byName[from] ?? []) : main.filter(isData);
    return { result, originsOf, text, main, languageNode: language ? tag : undefined, remarks };
  }
}
