import { keyOf } from '../syntax/tree.js';

/** Says that no document fits the rules as they were chosen. */
export const IMPOSSIBLE = new Error('no document fits');

/** The name of a node that a path calls `*`. */
export const ANY_NAME = '*';

/** A part of a trial document, in no syntax yet. It has at most one child of each name and place. */
export class Sketch {
  readonly children: Sketch[] = [];
  /** A node without text or children is there for a condition, and is written with some text. */
  text: string | undefined;
  /** The texts that a condition would accept, of which `text` is the first. */
  accepted: readonly string[] | undefined;
  /** What the text must match. */
  readonly patterns: RegExp[] = [];
  /** The patterns that cut the value out of the text, the outermost first. */
  readonly cuts: RegExp[] = [];
  /** Present when the children are labelled parts of one text. */
  labels: RegExp | undefined;
  isListed = false;
  /** The condition by which a path told it from its siblings of the same name. */
  kind: string | undefined;
  /** A node that must have the same text. */
  sameAs: Sketch | undefined;
  position = 1;
  key: string;

  constructor(
    public name: string,
    public parent?: Sketch,
  ) {
    this.key = keyOf(name);
  }

  rename(name: string): void {
    this.name = name;
    this.key = keyOf(name);
  }

  find(name: string, position = 1): Sketch | undefined {
    const key = keyOf(name);
    return this.children.find((child) => child.key === key && child.position === position);
  }

  child(name: string, position = 1): Sketch {
    const found = this.find(name, position);
    if (found) return found;
    if (position > 1) this.child(name, position - 1);
    const child = Object.assign(new Sketch(name, this), { position });
    this.children.push(child);
    return child;
  }

  /** Adds a sibling like this node after the others of its name, with each text altered. */
  repeat(alter: (text: string, original: Sketch) => string): Sketch {
    const holder = this.parent as Sketch;
    const count = holder.children.filter(({ key }) => key === this.key).length;
    const copy = holder.child(this.name, count + 1).merge(this);
    const originals = this.all();
    copy.all().forEach((node, index) => {
      if (node.text !== undefined) node.text = alter(node.text, originals[index] as Sketch);
    });
    return copy;
  }

  /** From the top of the document down to this node. */
  get lineage(): Sketch[] {
    const nodes = this.parent?.lineage ?? [];
    nodes.push(this);
    return nodes;
  }

  all(found: Sketch[] = []): Sketch[] {
    found.push(this);
    for (const child of this.children) child.all(found);
    return found;
  }

  /** Whether the other can be merged in. `mayMix` says whether a node with this text may have children too. */
  admits(other: Sketch, mayMix: (text: string) => boolean): boolean {
    if (this.text !== undefined && other.text !== undefined && this.text !== other.text) return false;
    const text = this.text ?? other.text;
    const isPacked = (this.labels ?? other.labels) !== undefined;
    if (text !== undefined && this.children.length + other.children.length > 0 && (isPacked || !mayMix(text)))
      return false;
    return other.children.every((child) => this.find(child.name, child.position)?.admits(child, mayMix) ?? true);
  }

  merge(other: Sketch): this {
    this.text ??= other.text;
    this.labels ??= other.labels;
    this.isListed ||= other.isListed;
    for (const child of other.children) this.child(child.name, child.position).merge(child);
    return this;
  }
}
