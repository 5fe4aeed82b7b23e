// The list of differences in the docs, which is the only one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/files.js';
import { cellsOf, codesIn } from './claims.js';

export const PAGE = 'docs/published-crosswalks.md';

/**
 * The lines under a heading of the page. Each has the published words that it is about and, if a table has the
 * pairing under other words, those. Its first cell may narrow it to some published rows, and to a format.
 */
export function differencesUnder(heading, page = readFileSync(join(ROOT, PAGE), 'utf8')) {
  const section = page.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? '';
  const rows = section
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map(cellsOf);
  return rows.flatMap(([scope, published, instead, reason]) =>
    codesIn(published).map((words, index) => ({
      labels: scope.startsWith('Any') ? undefined : scope.replace(/ \(`.*/, '').split('; '),
      format: codesIn(scope)[0],
      words,
      instead: codesIn(instead)[index] ?? codesIn(instead)[0],
      reason,
    })),
  );
}

const withoutPrefixes = (path) => path.replace(/\bgm[dil]:|\beos:/g, '');

/** The claim with the difference made in it. It is `null` if the difference is that there is no such pairing. */
export function amended(claim, { labels, format, words, instead }) {
  if (labels?.includes(claim.row) === false || (format && format !== claim.from && format !== claim.to)) return claim;
  const whole = new RegExp(`(?<!\\w)${words.replace(/[^\w ]/g, '\\$&')}(?!\\w)`);
  const amend = (path) => (whole.test(withoutPrefixes(path)) ? withoutPrefixes(path).replace(whole, instead) : path);
  // A name that is on both sides is the target's.
  const side = ['target', 'source'].find((key) => typeof claim[key] === 'string' && amend(claim[key]) !== claim[key]);
  if (!side) return claim;
  return instead === undefined ? null : { ...claim, [side]: amend(claim[side]) };
}
