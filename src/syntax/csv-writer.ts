import { guardFormula } from './sheet.js';

/** One row as RFC 4180 has it. A cell is also quoted where a spreadsheet set to semicolons or tabs would cut it. */
export function csvRow(cells: readonly string[]): string {
  const quoted = cells
    .map(guardFormula)
    .map((cell) => (/[",;\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell));
  return `${quoted.join(',')}\r\n`;
}
