// Sends a trial value through one field of a source, in the smallest document that will carry it.
import { type Field, companionsOf } from './fields.js';
import { type MarkedFact, markedFacts, markerOf, topicsWith } from './hub-facts.js';
import { sampleOf } from './pattern-sample.js';
import { IMPOSSIBLE, type Sketch } from './sketch.js';
import type { Sketcher } from './sketcher.js';
import type { Dialect, Source } from './source.js';
import { type Tracer, marksIn, twinOf } from './tracers.js';
import { TrialValues } from './trial-values.js';
import type { SourceField } from './types.js';
import { conditionOf, pathOf, sentence, transformationOf } from './wording.js';

/** A document with a trial value in one field. */
interface Trial {
  readonly dialect: Dialect;
  readonly top: Sketch;
  readonly sent: string;
  readonly words: Omit<SourceField, 'hub'>;
  /** A value from the format's own list for the field. */
  readonly allowed: string | undefined;
}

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

/** What sets one attempt at a field apart from the plainest. */
interface Attempt {
  readonly dialect: Dialect;
  readonly beside: readonly Field[];
  readonly only: Tracer | undefined;
  /** Whether the value follows another like it, for a rule that takes what the hub has no room for. */
  readonly isSecond: boolean;
}

const CORNERS = [
  ['15', '20'],
  ['15', '25'],
  ['12', '28'],
];

/** A line or a ring needs more points than the one that holds the trial value. */
function addCorners({ route, input }: Field, leaves: readonly Sketch[], selected: Sketch): void {
  if (!/polygon|lineString/i.test(route.choice.rule.as ?? '') || !/^(long|lat)itude$/.test(input.argument ?? ''))
    return;
  const points = new Set(leaves.map((leaf) => (leaf.parent === selected ? leaf : (leaf.parent as Sketch))));
  for (const [longitude = '', latitude = ''] of CORNERS)
    for (const point of points) point.repeat((text) => (text.startsWith('10.') ? longitude : latitude));
}

export class Prober {
  private readonly values: TrialValues;

  constructor(private readonly source: Source) {
    this.values = new TrialValues(source.book);
  }

  /** The smallest document that has the field with those beside it, still without its value. */
  private sketch(field: Field, { dialect, beside }: Attempt) {
    const sketcher = dialect.start();
    const leaf = leafOf(sketcher, field);
    sketcher.meetDemands();
    const demands = [...sketcher.demands];
    const asked = [...sketcher.top.all()].filter(({ accepted }) => accepted);
    const others = beside.map((other) => ({ other, node: leafOf(sketcher, other) }));
    sketcher.meetDemands();
    this.source.book.names.apply(sketcher.top);
    const roles = others.map(({ other, node }) => {
      if (node === leaf || node.text !== undefined) return undefined;
      node.text = this.values.textsFor(other, node)[0];
      const holder = other.route.links.at(-2)?.property;
      return holder && markerOf(holder) === other.route.shape && `tried with ${node.name} '${node.text}'`;
    });
    for (const node of sketcher.top.all()) if (node !== leaf) node.text ??= node.patterns.map(sampleOf)[0];
    const partners = others.flatMap(({ other, node }) => (other.route === field.route ? node : []));
    return { sketcher, leaf, partners, asked, condition: sentence([conditionOf(field, leaf, demands), ...roles]) };
  }

  /** Each document that may carry a value through the field. */
  private *trials(field: Field, attempt: Attempt): Generator<Trial> {
    const { dialect, only, isSecond } = attempt;
    const first = unlessImpossible(() => this.sketch(field, attempt));
    const texts = first ? this.values.textsFor(field, first.leaf, only).slice(0, MOST_VALUES) : [];
    for (const [index, sent] of texts.entries()) {
      const { sketcher, leaf, partners, asked, condition } = (index === 0 && first) || this.sketch(field, attempt);
      const { top, record } = sketcher;
      leaf.text = sent;
      for (const node of top.all()) if (node.sameAs) node.sameAs.text ??= node.text ??= node.sameAs.text;
      addCorners(field, [leaf, ...partners], sketcher.at(field.route));
      if (isSecond) {
        const start = field.route
          .lineage()
          .findLast((route) => route.choice.steps.some(({ axis }) => axis === 'child'));
        const node = sketcher.at(start);
        if (node === record || node.name.startsWith('@') || !node.parent || dialect.syntax === 'table') return;
        const earlier = node.repeat(twinOf);
        [earlier.position, node.position] = [node.position, earlier.position];
        node.parent.children.sort((a, b) => a.position - b.position);
      }
      const source = pathOf(leaf, sketcher, dialect.syntax === 'table' ? '.' : '/', asked);
      const words = { source, transformation: transformationOf(field, leaf), condition };
      if (top.admits(top, dialect.mayMix))
        yield { dialect, top, sent, words, allowed: this.values.allowedAt(field, leaf) };
    }
  }

  private async confirm(field: Field, trial: Trial): Promise<Probe | undefined> {
    const { dialect, top, sent, words } = trial;
    const hub = await this.source.lift(dialect.write(top));
    const chain = `${field.route.chain()}/`;
    const isSent = (text = ''): boolean => text !== '' && (sent.includes(text) || text.includes(sent));
    const all = hub ? markedFacts(hub) : [];
    const facts = all.filter((fact) => `${fact.chain}/`.startsWith(chain));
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
      for (const trial of this.trials(field, attempt)) {
        const probe = await this.confirm(field, trial);
        if (!probe) continue;
        const { allowed, sent } = trial;
        this.values.took(sent);
        const [listed] = allowed && !only ? this.trials(field, { ...attempt, only: () => allowed }) : [];
        const standIn = listed && (await this.confirm(field, listed));
        return standIn?.hub === probe.hub ? { ...probe, standIn } : probe;
      }
    }
    return undefined;
  }

  /** What the mapping says of a field that no value got through, unless its conditions contradict each other. */
  describe(field: Field): SourceField | undefined {
    const dialect = { ...(this.source.dialects[0] as Dialect), mayMix: () => true };
    const [trial] = this.trials(field, { dialect, beside: [], only: undefined, isSecond: false });
    return trial && { ...trial.words, hub: field.route.chain().replace(/^dataset\/?/, '') };
  }
}
