import { format, getFormatDateInfo } from 'numfmt';

const SECONDS_A_DAY = 86400;
const DAYS_FROM_1900_TO_1904 = 1462;
/** The serial number of 1 January 10000. */
const END_OF_DATES = 2958466;

/** A date in ISO 8601. A spreadsheet stores "May 2020" as 1 May, so parts that the cell hides count only if set. */
function dateText(serial: number, pattern: string): string {
  const { day, month, year, hours } = getFormatDateInfo(pattern);
  const rounded = Math.round(serial * SECONDS_A_DAY) / SECONDS_A_DAY;
  const date = format('yyyy-mm-dd', rounded);
  if (!Number.isInteger(rounded) || hours) return `${date}T${format('hh:mm:ss', rounded)}`;
  if (day || !year || !date.endsWith('-01')) return date;
  return date.slice(0, month || !date.endsWith('-01-01') ? 7 : 4);
}

/** The text of a cell that holds a number, which only its format tells from a date. */
export function numberText(saved: string, pattern: string, startsIn1904: boolean): string {
  const value = Number(saved);
  if (!Number.isFinite(value)) return saved;
  const { type } = getFormatDateInfo(pattern);
  // A time is given as it is shown, since a spreadsheet takes a code such as 15:11 for one. Zeros pad a code too.
  if (type === 'time' || (/^0[0\\ :-]*0$/.test(pattern) && Number.isInteger(value)))
    return format(pattern, value, { throws: false });
  if (type !== 'none' && value >= 0 && value < END_OF_DATES)
    return dateText(value + (startsIn1904 ? DAYS_FROM_1900_TO_1904 : 0), pattern);
  // A spreadsheet shows 15 digits, and saves the noise of binary fractions after them.
  return /^-?\d+$/.test(saved) ? saved : String(Number(value.toPrecision(15)));
}
