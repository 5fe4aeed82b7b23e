import { getSystemErrorMap } from 'node:util';
import { closest, distance } from 'fastest-levenshtein';

/** A failure that Crosslift can explain. The message is written for the user. */
export class CrossliftError extends Error {
  override name = 'CrossliftError';
}

/** A mistake in the request itself: an unknown format, a bad option, a broken mapping or query. */
export class UsageError extends CrossliftError {
  override name = 'UsageError';
}

/** A document that cannot be read. The message gives the position and the cause, and the caller adds the file. */
export class InputError extends CrossliftError {
  override name = 'InputError';

  constructor(cause: string, position?: { line: number; column?: number }) {
    const column = position?.column === undefined ? '' : `, column ${position.column}`;
    super(position ? `line ${position.line}${column}: ${cause}` : cause);
  }
}

/** The cause of any error, on one line and without the codes that Node puts around a system error. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno, syscall } = error as NodeJS.ErrnoException;
  const described = errno !== undefined && syscall ? getSystemErrorMap().get(errno)?.[1] : undefined;
  return described ?? error.message.replace(/\s*\n\s*/g, ' ');
}

/** ` Did you mean "x"?` when one of the known words is near enough, and otherwise nothing. */
export function suggestion(word: string, known: readonly string[]): string {
  const longer = known.filter((candidate) => candidate.startsWith(word) || candidate.endsWith(`:${word}`));
  if (longer.length > 0) return ` Did you mean ${longer.map((candidate) => `"${candidate}"`).join(' or ')}?`;
  if (known.length === 0) return '';
  const nearest = closest(word, known);
  return distance(word, nearest) <= Math.max(2, word.length / 3) ? ` Did you mean "${nearest}"?` : '';
}
