import { isUtf8 } from 'node:buffer';
import { InputError } from '../errors.js';
import { declaredLegacyEncoding, decode, positionAt } from './decode.js';

/** With fewer bytes or less confidence than this, the detector's answer is no better than chance. */
const LEAST_BYTES = 60;
const LEAST_CONFIDENCE = 30;
const TABLE_FIX = 'save the table as "CSV UTF-8" or as .xlsx';

const lengthOf = (texts: readonly string[]): number => texts.reduce((sum, { length }) => sum + length, 0);

/**
 * The text of a file that does not declare its encoding, as no table can. Western letters beyond ASCII stand among plain
 * ones, and those of other scripts in runs. So runs show a code page that must be detected, and the user be told.
 */
export async function decodeUndeclared(
  bytes: Uint8Array,
  fix = TABLE_FIX,
): Promise<{ text: string; problem?: string }> {
  const text = decode(bytes);
  // A zero byte shows UTF-16, or a file that is no text at all.
  if (isUtf8(bytes) || bytes.includes(0)) return { text };
  const raw = Buffer.from(bytes).toString('latin1');
  const isLegacy = (run: string): boolean => !isUtf8(Buffer.from(run, 'latin1'));
  const runs = (raw.match(/[\x80-\xff]+/g) ?? []).filter(isLegacy);
  const long = runs.filter((run) => run.length >= 3);
  if (lengthOf(long) < 4 || lengthOf(long) * 3 < lengthOf(runs)) return { text };

  const { analyse } = await import('chardet');
  const words = (raw.slice(0, 1 << 20).match(/(?:[\x80-\xff][\x40-\x7e]?)+/g) ?? []).join(' ');
  const [best] = analyse(Buffer.from(words, 'latin1'));
  if (best && best.confidence >= LEAST_CONFIDENCE && words.length >= LEAST_BYTES) {
    try {
      const problem = `the file is not UTF-8, and was read as ${best.name}; if letters are wrong, ${fix}`;
      return { text: new TextDecoder(best.name, { fatal: true }).decode(bytes), problem };
    } catch {
      // The bytes are not of that code page after all.
    }
  }
  const { line } = positionAt(raw, raw.indexOf(long[0] as string));
  throw new InputError(`the text is neither Unicode nor Western, and its code page cannot be told: ${fix}`, { line });
}

/** The text of XML, JSON, HTML or Turtle. Its structure is ASCII and reads in any case, so doubt is only reported. */
export async function decodeMarkup(bytes: Uint8Array): Promise<{ text: string; problem?: string }> {
  if (declaredLegacyEncoding(bytes)) return { text: decode(bytes) };
  return decodeUndeclared(bytes, 'save the file as UTF-8').catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    return { text: decode(bytes), problem: error.message };
  });
}
