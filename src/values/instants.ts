import { type Term, literal } from '../rdf/terms.js';

const DATE = /^(\d{4})(?:-(\d\d)(?!:))?(?:-(\d\d)(?!:))?(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/;

function lastDay(year: string, month: string): number {
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month), 0);
  return date.getUTCDate();
}

/** A date as RFC 3339's date-time, which needs every part and a zone. What is no such date is left for the shape to refuse. */
const instant =
  (edge: 'start' | 'end') =>
  ({ value }: Term, fill: (message: string) => void): Term[] => {
    const [, year, statedMonth, statedDay, statedTime, zone] = DATE.exec(value) ?? [];
    if (!year) return [literal(value)];
    const isEnd = edge === 'end';
    const month = statedMonth ?? (isEnd ? '12' : '01');
    const day = statedDay ?? (isEnd ? lastDay(year, month) : '01');
    const time = statedTime ?? (isEnd ? 'T23:59:59' : 'T00:00:00');
    if (!statedTime)
      fill(`${value} was completed to the ${edge} of its period, since the target takes only a date with a time`);
    else if (!zone) fill(`${value} has no time zone, which the target requires, so it is taken for UTC`);
    return [literal(`${year}-${month}-${day}${time}${zone ?? 'Z'}`)];
  };

export const firstInstant = instant('start');
export const lastInstant = instant('end');
