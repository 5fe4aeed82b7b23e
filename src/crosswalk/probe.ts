// Sends a trial value through one field of a source, and sees where the hub puts it.
import { type Field, companionsOf } from './fields.js';
import { type MarkedFact, markedFacts, topicsWith } from './hub-facts.js';
import type { Dialect, Source } from './source.js';
import { type Tracer, marksIn } from './tracers.js';
import { type Attempt, type Trial, Trials } from './trials.js';
import type { SourceField } from './types.js';
import { sentence } from './wording.js';

/** A trial whose value reached the hub. */
export interface Probe extends Trial, SourceField {
  readonly field: Field;
  readonly fact: MarkedFact;
  /** What the value is found by. A code or a constant has none. */
  readonly mark: string | undefined;
  /** The properties of the dataset under which the hub put the mark. */
  readonly topics: readonly string[];
  /** The same with a value from the format's list, for a target that refuses a made-up one. */
  standIn?: Probe | undefined;
}

export class Prober {
  private readonly trials: Trials;
  /** Several rules may read one field, and several attempts come to the same document. */
  private readonly lifted = new Map<string, MarkedFact[]>();

  constructor(private readonly source: Source) {
    this.trials = new Trials(source);
  }

  private async factsOf(text: string): Promise<MarkedFact[]> {
    if (!this.lifted.has(text)) {
      const hub = await this.source.lift(text);
      this.lifted.set(text, hub ? markedFacts(hub) : []);
    }
    return this.lifted.get(text) as MarkedFact[];
  }

  private async confirm(field: Field, trial: Trial): Promise<Probe | undefined> {
    const { dialect, top, sent } = trial;

    const chain = `${field.route.chain()}/`;
    const isSent = (text = ''): boolean => text !== '' && (sent.includes(text) || text.includes(sent));
    const all = await this.factsOf(dialect.write(top));
    const facts = all.filter((fact) => `${fact.chain}/`.startsWith(chain));
    if (facts.length === 0) return undefined;
    const words = trial.words();
    // Of a range, the end is what a single date does not show.
    const marks = marksIn(sent).slice(-1);
    const markOf = ({ leaf }: MarkedFact): string | undefined =>
      marksIn(leaf.term.value).find((mark) => marks.includes(mark));
    const stated = facts.filter(({ leaf }) => leaf.origins.some(({ text }) => isSent(text)));
    // A time of day and a class of RDF go into the hub without being the origin of a value.
    const isTaken = ({ leaf, chain: own }: MarkedFact): boolean =>
      (sent.length > 4 && leaf.term.value.includes(sent)) || (words.source.endsWith('@type') && `${own}/` === chain);
    const fact = stated.find(markOf) ?? facts.find(markOf) ?? stated[0] ?? facts.find(isTaken);
    if (!fact) return undefined;
    const mark = markOf(fact);
    const scheme = /\[cl:scheme=(DOI|ORCID|ROR)\]\/skos:notation$/.exec(fact.label)?.[1];
    const condition = sentence([scheme && `for ${scheme === 'ORCID' ? 'an' : 'a'} ${scheme}`, words.condition]);
    return { ...trial, ...words, condition, hub: fact.label, field, fact, mark, topics: topicsWith(mark, all) };
  }

  private *attempts(field: Field, only: Tracer | undefined): Generator<Attempt> {
    const withInputs = ({ route, input }: Field, set = input.company[0] ?? []): Field[] =>
      set.map((other) => ({ route, input: other }));
    const companions = companionsOf(field).flatMap((companion) => [companion, ...withInputs(companion)]);
    const mayOverflow = !only && field.route.lineage().some(({ choice }) => choice.mayOverflow);
    for (const isSecond of mayOverflow ? [false, true] : [false])
      for (const dialect of this.source.dialects)
        for (const others of companions.length > 0 ? [companions, []] : [[]])
          for (const set of field.input.company)
            yield { dialect, beside: [...withInputs(field, set), ...others], only, isSecond };
  }

  /** The first trial whose value the hub takes by the field's rule. */
  async probe(field: Field, only?: Tracer): Promise<Probe | undefined> {
    for (const attempt of this.attempts(field, only)) {
      for (const trial of this.trials.of(field, attempt)) {
        const probe = await this.confirm(field, trial);
        if (!probe) continue;
        const { allowed, sent } = trial;
        this.trials.values.took(sent);
        const [listed] = allowed && !only ? this.trials.of(field, { ...attempt, only: () => allowed }) : [];
        const standIn = listed && (await this.confirm(field, listed));
        return standIn?.hub === probe.hub ? { ...probe, standIn } : probe;
      }
    }
    return undefined;
  }

  /** What the mapping says of a field that no value got through, unless its conditions contradict each other. */
  describe(field: Field): SourceField | undefined {
    const dialect = { ...(this.source.dialects[0] as Dialect), mayMix: () => true };
    const [trial] = this.trials.of(field, { dialect, beside: [], only: undefined, isSecond: false });
    return trial && { ...trial.words(), hub: field.route.chain().replace(/^dataset\/?/, '') };
  }
}
