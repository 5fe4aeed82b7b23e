import { once } from '../memo.js';

const ENGLISH = 'january february march april may june july august september october november december'.split(' ');
/** No name is one month in one of these languages, and another month in another. */
const LANGUAGES = ['de', 'fr', 'es', 'pt', 'it', 'nl', 'sv', 'da', 'nb'];

const foreignMonths = once(() => {
  // German spreadsheets have their own short name for March.
  const months = new Map([['mrz', 3]]);
  for (const language of LANGUAGES) {
    for (const month of ['long', 'short'] as const) {
      const names = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
      for (let index = 0; index < 12; index++)
        months.set(names.format(Date.UTC(2000, index)).toLowerCase().replace('.', ''), index + 1);
    }
  }
  return months;
});

/** From 1 to 12, or 0 for a word that names no month. */
export function monthNamed(word: string): number {
  const name = word.toLowerCase();
  const english = name.length < 3 ? 0 : ENGLISH.findIndex((month) => month.startsWith(name)) + 1;
  return english || (foreignMonths().get(name) ?? 0);
}
