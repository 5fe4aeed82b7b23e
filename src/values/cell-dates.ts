import type { ValueInput } from './value.js';

const SHORT_YEAR = /^(\d\d?([/.-])\d\d?\2|\d\d?\.?[ -][a-zà-ÿ]{3,10}\.?[ -]|[a-z]{3,9} \d\d?, )(\d\d)( .*)?$/i;
/** The day numbers from 1954 to 2064. Beyond those, five digits are more likely something else. */
const SERIAL = /^([2-5]\d{4})(\.\d+)?$/;
const DAY_ZERO = Date.UTC(1899, 11, 30);

export function fullYear(twoDigits: string, input: ValueInput): string {
  const full = `${Number(twoDigits) < 30 ? 20 : 19}${twoDigits}`;
  input.remark(`the year has two digits, and was read as ${full}, as a spreadsheet would`, true);
  return full;
}

/** Undoes what spreadsheets do to a date when they save it as text. */
export function respellCellDate(text: string, input: ValueInput): string {
  const [, start, , year, time = ''] = SHORT_YEAR.exec(text) ?? [];
  if (year) return `${start}${fullYear(year, input)}${time}`;
  if (SERIAL.test(text)) {
    const moment = new Date(DAY_ZERO + Math.round(Number(text) * 86400) * 1000).toISOString();
    const date = moment.slice(0, Number.isInteger(Number(text)) ? 10 : 19);
    input.remark(`read as a spreadsheet's day number, which is ${date}`, true);
    return date;
  }
  // A column of years with gaps is saved as decimals.
  return /^\d{4}\.0(-|$)/.test(text) ? text.replace(/\.0(?=-|$)/g, '') : text;
}
