// The smallest documents that may carry a value through one field of a source.
import type { Field } from './fields.js';
import { markerOf } from './hub-facts.js';
import { sampleOf } from './pattern-sample.js';
import { IMPOSSIBLE, type Sketch } from './sketch.js';
import type { Sketcher } from './sketcher.js';
import type { Dialect, Source } from './source.js';
import { type Tracer, twinOf } from './tracers.js';
import { TrialValues } from './trial-values.js';
import type { SourceField } from './types.js';
import { conditionOf, pathOf, sentence, transformationOf } from './wording.js';

/** A document with a trial value in one field. */
export interface Trial {
  readonly dialect: Dialect;
  readonly top: Sketch;
  readonly sent: string;
  /** Most trials fail, and are never put into words. */
  words(): Omit<SourceField, 'hub'>;
  /** A value from the format's own list for the field. */
  readonly allowed: string | undefined;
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
export interface Attempt {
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

export class Trials {
  readonly values: TrialValues;

  constructor(private readonly source: Source) {
    this.values = new TrialValues(source.book);
  }

  /** The smallest document that has the field with those beside it, still without its value. */
  private sketch(field: Field, { dialect, beside }: Attempt) {
    const sketcher = dialect.start();
    const leaf = leafOf(sketcher, field);
    sketcher.meetDemands();
    const demands = [...sketcher.demands];
    const asked = sketcher.top.all().filter(({ accepted }) => accepted);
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
    const condition = (): string | null => sentence([conditionOf(field, leaf, demands), ...roles]);
    return { sketcher, leaf, partners, asked, condition };
  }

  /** Each document that may carry a value through the field. */
  *of(field: Field, attempt: Attempt): Generator<Trial> {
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
      const words: Trial['words'] = () => ({
        source: pathOf(leaf, sketcher, dialect.syntax === 'table' ? '.' : '/', asked),
        transformation: transformationOf(field, leaf),
        condition: condition(),
      });
      if (top.admits(top, dialect.mayMix))
        yield { dialect, top, sent, words, allowed: this.values.allowedAt(field, leaf) };
    }
  }
}
