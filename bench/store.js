// Measures the embedded store, as whole processes.
//
//   node bench/store.js CORPUS [--records 2000] [--query-records 20000] [--runs 3] [--only harvest|query|growth]
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeRecords } from './fictional-records.js';
import { describeRun, medianRun, scratchFolder, timed, timedCrosslift } from './process.js';
import { writeRealRecords } from './real-records.js';

const QUERIES = ['formats', 'in-area', 'datasets'];
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const number = (amount) => amount.toLocaleString('en-US');

/** The median run of a command, before each of which the folder or file that it writes is removed. */
function median(runs, parameters, written) {
  return medianRun(
    Array.from({ length: runs }, () => {
      if (written) rmSync(written, { recursive: true, force: true });
      // A real record may lack what the target requires, and is written all the same.
      return timedCrosslift(parameters, { allowed: parameters[0] === 'convert' ? [0, 1] : [0] });
    }),
  );
}

function expectReport({ stderr }, words) {
  if (!stderr.includes(words)) throw new Error(`"${words}" was expected, and Crosslift said: ${stderr.slice(-500)}`);
}

function rowOf(work, run, beside, other, { atMost, faster }) {
  const ratio = atMost ? run.seconds / other.seconds : other.seconds / run.seconds;
  const isMet = atMost ? ratio <= atMost : ratio >= faster;
  const [measured, target] = atMost ? ['the time', `at most ${atMost}×`] : ['faster', `${faster}× faster`];
  return [
    `${work}: ${describeRun(run)}`,
    `  beside ${beside}: ${describeRun(other)}`,
    `  ${ratio.toFixed(1)}× ${measured}; the target, ${target}, is ${isMet ? 'met' : 'missed'}`,
  ].join('\n');
}

function* harvestRows({ corpus, records, runs }, scratch) {
  const [folder, store, output] = ['iso', 'iso.store', 'iso.dcat/'].map((name) => join(scratch, name));
  writeRealRecords(folder, corpus, 'iso19139', records);
  const convert = median(runs, ['convert', folder, '--to', 'dcat', '-o', output], output);
  const first = median(runs, ['harvest', folder, '--store', store], store);
  const second = median(runs, ['harvest', folder, '--store', store]);
  expectReport(first, `${number(records)} added.`);
  expectReport(second, `${number(records)} unchanged.`);
  yield rowOf(`Harvest of ${number(records)} ISO records`, first, 'convert to dcat', convert, { atMost: 2 });
  yield rowOf('Second harvest, nothing changed', second, 'the first', first, { faster: 10 });
}

/** Fictional records in a store of their own, made once for all who want that many. */
function harvested(made, scratch, records) {
  if (!made.has(records)) {
    const [folder, store] = [String(records), `${records}.store`].map((name) => join(scratch, name));
    writeRecords(folder, records);
    const harvest = median(1, ['harvest', folder, '--store', store]);
    expectReport(harvest, `${number(records)} added.`);
    made.set(records, { folder, store, harvest });
  }
  return made.get(records);
}

const linesOf = ({ stdout }) => stdout.trim().split(/\r?\n/).sort().join('\n');

function* queryRows({ queryRecords, runs }, scratch, made) {
  const { store } = harvested(made, scratch, queryRecords);
  const statements = join(scratch, 'all.nt');
  timedCrosslift(['export', '--to', 'ntriples', '--store', store, '-o', statements]);
  for (const name of QUERIES) {
    const query = pathOf(`../queries/examples/${name}.rq`);
    // In turns, so that a change in the machine's load falls on both.
    const turns = Array.from({ length: runs }, () => [
      timedCrosslift(['query', name, '--store', store, '--format', 'csv']),
      timed([process.execPath, pathOf('./plain-oxigraph.js'), statements, query]),
    ]);
    const [own, plain] = [0, 1].map((side) => medianRun(turns.map((turn) => turn[side])));
    if (linesOf(own) !== linesOf(plain)) throw new Error(`the two answers to ${name} differ.`);
    const work = `First answer to \`${name}\` on ${number(queryRecords)} records`;
    yield rowOf(work, own, 'plain Oxigraph', plain, { faster: 5 });
  }
}

function* growthRows({ queryRecords }, scratch, made) {
  const output = join(scratch, 'growth.ttl');
  const sizes = [Math.round(queryRecords / 10), queryRecords];
  const [small, large] = sizes.map((records) => {
    const { folder, store, harvest } = harvested(made, scratch, records);
    return {
      harvest,
      export: median(1, ['export', '--to', 'dcat', '--store', store, '-o', output], output),
      convert: median(1, ['convert', folder, '--to', 'dcat', '-o', output], output),
    };
  });
  for (const command of Object.keys(small)) {
    const work = `\`${command}\` of ${number(sizes[1])} records`;
    yield rowOf(work, large[command], number(sizes[0]), small[command], { atMost: 12 });
  }
}

const PARTS = { harvest: harvestRows, query: queryRows, growth: growthRows };

const text = (fallback) => ({ type: 'string', default: fallback });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { records: text('2000'), 'query-records': text('20000'), runs: text('3'), only: { type: 'string' } },
});
const [records, queryRecords, runs] = [values.records, values['query-records'], values.runs].map(Number);
const [scratch, made] = [scratchFolder(), new Map()];
for (const part of values.only ? [PARTS[values.only]] : Object.values(PARTS))
  for (const row of part({ corpus: positionals[0], records, queryRecords, runs }, scratch, made)) console.log(row);
