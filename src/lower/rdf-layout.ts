import { expand } from '../rdf/prefixes.js';
import type { Term } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import type { Description } from '../syntax/rdf-writer.js';
import type { Fitted } from './fitted.js';

const NODE_IRI = expand('cl:iri');

/** The place of a field, for messages. */
export function describeRdfPath(trail: readonly Shape[]): string {
  return `/${trail.map(({ name }) => name).join('/')}`;
}

/** Writes any RDF target: each property of the shape is the predicate, and `cl:iri` names a node. */
export function toDescription({ shape, fields = [] }: Fitted): Description {
  const iri = fields.find(({ property }) => property.path === NODE_IRI)?.values[0]?.term?.value;
  const statements = fields
    .filter(({ property }) => property.path !== NODE_IRI)
    .flatMap(({ property, values }) =>
      values.map((value): [string, Term | Description] => [property.path, value.term ?? toDescription(value)]),
    );
  return { iri, statements, isShared: shape.get('cl:shared') !== undefined };
}
