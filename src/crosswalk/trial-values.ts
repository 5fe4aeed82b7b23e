import { compilePattern } from '../lift/rule-texts.js';
import type { Field } from './fields.js';
import { sampleOf, samplesAround } from './pattern-sample.js';
import type { Rulebook } from './routes.js';
import type { Sketch } from './sketch.js';
import { type Tracer, fixed, tracersFor } from './tracers.js';

/** Chooses the texts to try in the fields of one source. */
export class TrialValues {
  /** A place has one number, so the documents that share a field agree on its value. */
  private readonly serials = new Map<string, number>();
  private readonly years = new Set<string>();

  constructor(private readonly book: Rulebook) {}

  private serialOf({ lineage }: Sketch): number {
    const place = lineage.map(({ key, position }) => key + position).join('/');
    if (!this.serials.has(place)) this.serials.set(place, this.serials.size + 1);
    return this.serials.get(place) as number;
  }

  /** A field that one rule read as a year is a year for the next rule too. */
  took(text: string): void {
    if (/^\d{4}$/.test(text)) this.years.add(text);
  }

  /** The texts worth trying in a field, the likeliest first. */
  textsFor({ route, input }: Field, leaf: Sketch, only?: Tracer): string[] {
    if (leaf.text !== undefined) return only ? [] : [leaf.text];
    const { rule } = route.choice;
    const extract = rule.extract === undefined || input.argument ? [] : [compilePattern(rule.extract, 'is')];
    const patterns = [...extract, ...leaf.cuts.toReversed(), ...leaf.patterns];
    const codes = input.argument ? [] : Object.keys(this.book.table(rule) ?? {});
    const isBox = input.template !== undefined && /box$/i.test(rule.as ?? '');
    const corner = isBox ? /lower|upper/i.exec(leaf.name)?.[0].toLowerCase() : undefined;
    const isOpen = patterns.length > 0 || input.template !== undefined;
    const suited =
      codes.length > 0 ? fixed(...codes) : tracersFor(route.shape, input.argument ?? corner ?? rule.as, isOpen);
    const serial = this.serialOf(leaf);
    const values = (only ? [only] : suited)
      .map((tracer) => tracer(serial))
      .sort((a, b) => Number(this.years.has(b)) - Number(this.years.has(a)));
    const asTheyAre = values.filter((value) => patterns.every((pattern) => pattern.test(value)));
    if (only || patterns.length === 0) return asTheyAre;
    const around = values.flatMap((value) =>
      patterns.reduce((texts, pattern) => texts.flatMap((text) => samplesAround(pattern, text).slice(0, 2)), [value]),
    );
    return [...new Set([...asTheyAre.slice(0, 2), ...around.slice(0, 3), ...patterns.map(sampleOf), ...around])];
  }

  /** For a field that the hub takes as any string: a value of the format's list, or one that the hub gives as an example. */
  allowedAt({ route: { shape } }: Field, leaf: Sketch): string | undefined {
    if (shape.get('cl:valueFunction') !== 'token') return undefined;
    const listed = this.book.names.valuesAt(leaf).filter((value) => !/^(other|not |unknown)/i.test(value));
    return listed[0] ?? /`([^`:]+)`/.exec(shape.own('sh:description') ?? '')?.[1];
  }
}
