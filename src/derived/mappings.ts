import { rowTriples } from '../crosswalk/turtle.js';
import type { Triple } from '../rdf/terms.js';
import { MAPPED_FORMATS, savedFields } from './saved-fields.js';
import { MAPPINGS_GRAPH } from './use.js';

/** The fields of the built-in formats, a format at a time. */
export function* mappingsGraph(): Generator<Triple[]> {
  for (const { name } of MAPPED_FORMATS)
    yield savedFields(name).flatMap(({ hub, way, path }, index) =>
      rowTriples(
        `${MAPPINGS_GRAPH}:${name}#row-${index + 1}`,
        way === 'read' ? { hub, from: name, source: path } : { hub, to: name, target: path, match: way },
      ),
    );
}
