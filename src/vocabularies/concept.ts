import { withoutControls } from '../values/text.js';

export interface Concept {
  readonly iri: string;
  readonly label: string;
  /** The term as a record writes it: a code, a short name or a whole path. A mere grouping has none. */
  readonly path: string | null;
  readonly broader: string | null;
  /** Its long name or its definition. */
  readonly details: string | null;
}

export interface Vocabulary {
  /** The authority and its list, such as `gcmd/platforms`. */
  readonly scheme: string;
  readonly concepts: readonly Concept[];
}

export const LEVEL_MARK = ' > ';

/** In a range such as "> 1 km", the sign is no mark between levels. */
export const levelsOf = (path: string): string[] =>
  path
    .trim()
    .replace(/\s+/g, ' ')
    .split(/ ?(?<=[^ >] ?)> ?/);

/** A term or a definition in the form that lifting gives a record's text. */
export const tidyTerm = (text: string): string => withoutControls(text).replace(/\s+/g, ' ').trim().normalize();

export const schemeIri = (scheme: string): string => `urn:crosslift:vocabulary:${scheme.replace('/', ':')}`;
