import { XSD, literal, typed } from '../rdf/terms.js';
import { isLexicalForm } from '../shapes/constraints.js';
import { type Fields, Rejection, type ResultTerm, type ValueInput } from './value.js';

/** A number in the notation of `xsd:decimal`, which has no exponent. */
export function formatDecimal(value: number): string {
  const text = String(value === 0 ? 0 : value);
  return text.includes('e') ? value.toLocaleString('en-US', { useGrouping: false, maximumFractionDigits: 18 }) : text;
}

/** Reads a decimal point or a decimal comma. `1,234` could be either, and is not read. */
export function parseNumber(text: string): number | undefined {
  const spelled = text
    .replace('−', '-')
    .replace(/^([+-]?(?:0,\d+|\d+,(?:\d{1,2}|\d{4,})))$/, (all) => all.replace(',', '.'));
  const value = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/.test(spelled) ? Number(spelled) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

export function decimal({ text }: ValueInput): ResultTerm | Rejection {
  const value = parseNumber(text);
  return value === undefined ? new Rejection('not a number', 'warning') : typed(formatDecimal(value), 'decimal');
}

export function integer({ text }: ValueInput): ResultTerm | Rejection {
  const digits = (/^\d{1,3}([, ]\d{3})+$/.test(text) ? text.replace(/\D/g, '') : text).replace(/\.0*$/, '');
  if (!/^[+-]?\d+$/.test(digits)) return new Rejection('not a whole number', 'warning');
  return typed(BigInt(digits).toString(), 'integer');
}

/** The denominator of a map scale that is given as a fraction: 25000 for 0.00004. */
export function denominator({ text }: ValueInput): ResultTerm | Rejection {
  const scale = parseNumber(text) ?? 0;
  if (scale <= 0 || scale > 1) return new Rejection('not a scale between 0 and 1', 'warning');
  return typed(formatDecimal(Math.round(1 / scale)), 'integer');
}

export function boolean({ text }: ValueInput): ResultTerm | Rejection {
  if (/^(true|yes|y|1|https?:\/\/schema\.org\/True)$/i.test(text)) return typed('true', 'boolean');
  if (/^(false|no|n|0|https?:\/\/schema\.org\/False)$/i.test(text)) return typed('false', 'boolean');
  return new Rejection('neither true nor false', 'warning');
}

export function duration({ text }: ValueInput): ResultTerm | Rejection {
  const spelled = text.toUpperCase().replace(/^P(\d+)W$/, (_, weeks: string) => `P${Number(weeks) * 7}D`);
  if (!isLexicalForm(spelled, `${XSD}duration`)) return new Rejection('not an ISO 8601 duration', 'warning');
  return typed(spelled, 'duration');
}

/** The size of a distribution: a count of bytes where the text is one, and otherwise the text with its unit. */
export function size({ text }: ValueInput): Fields {
  const bytes = /^(\d+)(?:\.0*)?\s*(?:bytes?|B)?$/i.exec(text)?.[1];
  if (bytes) return { 'dcat:byteSize': typed(BigInt(bytes).toString(), 'integer') };
  return { 'dct:extent': { 'rdfs:label': literal(text.replace(/\s+/g, ' ')) } };
}
