import { remember } from '../memo.js';
import { splitIri } from '../rdf/prefixes.js';

const NUMBERS = new Intl.NumberFormat('en-US');
const LANGUAGES = new Intl.DisplayNames('en', { type: 'language' });

export const number = (amount: number): string => (amount < 1000 ? String(amount) : NUMBERS.format(amount));

export const counted = (amount: number, noun: string): string => `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `isoRole:pointOfContact` as `Point of contact`. */
export function codeLabel(code: string): string {
  const words = splitIri(code).local.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ');
  return capitalised(words.toLowerCase().replace('on going', 'ongoing'));
}

export const languageName = remember((tag: string): string => {
  try {
    return LANGUAGES.of(tag.replace(/-.*/, '')) ?? tag;
  } catch {
    return tag;
  }
});

/** One line of at most this length, cut between words. */
export function shortened(text: string, length: number): string {
  const line = text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
  if (line.length <= length) return line;
  return `${line.slice(0, length - 1).replace(/[\s,;:.]+\S{0,20}$|[\ud800-\udbff]$/, '')}…`;
}

export function byteSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), 4);
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${['bytes', 'kB', 'MB', 'GB', 'TB'][power]}`;
}

/** A date, with its time of day only if that says something. */
export const dateLabel = (date: string): string =>
  date
    .replace(/T00:00:00(\.0+)?Z?$/, '')
    .replace(/T(\d\d:\d\d):[\d.]+(Z?)/, (_, time, utc) => ` ${time}${utc && ' UTC'}`);

export const dayOf = (date: string): string => date.replace(/T.*/, '');
