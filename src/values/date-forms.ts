// The forms in which targets want a date of the hub.
import { literal } from '../rdf/terms.js';
import { daysInMonth } from './dates.js';
import type { OutputFunction } from './output.js';

const PARTS =
  /^(?<year>\d{4})(?:-(?<month>\d\d)(?!:))?(?:-(?<day>\d\d)(?!:))?(?:T(?<time>[\d:.]+)(?<zone>.+)?|Z|[+-].+)?$/;

interface DateParts {
  readonly year: string;
  readonly month?: string;
  readonly day?: string;
  readonly time?: string;
  readonly zone?: string;
}

/** A date outside the years 0 to 9999 is passed on as it is, for the shape to refuse with its reason. */
const form =
  (write: (parts: DateParts, fill: (message: string) => void, date: string) => string): OutputFunction =>
  (term, fill) => {
    const parts = PARTS.exec(term.value)?.groups as DateParts | undefined;
    return [parts ? literal(write(parts, fill, term.value)) : term];
  };

const completed = (date: string, end: string, kind: string): string =>
  `${date} was completed to the ${end} of its period, since the target takes only ${kind}`;

const instant = (end: 'start' | 'end'): OutputFunction =>
  form(({ year, month, day, time, zone }, fill, date) => {
    if (time && zone) return zone === 'Z' ? date : (new Date(date).toJSON()?.replace('.000Z', 'Z') ?? date);
    fill(time ? `${date} has no time zone, and the target takes only UTC` : completed(date, end, 'a time in UTC'));
    if (time) return `${date}Z`;
    return end === 'start'
      ? `${year}-${month ?? '01'}-${day ?? '01'}T00:00:00Z`
      : `${year}-${month ?? 12}-${day ?? daysInMonth(Number(year), Number(month ?? 12))}T23:59:59Z`;
  });

const monthName = (month: string): string => new Date(2000, Number(month) - 1).toLocaleString('en', { month: 'long' });

export const DATE_FORMS: Readonly<Record<string, OutputFunction>> = {
  /** `2020-03-05`, or else `2020`. */
  dayOrYear: form(({ year, month, day }) => (day ? `${year}-${month}-${day}` : year)),
  /** `2020-03-05`, completed if need be. */
  firstDay: form(({ year, month, day }, fill, date) => {
    if (!day) fill(completed(date, 'start', 'a day'));
    return `${year}-${month ?? '01'}-${day ?? '01'}`;
  }),
  /** `03/05/2020`, `2020 March` or `2020`. */
  monthFirstDate: form(({ year, month, day }) =>
    day ? `${month}/${day}/${year}` : month ? `${year} ${monthName(month)}` : year,
  ),
  /** The first moment of a date, in UTC. */
  utcStart: instant('start'),
  /** The last second of a date, in UTC. */
  utcEnd: instant('end'),
};
