import { isUtf8 } from 'node:buffer';
import { InputError } from '../errors.js';
import { asTyped, declaredLegacyEncoding, decodeAs, decodeFile, positionAt } from './decode.js';

/** With fewer bytes or less confidence than this, the detector's answer is no better than chance. */
const LEAST_BYTES = 60;
const LEAST_CONFIDENCE = 30;
/** The share of well-spelled words that leaves no doubt of the script. The rest may be foreign names. */
const WELL_SPELLED = 0.8;
const SAMPLED_WORDS = 2000;
const LONGEST_WORD = 60;
const TABLE_FIX = 'save the table as "CSV UTF-8" or as .xlsx';

interface Decoded {
  readonly text: string;
  /** What the user should know of a guess. */
  readonly problem?: string;
}

const lengthOf = (texts: readonly string[]): number => texts.reduce((sum, { length }) => sum + length, 0);
const isLegacy = (run: string): boolean => /[\x80-\xff]/.test(run) && !isUtf8(Buffer.from(run, 'latin1'));

const guessed = (encoding: string, fix: string): string =>
  `the file is not UTF-8, and was read as ${encoding}; if letters are wrong, ${fix}`;

/** Latin letters beyond ASCII stand among plain ones, and those of other scripts in runs. This is the first such run. */
function runOfAnotherScript(raw: string): string | undefined {
  const runs = (raw.match(/[\x80-\xff]+/g) ?? []).filter(isLegacy);
  const long = runs.filter((run) => run.length >= 3);
  return lengthOf(long) < 4 || lengthOf(long) * 3 < lengthOf(runs) ? undefined : long[0];
}

async function decodeOtherScript(bytes: Uint8Array, raw: string, fix: string): Promise<Decoded | undefined> {
  const { analyse } = await import('chardet');
  const words = (raw.slice(0, 1 << 20).match(/(?:[\x80-\xff][\x40-\x7e]?)+/g) ?? []).join(' ');
  const [best] = analyse(Buffer.from(words, 'latin1'));
  if (!best || best.confidence < LEAST_CONFIDENCE || words.length < LEAST_BYTES) return undefined;
  try {
    const text = asTyped(new TextDecoder(best.name, { fatal: true }).decode(bytes));
    return { text, problem: guessed(best.name, fix) };
  } catch {
    // The bytes are not of that code page after all.
    return undefined;
  }
}

/** The text of a file that does not declare its encoding, as no table can. Only plain Western text goes without a note. */
export async function decodeUndeclared(bytes: Uint8Array, fix = TABLE_FIX): Promise<Decoded> {
  const text = decodeFile(bytes);
  // A zero byte shows UTF-16, or a file that is no text at all.
  if (isUtf8(bytes) || bytes.includes(0)) return { text };
  const raw = Buffer.from(bytes).toString('latin1');
  const words = [...new Set(raw.match(/[A-Za-z\x80-\xff]+/g))].filter((word) => /[\x80-\xff]/.test(word));
  const legacy = words.filter(isLegacy);
  const { likeliestLatinPage } = await import('./latin-pages.js');
  const { encoding, share } = likeliestLatinPage(
    legacy.slice(0, SAMPLED_WORDS).map((word) => word.slice(0, LONGEST_WORD)),
  );

  const run = share < WELL_SPELLED ? runOfAnotherScript(raw) : undefined;
  if (run !== undefined) {
    const decoded = await decodeOtherScript(bytes, raw, fix);
    if (decoded) return decoded;
    const { line } = positionAt(raw, raw.indexOf(run));
    throw new InputError(`the text is neither Unicode nor Western, and its code page cannot be told: ${fix}`, { line });
  }
  const isWestern = encoding === 'windows-1252';
  if (isWestern && share >= WELL_SPELLED) return { text };
  // A file that is mostly UTF-8 has had a few bytes pasted into it.
  if (isWestern || legacy.length * 2 <= words.length) return { text, problem: guessed('windows-1252', fix) };
  return { text: asTyped(decodeAs(encoding, bytes)), problem: guessed(encoding, fix) };
}

/** The text of XML, JSON, HTML or Turtle. Its structure is ASCII and reads in any case, so doubt is only reported. */
export async function decodeMarkup(bytes: Uint8Array): Promise<Decoded> {
  if (declaredLegacyEncoding(bytes)) return { text: decodeFile(bytes) };
  return decodeUndeclared(bytes, 'save the file as UTF-8').catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    return { text: decodeFile(bytes), problem: error.message };
  });
}
