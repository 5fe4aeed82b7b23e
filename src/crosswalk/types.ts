/**
 * How the target's field relates to the source's.
 * - `exact`: it holds the value as it is, and means the same.
 * - `close`: it means the same, and spells the value another way.
 * - `broader`: it is a more general field, or holds the value among others.
 * - `narrower`: it keeps only a part of the value.
 * - `none`: the value is not in the output.
 */
export type MatchKind = 'exact' | 'close' | 'broader' | 'narrower' | 'none';

/** A field of a source, and where the hub keeps it. */
export interface SourceField {
  /** From the record's root, without a leading slash or prefixes of XML: `dates/date[@dateType='Issued']`. */
  readonly source: string;
  /** A chain of properties from the dataset, or from `record/`: `cl:date[dct:type=valid]/dcat:startDate`. */
  readonly hub: string;
  readonly transformation: string | null;
  readonly condition: string | null;
}

/** A property of the hub, and where a target writes it. */
export interface TargetPlace {
  readonly hub: string;
  /** Written as `source` is. It is `null` when the match is `none`. */
  readonly target: string | null;
  readonly match: MatchKind;
  readonly transformation: string | null;
  readonly condition: string | null;
}

/** A field that a target writes in several places has a row for each. */
export interface CrosswalkRow extends SourceField, TargetPlace {
  /** The target's format. */
  readonly to: string;
}

export interface Crosswalk {
  /** The source's format, or the name of the user's mapping. */
  readonly from: string;
  readonly to: readonly string[];
  readonly rows: readonly CrosswalkRow[];
  /** Rules of the mapping that no trial value got through, of which the table claims nothing. */
  readonly untested: readonly SourceField[];
}

export interface CrosswalkOptions {
  /** The source's format. It may be left out if there is a `mapping`. */
  readonly from?: string | undefined;
  /** The path of a mapping file to take as the source. */
  readonly mapping?: string | undefined;
  readonly to: string | readonly string[];
  /** A version or flavour of the target. */
  readonly variant?: string | undefined;
}
