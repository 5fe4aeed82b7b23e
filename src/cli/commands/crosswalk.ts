import { crosswalk } from '../../crosswalk/crosswalk.js';
import { FILE_WRITERS } from '../../crosswalk/files.js';
import { asGrid } from '../../crosswalk/grid.js';
import type { Crosswalk } from '../../crosswalk/types.js';
import { UsageError } from '../../errors.js';
import { count, table, tally } from '../terminal.js';
import { wrapped } from '../wrapping.js';

const WIDEST_COLUMN = 60;

const WRITERS = {
  table: (found: Crosswalk) =>
    // In a pipe, a row stays one line for programs such as grep.
    process.stdout.columns
      ? table(wrapped(asGrid(found), process.stdout.columns))
      : table(asGrid(found), WIDEST_COLUMN),
  ...FILE_WRITERS,
};

interface Flags {
  format: keyof typeof WRITERS;
  from?: string;
  mapping?: string;
  variant?: string;
}

export async function run(formats: string[], { format, from, mapping, variant }: Flags): Promise<number> {
  const hasSource = from !== undefined || mapping !== undefined;
  const to = hasSource ? formats : formats.slice(1);
  if (to.length === 0) throw new UsageError(`name a format to go to, as in: crosslift crosswalk ${formats[0]} dcat`);
  const found = await crosswalk({ from: hasSource ? from : formats[0], mapping, to, variant });
  process.stdout.write(WRITERS[format](found));
  for (const target of found.to) {
    const matches = { exact: 0, close: 0, broader: 0, narrower: 0, none: 0 };
    for (const row of found.rows) if (row.to === target) matches[row.match]++;
    process.stderr.write(`${found.from} to ${target}: ${tally(matches) || 'no rows'}\n`);
  }
  if (found.untested.length > 0) {
    const fields = count(found.untested.length, 'further field');
    process.stderr.write(
      `No trial value got through ${fields} of the mapping; --format json lists each as untested.\n`,
    );
  }
  return 0;
}
