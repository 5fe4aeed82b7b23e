import { type LimitOptions, withLimits } from '../limits.js';
import type { Input } from '../pipeline/inputs.js';

/** A mapping for a CSV or .xlsx table, as YAML: a rule for each heading that is understood, and the others in comments. */
export async function draft(table: Input, options: LimitOptions = {}): Promise<string> {
  const { draftMapping } = await import('./draft.js');
  return withLimits(options, () => draftMapping(table));
}
