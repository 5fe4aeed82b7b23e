// A mapping may write `*` for an element, or leave out a prefix. The shape that writes the format knows the real name.
import type { Format } from '../formats/format.js';
import { loadTarget } from '../lower/target.js';
import { parseXmlPath } from '../lower/xml-path.js';
import { splitIri } from '../rdf/prefixes.js';
import type { Shape } from '../shapes/shape.js';
import { keyOf } from '../syntax/tree.js';
import { sampleOf } from './pattern-sample.js';
import type { Steps } from './routes.js';
import { ANY_NAME, type Sketch } from './sketch.js';

const namesIn = (path: string | undefined): string[] =>
  parseXmlPath(path ?? '').flatMap(({ name }) => (/^\w[\w:.-]*$/.test(name) ? name.replace(/.*:/, '') : []));

export class RealNames {
  /** The elements that each element may hold. */
  private readonly inside = new Map<string, Set<string>>();
  private readonly prefixed = new Map<string, string>();
  private readonly values = new Map<string, string[]>();
  private readonly visited = new Set<string>();
  private readonly hasEnvelope: boolean;

  constructor(format: Format | undefined) {
    const syntax = format?.writer?.syntax;
    const root = format && syntax && loadTarget({ to: format.name }).layout?.root;
    if (root) this.learn(root, '', syntax);
    const [signature] = format?.reader?.signatures ?? [];
    const isRecord = (name: string): boolean => signature?.syntax === 'xml' && signature.element.test(name);
    this.hasEnvelope = ![...(this.inside.get('') ?? [])].some(isRecord);
  }

  /** Notes that each name stands inside the one before. A place is the last two names, as in `EX_Extent/extent`. */
  private nest(outer: string, names: readonly string[]): string {
    return names.reduce((place, name) => {
      const holder = place.replace(/.*\//, '');
      for (const key of [holder, place]) this.inside.set(key, (this.inside.get(key) ?? new Set<string>()).add(name));
      return `${holder}/${keyOf(name)}`;
    }, outer);
  }

  private learn(shape: Shape, outer: string, syntax: string): void {
    // Of a shape's alternatives the last is the general one, and so the likeliest meaning of a `*`.
    for (const form of [shape, ...shape.alternatives().toReversed()]) {
      const holder = syntax === 'xml' ? this.nest(outer, namesIn(form.get('cl:xmlWrapper'))) : '';
      for (const { name } of syntax === 'rdf' ? form.properties() : [])
        if (name !== 'rdf:type' && !this.prefixed.has(keyOf(name))) this.prefixed.set(keyOf(name), name);
      for (const property of form.properties()) {
        const visit = `${holder} ${property.term.value}`;
        if (this.visited.has(visit)) continue;
        this.visited.add(visit);
        const { local } = splitIri(property.path);
        const path = property.own(syntax === 'xml' ? 'cl:xmlPath' : 'cl:jsonPath') ?? local;

        this.learnValues(property, path);
        this.learn(property, syntax === 'xml' ? this.nest(holder, namesIn(path)) : '', syntax);
      }
    }
  }

  private learnValues(property: Shape, path: string): void {
    const listed = property.lineage().flatMap((shape) => shape.list('sh:in').map(({ value }) => value));
    const pattern = property.get('sh:pattern');
    const values = listed.length === 0 && pattern ? [sampleOf(new RegExp(pattern))] : listed;
    for (const name of values.length > 0
      ? path
          .replace(/\[[^\]]*\]|\*/g, '')
          .split('/')
          .slice(-2)
      : [])
      if (!this.values.has(keyOf(name))) this.values.set(keyOf(name), values);
  }

  /** The values that the format allows in a field, if it has a list or a pattern for it. */
  valuesAt({ key }: Sketch): readonly string[] {
    return this.values.get(key) ?? [];
  }

  get areKnown(): boolean {
    return this.inside.size > 0;
  }

  /** What a record's own element may be called, if the names are known. */
  get roots(): string[] | undefined {
    return this.inside.size > 0 && !this.hasEnvelope ? [...(this.inside.get('') ?? [])] : undefined;
  }

  /** The elements to which a path may lead from some others. */
  along(steps: Steps, start: readonly string[] | undefined): readonly string[] | undefined {
    return steps.reduce((holders, step) => {
      if (holders?.length === 0) return holders;
      if (step.axis === 'root') return this.roots;
      if (['parent', 'current', 'before', 'labelled', 'descendants'].includes(step.axis)) return undefined;
      if (step.axis !== 'any' && (step.axis !== 'child' || step.name.startsWith('@'))) return holders;
      const inner = holders?.flatMap((holder) => [...(this.inside.get(keyOf(holder)) ?? [])]);
      if (step.axis !== 'child') return inner;
      const isKnown = inner
        ? inner.some((name) => keyOf(name) === keyOf(step.name))
        : this.inside.has(keyOf(step.name));
      return isKnown ? [step.name] : inner && [];
    }, start);
  }

  /** Of the elements that may stand for a `*`, the first that may hold the most of what the node holds. */
  private elementFor({ parent, children }: Sketch): string | undefined {
    const fit = (name: string): number =>
      [...(this.inside.get(keyOf(name)) ?? [])].filter((inner) => children.some(({ key }) => key === keyOf(inner)))
        .length;
    const known = this.inside.get(`${parent?.parent?.key}/${parent?.key}`) ?? this.inside.get(parent?.key ?? '?');
    return [...(known ?? [])].sort((a, b) => fit(b) - fit(a))[0];
  }

  apply(top: Sketch): void {
    for (const node of top.all()) {
      const name = node.name === ANY_NAME ? this.elementFor(node) : this.prefixed.get(node.name.toLowerCase());
      if (name && !(node.name === ANY_NAME && node.parent?.find(name))) node.rename(name);
    }
  }
}
