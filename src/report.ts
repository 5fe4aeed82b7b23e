import { PLACEHOLDER } from './values/value.js';

/**
 * - `unmapped`: the hub did not take the value.
 * - `dropped`: the target did not.
 * - `changed`: it arrived altered or in part.
 * - `filled`: the output holds something that the source did not state in that field.
 * - `missing`: the target requires something that nothing supplied.
 */
export type NoteKind = 'unmapped' | 'dropped' | 'changed' | 'filled' | 'missing';

export interface Note {
  kind: NoteKind;
  /** Points into the source, or into the target for `filled` and `missing`. */
  path: string;
  value: string | null;
  message: string;
}

/** Whether a note tells of data that is gone. A placeholder was never data. */
export function isLoss({ kind, message }: Note): boolean {
  return kind === 'dropped' || (kind === 'unmapped' && message !== PLACEHOLDER.message);
}

export type Status = 'ok' | 'incomplete' | 'failed';

/** What became of one record: one line of `--report`. */
export interface RecordReport {
  input: string;
  id: string | null;
  from: string | null;
  to: string;
  output: string | null;
  status: Status;
  notes: Note[];
  /** Why a `failed` record failed. */
  error?: string;
}

export type Severity = 'violation' | 'warning' | 'info';

export interface Finding {
  severity: Severity;
  /** The field in the source's own words. For an absent field, where the source's format would put it. */
  path: string;
  value: string | null;
  message: string;
}

/** What validation found in one record. */
export interface ValidationReport {
  input: string;
  id: string | null;
  from: string | null;
  /** `invalid` when a finding is a violation, and `failed` when the input could not be read. */
  status: 'valid' | 'invalid' | 'failed';
  findings: Finding[];
  error?: string;
}
