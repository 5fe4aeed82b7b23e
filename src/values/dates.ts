import { type Term, typed } from '../rdf/terms.js';
import { fullYear, respellCellDate } from './cell-dates.js';
import { monthNamed } from './month-names.js';
import { plainDigits } from './numbers.js';
import { PLACEHOLDER, Rejection, type ResultTerm, type ValueInput } from './value.js';

interface DateParts {
  year: string;
  month?: string | undefined;
  day?: string | undefined;
  time?: string | undefined;
}

const LONGEST_DATE = 100;
const ZONES: Record<string, string> = {
  EST: '-05',
  EDT: '-04',
  CST: '-06',
  CDT: '-05',
  MST: '-07',
  MDT: '-06',
  PST: '-08',
  PDT: '-07',
  CET: '+01',
  CEST: '+02',
};

const TIME =
  /^(?<hour>\d{1,2}):?(?<minute>\d\d)(?::?(?<second>\d\d)(?<fraction>[.,]\d+)?)?\s*(?<half>[AP]M)?\s*(?<zone>Z|UTC|GMT|[A-Z]{1,2}[SDE]T|[+-]\d\d(?::?\d\d)?)?Z?$/i;
const THEN_TIME = '(?:(?:T|,? +)(?<time>\\d.*)|Z|[+-]\\d\\d:\\d\\d)?';
const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?';

/** The spellings that leave no doubt about which part is which. */
const SPELLINGS = [
  '(?<year>-?\\d{4}|-[1-9]\\d{4,5})Z?',
  `(?<year>-?\\d{4})(?<mark>[-/.])(?<month>\\d\\d?)\\k<mark>(?<day>\\d\\d?)${THEN_TIME}`,
  '(?<year>\\d{4})\\. ?(?<month>\\d\\d?)\\. ?(?<day>\\d\\d?)\\.',
  '(?<year>-?\\d{4})[-/](?<month>\\d\\d?)',
  `(?<year>[12]\\d{3})(?<month>\\d\\d)(?:(?<day>\\d\\d)(?:[T ]?(?<time>\\d\\d:?\\d\\d.*))?)?`,
  `(?<day>\\d\\d?)\\. ?(?<month>\\d\\d?)\\. ?(?<year>\\d{4})${THEN_TIME}`,
  '(?<month>\\d\\d?)[/.-](?<year>\\d{4})',
  `${WEEKDAY}(?<day>\\d\\d?)(?:st|nd|rd|th|er|\\.)?[ -](?:de |of )?(?<month>[a-zà-ÿ]{3,})\\.?,?[ -](?:de )?(?<year>\\d{4})${THEN_TIME}`,
  `${WEEKDAY}(?<month>[a-zà-ÿ]{3,})\\.?,?[ -](?:(?<day>\\d\\d?)(?:st|nd|rd|th)?,? )?(?<year>\\d{4})${THEN_TIME}`,
  `${WEEKDAY}(?<month>[a-z]{3}) +(?<day>\\d\\d?) (?<time>\\d\\d:.*) (?<year>\\d{4})`,
  '(?<year>\\d{4})[ -](?<month>[a-z]{3,})(?:[ -](?<day>\\d\\d?))?',
  '(?<year>\\d{4})[年년](?: ?(?<month>\\d\\d?)[月월](?: ?(?<day>\\d\\d?)[日일])?)?',
].map((spelling) => new RegExp(`^${spelling}$`, 'i'));

const DAY_AND_MONTH = new RegExp(`^(?<first>\\d\\d?)[/-](?<second>\\d\\d?)[/-](?<year>\\d{4})${THEN_TIME}$`);

const twoDigits = (value: string | number): string => String(value).padStart(2, '0');

function formatTime(text: string): string | undefined {
  const {
    hour,
    minute,
    second = '00',
    fraction = '',
    half,
    zone = '',
  } = TIME.exec(text.slice(0, LONGEST_DATE))?.groups ?? {};
  if (!hour || Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) return undefined;
  if (Number(hour) > 12 && /a/i.test(half ?? '')) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const offset = /^(Z|UTC|GMT)$/i.test(zone)
    ? 'Z'
    : (ZONES[zone.toUpperCase()] ?? zone).replace(/^([+-]\d\d):?(\d\d)?$/, (_, h, m = '00') => `${h}:${m}`);
  if (!/^(Z|[+-](0\d|1[0-3]):[0-5]\d|[+-]14:00|)$/.test(offset)) return undefined;
  return `${twoDigits(hours)}:${minute}:${second}${fraction.replace(',', '.')}${offset}`;
}

export function daysInMonth(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 ? (isLeap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
}

function assemble({ year, month, day, time }: DateParts, input: ValueInput): Term | undefined {
  const named = month && /\D/.test(month) ? monthNamed(month) : undefined;
  const monthNumber = named ?? Number(month ?? 0);
  if (named === 0 || monthNumber > 12 || (monthNumber === 0 && Number(day) > 0)) return undefined;
  // Zeros stand for the parts that the source does not know.
  if (monthNumber === 0) return typed(year, 'gYear');
  if (!Number(day)) return typed(`${year}-${twoDigits(monthNumber)}`, 'gYearMonth');
  if (Number(day) > daysInMonth(Number(year), monthNumber)) return undefined;
  const calendarDate = `${year}-${twoDigits(monthNumber)}-${twoDigits(Number(day))}`;
  const clock = time && formatTime(time);
  if (clock) return typed(`${calendarDate}T${clock}`, 'dateTime');
  if (time && !/^\d\d?(:\d\d){0,2}([.,]\d+)?\s*(Z|[A-Z]{2,4}|[+-][\d:]+)?$/.test(time)) return undefined;
  if (time) input.remark('the time of day could not be read, and was left out', true);
  return typed(calendarDate, 'date');
}

function dayAndMonth(input: ValueInput, text: string): Term | undefined {
  const { first, second, year, time } = DAY_AND_MONTH.exec(text)?.groups ?? {};
  if (!year) return undefined;
  if (Number(first) > 12) return assemble({ year, day: first, month: second, time }, input);
  if (Number(second) > 12 || Number(first) === Number(second))
    return assemble({ year, month: first, day: second, time }, input);
  const order = input.column?.dayOrder;
  if (order) {
    const [day, month] = order.isDayFirst ? [first, second] : [second, first];
    if (order.row)
      input.remark(
        `read with the ${order.isDayFirst ? 'day' : 'month'} first, as row ${order.row} of the column has it`,
      );
    return assemble({ year, day, month, time }, input);
  }
  input.remark('day and month are ambiguous, so only the year was kept; write it as YYYY-MM-DD', true);
  return typed(year, 'gYear');
}

/** A time of day from a field of its own, where it may be `14`, `1430` or `14305912`, with hundredths of a second. */
function withStatedTime(parts: DateParts, input: ValueInput): DateParts {
  const stated = input.args['time']?.[0];
  if (!stated || parts.time) return parts;
  const [, hour, minute = '00', second = '00', fraction, zone = ''] =
    /^(\d\d)(\d\d)?(\d\d)?(\d*?)0*(Z|[+-]\d{4})?$/.exec(stated.slice(0, LONGEST_DATE)) ?? [];
  const time = hour ? `${hour}:${minute}:${second}${fraction ? `.${fraction}` : ''}${zone}` : stated;
  if (Number(parts.day) > 0 && formatTime(time)) return { ...parts, time };
  input.remark(`the time of day "${stated}" was left out: it needs a full date, and the form HH:MM:SS`, true);
  return parts;
}

/** A year before the common era, which ISO 8601 counts with 1 BCE as the year 0. */
const yearBeforeEra = (year: string): string =>
  `${Number(year) === 1 ? '' : '-'}${String(Number(year) - 1).padStart(4, '0')}`;

/** A date whose year, month and day stand in fields of their own. */
function fromParts(input: ValueInput): Term | undefined {
  // A column of numbers with gaps is saved as decimals.
  const [year = '', month, day] = ['year', 'month', 'day'].map((part) => input.args[part]?.[0]?.replace(/\.0$/, ''));
  if (!/^(\d\d|-?\d{4})$/.test(year)) return undefined;
  const parts = { year: year.length === 2 ? fullYear(year, input) : year, month, day };
  const whole = /^\d*$/.test(day ?? '') ? assemble(withStatedTime(parts, input), input) : undefined;
  if (whole) return whole;
  input.remark(
    `the month and day make no date, so only the year was kept: "${[month, day].filter(Boolean).join('-')}"`,
    true,
  );
  return typed(parts.year, 'gYear');
}

/** The date in a text, typed by its precision, or nothing if the text is not a date. */
export function parseDate(input: ValueInput): Term | undefined {
  if (input.text === '') return fromParts(input);
  const spaced = plainDigits(input.text).replace(/\s+/g, ' ');
  if (spaced.length > LONGEST_DATE) return undefined;
  const text = input.column ? respellCellDate(spaced, input) : spaced;
  const beforeEra = /^([1-9]\d{0,3}) ?B\.?C\.?(E\.?)?$/i.exec(text)?.[1];
  if (beforeEra) return typed(yearBeforeEra(beforeEra), 'gYear');
  const [, year, month, day] = /^bc(?!0000)(\d{4})(\d\d)?(\d\d)?$/i.exec(text) ?? [];
  if (year) return assemble({ year: yearBeforeEra(year), month, day }, input);
  for (const spelling of SPELLINGS) {
    const parts = spelling.exec(text)?.groups;
    if (parts) return assemble(withStatedTime(parts as unknown as DateParts, input), input);
  }
  return dayAndMonth(input, text);
}

/** What databases write for "no date". */
export function isNullDate(text: string): boolean {
  return /^(-?0000|9999)(-|$)|^0001-01-01T00:00/.test(text);
}

export function date(input: ValueInput): ResultTerm | Rejection {
  if (isNullDate(input.text || (input.args['year']?.[0] ?? ''))) return PLACEHOLDER;
  return parseDate(input) ?? new Rejection('not a date; write it as YYYY-MM-DD', 'violation');
}

/** A date of creation or revision, where the start of Unix time means that none was known. */
export function changeDate(input: ValueInput): ResultTerm | Rejection {
  return /^1970-01-01([T ]00:00.*)?$/.test(input.text) ? PLACEHOLDER : date(input);
}

/** A date without separators, as CSDGM writes it: `20160420`, `bc0500`, and `cc` or `cd` before a longer year. */
export function compactDate(date: string): string | undefined {
  const [, signed, month = '', day = ''] = /^(-?\d{4,})(?:-(\d\d)(?!:))?(?:-(\d\d)(?!:))?/.exec(date) ?? [];
  if (!signed) return undefined;
  const isBeforeEra = Number(signed) < 1;
  const year = String(isBeforeEra ? 1 - Number(signed) : Number(signed)).padStart(4, '0');
  if (year.length > 4) return `${isBeforeEra ? 'cc' : 'cd'}${year}`;
  return `${isBeforeEra ? 'bc' : ''}${year}${month}${day}`;
}

/** The time of day in a date, without separators: `143059Z`. */
export function compactTime(date: string): string | undefined {
  return /T(.+)/.exec(date)?.[1]?.replace(/\.0+(?!\d)|[:.]/g, '');
}
