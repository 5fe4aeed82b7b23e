import { append, once } from '../memo.js';

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
/** `places` looks at one UTF-16 unit on each side, so a letter of two units ends a word here too. */
const WORDS = /(?:(?![\u{10000}-\u{10ffff}])[\p{L}\p{N}])+/gu;
/** Finding where each word stands costs about as much as this many searches. */
const SEARCHES_WITHOUT_INDEX = 60;

/** Texts by their normal form, which can be searched all at once. The first search settles what they are. */
export class Lines<Item> {
  readonly items = new Map<string, Item[]>();
  readonly joined = once(() => `\n${[...this.items.keys()].join('\n')}\n`);
  private searches = 0;

  private readonly placesOfWords = once(() => {
    const places = new Map<string, number[]>();
    for (const { 0: word, index } of this.joined().matchAll(WORDS)) append(places, word, index);
    return places;
  });

  /** Where the text stands as whole words. */
  *places(text: string): Generator<number> {
    const all = this.joined();
    for (const start of ++this.searches > SEARCHES_WITHOUT_INDEX ? this.lookUp(text) : this.scan(text))
      if (!WORD_CHARACTER.test((all[start - 1] as string) + (all[start + text.length] as string))) yield start;
  }

  lineAt(place: number): { line: string; offset: number } {
    const all = this.joined();
    const start = all.lastIndexOf('\n', place) + 1;
    return { line: all.slice(start, all.indexOf('\n', place)), offset: place - start };
  }

  private *scan(text: string): Generator<number> {
    const all = this.joined();
    for (let start = all.indexOf(text); start !== -1; start = all.indexOf(text, start + 1)) yield start;
  }

  /** Tries only the places of the text's rarest word, or a record that loses thousands of values would take their square. */
  private *lookUp(text: string): Generator<number> {
    let rarest: { places: readonly number[]; offset: number } | undefined;
    for (const { 0: word, index } of text.matchAll(WORDS)) {
      const places = this.placesOfWords().get(word);
      if (!places) return;
      if (!rarest || places.length < rarest.places.length) rarest = { places, offset: index };
    }
    if (!rarest) return yield* this.scan(text);
    for (const place of rarest.places) {
      const start = place - rarest.offset;
      if (start > 0 && this.joined().startsWith(text, start)) yield start;
    }
  }
}
