import { type Term, XSD } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import { policy } from './policy.js';

const DATE_TYPES = new Set(['gYear', 'gYearMonth', 'date', 'dateTime'].map((type) => XSD + type));
const NUMBER_TYPES = new Set([`${XSD}decimal`, `${XSD}integer`]);

export const isDate = ({ datatype = '' }: Term): boolean => DATE_TYPES.has(datatype);

/** A date without what adds nothing to it: a fraction of zero, UTC's mark, and midnight. */
const shortDate = (date: string): string => date.replace(/(\.0+)?(Z|[+-]00:00)?$/, '').replace(/T00:00:00$/, '');

/** The value without what records vary in when they mean the same. A date is cut to its day. */
export function normalForm(property: Shape, term: Term): string {
  // The path of an address may depend on case.
  if (term.kind === 'iri') return term.value.replace(/^https:/, 'http:').replace(/^mailto:.*|\/$/, folded);
  if (isDate(term)) return term.value.replace(/T.*/, '');
  if (NUMBER_TYPES.has(term.datatype ?? '')) return String(Number(term.value));
  const text = term.value.normalize().toLowerCase().replace(/\s+/g, ' ');
  return policy().names.includes(property.name)
    ? text
        .split(/[ ,.]+/)
        .filter(Boolean)
        .sort()
        .join(' ')
    : text;
}

function folded(part: string): string {
  return part === '/' ? '' : part.toLowerCase();
}

/** Whether two values say the same. A date agrees with a more precise one within it. */
export function agree(property: Shape, a: Term, b: Term): boolean {
  if (!isDate(a) || !isDate(b)) return normalForm(property, a) === normalForm(property, b);
  const [first, second] = [shortDate(a.value), shortDate(b.value)];
  const isWithin = (coarse: Term, fine: Term): boolean =>
    !coarse.value.includes('T') && fine.value.startsWith(coarse.value);
  return first === second || isWithin(a, b) || isWithin(b, a) || isSameInstant(a.value, b.value);
}

function isSameInstant(a: string, b: string): boolean {
  return a.includes('T') && b.includes('T') && instantOf(a) === instantOf(b);
}

/** A time with no zone counts as UTC, so that the result is the same on every machine. */
export function instantOf(date: string): number {
  const instant = Date.parse(/T[\d:.]+$/.test(date) ? `${date}Z` : date);
  return date.startsWith('-') || Number.isNaN(instant) ? parseInt(date, 10) * 1e15 : instant;
}
