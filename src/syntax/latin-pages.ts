// The Latin code pages give different letters to the same bytes, and a table has too few words for letter statistics.
// What tells them apart is that under the wrong one, words are spelled as no language spells.
import { decodeAs } from './decode.js';

/** What each language has beyond ASCII, with the only place in a word where some of those letters stand. */
const WESTERN = [
  '[àâçéêëîïôüœÿ]|è(?=[^aeiou]{1,3}u?e|s$)|û(?=[clmnrt]|$)|ù$', // French
  '[àéèìòù]$', // Italian
  '[àçéíïòóúü]|(?<!^)è(?![aeiou])', // Catalan
  '[áéíñóúü]', // Spanish
  '[àáâãçéêíóôúü]|õe', // Portuguese
  '[äöüßéëï]', // German and Dutch
  '[åäöæøéóòü]', // Nordic
  '[áæéíóöúý]|^þ|(?<=[aeiouyáæéíóöúýfgr])ð', // Icelandic
  '[äöüšž]|õ(?!$)', // Estonian
  '[áéíóúýšž]', // Czech, as far as the Western page has it
];
const CENTRAL = ['[ąćęłńóśźż]', '[áčďéěíňóřšťúůýž]', '[áäčďéíĺľňóôŕšťúýž]', '[áéíóöőúüű]', '[čćđšž]', '[ăâîşţ]'];
const BALTIC = ['[ąčęėįšųūž]', '[āčēģīķļņšūž]'];

const patterns = (alphabets: readonly string[]): RegExp[] => alphabets.map((letters) => new RegExp(letters, 'gu'));

/** Western files mix names from many languages. Another page must show itself by one language throughout. */
const PAGES = [
  { encoding: 'windows-1252', languages: [patterns(WESTERN)] },
  ...['windows-1250', 'iso-8859-2'].map((encoding) => ({ encoding, languages: patterns(CENTRAL).map((one) => [one]) })),
  { encoding: 'windows-1254', languages: [patterns(['[âçğıîöşûü]|\u0307'])] },
  { encoding: 'windows-1257', languages: patterns(BALTIC).map((one) => [one]) },
  { encoding: 'macintosh', languages: [patterns(WESTERN)] },
];

/** Signs that stand beside letters in any language, as in `m³`, `°C`, `µg` and `nº`. */
const UNITS = /(?<![a-z])[ckd]?m³(?![aeiouy])|[°²µ´×®™]|[ºª]$/gi;
/** A control, a capital after a small letter, or a sign where a letter is due. */
const MISPLACED = /\p{Cc}|\p{Ll}(?=\P{ASCII})\p{Lu}|\p{L}[\p{S}\p{No}¿¡‚„†‡‰§¶]+\p{L}|[£¥¯¦]\p{L}{2}|^\P{ASCII}{4}/u;

function isSpelledIn(alphabets: readonly RegExp[], text: string): boolean {
  const plain = text.replace(UNITS, '');
  const words = plain.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
  const fits = (word: string): boolean => alphabets.some((letters) => /^[a-z]*$/.test(word.replace(letters, '')));
  return !MISPLACED.test(plain) && words.every(fits);
}

/** The page under which the greatest share of the words is well spelled. Each word is bytes, held as Latin-1. */
export function likeliestLatinPage(words: readonly string[]): { encoding: string; share: number } {
  const bytes = Buffer.from(words.join('\n'), 'latin1');
  return PAGES.flatMap(({ encoding, languages }) => {
    const read = decodeAs(encoding, bytes).split('\n');
    return languages.map((alphabets) => ({
      encoding,
      share: read.filter((word) => isSpelledIn(alphabets, word)).length / read.length,
    }));
  }).reduce((best, next) => (next.share > best.share ? next : best));
}
