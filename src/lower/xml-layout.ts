import { CrossliftError } from '../errors.js';
import { memoize } from '../memo.js';
import { splitIri } from '../rdf/prefixes.js';
import type { Term } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import { type Element, XML_DECLARATION, element, formatElement } from '../syntax/xml-writer.js';
import { conventionalCase } from '../values/languages.js';
import type { Field, Fitted } from './fitted.js';

/** A step of a path such as `gmd:role/gmd:CI_RoleCode[@codeList='…'][@codeListValue=.]`. */
interface Step {
  readonly name: string;
  /** A constant, or `undefined` for the value being written. */
  readonly attributes: readonly (readonly [name: string, text: string | undefined])[];
  /** Marked with `*`: this step, and not the last, is made anew for each value. */
  readonly repeats: boolean;
}

const STEP = /(\.|@?[\w:.-]+)((?:\[@[\w:.-]+=(?:'[^']*'|\.)\])*)(\*?)(?:\/|$)/gy;
const ATTRIBUTE = /\[@([\w:.-]+)=(?:'([^']*)'|\.)\]/g;

const stepsOf = memoize((path: string): Step[] => {
  const found = [...path.matchAll(STEP)];
  if (found.map(([step]) => step).join('') !== path)
    throw new CrossliftError(`a target's shape has a faulty XML path: ${path}`);
  return found.map(([, name = '', attributes = '', star]) => ({
    name,
    attributes: [...attributes.matchAll(ATTRIBUTE)].map(([, attribute = '', text]) => [attribute, text] as const),
    repeats: star === '*',
  }));
});

function create(parent: Element, { name, attributes }: Step, term: Term | undefined): Element {
  const child = name === '.' ? parent : element(name);
  for (const [attribute, text] of attributes) {
    if (text?.includes('{lang}') && !term?.language) continue;
    child.attributes[attribute] = text?.replace('{lang}', conventionalCase(term?.language ?? '')) ?? term?.value ?? '';
  }
  if (child !== parent) parent.children.push(child);
  return child;
}

/** Makes the elements of a path. Those before the repeating step are shared with the values written just before. */
function descend(parent: Element, steps: readonly Step[], term: Term | undefined, firstNew: number): Element {
  return steps.reduce((above, step, index) => {
    if (step.name.startsWith('@')) return above;
    const last = above.children.at(-1);
    return index < firstNew && last?.name === step.name ? last : create(above, step, term);
  }, parent);
}

function repeatingStep(steps: readonly Step[]): number {
  const marked = steps.findIndex(({ repeats }) => repeats);
  return marked !== -1 ? marked : steps.at(-1)?.name.startsWith('@') ? steps.length : steps.length - 1;
}

function setValue(target: Element, last: Step | undefined, { value }: Term): void {
  if (last?.name.startsWith('@')) target.attributes[last.name.slice(1)] = value;
  else target.text = value;
}

/** Writes any XML target from the paths in its shape. */
export class XmlLayout {
  private readonly declarations: Record<string, string> = {};
  private readonly prefixes = new Map<string, string>();

  constructor(private readonly root: Shape) {
    for (const declaration of root.lineage().flatMap((shape) => shape.linked('sh:declare'))) {
      const prefix = declaration.own('sh:prefix') ?? '';
      const namespace = declaration.own('sh:namespace') ?? '';
      this.declarations[prefix === '' ? 'xmlns' : `xmlns:${prefix}`] ??= namespace;
      if (prefix !== '') this.prefixes.set(`${namespace}#`, `${prefix}:`);
    }
  }

  /** By default a property is an element of its own name, in the namespace that its IRI is made from. */
  readonly pathOf = memoize((property: Shape): string => {
    const { namespace, local } = splitIri(property.path);
    return property.own('cl:xmlPath') ?? (this.prefixes.get(namespace) ?? '') + local;
  });

  /** The place of a field, for messages. */
  describe(trail: readonly Shape[]): string {
    const paths = trail.flatMap((property, index) => [
      this.pathOf(property),
      index < trail.length - 1 ? property.get('cl:xmlWrapper') : undefined,
    ]);
    const names = [this.root.get('cl:xmlWrapper'), ...paths].flatMap((path) =>
      (path ? stepsOf(path) : []).map(({ name }) => name),
    );
    return `/${names.filter((name) => name !== '.').join('/')}`;
  }

  write(document: Fitted): string {
    const holder = element('');
    this.value(holder, [], document);
    const [root] = holder.children as [Element];
    return XML_DECLARATION + formatElement({ ...root, attributes: { ...this.declarations, ...root.attributes } });
  }

  private field(parent: Element, { property, values }: Field): void {
    const steps = stepsOf(this.pathOf(property));
    for (const value of values) this.value(parent, steps, value);
    if (values.length > 0) return;
    const repeating = repeatingStep(steps);
    const marked = descend(parent, steps.slice(0, repeating + 1), undefined, repeating);
    descend(marked, stepsOf(property.get('cl:xmlNil') ?? this.root.get('cl:xmlNil') ?? '.'), undefined, 0);
  }

  private value(
    parent: Element,
    steps: readonly Step[],
    { shape, term, fields = [], translations = [] }: Fitted,
  ): void {
    const outer = descend(parent, steps, term, repeatingStep(steps));
    const wrapper = stepsOf(shape.get('cl:xmlWrapper') ?? '');
    const inner = descend(outer, wrapper, term, 0);
    if (term) setValue(inner, wrapper.at(-1) ?? steps.at(-1), term);
    for (const field of fields) this.field(inner, field);
    for (const translation of translations) {
      const path = stepsOf(shape.get('cl:xmlTranslationPath') ?? '');
      setValue(descend(outer, path, translation, repeatingStep(path)), path.at(-1), translation);
    }
  }
}
