// Values that occur once in a document, so that a search of an output's text tells whether each arrived.
import fc from 'fast-check';

const weighted = (weights) =>
  fc.oneof(...Object.entries(weights).map(([name, weight]) => ({ arbitrary: fc.constant(name), weight })));

/** What to do to the fields of a document, one after another. */
export const edits = fc.array(
  fc.record({
    value: weighted({ keep: 10, word: 5, extend: 3, phrase: 2, short: 1, list: 1, markup: 1, long: 1 }),
    field: weighted({ keep: 26, remove: 1, repeat: 2, copy: 1, unknown: 1 }),
  }),
  { minLength: 211, maxLength: 211 },
);

const letters = (count, length) =>
  Array.from({ length }, (_, place) => String.fromCharCode(97 + (Math.floor(count / 26 ** place) % 26))).join('');

const DATE = /\b((?:19|20)\d\d)(-?)[01]\d\2[0-3]\d(?!\d)/g;
const DECIMAL = /(?<![\d.:])\d+\.\d+(?![\d.])/g;
const ONLY_FIGURES = /^[-+\d\s.,:/TZ]+$/;

/** Edits one document, and remembers the tracers that it put in. */
export class Tracing {
  /** Each has its `text`, and a `pattern` that finds it in any spelling. */
  tracers = [];
  #turn;

  constructor(edits, original, offset) {
    Object.assign(this, { edits, original });
    this.#turn = offset;
  }

  #next() {
    return this.edits[this.#turn++ % this.edits.length];
  }

  #add(text, pattern = text) {
    this.tracers.push({ text, pattern: new RegExp(pattern, 'i') });
    return text;
  }

  word() {
    return this.#add(`Xq${letters(this.tracers.length, 3)}`);
  }

  #shortWord() {
    const taken = this.tracers.filter(({ text }) => text.length === 3).length;
    const word = `Zq${letters(taken, 1)}`;
    return taken < 26 ? this.#add(word, `(?<=^|[^a-z]|\\\\n)${word}(?![a-z])`) : this.word();
  }

  #date(date, year, dash) {
    const count = this.tracers.length;
    const [month, day] = [String(2 + (count % 10)).padStart(2, '0'), 13 + (Math.floor(count / 10) % 16)];
    const spellings = [
      `${year}-${month}-${day}`,
      `(?<!\\d)${year}${month}${day}(?!\\d)`,
      `${month}/${day}/${year}`,
      `<month>${month}</month>\\s*<day>${day}</day>\\s*<year>${year}`,
    ];
    const pattern = spellings.join('|');
    const isTaken = [this.original, ...this.tracers.map(({ text }) => text)].some((text) => text.match(pattern));
    return isTaken ? date : this.#add([year, month, day].join(dash), pattern);
  }

  #decimal(number) {
    // A longitude past 180 is rightly written as another number.
    if (Number(number) >= 180) return number;
    const digits = `0${String(this.tracers.length).padStart(3, '0')}7`;
    const traced = number.replace(/(\.\d).*/, `$1${digits}`);
    return this.#add(traced, traced.replace('.', '\\.'));
  }

  /** A value of the same kind as the one it replaces, or a word where the field has words. */
  value(text) {
    const how = this.#next().value;
    if (how === 'keep') return text;
    if (/^(https?|ftp):\/\/\S+$|^(doi:)?10\.\d+\/\S+$/.test(text))
      return `${text.replace(/\/$/, '')}/${this.word().toLowerCase()}`;
    if (/^\S+@\S+$/.test(text)) return text.replace('@', `.${this.word().toLowerCase()}@`);
    if (/^(\w+=[^;]*(; ?|$))+$/.test(text)) return text.replace(DECIMAL, (number) => this.#decimal(number));
    if (ONLY_FIGURES.test(text) && how !== 'short')
      return text.replace(DECIMAL, (number) => this.#decimal(number)).replace(DATE, (...parts) => this.#date(...parts));
    const makers = {
      word: () => this.word(),
      short: () => this.#shortWord(),
      extend: () => `${text} ${this.word()}`,
      phrase: () => `${this.word()} é ${this.word()}`,
      list: () => `${this.word()}, ${this.word()}; ${this.word()}`,
      markup: () => `<p>${this.word()} &amp; <b>${this.word()}</b></p>`,
      long: () => `${this.word()} ${'and so on '.repeat(30)}${this.word()}`,
    };
    // A code with more after it is no value that anyone writes, and markup is found in prose only.
    const isOdd = (how === 'extend' && !text.includes(' ')) || (how === 'markup' && text.split(' ').length < 5);
    return makers[isOdd ? 'word' : how]();
  }

  /** What stands in a field's place: nothing, itself, itself twice, or itself and a field that no format has. */
  fields(field, edit, unknown, isPlain) {
    const how = this.#next().field;
    if (how === 'remove') return [];
    const edited = edit(field);
    const more = { repeat: () => edit(field), copy: isPlain && (() => edited), unknown };
    return more[how] ? [edited, more[how]()] : [edited];
  }
}
