import { InputError } from '../errors.js';
import { likelyHeader } from '../formats/table-headers.js';
import { workbookSheets } from '../formats/tables.js';
import { decodeUndeclared } from '../syntax/code-page.js';
import { CsvText } from '../syntax/csv-reader.js';
import { type Sheet, filledCells } from '../syntax/sheet.js';
import { sniff } from '../syntax/sniff.js';
import { foldName } from '../syntax/table.js';
import { isPlaceholder } from '../values/placeholders.js';

export interface Column {
  readonly heading: string;
  /** What its first rows hold, without placeholders. */
  readonly values: readonly string[];
}

const SAMPLED_ROWS = 1000;

/** The sheet with the widest header. A workbook's sheet of instructions is narrower than its records. */
function widest<S extends Sheet>(sheets: readonly S[]): S | undefined {
  const widthOf = (sheet: S): number => filledCells(likelyHeader(sheet, true) ?? { number: 0, cells: [] }).length;
  return sheets.toSorted((a, b) => widthOf(b) - widthOf(a))[0];
}

async function delimitedSheet(bytes: Uint8Array): Promise<Sheet | undefined> {
  const { text } = await decodeUndeclared(bytes);
  const csv = new CsvText(text);
  const heads = csv.heads();
  const even = heads.filter((head) => likelyHeader(head, false));
  if (/\0.{0,20}\0/s.test(text.slice(0, 1024)) || (sniff(text) && (even.length === 0 || /^\s*[<{]/.test(text))))
    throw new InputError('not a table: a mapping can be drafted for CSV and .xlsx files only');
  const head = widest(even.length > 0 ? even : heads);
  return head && csv.read(head.delimiter);
}

/** The columns of a table whose meaning is unknown. A heading that is there twice is one column. */
export async function columnsOf(bytes: Uint8Array): Promise<Column[]> {
  const sheets = await workbookSheets(bytes);
  const sheet = sheets ? widest(sheets) : await delimitedSheet(bytes);
  const header = sheet && likelyHeader(sheet, true);
  if (!sheet || !header) throw new InputError('the file is empty');
  const rows = sheet.rows.filter(({ number }) => number > header.number).slice(0, SAMPLED_ROWS);
  const columns = new Map<string, Column>();
  header.cells.forEach((cell, index) => {
    if (!cell) return;
    const { heading, values } = columns.get(foldName(cell)) ?? { heading: cell.replace(/\s+/g, ' '), values: [] };
    const own = rows.map(({ cells }) => cells[index] ?? '').filter((value) => value && !isPlaceholder(value));
    columns.set(foldName(cell), { heading, values: [...values, ...own] });
  });
  return [...columns.values()];
}
