import { fold } from '../hub/codes.js';
import type { Fact } from '../hub/facts.js';
import type { Origin } from '../hub/node.js';
import { append, once } from '../memo.js';
import { Lines } from './lines.js';

const IRREGULAR = /[^ -~]| {2}/;

export const normal = (text: string): string =>
  IRREGULAR.test(text)
    ? text
        .normalize()
        .toLowerCase()
        .replace(/\s{2,}|[^\S ]/g, ' ')
    : text.toLowerCase();

/** How many letters make two texts the same, and how many characters make one the start of the other. */
const LEAST_PHRASE = 8;
const LEAST_START = 24;
/** A record may have one word in thousands of values. */
const MOST_WHOLES = 50;

interface Place {
  readonly property?: string;
  readonly at: Origin;
}

/** The output's values that the source does not have under the same field: moved, joined or shortened ones. */
export class MovedText {
  private readonly output = new Lines<Place>();

  private readonly source = once(() => {
    const lines = new Lines<Fact>();
    for (const fact of this.facts) if (fact.leaf.origins.length > 0) append(lines.items, this.normalOf(fact), fact);
    return lines;
  });

  private readonly byLetters = once(
    () => new Map([...this.output.items].map(([line, [place]]) => [fold(line), place?.at])),
  );

  private readonly byStart = once(() => {
    const lines = new Map<string, string[]>();
    // An address starts as its whole site's do.
    for (const line of this.output.items.keys())
      if (line.length >= LEAST_START && line.includes(' ')) append(lines, line.slice(0, LEAST_START), line);
    return lines;
  });

  constructor(
    private readonly facts: readonly Fact[],
    private readonly normalOf: (fact: Fact) => string,
  ) {}

  add(text: string, place: Place): void {
    append(this.output.items, text, place);
  }

  /** The places that hold the text and nothing else. */
  equalTo(text: string): readonly Place[] {
    return this.output.items.get(text) ?? [];
  }

  /** A place that has the text among others. A keyword has not arrived because an abstract that uses the word has. */
  within(text: string, origins: readonly Origin[]): Origin | undefined {
    let wholes: { line: string; offset: number }[] | undefined;
    for (const place of this.output.places(text)) {
      wholes ??= this.otherValuesWith(text, origins);
      if (wholes.some(({ line, offset }) => this.output.joined().startsWith(line, place - offset))) continue;
      return this.equalTo(this.output.lineAt(place).line)[0]?.at;
    }
    return undefined;
  }

  /** A place that has the text with other spaces or punctuation. */
  respaced(text: string): Origin | undefined {
    const letters = text.includes(' ') && /\p{L}/u.test(text) ? fold(text) : '';
    return letters.length >= LEAST_PHRASE ? this.byLetters().get(letters) : undefined;
  }

  /** A place that has the start of the text, and that is no value of the source in its own right. */
  startOf(text: string): Origin | undefined {
    const isStart = (line: string): boolean =>
      text.startsWith(line.replace(/…$/, '')) && !this.source().items.has(line);
    const start = this.byStart().get(text.slice(0, LEAST_START))?.find(isStart);
    return start === undefined ? undefined : this.equalTo(start)[0]?.at;
  }

  /** The longer values, from elsewhere in the source, of which the text is a part. */
  private otherValuesWith(text: string, origins: readonly Origin[]): { line: string; offset: number }[] {
    const source = this.source();
    const isOwn = ({ leaf }: Fact): boolean =>
      leaf.origins.some((other) => origins.some((origin) => origin.text === other.text));
    const wholes: { line: string; offset: number }[] = [];
    for (const place of source.places(text)) {
      const whole = source.lineAt(place);
      if (whole.line.length > text.length && !source.items.get(whole.line)?.some(isOwn)) wholes.push(whole);
      if (wholes.length === MOST_WHOLES) break;
    }
    return wholes;
  }
}
