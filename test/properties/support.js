import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { CrossliftError } from '../../dist/errors.js';

const FACTOR = Number(process.env.CROSSLIFT_PROPERTY_FACTOR ?? 1);
const seed = Number(process.env.CROSSLIFT_PROPERTY_SEED ?? 1);

/** Checks a property, which may be asynchronous. `examples` are arguments that are always tried. */
export const check = (runs, property, examples = []) =>
  fc.assert(property, { seed, examples, numRuns: examples.length + Math.ceil(runs * FACTOR) });

export const sample = (count, arbitrary) => fc.sample(arbitrary, { seed, numRuns: Math.ceil(count * FACTOR) });

const anyCharacter = fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.string({ maxLength: 2 }));

/** Texts made of the given pieces and a few other characters, which get further into a parser than noise does. */
export const madeOf = (pieces, maxLength = 12) =>
  fc
    .array(fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...pieces) }, anyCharacter), { maxLength, size: 'max' })
    .map((parts) => parts.join(''));

/** What ends a string, a cell, an element or a script in some syntax, or has a meaning to `String.replace`. */
export const MARKS = [
  ...'"\'\\<>&,;|=+-@#{}[]% \t\n\r',
  ...['"""', "'''", '\\"', '\\u0041', '\\n', ']]>', '<!--', '-->', '</script>', '<![CDATA[', '&amp;', '&#60;', '&lt'],
  ...['\r\n', '$&', "$'", '^^', '_:b', '_x0041_', 'é', '𝔘', '\u0085', '\u00a0', '\u2028', '\ufeff'],
];

/** Any text that XML can hold. */
export const hostileText = madeOf(MARKS).map((text) => text.replace(/(?![\t\n\r\u0085])[\p{Cc}\ufffe\uffff]/gu, ''));

/** A document with a few stretches removed, repeated or replaced by one of the pieces. */
export function damaged(text, pieces = MARKS) {
  const edit = fc.tuple(fc.nat(), fc.nat(12), fc.option(fc.constantFrom('', ...pieces)));
  const apply = (before, [place, length, piece]) => {
    const start = place % (before.length + 1);
    const stretch = before.slice(start, start + length);
    return before.slice(0, start) + (piece ?? stretch + stretch) + before.slice(start + length);
  };
  return fc.array(fc.noBias(edit), { minLength: 1, maxLength: 3 }).map((edits) => edits.reduce(apply, text));
}

/** Bytes with a few of them overwritten. */
export const overwritten = (bytes, within = bytes.length) =>
  fc.array(fc.noBias(fc.tuple(fc.nat(within - 1), fc.nat(255))), { minLength: 1, maxLength: 3 }).map((changes) => {
    const copy = Uint8Array.from(bytes);
    for (const [place, byte] of changes) copy[place] = byte;
    return copy;
  });

/** Passes on the result. The only failure that it allows is one that is written for the user. */
export async function resultOrRefusal(attempt) {
  try {
    return await attempt();
  } catch (error) {
    if (!(error instanceof CrossliftError)) throw error;
    assertClear(error.message);
    return undefined;
  }
}

export function assertClear(message) {
  assert.doesNotMatch(message, /Cannot read prop|is not (a function|iterable)|call stack|\[object |: undefined$|^$/);
}

const RUN_LENGTH = 60_000;
/** Microseconds of CPU: far beyond one pass over such a run, and short of a pass for each of its characters. */
const RUNAWAY = 1_000_000;

/** A start, a long run of one piece, and an end: the shape of text on which a regular expression runs away. */
export const longRun = (start, piece, end = '!') => start + piece.repeat(RUN_LENGTH / piece.length) + end;

/** Makes each named call on a run. A script's time limit stops even a regular expression, which no timer can. */
export function assertNoneHangs(run, calls) {
  const callAll = () => {
    for (const [name, call] of calls) {
      const before = process.cpuUsage();
      call();
      assert.ok(process.cpuUsage(before).user < RUNAWAY, `${name} runs away on ${JSON.stringify(run.slice(0, 40))}…`);
    }
  };
  runInNewContext('callAll()', { callAll }, { timeout: 100_000 });
}
