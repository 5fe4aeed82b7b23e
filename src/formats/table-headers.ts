import { closest, distance } from 'fastest-levenshtein';
import { InputError } from '../errors.js';
import { type Row, type Sheet, filledCells } from '../syntax/sheet.js';
import { type HeaderScore, foldName, stepsOf } from '../syntax/table.js';
import type { ReadOptions } from './documents.js';
import type { Format, TableSignature } from './format.js';
import { FORMATS } from './registry.js';

/** What a rule of the user's mapping reads: one of these columns will do. */
export interface ColumnNeed {
  readonly names: readonly string[];
  /** True where the rule has a condition, and so may be meant for other tables. */
  readonly isOptional: boolean;
}

/** A format that a table may be of. */
export interface Candidate {
  readonly format: Format;
  /** The folded names of the columns that it is known to read. */
  readonly known: ReadonlySet<string>;
  readonly scoreOf: HeaderScore;
}

const signaturesOf = ({ reader }: Format): TableSignature[] =>
  reader?.signatures.filter((signature) => signature.syntax === 'table') ?? [];

/** A column such as `distribution.0.title` answers to its whole name, and to its first step. */
function namesIn(row: Row): Set<string> {
  return new Set(filledCells(row).flatMap((cell) => [cell, stepsOf(cell)[0] as string].map(foldName)));
}

function candidate(format: Format, further: readonly string[], isStated: boolean): Candidate {
  const signatures = signaturesOf(format).map(({ columns }) => columns.map((names) => names.map(foldName)));
  const known = new Set([...signatures.flat(2), ...further.map(foldName)]);
  const scoreOf: HeaderScore = (row) => {
    const present = namesIn(row);
    const fits =
      isStated || signatures.some((groups) => groups.every((names) => names.some((name) => present.has(name))));
    return fits ? [...present].filter((name) => known.has(name)).length : 0;
  };
  return { format, known, scoreOf };
}

/** A table is of a stated format if it has any of its columns, and of another only if it has a whole signature. */
export function candidatesFor({ from, columns }: ReadOptions): Candidate[] {
  if (from) return [candidate(from, columns?.known ?? [], true)];
  return FORMATS.filter((format) => signaturesOf(format).length > 0).map((format) => candidate(format, [], false));
}

/** The needs that a header does not meet. One is a slip if a column that nothing reads has nearly its name. */
export function absentColumns(
  header: Row,
  needs: readonly ColumnNeed[],
  { known }: Candidate,
): { message: string; isSlip: boolean }[] {
  const present = namesIn(header);
  const headings = new Map(filledCells(header).map((heading) => [foldName(heading), heading.replace(/\s+/g, ' ')]));
  const unread = [...headings.keys()].filter((heading) => !known.has(heading));
  const absent = new Map<string, boolean>();
  for (const { names, isOptional } of needs) {
    if (names.some((name) => present.has(foldName(name)))) continue;
    const wanted = foldName(names[0] as string);
    const near = unread.length > 0 ? closest(wanted, unread) : undefined;
    const isNear = near !== undefined && distance(wanted, near) <= Math.min(2, wanted.length / 3);
    const nearest = headings.get(isNear ? near : closest(wanted, [...headings.keys()]));
    const message = `the mapping names the column ${names.map((name) => `"${name}"`).join(' or ')}, which the table lacks. The nearest is "${nearest}".`;
    absent.set(message, absent.get(message) || (isNear && !isOptional));
  }
  return [...absent].map(([message, isSlip]) => ({ message, isSlip }));
}

/** The likeliest header of a sheet whose columns are unknown: the first full row of names, in a grid of even width. */
export function likelyHeader({ rows }: Sheet, isGrid: boolean): Row | undefined {
  const head = rows.slice(0, 20);
  const isNames = (row: Row): boolean =>
    filledCells(row).every((cell) => cell.length <= 60 && !/^\/\/|\w{4}[.!]$|[^\P{Cc}\s]/u.test(cell));
  const isEven = (row: Row): boolean =>
    head.filter(({ cells }) => cells.length === row.cells.length).length * 2 > Math.max(2, head.length);
  const widest = Math.max(...head.map((row) => filledCells(row).length));
  const header = head.find(
    (row) => filledCells(row).length * 2 > widest && (isGrid || (row.cells.length > 1 && isEven(row))),
  );
  return header && (isGrid || isNames(header)) ? header : undefined;
}

/** Why no record was found in what looks like a table. Nothing is given if it does not look like one. */
export function unknownTable(sheets: readonly Sheet[], options: ReadOptions, isGrid: boolean): InputError | undefined {
  const [header] = sheets
    .flatMap((sheet) => likelyHeader(sheet, isGrid) ?? [])
    .sort((a, b) => filledCells(b).length - filledCells(a).length);
  if (!header) return undefined;
  const names = filledCells(header).map((name) => name.replace(/\s+/g, ' ').slice(0, 60));
  const what = `a table with the columns ${names.slice(0, 8).join(', ')}${names.length > 8 ? ', …' : ''}`;
  const { from, columns } = options;
  if (!from)
    return new InputError(
      `no record of a known format found in ${what}. To read one record a row, give a --mapping. \`crosslift draft\` drafts one.`,
    );
  const [absent] = absentColumns(header, columns?.needs ?? [], candidatesFor(options)[0] as Candidate);
  return new InputError(`no ${from.name} record found in ${what}${absent ? `: ${absent.message}` : ''}`);
}
