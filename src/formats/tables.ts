import { InputError } from '../errors.js';
import { decodeUndeclared } from '../syntax/code-page.js';
import { csvRow } from '../syntax/csv-writer.js';
import { type Row, type Sheet, filledCells } from '../syntax/sheet.js';
import { sniffBinary } from '../syntax/sniff.js';
import { type Table, findHeader, tablesIn } from '../syntax/table.js';
import { RowNode } from '../syntax/table-tree.js';
import { TreeNode } from '../syntax/tree.js';
import type { ReadOptions, SourceDocument, SourceRecord } from './documents.js';
import type { Format } from './format.js';
import { formatNamed } from './registry.js';
import { type Candidate, absentColumns, candidatesFor, unknownTable } from './table-headers.js';

/** The tables of a file, or some of their rows, as plain data. */
export interface Tables {
  /** `format` is the name of the detected format, and is absent where the user stated one. */
  readonly tables: readonly (Table & { readonly format: string | undefined })[];
  readonly problems: readonly string[];
  readonly error?: string | undefined;
}

interface Match<S extends Sheet = Sheet> {
  readonly sheet: S;
  readonly candidate: Candidate;
  /** Where the header is among the sheet's rows, and how well it suits. */
  readonly index: number;
  readonly score: number;
}

function matchOf<S extends Sheet>(sheet: S, candidates: readonly Candidate[]): Match<S> | undefined {
  return candidates
    .map((candidate) => ({ sheet, candidate, ...findHeader(sheet, candidate.scoreOf) }))
    .find(({ score }) => score > 0);
}

function describeLeftOut(rows: readonly Row[]): string[] {
  return rows.map((row) => `row ${row.number} is not a record, and was left out: "${filledCells(row).join(' | ')}"`);
}

function tablesOf(matches: readonly Match[], { from, columns }: ReadOptions, general: readonly string[]): Tables {
  const problems = [...general];
  const tables = matches.flatMap(({ sheet, candidate, index }) => {
    const found = tablesIn(sheet, index, candidate.scoreOf);
    const header = sheet.rows[index] as Row;
    const prefix = sheet.name === undefined ? '' : `sheet "${sheet.name}": `;
    const absent = absentColumns(header, columns?.needs ?? [], candidate);
    const slips = absent.filter(({ isSlip }) => isSlip).map(({ message }) => message);
    if (slips.length > 0) throw new InputError(`${prefix}${slips.join(' ')}`);
    const own = [...absent.map(({ message }) => message), ...describeLeftOut(found.leftOut), ...sheet.problems];
    for (const problem of own) problems.push(prefix + problem);
    return found.tables.map((table) => ({ ...table, format: from ? undefined : candidate.format.name }));
  });
  const [{ sheet, candidate, index }] = matches as [Match];
  const isEmpty = tables.every(({ rows }) => rows.length === 0);
  const empty = `the table has the columns of ${candidate.format.name} in row ${sheet.rows[index]?.number}, and no records below them`;
  return { tables, problems, error: sheet.error?.message ?? (isEmpty ? empty : undefined) };
}

/** The sheets of a workbook, or nothing if the bytes are text. */
export async function workbookSheets(bytes: Uint8Array): Promise<Sheet[] | undefined> {
  const container = sniffBinary(bytes);
  if (container === 'ole')
    throw new InputError(
      'an old Office file such as .xls, or a workbook with a password, which cannot be read: save it as .xlsx or CSV, with no password',
    );
  return container === 'zip' ? (await import('../syntax/xlsx-reader.js')).readXlsx(bytes) : undefined;
}

function readWorkbook(sheets: readonly Sheet[], options: ReadOptions): Tables {
  if (sheets.length === 0) throw new InputError('the workbook is empty');
  const candidates = candidatesFor(options);
  const all = sheets.flatMap((sheet) => matchOf(sheet, candidates) ?? []);
  // A sheet of instructions or of code lists may share a column or two with the records.
  const best = Math.max(...all.map(({ score }) => score));
  const matches = all.filter(({ score }) => !options.from || score * 2 > best);
  if (matches.length === 0) throw unknownTable(sheets, options, true) as InputError;
  const others = sheets.filter((sheet) => !matches.some((match) => match.sheet === sheet));
  return tablesOf(
    matches,
    options,
    others.map(({ name }) => `sheet "${name}" has no header of records, and was left out`),
  );
}

/** The delimiter is the one under which the header suits best. Nothing is given for a text that is no table. */
export async function readDelimited(
  text: string,
  options: ReadOptions,
  problems: readonly string[] = [],
): Promise<Tables | undefined> {
  const csv = new (await import('../syntax/csv-reader.js')).CsvText(text);
  const heads = csv.heads();
  const candidates = candidatesFor(options);
  // A mark in a heading, such as the `^` of `m^2`, parts the header and not the row below it.
  const widthOf = ({ sheet, index }: Match): number =>
    Math.min(...sheet.rows.slice(index, index + 2).map(({ cells }) => cells.length));
  const [match] = heads
    .flatMap((head) => matchOf(head, candidates) ?? [])
    .sort((a, b) => b.score - a.score || widthOf(b) - widthOf(a));
  if (match) return tablesOf([{ ...match, sheet: csv.read(match.sheet.delimiter) }], options, problems);
  const unknown = unknownTable(heads, options, false);
  if (unknown) throw unknown;
  return undefined;
}

/** The tables of a workbook or of delimited text, with their format. It throws if they are of none. */
export async function readTables(bytes: Uint8Array, options: ReadOptions): Promise<Tables | undefined> {
  const sheets = await workbookSheets(bytes);
  if (sheets) return readWorkbook(sheets, options);
  const { text, problem } = await decodeUndeclared(bytes);
  return readDelimited(text, options, problem ? [problem] : []);
}

/** A mapping's `records` sees the table as a root that has each `row`. */
function isSelected(row: RowNode, { select }: ReadOptions): boolean {
  const root = new TreeNode('', undefined);
  root.add(row);
  return select?.(root).some((node) => node === root || node === row) ?? true;
}

/** One record for each row. */
export function tableRecords({ tables, problems, error }: Tables, options: ReadOptions): SourceDocument {
  const line = (cells: Row['cells']): string => csvRow(Array.from(cells, (cell) => cell ?? ''));
  const records = tables.flatMap((table) => {
    const format = table.format === undefined ? (options.from as Format) : formatNamed(table.format);
    return table.rows.flatMap((row): SourceRecord[] => {
      const tree = new RowNode(table, row, !options.isOwnOutput);
      const excerpt = (): string => line(table.header) + line(row.cells);
      return isSelected(tree, options) ? [{ format, tree, place: tree.path, excerpt }] : [];
    });
  });
  return {
    records,
    problems: problems.map((problem) => new InputError(problem)),
    error: error === undefined ? undefined : new InputError(error),
  };
}
