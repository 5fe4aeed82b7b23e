// Sends a trial value through one field of a source, in the smallest document that will carry it.
import { compilePattern } from '../lift/rule-texts.js';
import { type Field, companionsOf } from './fields.js';
import { type MarkedFact, markedFacts, markerOf } from './hub-facts.js';
import { sampleOf, samplesAround } from './pattern-sample.js';
import { IMPOSSIBLE, type Sketch } from './sketch.js';
import type { Sketcher } from './sketcher.js';
import type { Dialect, Source } from './source.js';
import { type Tracer, constantTracers, marksIn, tracersFor } from './tracers.js';
import type { SourceField } from './types.js';
import { conditionOf, pathOf, sentence, transformationOf } from './wording.js';

/** A document with a trial value in one field. */
interface Trial {
  readonly dialect: Dialect;
  readonly top: Sketch;
  readonly sent: string;
  readonly words: Omit<SourceField, 'hub'>;
}

/** A trial whose value reached the hub. */
export interface Probe extends Trial, SourceField {
  readonly field: Field;
  readonly fact: MarkedFact;
  /** What the value is found by. A code or a constant has none. */
  readonly mark: string | undefined;
}

const MOST_VALUES = 6;

export function unlessImpossible<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch (error) {
    if (error === IMPOSSIBLE) return undefined;
    throw error;
  }
}

const leafOf = (sketcher: Sketcher, { route, input }: Field): Sketch =>
  sketcher.follow(input.steps, sketcher.at(route), sketcher.at(route.parent));

const placeOf = ({ lineage }: Sketch): string => lineage.map(({ key, position }) => key + position).join('/');

export class Prober {
  /** A place has one number, so the documents that share a field agree on its value. */
  private readonly serials = new Map<string, number>();
  private readonly taken = new Set<string>();

  constructor(private readonly source: Source) {}

  /** The texts worth trying in a field, the likeliest first. */
  private textsFor({ route, input }: Field, leaf: Sketch, only?: Tracer): string[] {
    if (leaf.text !== undefined) return only ? [] : [leaf.text];
    const place = placeOf(leaf);
    if (!this.serials.has(place)) this.serials.set(place, this.serials.size + 1);
    const { rule } = route.choice;
    const codes = input.argument ? [] : Object.keys(this.source.book.table(rule) ?? {});
    const suited = codes.length > 0 ? constantTracers(...codes) : tracersFor(route.shape, input.argument ?? rule.as);
    const extract = rule.extract === undefined || input.argument ? [] : [compilePattern(rule.extract, 'is')];
    const patterns = [...extract, ...leaf.cuts.toReversed(), ...leaf.patterns];
    const values = (only ? [only] : suited).map((tracer) => tracer(this.serials.get(place) as number));
    // A field that one rule reads as a year is a year for the next rule too.
    values.sort(
      (a, b) => Number(/^\d{4}$/.test(b) && this.taken.has(b)) - Number(/^\d{4}$/.test(a) && this.taken.has(a)),
    );
    const asTheyAre = values.filter((value) => patterns.every((pattern) => pattern.test(value)));
    if (only || patterns.length === 0) return asTheyAre;
    const around = values.flatMap((value) =>
      patterns.reduce((texts, pattern) => texts.flatMap((text) => samplesAround(pattern, text).slice(0, 2)), [value]),
    );
    const likeliest = [...asTheyAre.slice(0, 2), ...around.slice(0, 3), ...patterns.map(sampleOf), ...around];
    return [...new Set(likeliest)];
  }

  /** Each document that may carry a value through the field, with the given fields beside it. */
  private *trials(field: Field, others: readonly Field[], dialect: Dialect, only?: Tracer): Generator<Trial> {
    const sketcher = dialect.start();
    const { top } = sketcher;
    const leaves = unlessImpossible(() => {
      const leaf = leafOf(sketcher, field);
      sketcher.meetDemands();
      const own = { demands: [...sketcher.demands], asked: [...top.all()].filter(({ accepted }) => accepted) };
      const beside = others.map((other) => leafOf(sketcher, other));
      sketcher.meetDemands();
      return { leaf, beside, ...own };
    });
    if (!leaves) return;
    const { leaf, beside, demands, asked } = leaves;
    this.source.book.names.apply(top);
    const texts = this.textsFor(field, leaf, only);
    const roles = others.map((other, index) => {
      const node = beside[index] as Sketch;
      if (node === leaf || node.text !== undefined) return undefined;
      node.text = this.textsFor(other, node)[0];
      const holder = other.route.links.at(-2)?.property;
      return holder && markerOf(holder) === other.route.shape && `tried with ${node.name} '${node.text}'`;
    });
    for (const node of top.all()) if (node !== leaf) node.text ??= node.patterns.map(sampleOf)[0];
    const words = {
      source: pathOf(leaf, sketcher, dialect.syntax === 'table' ? '.' : '/', asked),
      transformation: transformationOf(field, leaf),
      condition: sentence([conditionOf(field, leaf, demands), ...roles]),
    };
    for (const sent of texts.slice(0, MOST_VALUES)) {
      leaf.text = sent;
      if (top.admits(top, dialect.mayMix)) yield { dialect, top, sent, words };
    }
  }

  private async confirm(field: Field, trial: Trial): Promise<Probe | undefined> {
    const { dialect, top, sent, words } = trial;
    const hub = await this.source.lift(dialect.write(top));
    const chain = `${field.route.chain()}/`;
    const isSent = (text = ''): boolean => text !== '' && (sent.includes(text) || text.includes(sent));
    const facts = (hub ? markedFacts(hub) : []).filter((fact) => `${fact.chain}/`.startsWith(chain));
    const marks = marksIn(sent);
    const markOf = ({ leaf }: MarkedFact): string | undefined =>
      marksIn(leaf.term.value).find((mark) => marks.includes(mark));
    const stated = facts.filter(({ leaf }) => leaf.origins.some(({ text }) => isSent(text)));
    const fact = stated.find(markOf) ?? facts.find(markOf) ?? stated[0];
    if (!fact) return undefined;
    const scheme = /\[cl:scheme=(DOI|ORCID|ROR)\]\/skos:notation$/.exec(fact.label)?.[1];
    const condition = sentence([scheme && `for ${scheme === 'ORCID' ? 'an' : 'a'} ${scheme}`, words.condition]);
    return { ...trial, ...words, condition, hub: fact.label, field, fact, mark: markOf(fact) };
  }

  /** The first trial whose value the hub takes by the field's rule. */
  async probe(field: Field, only?: Tracer): Promise<Probe | undefined> {
    const withInputs = ({ route, input }: Field, set = input.company[0] ?? []): Field[] =>
      set.map((other) => ({ route, input: other }));
    const companions = companionsOf(field).flatMap((companion) => [companion, ...withInputs(companion)]);
    for (const dialect of this.source.dialects) {
      for (const beside of companions.length > 0 ? [companions, []] : [[]]) {
        for (const set of field.input.company) {
          for (const trial of this.trials(field, [...withInputs(field, set), ...beside], dialect, only)) {
            const probe = await this.confirm(field, trial);
            if (!probe) continue;
            this.taken.add(probe.sent);
            return probe;
          }
        }
      }
    }
    return undefined;
  }

  /** What the mapping says of a field that no value got through, unless its conditions contradict each other. */
  describe(field: Field): SourceField | undefined {
    const [trial] = this.trials(field, [], { ...(this.source.dialects[0] as Dialect), mayMix: () => true });
    return trial && { ...trial.words, hub: field.route.chain().replace(/^dataset\/?/, '') };
  }
}
