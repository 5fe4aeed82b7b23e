// Numbers as people and spreadsheets spell them.

export type DecimalMark = '.' | ',';

const LONGEST_NUMBER = 400;
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
/** One mark before three digits is a decimal mark in some countries, and sets off the thousands in others. */
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}(?<separator>[., '’])\d{3}(?:\k<separator>\d{3})*(?:(?!\k<separator>)[.,]\d+)?$/;

/** With ASCII in place of full-width characters and fixed spaces. Superscripts stay, since `10³` is not 103. */
export function plainDigits(text: string): string {
  return text.replace(/[\uff01-\uff5e\u00a0\u2009\u202f\u3000]/g, (character) => character.normalize('NFKC'));
}

/** With ASCII digits, and a plain minus in front. */
export const plainSigned = (text: string): string =>
  plainDigits(text)
    .replace(/^[−–]/, '-')
    .replace(/^(\d+[.,]\d+)-$/, '-$1');

export const readsTwoWays = (text: string): boolean => TWO_WAYS.test(plainSigned(text));

/** The number in JavaScript's notation. Unless the decimal mark is known, `1.234` is a fraction and `1,234` is not read. */
export function plainNumber(text: string, mark?: DecimalMark): string | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  if (mark !== ',' && PLAIN.test(text)) return text;
  const digits = plainSigned(text);
  if (TWO_WAYS.test(digits)) {
    if (digits.includes(mark ?? '.')) return digits.replace(',', '.');
    return mark && digits.replace(/[.,]/, '');
  }
  const separator = GROUPED.exec(digits)?.groups?.['separator'];
  const plain = (separator ? digits.replaceAll(separator, '') : digits).replace(/(?<=\d),(?=\d)/, '.');
  return PLAIN.test(plain) ? plain : undefined;
}

/** The decimal mark that a number's spelling proves, as `0,5`, `1.234,5` and `1.234.567` all prove the comma. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  if (!/^[+-]?\d[\d ]*[.,]/.test(text) || TWO_WAYS.test(text)) return undefined;
  const plain = plainNumber(text);
  if (plain === undefined) return undefined;
  const isPointLast = text.lastIndexOf('.') > text.lastIndexOf(',');
  return isPointLast === plain.includes('.') ? '.' : ',';
}
