import { memoize } from '../memo.js';
import type { Term } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';

/** A value or a node that a shape allows, with the shape that lays it out. */
export interface Fitted {
  readonly shape: Shape;
  readonly term?: Term;
  /** The same text in other languages, where the shape has a place for them. */
  readonly translations?: readonly Term[];
  readonly fields?: readonly Field[];
}

export interface Field {
  readonly property: Shape;
  /** Empty only when the target's marker for an unknown value is to be written. */
  readonly values: readonly Fitted[];
}

/** Something to tell the user about a field of the target. */
export interface FitNote {
  /** `marker`: the target's word for "unknown". `advice`: a recommended field is absent. */
  readonly kind: 'filled' | 'marker' | 'missing' | 'advice';
  /** The properties from the document down to the field. */
  readonly trail: readonly Shape[];
  readonly value: string | null;
  readonly message: string;
}

/** Equal for two values that would be written the same. */
export function signatureOf({ term, fields }: Fitted): string {
  return term
    ? JSON.stringify(term.value)
    : `{${fields?.map(({ property, values }) => `${property.name}:${values.map(signatureOf).join()}`).join()}}`;
}

/** The `--set` keys that can fill a field. */
export const setKeysOf = memoize((property: Shape): string[] => property.get('cl:setKey')?.split(' ') ?? []);
