import { getFormatFromId } from 'numfmt';
import { InputError } from '../errors.js';
import { type Sheet, cellText, columnLetters } from './sheet.js';
import { numberText } from './xlsx-cells.js';
import { type Attributes, OfficePackage, relationId } from './xlsx-package.js';

/** What the sheets of a workbook share. */
interface Workbook {
  readonly archive: OfficePackage;
  readonly strings: readonly string[];
  /** The number format of each cell style. */
  readonly patterns: readonly string[];
  readonly startsIn1904: boolean;
}

/** The cells of each row, by its number. */
type Grid = Map<number, string[]>;

const unescaped = (text: string): string =>
  text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');

/** A rich text is the sum of its runs, without the phonetic guide that Japanese text has beside them. */
const isTextRun = (name: string, parent: string | undefined): boolean => name === 't' && parent !== 'rPh';

function positionOf(reference = ''): { column: number; row: number } | undefined {
  const [, letters, row] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  const column = [...(letters ?? '')].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return letters ? { column, row: Number(row) } : undefined;
}

function readStrings(archive: OfficePackage, path: string): string[] {
  const strings: string[] = [];
  archive.scan(path, {
    open: (name) => name === 'si' && strings.push(''),
    close: (name, text, parent) => isTextRun(name, parent) && (strings[strings.length - 1] += unescaped(text)),
  });
  return strings;
}

function readPatterns(archive: OfficePackage, path: string): string[] {
  const custom = new Map<string, string | undefined>();
  const ids: string[] = [];
  archive.scan(path, {
    open(name, { numFmtId: id = '0', formatCode }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') custom.set(id, formatCode);
      if (name === 'xf' && parent === 'cellXfs') ids.push(id);
    },
  });
  return ids.map((id) => custom.get(id) ?? getFormatFromId(Number(id)));
}

function valueText({ t: type = 'n', s: style }: Attributes, saved: string, book: Workbook): string {
  if (type === 's') return book.strings[Number(saved)] ?? '';
  if (type === 'b') return saved === '0' ? 'false' : 'true';
  if (type === 'n') return numberText(saved, book.patterns[Number(style ?? 0)] ?? 'General', book.startsIn1904);
  return type === 'd' ? saved.replace(/T00:00:00(\.0+)?Z?$/, '') : unescaped(saved);
}

/** A cell that is merged down over several rows has its value in each of them. */
function fillMerged(grid: Grid, range = ''): void {
  const [first, last] = range.split(':').map((reference) => positionOf(reference));
  const text = first && grid.get(first.row)?.[first.column];
  if (!text || !last) return;
  for (let row = first.row + 1; row <= last.row && grid.has(row); row++)
    (grid.get(row) as string[])[first.column] = text;
}

/** A cell such as "Download" says nothing without the address that it links to. */
function addLink(links: Grid, reference: string | undefined, address: string | undefined): void {
  const place = positionOf(reference?.split(':')[0]);
  if (!place || !address) return;
  const row = links.get(place.row) ?? [];
  row[place.column] = address;
  links.set(place.row, row);
}

function readSheet(book: Workbook, path: string): Sheet {
  const relations = book.archive.relations(path);
  const grid: Grid = new Map();
  const links: Grid = new Map();
  const uncomputed: string[] = [];
  let row = 0;
  let column = 0;
  let cell = { attributes: {} as Attributes, saved: undefined as string | undefined, isFormula: false };

  const endCell = (): void => {
    const { attributes, saved, isFormula } = cell;
    if (isFormula && !saved && (saved === undefined || attributes['t'] !== 'str'))
      uncomputed.push(columnLetters(column) + row);
    const text = saved && cellText(valueText(attributes, saved, book));
    if (!text) return;
    if (!grid.has(row)) grid.set(row, []);
    (grid.get(row) as string[])[column] = text;
  };
  const isThere = book.archive.scan(path, {
    open(name, attributes) {
      if (name === 'row') [row, column] = [Number(attributes['r']) || row + 1, -1];
      if (name === 'mergeCell') fillMerged(grid, attributes['ref']);
      if (name === 'hyperlink') addLink(links, attributes['ref'], relations.get(relationId(attributes))?.target);
      if (name !== 'c') return;
      column = positionOf(attributes['r'])?.column ?? column + 1;
      cell = { attributes, saved: undefined, isFormula: false };
    },
    close(name, text, parent) {
      if (name === 'v' || isTextRun(name, parent)) cell.saved = (cell.saved ?? '') + text;
      if (name === 'f') cell.isFormula = true;
      if (name === 'c') endCell();
    },
  });
  if (!isThere) throw new InputError(`the workbook is damaged: it lacks ${path}`);
  const cells = uncomputed.slice(0, 5).join(', ') + (uncomputed.length > 5 ? ` and ${uncomputed.length - 5} more` : '');
  return {
    rows: [...grid].map(([number, texts]) => ({ number, cells: texts, links: links.get(number) })),
    problems: cells ? [`no value is saved for the formula in ${cells}: open the workbook and save it again`] : [],
  };
}

function whyNoWorkbook(archive: OfficePackage, mainPart: string): InputError {
  const fix = 'which cannot be read: save it as .xlsx or CSV';
  if (archive.text('mimetype')?.includes('opendocument.spreadsheet'))
    return new InputError(`an OpenDocument spreadsheet (.ods), ${fix}`);
  if (mainPart.endsWith('.bin')) return new InputError(`a binary Excel workbook (.xlsb), ${fix}`);
  return new InputError(
    mainPart
      ? 'an Office document that is not a workbook'
      : 'a zip archive, and not an .xlsx workbook: unpack it first',
  );
}

/** The sheets of an .xlsx workbook, with each cell as text. A formula gives the value that was saved with it. */
export function readXlsx(bytes: Uint8Array): Sheet[] {
  const archive = new OfficePackage(bytes);
  const partOf = (source: string, wanted: string): string =>
    [...archive.relations(source).values()].find(({ type }) => type === wanted)?.target ?? '';
  const mainPart = partOf('', 'officeDocument');
  const relations = archive.relations(mainPart);
  const listed: { name: string | undefined; path: string }[] = [];
  let startsIn1904 = false;
  if (mainPart.endsWith('.xml')) {
    archive.scan(mainPart, {
      open(name, attributes) {
        if (name === 'workbookPr') startsIn1904 ||= /^(1|true)$/.test(attributes['date1904'] ?? '');
        const relation = name === 'sheet' ? relations.get(relationId(attributes)) : undefined;
        if (relation?.type === 'worksheet') listed.push({ name: attributes['name'], path: relation.target });
      },
    });
  }
  if (listed.length === 0) throw whyNoWorkbook(archive, mainPart);
  const strings = readStrings(archive, partOf(mainPart, 'sharedStrings'));
  const book = { archive, strings, patterns: readPatterns(archive, partOf(mainPart, 'styles')), startsIn1904 };
  const sheets = listed
    .map(({ name, path }) => ({ name, ...readSheet(book, path) }))
    .filter(({ rows }) => rows.length > 0);
  return sheets.length === 1 ? sheets.map((sheet) => ({ ...sheet, name: undefined })) : sheets;
}
