// Each pairing of the five published crosswalks is in a generated table, or the docs say why not.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crosswalk } from '../../dist/crosswalk/crosswalk.js';
import { memoize } from '../../dist/memo.js';
import { describe, isPresent } from './published/claims.js';
import { PAGE, amended, differencesUnder } from './published/differences.js';
import { essDiveClaims } from './published/ess-dive.js';
import { glacierClaims } from './published/glacier.js';
import { hubRows, nasaClaims } from './published/nasa.js';
import { podClaims } from './published/pod.js';
import { pureClaims } from './published/pure.js';

/** By their headings in the docs. `rows` guards against a reader that finds too few. */
const CROSSWALKS = [
  { name: 'ESS-DIVE', file: 'ess-dive-crosswalk.md', read: essDiveClaims, rows: 29 },
  { name: 'Project Open Data', file: 'pod-field-mappings.md', read: podClaims, rows: 38 },
  { name: "NASA's UMM-C", file: 'nasa-umm-c.txt', read: nasaClaims, tables: fieldTables, rows: 35 },
  { name: 'Pure to MODS', file: 'pure-mods.md', read: pureClaims, rows: 30 },
  { name: 'Glacier photos', file: 'glacier-photo-doi.txt', read: glacierClaims, rows: 28 },
];

/** For each claim, the generated rows of its pair of formats. A source is tried once for all its targets. */
async function pairTables(claims) {
  const keyOf = ({ from, mapping, variant }) => `${from} ${mapping} ${variant}`;
  const tables = new Map();
  for (const claim of claims) {
    if (tables.has(keyOf(claim))) continue;
    const to = claims.filter((other) => keyOf(other) === keyOf(claim)).map((other) => other.to);
    const { from, mapping, variant } = claim;
    tables.set(keyOf(claim), (await crosswalk({ from, mapping, variant, to })).rows);
  }
  return (claim) => tables.get(keyOf(claim)).filter(({ to }) => to === claim.to);
}

function fieldTables() {
  const rowsOf = memoize(hubRows);
  return ({ from }) => rowsOf(from);
}

/** The claims that nothing accounts for, and the differences that no claim needs. */
export function account(claims, differences, rowsOf) {
  const holds = (claim, made) => {
    const result = made.reduce((current, difference) => current && amended(current, difference), claim);
    return result === null || isPresent(result, rowsOf(claim));
  };
  const absent = claims.filter((claim) => !holds(claim, []));
  const isNeeded = (difference) =>
    absent.some(
      (claim) =>
        holds(claim, differences) &&
        !holds(
          claim,
          differences.filter((other) => other !== difference),
        ),
    );
  return {
    absent,
    unexplained: absent.filter((claim) => !holds(claim, differences)),
    outdated: differences.filter((difference) => !difference.reason || !isNeeded(difference)),
  };
}

export async function measurePublished(folder) {
  const checks = [];
  for (const { name, file, read, tables = pairTables, rows } of CROSSWALKS) {
    if (!existsSync(join(folder, file))) return [{ name: `${join(folder, file)} is missing`, passed: false }];
    const claims = read(readFileSync(join(folder, file), 'utf8'));
    const { absent, unexplained, outdated } = account(claims, differencesUnder(name), await tables(claims));
    const labels = new Set(claims.map(({ row }) => row)).size;
    const details = [
      ...(labels < rows ? [`only ${labels} of its ${rows} rows were read`] : []),
      ...unexplained.map((claim) => `neither in the table nor in ${PAGE}: ${describe(claim)}`),
      ...outdated.map(({ words }) => `${PAGE} lists a difference that does not hold, or has no reason: ${words}`),
    ];
    checks.push({
      name: `published, ${name}: ${claims.length} pairings in ${labels} rows, ${claims.length - absent.length} as published, ${absent.length - unexplained.length} listed as different`,
      passed: details.length === 0,
      details,
    });
  }
  return checks;
}
