import { CsvError, type Options, parse } from 'csv-parse/sync';
import { InputError } from '../errors.js';
import { asTyped } from './decode.js';
import { type Row, type Sheet, cellText } from './sheet.js';

const DELIMITERS = [',', ';', '\t', '|', '^', '~'];
/** Enough to hold the header and what stands above it. */
const HEAD_LENGTH = 65536;
const HEAD_ROWS = 100;

/** A header of three names or more with one mark between them, such as the `|&|` of NASA's flat files. */
const MARKED_HEADER = /^(?:.*\n){0,4}?#?[\w ]+([^\p{L}\p{N}\s_"',;./-]{1,5})[\w ]+(?:\1[\w ]+)+\1?(?:\n|$)/u;

function delimitersOf(text: string): readonly string[] {
  const mark = MARKED_HEADER.exec(text.slice(0, 4096))?.[1];
  // Each character of a longer mark would pass for a delimiter too.
  return mark && mark.length > 1 ? [mark] : [...new Set([...DELIMITERS, mark ?? ','])];
}

const lineBreaksIn = (text: string): number => text.split('\n').length - 1;

const optionsFor = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: '\n',
  ltrim: true,
  relax_quotes: true,
  relax_column_count: true,
});

/** The parser leaves the quotes on a cell whose closing quote is not followed at once by a delimiter. */
const PADDED = /^"(.*)"\s+$/s;

/** A quote that is never closed runs on to the next one, which is mostly the start of a cell in a later row. */
function runsOn(cell: string, raw: string): boolean {
  return (
    cell[0] === '"' && cell.includes('\n') && !PADDED.test(cell) && !raw.includes(`"${cell.replaceAll('"', '""')}"`)
  );
}

function parseRows(text: string, delimiter: string, limit = -1): Pick<Sheet, 'rows' | 'error'> {
  const rows: Row[] = [];
  let number = 0;
  let offset = 0;
  let line = 1;
  const unclosed = (before: readonly string[]): InputError =>
    new InputError(`a quote opens in row ${number + 1} and is never closed, so the rest of the file was not read`, {
      line: line + lineBreaksIn(before.join('')),
    });
  const take = ({ record, raw }: { record: string[]; raw: string }): null => {
    const broken = record.findIndex((cell) => runsOn(cell, raw));
    if (broken !== -1) throw unclosed(record.slice(0, broken));
    const cells = record.map((cell) => cellText(PADDED.exec(cell)?.[1] ?? cell));
    number++;
    offset += raw.length;
    line += lineBreaksIn(raw);
    if (cells.some(Boolean)) rows.push({ number, cells });
    return null;
  };
  try {
    parse(text, { ...optionsFor(delimiter), raw: true, to: limit, on_record: take as never });
    return { rows };
  } catch (error) {
    if (error instanceof InputError) return { rows, error };
    if (!(error instanceof CsvError) || error.code !== 'CSV_QUOTE_NOT_CLOSED') throw error;
    const [last = []] = parse(`${text.slice(offset)}"`, optionsFor(delimiter));
    return { rows, error: unclosed(last.slice(0, -1)) };
  }
}

/** Delimited text, which may be read in several ways until its header settles the delimiter. */
export class CsvText {
  private readonly text: string;
  private readonly delimiters: readonly string[];

  constructor(source: string) {
    const text = asTyped(source).replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
    const stated = /^"?sep=([^\n"])"?[^\w\n]*\n/i.exec(text);
    // A spreadsheet does not show that line, nor count it as a row.
    this.text = text.slice(stated?.[0].length ?? 0);
    this.delimiters = stated ? [stated[1] as string] : delimitersOf(this.text);
  }

  /** The first rows as each possible delimiter gives them, the likeliest first. */
  heads(): (Sheet & { readonly delimiter: string })[] {
    const head = this.text.slice(0, HEAD_LENGTH);
    return this.delimiters
      .filter((delimiter, index) => index === 0 || head.includes(delimiter))
      .map((delimiter) => ({ ...parseRows(head, delimiter, HEAD_ROWS), problems: [], delimiter }));
  }

  read(delimiter: string): Sheet {
    return { ...parseRows(this.text, delimiter), problems: [] };
  }
}
