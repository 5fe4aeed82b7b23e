import { statSync } from 'node:fs';
import { draft } from '../../draft/index.js';
import { UsageError } from '../../errors.js';
import type { LimitOptions } from '../../limits.js';
import { WholeFile } from '../../pipeline/whole-file.js';

export async function run(table: string, { output, limits }: { output?: string } & LimitOptions): Promise<number> {
  // A mapping is edited by hand, so one that is there may hold a day's work.
  if (output !== undefined && statSync(output, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`${output} exists, and a draft never replaces a file.`);
  const mapping = await draft(table, { limits });
  if (output === undefined) {
    process.stdout.write(mapping);
    return 0;
  }
  const file = new WholeFile(output);
  file.write(mapping);
  file.finish();
  process.stderr.write(`Check the draft, then: crosslift convert ${table} --mapping ${output} --to FORMAT\n`);
  return 0;
}
