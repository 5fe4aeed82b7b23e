/** Scripts without spaces are searched by the character. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}])+/gu;
const LONGEST_WORD = 40;

/** An English plural as its singular. It need not be right, as long as text and query get the same. */
const singular = (word: string): string =>
  word.length > 3 && word.endsWith('s')
    ? word.replace(/(?<=..)ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|(?<![su])s$/, '')
    : word;

/** The words of a text, without case or accents. */
export function plainWords(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
  return (plain.match(WORD) ?? []).map((word) => word.slice(0, LONGEST_WORD));
}

export const wordsOf = (text: string): string[] => plainWords(text).map(singular);
