// A mapping may write `*` for an element, or leave out a prefix. The shape that writes the format knows the real name.
import type { Format } from '../formats/format.js';
import { loadTarget } from '../lower/target.js';
import { parseXmlPath } from '../lower/xml-path.js';
import { splitIri } from '../rdf/prefixes.js';
import type { Shape } from '../shapes/shape.js';
import { keyOf } from '../syntax/tree.js';
import type { Steps } from './routes.js';
import { ANY_NAME, type Sketch } from './sketch.js';

const namesIn = (path: string | undefined): string[] =>
  parseXmlPath(path ?? '').flatMap(({ name }) => (/^\w[\w:.-]*$/.test(name) ? name.replace(/.*:/, '') : []));

export class RealNames {
  /** The elements that each element may hold. */
  private readonly inside = new Map<string, Set<string>>();
  private readonly prefixed = new Map<string, string>();
  private readonly visited = new Set<string>();
  private readonly hasEnvelope: boolean;

  constructor(format: Format | undefined) {
    const syntax = format?.writer?.syntax;
    const root = format && (syntax === 'xml' || syntax === 'rdf') && loadTarget({ to: format.name }).layout?.root;
    if (root) this.learn(root, '', syntax === 'rdf');
    const [signature] = format?.reader?.signatures ?? [];
    const isRecord = (name: string): boolean => signature?.syntax === 'xml' && signature.element.test(name);
    this.hasEnvelope = ![...(this.inside.get('') ?? [])].some(isRecord);
  }

  private nest(outer: string, names: readonly string[]): string {
    return names.reduce((holder, name) => {
      this.inside.set(keyOf(holder), (this.inside.get(keyOf(holder)) ?? new Set<string>()).add(name));
      return name;
    }, outer);
  }

  private learn(shape: Shape, outer: string, isRdf: boolean): void {
    for (const form of [shape, ...shape.alternatives()]) {
      const holder = this.nest(outer, namesIn(form.get('cl:xmlWrapper')));
      for (const property of form.properties()) {
        const visit = `${holder} ${property.term.value}`;
        if (this.visited.has(visit)) continue;
        this.visited.add(visit);
        const { local } = splitIri(property.path);
        if (isRdf && !this.prefixed.has(keyOf(local))) this.prefixed.set(keyOf(local), property.name);
        this.learn(property, isRdf ? '' : this.nest(holder, namesIn(property.own('cl:xmlPath') ?? local)), isRdf);
      }
    }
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
    return [...(this.inside.get(parent?.key ?? '?') ?? [])].sort((a, b) => fit(b) - fit(a))[0];
  }

  apply(top: Sketch): void {
    for (const node of top.all()) {
      const name = node.name === ANY_NAME ? this.elementFor(node) : this.prefixed.get(node.name.toLowerCase());
      if (name && !(node.name === ANY_NAME && node.parent?.find(name))) node.rename(name);
    }
  }
}
