import { XSD, literal, typed } from '../rdf/terms.js';
import { isLexicalForm } from '../shapes/constraints.js';
import { type DecimalMark, plainNumber, plainSigned, readsTwoWays } from './numbers.js';
import { type Fields, Rejection, type ResultTerm, type ValueInput } from './value.js';

/** A number in the notation of `xsd:decimal`, which has no exponent. */
export function formatDecimal(value: number): string {
  const text = String(value === 0 ? 0 : value);
  if (!text.includes('e')) return text;
  return value.toLocaleString('en-US', { useGrouping: false, maximumFractionDigits: 18 }).replace(/^-0$/, '0');
}

/** Reads a decimal point or a decimal comma, and marks between thousands. `1,234` could be either, and is not read. */
export function parseNumber(text: string, mark?: DecimalMark): number | undefined {
  const value = Number(plainNumber(text, mark));
  return Number.isFinite(value) ? value : undefined;
}

function ambiguous(text: string): Rejection {
  const [whole, fraction] = [text.replace(/[.,]/, ''), Number(plainSigned(text).replace(',', '.'))];
  return new Rejection(`ambiguous: write it as ${whole} or as ${fraction}`, 'warning');
}

export function decimal(input: ValueInput): ResultTerm | Rejection {
  const { text, column } = input;
  const value = parseNumber(text, column?.decimalMark);
  if (value === undefined) return readsTwoWays(text) ? ambiguous(text) : new Rejection('not a number', 'warning');
  if (Number(formatDecimal(value)) !== value) input.remark('rounded to 18 decimal places');
  if (value !== parseNumber(text)) input.remark(`read as ${value}, by the decimal mark that the column has`);
  else if (column && !column.decimalMark && readsTwoWays(text))
    input.remark('read as a fraction, since no cell of the column shows that the point sets off thousands');
  return typed(formatDecimal(value), 'decimal');
}

/** In a whole number, `2,048` has thousands, and so has a cell's `2.048`. A cell's `15.000` is whole either way. */
function wholeNumber({ text, column }: ValueInput): string | Rejection | undefined {
  if (column && !column.decimalMark && readsTwoWays(text) && text.endsWith('.000')) return ambiguous(text);
  const plain = plainNumber(
    text,
    column?.decimalMark ?? (column && readsTwoWays(text) && text.includes('.') ? ',' : '.'),
  );
  const digits = /^[+-]?\d+(?=\.0*$|$)/.exec(plain ?? '')?.[0];
  if (digits) return BigInt(digits).toString();
  return plain && /e/i.test(plain) && Number.isSafeInteger(Number(plain)) ? formatDecimal(Number(plain)) : undefined;
}

export function integer(input: ValueInput): ResultTerm | Rejection {
  const digits = wholeNumber(input) ?? new Rejection('not a whole number', 'warning');
  return digits instanceof Rejection ? digits : typed(digits, 'integer');
}

/** The denominator of a map scale that is given as a fraction: 25000 for 0.00004. */
export function denominator({ text }: ValueInput): ResultTerm | Rejection {
  const scale = parseNumber(text) ?? 0;
  if (scale < 1 / Number.MAX_SAFE_INTEGER || scale > 1) return new Rejection('not a scale between 0 and 1', 'warning');
  return typed(formatDecimal(Math.round(1 / scale)), 'integer');
}

export function boolean({ text }: ValueInput): ResultTerm | Rejection {
  if (/^(true|yes|y|1(\.0)?|wahr|vrai|verdadero|https?:\/\/schema\.org\/True)$/i.test(text))
    return typed('true', 'boolean');
  if (/^(false|no|n|0(\.0)?|falsch|faux|falso|https?:\/\/schema\.org\/False)$/i.test(text))
    return typed('false', 'boolean');
  return new Rejection('neither true nor false', 'warning');
}

export function duration({ text }: ValueInput): ResultTerm | Rejection {
  const spelled = text.toUpperCase().replace(/^P(\d{1,15})W$/, (_, weeks: string) => `P${Number(weeks) * 7}D`);
  if (!isLexicalForm(spelled, `${XSD}duration`)) return new Rejection('not an ISO 8601 duration', 'warning');
  return typed(spelled, 'duration');
}

/** The size of a distribution: a count of bytes where the text is one, and otherwise the text with its unit. */
export function size(input: ValueInput): Fields {
  const text = input.text.replace(/\s+/g, ' ');
  const bytes = wholeNumber({ ...input, text: text.replace(/ ?(bytes?|B)$/i, '') });
  if (typeof bytes === 'string' && bytes[0] !== '-') return { 'dcat:byteSize': typed(bytes, 'integer') };
  return { 'dct:extent': { 'rdfs:label': literal(text) } };
}
