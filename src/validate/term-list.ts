import { closest } from 'fastest-levenshtein';
import { append } from '../memo.js';
import { LEVEL_MARK, type Vocabulary, levelsOf } from '../vocabularies/concept.js';

/** A loaded list, ready to tell whether it has a term and which of its terms is nearest. */
export class TermList {
  private readonly terms = new Map<string, string>();
  private readonly withoutTop = new Set<string>();
  /** Terms by what else they are known as: the last level of a path, or a long name. */
  private readonly aliases = new Map<string, string[]>();

  constructor(
    { concepts }: Vocabulary,
    private readonly ignoresCase: boolean,
  ) {
    for (const { path, label, details } of concepts) {
      if (!path) continue;
      this.terms.set(this.keyOf(path), path);
      this.withoutTop.add(this.keyOf(levelsOf(path).slice(1).join(LEVEL_MARK)));
      for (const alias of [label, details ?? []].flat()) append(this.aliases, alias.toUpperCase(), path);
    }
  }

  private keyOf(term: string): string {
    const key = levelsOf(term).join(LEVEL_MARK);
    return this.ignoresCase ? key.toUpperCase() : key;
  }

  has(term: string, mayLackTop = false): boolean {
    return this.terms.has(this.keyOf(term)) || (mayLackTop && this.withoutTop.has(this.keyOf(term)));
  }

  /** A keyword that has moved keeps its last level, which says more than the spelling of the whole path. */
  nearest(term: string): string {
    const alike = this.aliases.get(levelsOf(term).at(-1)?.toUpperCase() ?? '') ?? [...this.terms.values()];
    const spellings = alike.map((candidate) => candidate.toUpperCase());
    return alike[spellings.indexOf(closest(term.toUpperCase(), spellings))] as string;
  }
}
