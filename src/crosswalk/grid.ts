// A crosswalk as rows of cells under a header.
import { append } from '../memo.js';
import type { Crosswalk, CrosswalkRow } from './types.js';
import { sentence } from './wording.js';

/** One target has a line for each row. */
function longGrid({ rows }: Crosswalk): string[][] {
  const columns = ['source', 'hub', 'target', 'match', 'transformation', 'condition'] as const;
  return [[...columns], ...rows.map((row) => columns.map((column) => row[column] ?? ''))];
}

const remarksOf = ({ transformation, condition }: CrosswalkRow): string[] =>
  sentence([transformation, condition])?.split('; ') ?? [];

/** Several have a line for each field of the source, and a column each. What holds for all is said once. */
function wideGrid({ from, to, rows }: Crosswalk): string[][] {
  const byField = new Map<string, CrosswalkRow[]>();
  for (const row of rows) append(byField, `${row.source} ${row.hub}`, row);
  const lines = [...byField.values()].map((group) => {
    const [first] = group as [CrosswalkRow];
    const shared = remarksOf(first).filter((remark) => group.every((row) => remarksOf(row).includes(remark)));
    const cell = (row: CrosswalkRow): string => {
      const own = sentence([
        row.match !== 'exact' && row.match,
        ...remarksOf(row).filter((one) => !shared.includes(one)),
      ]);
      return row.target === null ? '' : row.target + (own === null ? '' : ` (${own})`);
    };
    const cells = to.map((target) => group.flatMap((row) => (row.to === target ? cell(row) : [])).join(' | '));
    return [first.source, first.hub, ...cells, shared.join('; ')];
  });
  return [[from, 'hub', ...to, 'notes'], ...lines];
}

export function asGrid(table: Crosswalk): string[][] {
  return table.to.length > 1 ? wideGrid(table) : longGrid(table);
}
