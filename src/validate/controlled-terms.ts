import type { Leaf } from '../hub/node.js';
import type { NamedNode } from '../hub/triples.js';
import type { Finding } from '../report.js';
import { LEVEL_MARK, type Vocabulary, levelsOf } from '../vocabularies/concept.js';
import { type Authority, type ControlledField, authorities } from '../vocabularies/controlled.js';
import type { Locator } from './locator.js';
import { TermList } from './term-list.js';

/** The terms that a node has in a controlled field, each without what is free text. */
function termsAt({ node, chain }: NamedNode, rule: ControlledField): { leaf: Leaf; term: string }[] {
  const property = rule.field.replace(/.*\//, '');
  if (!`/${chain}/${property}`.endsWith(`/${rule.field}`) || (rule.unless && node.value(rule.unless))) return [];
  if (Object.entries(rule.when ?? {}).some(([name, value]) => node.value(name) !== value)) return [];
  return node.leavesOf(property).flatMap((leaf) => {
    if (rule.matching && !new RegExp(rule.matching, 'i').test(leaf.term.value)) return [];
    const levels = rule.levels?.flatMap((name) => node.value(name) ?? []) ?? levelsOf(leaf.term.value);
    const free = rule.freeEnding && node.value(rule.freeEnding);
    const term = levels.slice(0, free ? -levelsOf(free).length : rule.depth).join(LEVEL_MARK);
    return term === '' ? [] : { leaf, term };
  });
}

async function vocabulariesIn(store: string | undefined): Promise<Vocabulary[]> {
  if (store === undefined) return [];
  const [{ openDatabase }, { storedVocabularies }] = await Promise.all([
    import('../store/database.js'),
    import('../store/concepts.js'),
  ]);
  const database = openDatabase(store, false);
  try {
    return storedVocabularies(database);
  } finally {
    database.close();
  }
}

/** Checks a record's controlled values against the lists that a store holds. */
export class ControlledTerms {
  private constructor(
    private readonly authority: Authority,
    private readonly loaded: ReadonlyMap<string, TermList>,
  ) {}

  /** Nothing for a profile that controls no value. */
  static async of(profile: string, store: string | undefined): Promise<ControlledTerms | undefined> {
    const [name, authority] =
      Object.entries(authorities()).find(([, { profiles }]) => profiles.includes(profile)) ?? [];
    if (!authority) return undefined;
    const own = (await vocabulariesIn(store)).filter(({ scheme }) => scheme.startsWith(`${name}/`));
    const lists = own.map((list) => [list.scheme.replace(/.*\//, ''), new TermList(list, !!authority.ignoresCase)]);
    return new ControlledTerms(authority, new Map(lists as [string, TermList][]));
  }

  findings(locator: Locator): Finding[] {
    const { title, severity, lists, exempt = [] } = this.authority;
    const findings: Finding[] = [];
    const unchecked = new Set<string>();
    for (const [name, rules] of Object.entries(lists)) {
      const list = this.loaded.get(name);
      for (const rule of rules) {
        for (const named of locator.nodes) {
          for (const { leaf, term } of termsAt(named, rule)) {
            if (!list) unchecked.add(name);
            if (!list || list.has(term, rule.mayLackTop) || exempt.includes(term)) continue;
            const message = `The list ${name} of the ${title} has no such term. The nearest is "${list.nearest(term)}".`;
            findings.push({ severity, path: locator.ofLeaf(named, leaf), value: term, message });
          }
        }
      }
    }
    if (unchecked.size > 0 || this.loaded.size === 0) {
      const which = this.loaded.size > 0 ? ` in ${[...unchecked].join(', ')}` : '';
      const message = `Did not check the ${title}${which}, which are not loaded. Load them with: crosslift vocabularies FOLDER`;
      findings.push({ severity: 'info', path: locator.ofNode(locator.dataset), value: null, message });
    }
    return findings;
  }
}
