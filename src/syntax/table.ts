import { type DecimalMark, decimalMarkOf } from '../values/numbers.js';
import type { DayOrder } from '../values/value.js';
import { type Row, type Sheet, filledCells } from './sheet.js';
import { keyOf } from './tree.js';

/** The rows under one header. It is plain data, so that a part of it can go to a worker. */
export interface Table {
  readonly sheet: string | undefined;
  readonly header: Row['cells'];
  readonly rows: readonly Row[];
  /** What each column as a whole shows about the order of day and month. */
  readonly dayOrders: readonly (DayOrder | undefined)[];
  readonly decimalMarks: readonly (DecimalMark | undefined)[];
}

/** Says how well a row suits as the header, and gives 0 if it does not. */
export type HeaderScore = (row: Row) => number;

/** How far down a header is looked for. */
const HEADER_WITHIN = 100;
const LONGEST_NAME = 200;

/** What column names are compared by, so that `accessLevel`, `access_level` and `Access Level *` are one. */
export function foldName(name: string): string {
  if (name.length > LONGEST_NAME) return name;
  const words = keyOf(name.normalize('NFKC')).replace(/\((required|optional|mandatory)[^()]*\)$/, '');
  return words.replace(/[^\p{L}\p{M}\p{N}%#@]/gu, '') || words;
}

const DOTTED = /^\p{L}[\w ]*(\.@?\w[\w ]*|\[\d+\])+$/u;

/** The steps of a name such as `distribution.0.title`. A number at the end only counts the repeats of a column. */
export function stepsOf(name: string): string[] {
  return DOTTED.test(name)
    ? name
        .replace(/(\.\d+|\[\d+\])$/, '')
        .split(/[.[\]]+/)
        .filter(Boolean)
    : [name];
}

/** The first of the rows that suit best. One that is far narrower than another, such as `Title: …`, is a note. */
export function findHeader({ rows }: Sheet, scoreOf: HeaderScore): { index: number; score: number } {
  const scores = rows.slice(0, HEADER_WITHIN).map(scoreOf);
  const score = Math.max(0, ...scores);
  const widths = scores.map((own, index) => (own === score ? filledCells(rows[index] as Row).length : 0));
  const widest = Math.max(...widths);
  return { index: widths.findIndex((width) => width * 2 > widest), score };
}

const DAY_AND_MONTH = /(?<![\w/.-])(\d\d?)([/-])(\d\d?)\2(?:\d{4}|\d\d)(?![\w/-])/g;
/** Room for a range of two dates with their times. A longer text is prose, and shows nothing about its column. */
const LONGEST_DATES = 60;

/** A column in which dates go both ways settles nothing. */
function dayOrdersOf(rows: readonly Row[]): (DayOrder | undefined)[] {
  const orders: (DayOrder | undefined)[] = [];
  const mixed = new Set<number>();
  for (const { number, cells } of rows) {
    cells.forEach((cell = '', column) => {
      for (const [, first, , second] of cell.length <= LONGEST_DATES ? cell.matchAll(DAY_AND_MONTH) : []) {
        const [low, high] = [Number(first), Number(second)].sort((a, b) => a - b) as [number, number];
        if (low < 1 || low > 12 || high <= 12 || high > 31) continue;
        const isDayFirst = Number(first) > 12;
        if ((orders[column] ??= { isDayFirst, row: number }).isDayFirst !== isDayFirst) mixed.add(column);
      }
    });
  }
  for (const column of mixed) orders[column] = undefined;
  return orders;
}

/** As with dates, a column that has both marks settles nothing. */
function decimalMarksOf(rows: readonly Row[]): (DecimalMark | undefined)[] {
  const shown: Set<DecimalMark>[] = [];
  for (const { cells } of rows) {
    cells.forEach((cell = '', column) => {
      const mark = decimalMarkOf(cell);
      if (mark) (shown[column] ??= new Set()).add(mark);
    });
  }
  return shown.map((marks) => (marks.size === 1 ? [...marks][0] : undefined));
}

const isTotal = ([label = '', ...figures]: string[]): boolean =>
  /^(grand )?totals?:?$/i.test(label) && figures.every((figure) => !/\p{L}/u.test(figure));

const isUnits = (cells: string[]): boolean =>
  cells.every((cell) => /^(\([^()]*\)|\[[^[\]"{]*\p{L}[^[\]"]*\]|-)$/u.test(cell));

/** The rows of a table without a row of units at its top, nor a total or footnotes at its end. */
function dataRows(header: Row, rows: readonly Row[]): readonly Row[] {
  const start = rows[0] && isUnits(filledCells(rows[0])) ? 1 : 0;
  const lastFull = rows.findLastIndex((row) => filledCells(row).length > 1);
  const [above, below] = [rows[lastFull], rows[lastFull + 1]];
  const hasFootnotes = above && below && below.number > above.number + 1 && filledCells(header).length > 2;
  const body = rows.slice(start, hasFootnotes ? lastFull + 1 : undefined);
  return body.length > 1 && isTotal(filledCells(body.at(-1) as Row)) ? body.slice(0, -1) : body;
}

/**
 * The tables of a sheet from its header on, and the rows that belong to none. A later row that suits as well as the
 * header starts another table, as where files were joined or names stand below labels.
 */
export function tablesIn(sheet: Sheet, headerIndex: number, scoreOf: HeaderScore): { tables: Table[]; leftOut: Row[] } {
  const first = sheet.rows[headerIndex] as Row;
  const least = Math.max(2, scoreOf(first));
  const spelling = filledCells(first).join('\n');
  const groups: { header: Row; rows: Row[] }[] = [];
  for (const row of sheet.rows.slice(headerIndex)) {
    if (row === first || scoreOf(row) >= least || filledCells(row).join('\n') === spelling)
      groups.push({ header: row, rows: [] });
    else groups.at(-1)?.rows.push(row);
  }
  const tables = groups.map(({ header, rows: all }): Table => {
    const rows = dataRows(header, all);
    return {
      sheet: sheet.name,
      header: header.cells,
      rows,
      dayOrders: dayOrdersOf(rows),
      decimalMarks: decimalMarksOf(rows),
    };
  });
  const used = new Set([...groups.map(({ header }) => header), ...tables.flatMap(({ rows }) => rows)]);
  return { tables, leftOut: sheet.rows.filter((row) => !used.has(row)) };
}
