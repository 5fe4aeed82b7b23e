// The part of SHACL Core that the criteria use, checked on the record as it stands in memory.
// That is many times faster than a general engine, which a test holds it against.
import { HubNode } from '../hub/node.js';
import { shortcutTerms } from '../hub/triples.js';
import { isShortcut } from '../hub/model.js';
import { formatTerm } from '../rdf/ntriples.js';
import { compact, expand } from '../rdf/prefixes.js';
import type { Term } from '../rdf/terms.js';
import { ownComplaint } from '../shapes/constraints.js';
import type { Shape, ShapeGraph } from '../shapes/shape.js';

type Value = HubNode | Term;
type Step = (focus: Value) => Value[];
export type Test = (focus: Value) => boolean;

function valuesOf(focus: Value, name: string): Value[] {
  const property = focus instanceof HubNode && focus.shape.property(name);
  if (!property) return [];
  if (isShortcut(property)) return shortcutTerms(focus, name);
  return focus.children.get(property) ?? focus.leaves.get(property)?.map(({ term }) => term) ?? [];
}

function compilePath(shapes: ShapeGraph, path: Term): Step {
  if (path.kind === 'iri') {
    const name = compact(path.value);
    return (focus) => valuesOf(focus, name);
  }
  const alternatives = shapes.graph.object(path, expand('sh:alternativePath'));
  const steps = shapes.list(alternatives ?? path).map((step) => compilePath(shapes, step));
  if (alternatives) return (focus) => steps.flatMap((step) => step(focus));
  return (focus) => steps.reduce((values, step) => values.flatMap(step), [focus]);
}

/** SHACL counts a value once, by however many ways the path reaches it. */
const hasAtLeast = (values: readonly Value[], least: number): boolean =>
  values.length >= least &&
  (least < 2 || new Set(values.map((value) => (value instanceof HubNode ? value : formatTerm(value)))).size >= least);

export function compileShape(shapes: ShapeGraph, shape: Shape): Test {
  const compile = (other: Shape): Test => compileShape(shapes, other);
  const [path] = shape.terms('sh:path');
  const step: Step = path ? compilePath(shapes, path) : (focus) => [focus];
  const properties = shape.linked('sh:property').map(compile);
  const alternatives = shape.alternatives().map(compile);
  const [qualified] = shape.linked('sh:qualifiedValueShape').map(compile);
  const leastQualified = Number(shape.own('sh:qualifiedMinCount') ?? 0);
  const fits: Test = (value) =>
    (value instanceof HubNode || ownComplaint(shape, value) === undefined) &&
    properties.every((test) => test(value)) &&
    (alternatives.length === 0 || alternatives.some((test) => test(value)));
  return (focus) => {
    const values = step(focus);
    return (
      hasAtLeast(values, shape.minCount) &&
      values.every(fits) &&
      (!qualified || hasAtLeast(values.filter(qualified), leastQualified))
    );
  };
}
