import { CrossliftError, UsageError } from '../errors.js';
import type { Shape } from '../shapes/shape.js';
import { type Element, XML_DECLARATION, element, formatElement, startTag } from '../syntax/xml-writer.js';
import type { Binding, Collection, Part } from './binding.js';

/** An element that stands around records: its text up to them, and its text after them. */
interface Frame {
  readonly start: string;
  readonly end: string;
}

/** A record's own elements, and the frames around them from the root inwards. */
interface Framed {
  readonly frames: readonly Frame[];
  readonly records: readonly Element[];
  readonly path: string;
}

const rootOf = (part: Part): Element => (part as Extract<Part, { kind: 'xml' }>).root;
const indentOf = (depth: number): string => '  '.repeat(depth);
const formatAll = (elements: readonly Element[], depth: number): string =>
  elements.map((child) => formatElement(child, indentOf(depth))).join('');
const endsOf = (frames: readonly Frame[]): string => frames.reduce((inner, { end }) => end + inner, '');

/** Cuts a document along a path, if it has one element at each step and any number at the last. */
function cut(root: Element, path: string): Framed | undefined {
  const names = path.split('/');
  const frames: Frame[] = [];
  let found = [root];
  for (const [depth, name] of names.entries()) {
    const [holder, other] = found;
    if (!holder || other) return undefined;
    const { children } = holder;
    found = children.filter((child) => child.name === name);
    const first = children.indexOf(found[0] as Element);
    const after = children.slice(first).filter((child) => child.name !== name);
    frames.push({
      start: `${indentOf(depth)}${startTag(holder)}>\n${formatAll(children.slice(0, first), depth + 1)}`,
      end: `${formatAll(after, depth + 1)}${indentOf(depth)}</${holder.name}>\n`,
    });
  }
  return found.length > 0 ? { frames, records: found, path } : undefined;
}

/** Puts a document inside a new root, which takes over its namespaces. */
function wrapped(root: Element, name: string): Element {
  const outer = element(name);
  const inner = { ...root, attributes: {} as Element['attributes'] };
  for (const [key, value] of Object.entries(root.attributes))
    (/^xmlns\b|:schemaLocation$/.test(key) ? outer : inner).attributes[key] = value;
  outer.children.push(inner);
  return outer;
}

/** The root and the head are the first record's. Below those, records in a row share each frame that they have alike. */
class XmlCollection implements Collection {
  readonly head = XML_DECLARATION;
  private last: Framed | undefined;

  constructor(private readonly frame: (root: Element) => Framed) {}

  add(part: Part): string {
    const next = this.frame(rootOf(part));
    const { frames: open = [], path = next.path } = this.last ?? {};
    if (path !== next.path)
      throw new UsageError(`one document cannot hold both ${path} and ${next.path}. Give a folder: -o DIR/`);
    const frames = [...open.slice(0, 1), ...next.frames.slice(this.last ? 1 : 0)];
    const differs = frames.findIndex(
      ({ start, end }, depth) => start !== open[depth]?.start || end !== open[depth].end,
    );
    const shared = differs === -1 ? frames.length : differs;
    const starts = frames.slice(shared).map(({ start }) => start);
    this.last = { ...next, frames };
    return endsOf(open.slice(shared)) + starts.join('') + formatAll(next.records, frames.length);
  }

  get tail(): string {
    return endsOf(this.last?.frames ?? []);
  }
}

/** Several records go inside a new root (`cl:xmlCollection`), or join at a path of the document (`cl:xmlRecords`). */
export function xmlBinding(shape: Shape): Binding {
  const single = (part: Part): string => XML_DECLARATION + formatElement(rootOf(part));
  const wrapper = shape.get('cl:xmlCollection');
  const paths = shape.get('cl:xmlRecords')?.split(/\s*\|\s*/);
  if (!wrapper && !paths) return { single };
  const frame = (root: Element): Framed => {
    const candidates = wrapper ? [cut(wrapped(root, wrapper), root.name)] : paths?.map((path) => cut(root, path));
    const found = candidates?.find(Boolean);
    if (!found)
      throw new CrossliftError(`a record has nothing at ${paths?.join(' or ')}, so it cannot join the others`);
    return found;
  };
  return { single, collection: () => new XmlCollection(frame) };
}
