import type { Input } from '../pipeline/inputs.js';

/** A mapping for a CSV or .xlsx table, as YAML: a rule for each heading that is understood, and the others in comments. */
export async function draft(table: Input): Promise<string> {
  return (await import('./draft.js')).draftMapping(table);
}
