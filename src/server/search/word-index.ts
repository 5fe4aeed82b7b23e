import { append } from '../../memo.js';
import { WEIGHTS } from './entry.js';
import { plainWords, wordsOf } from './words.js';

const MOST_WORDS = 32;
const MOST_PREFIXES = 3;
/** The fewest letters before a `*`. */
const START = 2;

/** Finds records by their words. A record is known by its slot, and a posting is a slot and a weight in one number. */
export class WordIndex {
  private readonly postings = new Map<string, number[]>();
  /** The words by their first letters. */
  private readonly byStart = new Map<string, string[]>();

  add(slot: number, words: readonly string[]): void {
    words.forEach((group, weight) => {
      for (const word of group === '' ? [] : group.split(' ')) {
        if (!this.postings.has(word)) append(this.byStart, word.slice(0, START), word);
        append(this.postings, word, slot * WEIGHTS + weight);
      }
    });
  }

  keepOnly(chosen: Uint8Array): void {
    for (const [word, postings] of this.postings)
      this.postings.set(
        word,
        postings.filter((posting) => chosen[Math.floor(posting / WEIGHTS)]),
      );
  }

  /** For each word of a query, the postings of the words that it stands for. `glaci*` stands for many. */
  private termsOf(text: string): number[][][] {
    const terms: number[][][] = [];
    let prefixes = 0;
    for (const part of new Set(text.split(/\s+/))) {
      const words = wordsOf(part).slice(0, MOST_WORDS - terms.length);
      const prefix = part.endsWith('*') && words.length > 0 && prefixes++ < MOST_PREFIXES && plainWords(part).at(-1);
      for (const word of words) terms.push([this.postings.get(word) ?? []]);
      if (!prefix) continue;
      for (const word of this.byStart.get(prefix.slice(0, START)) ?? [])
        if (word.startsWith(prefix)) terms.at(-1)?.push(this.postings.get(word) as number[]);
    }
    return terms;
  }

  /** Leaves chosen the slots with every word of the text, and gives their scores. A rare word counts for more. */
  narrow(chosen: Uint8Array, text: string): Float32Array | undefined {
    const slots = chosen.length;
    const terms = this.termsOf(text);
    if (terms.length === 0) return undefined;
    const scores = new Float32Array(slots);
    const found = new Uint8Array(slots);
    terms.forEach((lists, position) => {
      const rarity = Math.log(2 + slots / lists.reduce((sum, { length }) => sum + length, 1));
      for (const postings of lists) {
        for (const posting of postings) {
          const slot = Math.floor(posting / WEIGHTS);
          if (found[slot] !== position) continue;
          found[slot] = position + 1;
          scores[slot] = (scores[slot] as number) + rarity * (posting % WEIGHTS);
        }
      }
    });
    for (let slot = 0; slot < slots; slot++) if (found[slot] !== terms.length) chosen[slot] = 0;
    return scores;
  }
}
