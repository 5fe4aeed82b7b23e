import { CrossliftError } from '../errors.js';
import { once } from '../memo.js';
import { Graph } from '../rdf/graph.js';
import { compact, expand } from '../rdf/prefixes.js';
import { type Term, type Triple, iri } from '../rdf/terms.js';
import type { Severity } from '../report.js';

/** The SHACL shapes of a set of files. */
export class ShapeGraph {
  readonly graph: Graph;
  private readonly shapes = new Map<string, Shape>();

  constructor(readonly triples: readonly Triple[]) {
    this.graph = new Graph(triples);
  }

  shape(node: Term | string): Shape {
    const term = typeof node === 'string' ? iri(node) : node;
    if (!this.graph.has(term)) throw new CrossliftError(`the shape ${term.value} is used but not defined`);
    let shape = this.shapes.get(term.value);
    if (!shape) this.shapes.set(term.value, (shape = new Shape(this, term)));
    return shape;
  }

  /** The shapes that have the given property. */
  having(key: string): Shape[] {
    const predicate = expand(key);
    return this.triples.filter((triple) => triple.predicate === predicate).map(({ subject }) => this.shape(subject));
  }

  list(head: Term | undefined): Term[] {
    const items: Term[] = [];
    for (let cell = head; cell && this.graph.has(cell); cell = this.graph.object(cell, expand('rdf:rest'))) {
      items.push(...this.graph.objects(cell, expand('rdf:first')));
    }
    return items;
  }
}

/**
 * A node shape or a property shape. Either takes on the constraints, properties and annotations
 * of the shapes that it names with `sh:node`, so a property shape also describes its values.
 */
export class Shape {
  /** The predicate of a property shape, in full and as a prefixed name. */
  readonly path: string;
  readonly name: string;
  readonly minCount: number;
  readonly maxCount: number;
  readonly uniqueLang: boolean;
  readonly severity: Severity;
  private readonly ownTerms = new Map<string, readonly Term[]>();
  private readonly inherited = new Map<string, string | null>();

  constructor(
    private readonly shapes: ShapeGraph,
    readonly term: Term,
  ) {
    this.path = this.own('sh:path') ?? '';
    this.name = compact(this.path);
    this.minCount = Number(this.own('sh:minCount') ?? 0);
    this.maxCount = Number(this.own('sh:maxCount') ?? Infinity);
    this.uniqueLang = this.own('sh:uniqueLang') === 'true';
    this.severity = compact(this.own('sh:severity') ?? expand('sh:Violation'))
      .slice(3)
      .toLowerCase() as Severity;
  }

  terms(key: string): readonly Term[] {
    let terms = this.ownTerms.get(key);
    if (!terms) this.ownTerms.set(key, (terms = this.shapes.graph.objects(this.term, expand(key))));
    return terms;
  }

  /** The shape's own value for a key such as `sh:pattern`. */
  own(key: string): string | undefined {
    return this.terms(key)[0]?.value;
  }

  /** The value for a key here, or else on the nearest shape that this one takes on. */
  get(key: string): string | undefined {
    let value = this.inherited.get(key);
    if (value === undefined) {
      value =
        this.lineage()
          .find((shape) => shape.own(key) !== undefined)
          ?.own(key) ?? null;
      this.inherited.set(key, value);
    }
    return value ?? undefined;
  }

  list(key: string): Term[] {
    return this.shapes.list(this.terms(key)[0]);
  }

  linked(key: string): Shape[] {
    return this.terms(key).map((term) => this.shapes.shape(term));
  }

  /** This shape, then the shapes that it takes on, nearest first. */
  readonly lineage = once((): Shape[] => [
    ...new Set([this, ...this.linked('sh:node').flatMap((shape) => shape.lineage())]),
  ]);

  /** The members of `sh:or`. */
  readonly alternatives = once((): Shape[] =>
    this.lineage().flatMap((shape) => shape.list('sh:or').map((term) => this.shapes.shape(term))),
  );

  /** Inherited properties first. Within a shape, by `sh:order`, and otherwise as the file lists them. */
  readonly properties = once((): Shape[] => {
    const own = this.linked('sh:property').filter((property) => property.own('sh:deactivated') !== 'true');
    const all = new Set([...this.linked('sh:node').flatMap((shape) => shape.properties()), ...own]);
    return [...all].sort((a, b) => Number(a.own('sh:order') ?? 0) - Number(b.own('sh:order') ?? 0));
  });

  /** Whether the values are nodes with properties, and not plain values. */
  get isNode(): boolean {
    return this.properties().length > 0;
  }

  readonly classes = once((): string[] =>
    this.lineage().flatMap((shape) => shape.terms('sh:class').map(({ value }) => value)),
  );

  private readonly propertiesByName = once(
    () => new Map(this.properties().map((property) => [property.name, property])),
  );

  private readonly ranks = once(() => new Map(this.properties().map((property, rank) => [property, rank])));

  /** Some of the shape's properties in its order, which is quicker than looking at the hundreds that it may have. */
  inOrder(some: Iterable<Shape>): Shape[] {
    const ranks = this.ranks();
    return [...some].sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  }

  property(name: string): Shape | undefined {
    return this.propertiesByName().get(name);
  }
}
