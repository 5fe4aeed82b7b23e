import { append, memoize } from '../memo.js';
import { formatTerm } from '../rdf/ntriples.js';
import { type Term, sameTerm } from '../rdf/terms.js';
import type { Note } from '../report.js';
import type { Shape } from '../shapes/shape.js';
import { type Likeness, haveSameLists, twinOf } from './twins.js';

/** A value of the source, and where it stands. */
export interface Origin {
  readonly path: string;
  readonly text: string | undefined;
}

/** A plain value in the hub. One with no origins is a constant, or follows from another value. */
export interface Leaf {
  term: Term;
  origins: Origin[];
  /** Worked out from another value, so that a stated one may replace it. */
  implied?: boolean;
}

/** A node of the hub. A record is a tree of these, which is why two records can never share one. */
export class HubNode {
  readonly leaves = new Map<Shape, Leaf[]>();
  readonly children = new Map<Shape, HubNode[]>();

  constructor(
    readonly shape: Shape,
    readonly origin?: Origin,
  ) {}

  leavesOf(name: string): Leaf[] {
    return this.leaves.get(this.shape.property(name) as Shape) ?? [];
  }

  childrenOf(name: string): HubNode[] {
    return this.children.get(this.shape.property(name) as Shape) ?? [];
  }

  value(name: string): string | undefined {
    return this.leavesOf(name)[0]?.term.value;
  }

  count(property: Shape): number {
    return (this.leaves.get(property) ?? this.children.get(property))?.length ?? 0;
  }

  /** The value that would have to make way for this one. */
  private rival(property: Shape, term: Term): Leaf | undefined {
    const present = this.leaves.get(property);
    if (property.maxCount === 1) return present?.[0];
    return property.uniqueLang ? present?.find((leaf) => leaf.term.language === term.language) : undefined;
  }

  accepts(property: Shape, term: Term): boolean {
    const rival = this.rival(property, term);
    return !rival || rival.implied === true || sameTerm(rival.term, term);
  }

  /** Adds a value unless the property is full. */
  addLeaf(property: Shape, leaf: Leaf): boolean {
    const rival = this.rival(property, leaf.term);
    if (!rival) {
      this.keepLeaf(property, leaf);
    } else if (sameTerm(rival.term, leaf.term)) {
      mergeLeaf(rival, leaf);
    } else if (rival.implied && !leaf.implied) {
      Object.assign(rival, leaf, { implied: false });
    } else {
      return false;
    }
    return true;
  }

  /** Adds a value whatever the property's limit, so that validation can tell of it. */
  keepLeaf(property: Shape, leaf: Leaf): void {
    const twin = twinOf(leaf, this.leaves.get(property), LEAVES);
    if (twin) mergeLeaf(twin, leaf);
    else append(this.leaves, property, leaf);
  }

  /** Adds a node unless the property is full. An exact repeat of a `cl:distinct` node joins the first. */
  addChild(property: Shape, child: HubNode): boolean {
    const mayRepeat = property.get('cl:distinct') || property.maxCount === 1;
    const twin = mayRepeat && twinOf(child, this.children.get(property), NODES);
    if (twin) twin.absorb(child);
    else if (this.count(property) < property.maxCount) append(this.children, property, child);
    else return false;
    return true;
  }

  /** Adds a node as it is, whatever the property's limit. */
  keepChild(property: Shape, child: HubNode): void {
    append(this.children, property, child);
  }

  private absorb(twin: HubNode): void {
    for (const [property, leaves] of twin.leaves) {
      leaves.forEach((leaf, position) => mergeLeaf(this.leaves.get(property)?.[position] as Leaf, leaf));
    }
    for (const [property, nodes] of twin.children) {
      nodes.forEach((node, position) => this.children.get(property)?.[position]?.absorb(node));
    }
  }

  /** Equal for two nodes exactly when they say the same. */
  signature(): string {
    const parts: string[] = [];
    this.leaves.forEach((leaves, { name }) => parts.push(name + leaves.map(LEAVES.keyOf).join()));
    this.children.forEach((nodes, { name }) => parts.push(name + nodes.map((node) => `[${node.signature()}]`).join()));
    return parts.sort().join(';');
  }

  /** Whether the node holds what its shape requires of it. */
  isComplete(): boolean {
    return needsOf(this.shape).every((choice) => choice.some((property) => this.count(property) > 0));
  }

  /** Whether any value in or below the node came from the source. */
  hasSourceValue(): boolean {
    for (const leaves of this.leaves.values()) if (leaves.some((leaf) => leaf.origins.length > 0)) return true;
    for (const nodes of this.children.values()) if (nodes.some((node) => node.hasSourceValue())) return true;
    return false;
  }
}

const LEAVES: Likeness<Leaf> = { isSame: (a, b) => sameTerm(a.term, b.term), keyOf: ({ term }) => formatTerm(term) };

const NODES: Likeness<HubNode> = {
  isSame: (a, b) => haveSameLists(a.leaves, b.leaves, LEAVES) && haveSameLists(a.children, b.children, NODES),
  keyOf: (node) => node.signature(),
};

/** Groups of properties, of each of which a node must have one. */
const needsOf = memoize((shape: Shape): Shape[][] => {
  const oneOf = shape
    .get('cl:needsOneOf')
    ?.split(' ')
    .map((name) => shape.property(name) as Shape);
  const required = shape.properties().filter(({ minCount }) => minCount > 0);
  return [...(oneOf ? [oneOf] : []), ...required.map((property) => [property])];
});

function mergeLeaf(kept: Leaf, repeat: Leaf): void {
  kept.origins = kept.origins.concat(repeat.origins);
  if (!repeat.implied) kept.implied = false;
}

/** A note from lifting. One with a severity is also a finding of validation. */
export interface LiftNote extends Note {
  severity?: 'violation' | 'warning' | undefined;
}

/** One record in the hub. */
export interface HubRecord {
  readonly record: HubNode;
  readonly dataset: HubNode;
  readonly notes: LiftNote[];
}
