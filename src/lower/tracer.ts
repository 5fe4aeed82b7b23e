import { fold, spellingsOf } from '../hub/codes.js';
import type { Fact } from '../hub/facts.js';
import type { Origin } from '../hub/node.js';
import { append, memoize, once } from '../memo.js';
import type { Echo } from './echo.js';
import { MovedText, normal } from './moved-text.js';

export interface Trace {
  readonly isWhole: boolean;
  /** The value of the output that holds it. */
  readonly at: Origin | undefined;
}

/** A shorter code or number may turn up in another field by chance. */
const DISTINCTIVE_LENGTH = 4;
const SHORT_WORD = /^\p{L}{3}$/u;

const LIST_SEPARATOR = / ?[;,"] ?/;

const NAME_PARTS = new Set(['schema:givenName', 'schema:additionalName', 'schema:familyName']);
const isName = ({ property }: Fact): boolean => property.name === 'foaf:name';
const isCode = ({ property }: Fact): boolean => property.get('cl:codeList') !== undefined;
const sortedWords = (text: string): string => text.split(/[ ,]+/).sort().join(' ');

/** A time is the same with or without a fraction of zero. */
const ZERO_FRACTION = /(?<=T\d\d:\d\d:\d\d)\.0+(?!\d)/;
const comparable = (value: string): string => normal(value.includes('.0') ? value.replace(ZERO_FRACTION, '') : value);

/** Facts by their chain and their comparable text. */
class FactsInPlace {
  private readonly chains = new Map<string, Map<string, Fact>>();

  add(fact: Fact, text: string): void {
    const texts = this.chains.get(fact.chain);
    if (texts) texts.set(text, fact);
    else this.chains.set(fact.chain, new Map<string, Fact>().set(text, fact));
  }

  like({ chain }: Fact, text: string): Fact | undefined {
    return this.chains.get(chain)?.get(text);
  }
}

const DAY = /^\d{4}-\d\d-\d\d/;
const TIME = /^\d{4}-\d\d-\d\dT/;
const ZONED_TIME = /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/;

/** Whether the target only completed a date, or gave a time in UTC. */
function isRespelling(value: string, written: string): boolean {
  if (!TIME.test(written)) return false;
  if (ZONED_TIME.test(value)) return ZONED_TIME.test(written) && Date.parse(value) === Date.parse(written);
  return /^\d{4}/.test(value) && written.startsWith(value);
}

const wholeAt = (at: Origin | undefined): Trace => ({ isWhole: true, at });

/** Finds the values of a source in what came out of it. */
export class Tracer {
  /** Most values of the output are those of the source, letter for letter. */
  private readonly comparableOf = memoize(comparable);
  private readonly inPlace = new FactsInPlace();
  private readonly moved: MovedText;
  private readonly movedByChain = new Map<string, Fact[]>();

  constructor(
    private readonly facts: readonly Fact[],
    echo: Echo,
  ) {
    this.moved = new MovedText(facts, ({ leaf }) => this.comparableOf(leaf.term.value));
    const source = new FactsInPlace();
    for (const fact of facts) source.add(fact, this.comparableOf(fact.leaf.term.value));
    for (const fact of echo.facts) {
      const { origins, term } = fact.leaf;
      const text = this.comparableOf(term.value);
      this.inPlace.add(fact, text);
      if (source.like(fact, text)) continue;
      // A name that the output has in parts is there all the same.
      if (origins.length > 0 || isName(fact)) append(this.movedByChain, fact.chain, fact);
      const property = fact.property.name;
      if (origins[0]) this.moved.add(normal(term.value), { property, at: origins[0] });
      for (const at of origins)
        if (at.text && at.text !== term.value) this.moved.add(normal(at.text), { property, at });
    }
    for (const at of echo.unmapped) if (at.text) this.moved.add(normal(at.text), { at });
  }

  private readonly movedFacts = once(() => [...this.movedByChain.values()].flat());
  private readonly movedTimes = once(() => this.movedFacts().filter(({ leaf }) => TIME.test(leaf.term.value)));

  private readonly movedNames = once(() => {
    const names = this.movedFacts().filter(isName);
    return new Map(names.map((fact) => [sortedWords(normal(fact.leaf.term.value)), fact]));
  });

  private readonly namesByHolder = once(() => new Map(this.facts.filter(isName).map((fact) => [fact.holder, fact])));

  trace(fact: Fact): Trace | undefined {
    const same = this.inPlace.like(fact, this.comparableOf(fact.leaf.term.value));
    if (same) return wholeAt(same.leaf.origins[0]);
    const value = normal(fact.leaf.term.value);
    return this.elsewhere(fact, value) ?? this.inName(fact, value) ?? this.respelled(fact) ?? this.inPart(fact, value);
  }

  /** Finds one of several values that the hub joined, such as the levels of a keyword. */
  traceOrigin(fact: Fact, { text }: Origin): Trace | undefined {
    if (fact.leaf.origins.length < 2 || text === undefined || isCode(fact)) return undefined;
    return this.movedAs(fact, normal(text)) ?? this.begun(normal(text));
  }

  private movedAs(fact: Fact, text: string): Trace | undefined {
    const isDistinctive = text.length >= DISTINCTIVE_LENGTH || (!isCode(fact) && SHORT_WORD.test(text));
    const equal = this.moved.equalTo(text).find(({ property }) => isDistinctive || property === fact.property.name);
    const at = equal?.at ?? (isDistinctive && !isCode(fact) ? this.moved.within(text, fact.leaf.origins) : undefined);
    return at && wholeAt(at);
  }

  private elsewhere(fact: Fact, value: string): Trace | undefined {
    const { term, origins } = fact.leaf;
    const spellings = isCode(fact) ? spellingsOf(term.value) : origins.length === 1 ? [origins[0]?.text ?? ''] : [];
    for (const text of new Set([value, value.replace(/^mailto:/, ''), ...spellings.map(normal)])) {
      const found = this.movedAs(fact, text);
      if (found) return found;
    }
    const at = this.moved.respaced(value);
    return at ? wholeAt(at) : this.inPieces(fact, value);
  }

  /** Reading the output splits a value that has the separator of the target's list in it. */
  private inPieces(fact: Fact, value: string): Trace | undefined {
    if (!LIST_SEPARATOR.test(value)) return undefined;
    let found: Trace | undefined;
    for (const piece of value.split(LIST_SEPARATOR).filter((text) => fold(text) !== ''))
      if (!(found = this.movedAs(fact, piece))) return undefined;
    return found;
  }

  /** A name may be turned around, as "Family, Given", and its parts arrive when it does. */
  private inName(fact: Fact, value: string): Trace | undefined {
    if (isName(fact)) {
      const turned = this.movedNames().get(sortedWords(value));
      return turned && wholeAt(turned.leaf.origins[0]);
    }
    const name = NAME_PARTS.has(fact.property.name) ? this.namesByHolder().get(fact.holder) : undefined;
    const found = name && normal(name.leaf.term.value).includes(value) ? this.trace(name) : undefined;
    return found?.isWhole ? found : undefined;
  }

  /** A year or a month counts only in its own field, since any other date may fall within it. */
  private respelled({ chain, leaf: { term } }: Fact): Trace | undefined {
    const candidates = DAY.test(term.value) ? this.movedTimes() : this.movedByChain.get(chain);
    const found = candidates?.find((other) => isRespelling(term.value, other.leaf.term.value));
    return found && wholeAt(found.leaf.origins[0]);
  }

  private inPart({ chain }: Fact, value: string): Trace | undefined {
    const part = this.movedByChain.get(chain)?.find((other) => {
      const start = normal(other.leaf.term.value).replace(/…$/, '');
      // A language tag may lose its region.
      return value.startsWith(start.length >= DISTINCTIVE_LENGTH ? start : `${start}-`);
    });
    return part ? { isWhole: false, at: part.leaf.origins[0] } : this.begun(value);
  }

  private begun(value: string): Trace | undefined {
    const day = value[10] === 't' ? DAY.exec(value)?.[0] : undefined;
    const at = day ? this.moved.equalTo(day)[0]?.at : this.moved.startOf(value);
    return at && { isWhole: false, at };
  }
}
