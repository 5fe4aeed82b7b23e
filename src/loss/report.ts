/** One lost value, and the record that had it. */
export interface LossExample {
  input: string;
  id: string;
  path: string;
  value: string | null;
  message: string;
}

/** A field of a source format whose values go in one way, at one step. */
export interface LostField {
  from: string;
  /** The path into the source, without the numbers of repeats. */
  field: string;
  /** As in a record's report. A `changed` value arrived in part, and counts as kept. */
  kind: 'unmapped' | 'dropped' | 'changed';
  /** Its place in `steps`: 0 if it was never read, and from 1 for the formats written. */
  stage: number;
  /** Where the hub had it. */
  property: string | null;
  records: number;
  values: number;
  example: LossExample;
}

export interface LossStep {
  /** The format written, or null for the reading of the source. */
  step: string | null;
  /** How many values went here. */
  lost: number;
  /** The share of a record's values that are left after it, as a mean over the records. */
  share: number;
}

/** What some records lose on the way to one target. */
export interface TargetLoss {
  to: string;
  records: number;
  values: number;
  kept: number;
  /** That of the last step. Each record weighs the same, so that a huge one cannot drown the others. */
  share: number;
  steps: LossStep[];
  /** Those that the most records lose come first. */
  fields: LostField[];
}

export interface PairLoss extends TargetLoss {
  from: string;
}

export interface LossFailure {
  input: string;
  id: string | null;
  from: string | null;
  /** Null if the record could not be read. */
  to: string | null;
  error: string;
}

export interface LossReport {
  /** How many records were found, and how many of them were measured. */
  found: number;
  measured: number;
  /** The formats that each record went through first. */
  via: string[];
  targets: TargetLoss[];
  pairs: PairLoss[];
  failures: LossFailure[];
}

/** Rounded down, so that 100% means that nothing was lost. */
export const percent = (share: number): number => Math.floor(share * 100 + 1e-9);
