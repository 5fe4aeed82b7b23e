import { type Term, literal, typed } from '../rdf/terms.js';
import { daysInMonth, isNullDate, parseDate } from './dates.js';
import { isPlaceholder } from './placeholders.js';
import { type Fields, PLACEHOLDER, type Rejection, type ValueInput, withText } from './value.js';

const ONGOING = /^(now|present|current(ly)?|on-?going|today|continuing|to date)$/i;
/** The plainest first, since a slash or a hyphen may also stand inside a date. */
const SEPARATORS = [/\s+(?:-|to|through|until)\s+|\s*(?:[–—]|--)\s*/gi, /\s*\/\s*/g, /-/g];
const LONGEST_RANGE = 100;
const DURATION = /^P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?$/;

const isOpen = (text: string): boolean => text === '' || text === '..' || isPlaceholder(text) || isNullDate(text);
const inWords = ({ text, language }: ValueInput): Fields => ({
  'rdfs:label': literal(text.replace(/\s+/g, ' '), language),
});

/** The date that lies a duration after a full date. */
function later(start: Term | undefined, duration: string): Term | undefined {
  const [, years = 0, months = 0, weeks = 0, days = 0] = DURATION.exec(duration) ?? [];
  const [, year, month, day, time = ''] = /^([1-9]\d{3})-(\d\d)-(\d\d)(T.*)?$/.exec(start?.value ?? '') ?? [];
  if (!year || !DURATION.test(duration)) return undefined;
  const end = new Date(Date.UTC(Number(year) + Number(years), Number(month) - 1 + Number(months), 1));
  const dayOfMonth = Math.min(Number(day), daysInMonth(end.getUTCFullYear(), end.getUTCMonth() + 1));
  end.setUTCDate(dayOfMonth + Number(weeks) * 7 + Number(days));
  return end.getUTCFullYear() <= 9999
    ? typed(end.toISOString().slice(0, 10) + time, time ? 'dateTime' : 'date')
    : undefined;
}

function range(input: ValueInput, from: string, to: string): Fields | undefined {
  const remarks: [string, boolean?][] = [];
  const read = (text: string): Term | undefined =>
    isOpen(text)
      ? undefined
      : parseDate({ ...withText(input, text), remark: (...remark) => void remarks.push(remark) });
  const start = read(from);
  const end = read(to) ?? later(start, to);
  const ongoing = ONGOING.test(to);
  if (!(start || isOpen(from)) || !(end || ongoing || isOpen(to)) || !(start || end)) return undefined;
  for (const remark of remarks) input.remark(...remark);
  return { 'dcat:startDate': start, 'dcat:endDate': end, 'cl:ongoing': ongoing ? typed('true', 'boolean') : undefined };
}

/** A date or a range of dates. A text that is neither is kept as words, never as a date. */
export function period(input: ValueInput): Fields | Rejection {
  const { text } = input;
  if (text.split('/').every((part) => isOpen(part.trim()))) return PLACEHOLDER;
  const single = isNullDate(text) ? undefined : parseDate(input);
  if (single) return { 'dcat:startDate': single, 'dcat:endDate': single };
  for (const separator of text.length <= LONGEST_RANGE
    ? SEPARATORS.flatMap((pattern) => [...text.matchAll(pattern)])
    : []) {
    const found = range(input, text.slice(0, separator.index), text.slice(separator.index + separator[0].length));
    if (found) return found;
  }
  return inWords(input);
}

function boundary(input: ValueInput, property: string): Fields | Rejection {
  if (isOpen(input.text)) return PLACEHOLDER;
  const found = parseDate(input);
  if (found) return { [property]: found };
  input.remark('not a date, and kept as words', true);
  return inWords(input);
}

export function periodStart(input: ValueInput): Fields | Rejection {
  return boundary(input, 'dcat:startDate');
}

export function periodEnd(input: ValueInput): Fields | Rejection {
  return ONGOING.test(input.text) ? { 'cl:ongoing': typed('true', 'boolean') } : boundary(input, 'dcat:endDate');
}
