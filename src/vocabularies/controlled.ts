import { parse } from 'yaml';
import { readAsset } from '../assets.js';
import { once } from '../memo.js';
import type { Severity } from '../report.js';

/** Hub values that a list controls. */
export interface ControlledField {
  readonly field: string;
  readonly levels?: readonly string[];
  readonly when?: Readonly<Record<string, string>>;
  readonly unless?: string;
  readonly matching?: string;
  /** The property that repeats a last level which no list has. */
  readonly freeEnding?: string;
  /** How many levels are controlled. */
  readonly depth?: number;
  readonly mayLackTop?: boolean;
}

export interface Authority {
  readonly title: string;
  readonly profiles: readonly string[];
  readonly severity: Severity;
  readonly ignoresCase?: boolean;
  readonly exempt?: readonly string[];
  readonly lists: Readonly<Record<string, readonly ControlledField[]>>;
}

export const authorities = once(
  () => parse(readAsset('vocabularies/controlled.yaml')) as Readonly<Record<'gcmd' | 'cmip6', Authority>>,
);
