import type { InputError } from '../errors.js';

/** A row with something in it. Its number is the one that a spreadsheet shows, and its cells may have gaps. */
export interface Row {
  readonly number: number;
  readonly cells: readonly (string | undefined)[];
  /** The addresses that the cells link to. */
  readonly links?: readonly (string | undefined)[] | undefined;
}

/** A grid of texts, before anything is known of its header. */
export interface Sheet {
  /** Absent unless the file has several. */
  readonly name?: string | undefined;
  readonly rows: readonly Row[];
  /** What the user should know of how it was read. */
  readonly problems: readonly string[];
  /** Why the rows end early. */
  readonly error?: InputError | undefined;
}

/** `A` for the first column, and `AA` for the 27th. */
export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

export function filledCells({ cells }: Row): string[] {
  return cells.filter((cell): cell is string => Boolean(cell));
}

const FORMULA_START = /^'*\s*[=+\-@]/;
const NUMBER = /^-\d+(\.\d+)?$/;

/** Puts an apostrophe before what a spreadsheet would run, and before a text that looks as if it had been given one. */
export function guardFormula(text: string): string {
  return FORMULA_START.test(text) && !NUMBER.test(text) ? `'${text}` : text;
}

/** The text that a cell stands for: without that apostrophe, or the `="007"` that keeps leading zeros. */
export function cellText(saved: string): string {
  const text = saved.trim();
  if (text[0] === "'" && FORMULA_START.test(text)) return text.slice(1);
  return text[0] === '=' ? (/^="([^"]*)"$/.exec(text)?.[1] ?? text) : text;
}
