import { memoize } from '../memo.js';
import { splitIri } from '../rdf/prefixes.js';
import type { Term } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import { type Element, element } from '../syntax/xml-writer.js';
import { conventionalCase, threeLetterCode } from '../values/languages.js';
import type { Field, Fitted } from './fitted.js';
import { type Attribute, OWN_NAME, type Step, attributesOf, parseXmlPath, repeatingStep } from './xml-path.js';

const stepsOf = memoize((path: string) => parseXmlPath(path));

/** Writes any XML target from the paths in its shape. */
export class XmlLayout {
  private readonly declarations: Record<string, string> = {};
  private readonly prefixes = new Map<string, string>();
  /** The `cl:xmlPrefix` in force at each shape. */
  private readonly shapePrefixes = new Map<Shape, string | undefined>();
  /** How many numbers the document being written has been given. */
  private serial = 0;

  constructor(private readonly root: Shape) {
    for (const declaration of root.lineage().flatMap((shape) => shape.linked('sh:declare'))) {
      const prefix = declaration.own('sh:prefix') ?? '';
      const namespace = declaration.own('sh:namespace') ?? '';
      this.declarations[prefix === '' ? 'xmlns' : `xmlns:${prefix}`] ??= namespace;
      if (prefix !== '') this.prefixes.set(`${namespace}#`, `${prefix}:`);
    }
    this.assignPrefixes(root, undefined);
  }

  /** A blank shape has the prefix of the shape that it stands in, and a named one that of the document. */
  private assignPrefixes(shape: Shape, enclosing: string | undefined): void {
    if (this.shapePrefixes.has(shape)) return;
    const prefix =
      shape.own('cl:xmlPrefix') ?? (shape.term.kind === 'blank' ? enclosing : this.root.own('cl:xmlPrefix'));
    this.shapePrefixes.set(shape, prefix);
    const alternatives = shape.own('sh:or') ? shape.alternatives() : [];
    for (const part of [...shape.linked('sh:property'), ...shape.linked('sh:node'), ...alternatives])
      this.assignPrefixes(part, prefix);
  }

  /** By default a property is an element of its own name, in the namespace that its IRI is made from. */
  private readonly placeOf = memoize((property: Shape): Step[] => {
    const { namespace, local } = splitIri(property.path);
    const path = property.own('cl:xmlPath') ?? (this.prefixes.get(namespace) ?? '') + local;
    return parseXmlPath(path, this.shapePrefixes.get(property));
  });

  private readonly wrapperOf = memoize((shape: Shape): Step[] => {
    const holder = shape.lineage().find((candidate) => candidate.own('cl:xmlWrapper') !== undefined);
    return holder ? parseXmlPath(holder.own('cl:xmlWrapper') as string, this.shapePrefixes.get(holder)) : [];
  });

  /** The place of a field, for messages. */
  describe(trail: readonly Shape[]): string {
    const steps = trail.flatMap((property, index) => [
      ...this.placeOf(property),
      ...(index < trail.length - 1 ? this.wrapperOf(property) : []),
    ]);
    const names = [...this.wrapperOf(this.root), ...steps].map(({ name }) => name);
    return `/${names.filter((name) => name !== '.').join('/')}`;
  }

  write(document: Fitted): Element {
    const holder = element('');
    this.serial = 0;
    this.value(holder, [], document);
    const [root] = holder.children as [Element];
    return { ...root, attributes: { ...this.declarations, ...root.attributes } };
  }

  private field(parent: Element, { property, values }: Field): void {
    const steps = this.placeOf(property);
    for (const value of values) this.value(parent, steps, value);
    if (values.length > 0) return;
    const repeating = repeatingStep(steps);
    const marked = this.descend(parent, steps.slice(0, repeating + 1), undefined, repeating);
    this.descend(marked, stepsOf(property.get('cl:xmlNil') ?? this.root.get('cl:xmlNil') ?? '.'), undefined, 0);
  }

  private value(parent: Element, steps: readonly Step[], fitted: Fitted): void {
    const { shape, term, fields = [], translations = [] } = fitted;
    if (steps[0]?.name === OWN_NAME) return rename(parent, term as Term);
    const outer = this.descend(parent, steps, term, repeatingStep(steps));
    const wrapper = this.wrapperOf(shape);
    const inner = this.descend(
      outer,
      wrapper,
      term,
      Math.max(
        0,
        wrapper.findIndex(({ repeats }) => repeats),
      ),
    );
    this.setAttributes(inner, attributesOf(shape.get('cl:xmlAttributes') ?? ''), term);
    if (term) setValue(inner, wrapper.at(-1) ?? steps.at(-1), term);
    for (const field of fields) this.field(inner, field);
    for (const translation of translations) {
      const path = stepsOf(shape.get('cl:xmlTranslationPath') ?? '');
      setValue(this.descend(outer, path, translation, repeatingStep(path)), path.at(-1), translation);
    }
  }

  /** Makes the elements of a path. Those before the repeating step are shared with the values written just before. */
  private descend(parent: Element, steps: readonly Step[], term: Term | undefined, firstNew: number): Element {
    return steps.reduce((above, { name, attributes }, index) => {
      if (name.startsWith('@')) return above;
      const last = above.children.at(-1);
      if (index < firstNew && last?.name === name) return last;
      const child = name === '.' ? above : element(name);
      this.setAttributes(child, attributes, term);
      if (child !== above) above.children.push(child);
      return child;
    }, parent);
  }

  private setAttributes(target: Element, attributes: readonly Attribute[], term: Term | undefined): void {
    for (const [name, text] of attributes) {
      if (!text?.includes('{')) {
        target.attributes[name] = text ?? term?.value ?? '';
        continue;
      }
      const language = term?.language ?? '';
      if (language === '' && /\{lang3?\}/i.test(text)) continue;
      target.attributes[name] = text.replace(/\{(lang|lang3|LANG|name|n)\}/g, (_, key: string) => {
        if (key === 'n') return String(++this.serial);
        if (key === 'lang3') return threeLetterCode(language, 'bibliographic');
        if (key === 'name') return target.name.replace(/^.*:/, '');
        return key === 'LANG' ? language.toUpperCase() : conventionalCase(language);
      });
    }
  }
}

function rename(target: Element, { value }: Term): void {
  Object.assign(target, { name: target.name.replace(/[^:]*$/, value) });
}

function setValue(target: Element, last: Step | undefined, { value }: Term): void {
  if (last?.name.startsWith('@')) target.attributes[last.name.slice(1)] = value;
  else target.text = value;
}
