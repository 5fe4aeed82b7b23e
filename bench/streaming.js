// Peak memory on one large collection. Usage: node bench/streaming.js [MEGABYTES] [json|xml] [file|folder|harvest|url]...
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { randomFrom, word } from './fictional-records.js';
import { describeRun, scratchFolder, timedCrosslift } from './process.js';

const example = (name) => readFileSync(new URL(`../examples/records/${name}`, import.meta.url), 'utf8');
const POD = JSON.parse(example('river-gauges.pod-1.1.json'));
const ISO = example('glacier-outlines.iso19139.xml').replace(/^<\?xml.*\?>\s*/, '');

/** About 2.5 kB. The records of four real catalogues of this kind average 1.7, 2.1, 2.5 and 13.5 kB. */
function podRecord(number, words) {
  const [model] = POD.dataset;
  const page = `https://example.org/data/${number}`;
  return JSON.stringify({
    ...model,
    identifier: `https://doi.org/10.5072/bench.${number}`,
    title: words(8),
    description: words(130),
    keyword: words(8).split(' '),
    landingPage: page,
    distribution: [
      { ...model.distribution[0], downloadURL: `${page}/readings.csv` },
      { ...model.distribution[1], accessURL: `${page}/api` },
    ],
  });
}

/** About 15 kB, which is small for ISO 19139, and so makes for many records. */
function isoRecord(number, words) {
  const textOf = (name) => new RegExp(`(<gmd:${name}>\\s*<[^>]+>)`);
  return ISO.replace(textOf('fileIdentifier'), `$1bench-${number}-`)
    .replaceAll('10.5072/', `10.5072/${number}.`)
    .replace(textOf('title'), `$1${words(8)} `)
    .replace(textOf('abstract'), `$1${words(250)} `);
}

const COLLECTIONS = {
  json: {
    name: 'data.json',
    head: `{"conformsTo": "${POD.conformsTo}", "dataset": [\n`,
    record: (number, words) => `${number > 0 ? ',\n' : ''}${podRecord(number, words)}`,
    tail: '\n]}\n',
  },
  xml: {
    name: 'collection.xml',
    head: '<GetRecordsResponse xmlns="http://www.opengis.net/cat/csw/2.0.2"><SearchResults>\n',
    record: isoRecord,
    tail: '</SearchResults></GetRecordsResponse>\n',
  },
};

const JOBS = {
  file: (input, output) => ['convert', input, '--to', 'dcat', '-o', output, '--report', `${output}.jsonl`],
  folder: (input, output) => ['convert', input, '--to', 'dcat', '-o', `${output}/`, '--report', `${output}.jsonl`],
  harvest: (input, output) => ['harvest', input, '--store', output],
  url: (_, output, address) => ['harvest', address, '--store', output],
};

/** Writes a collection of `json` or `xml`, and gives the number of its records. */
function writeCollection(path, syntax, megabytes) {
  const { head, record, tail } = COLLECTIONS[syntax];
  const random = randomFrom(1);
  const words = (count) => Array.from({ length: count }, () => word(random)).join(' ');
  const file = openSync(path, 'w');
  let records = 0;
  for (let size = writeSync(file, head); size < megabytes * 1e6;) size += writeSync(file, record(records++, words));
  writeSync(file, tail);
  closeSync(file);
  return records;
}

const [size = 500, ...names] = process.argv.slice(2);
const chosen = (all) => (names.some((name) => name in all) ? names.filter((name) => name in all) : Object.keys(all));
const folder = scratchFolder();
for (const syntax of chosen(COLLECTIONS)) {
  const { name } = COLLECTIONS[syntax];
  const [input, work] = [join(folder, name), join(folder, 'work')];
  const records = writeCollection(input, syntax, Number(size));
  const server = spawn(process.execPath, [fileURLToPath(new URL('file-server.js', import.meta.url)), input]);
  process.on('exit', () => server.kill());
  const address = String(await once(server.stdout, 'data')).trim();
  for (const job of chosen(JOBS)) {
    const run = timedCrosslift(JOBS[job](input, join(work, 'output'), address));
    if (!run.stderr.includes(` ${records.toLocaleString('en-US')} ${/harvest|url/.test(job) ? 'added' : 'ok'}.`))
      throw new Error(`Not all ${records} records were done:\n${run.stderr.slice(-2000)}`);
    rmSync(work, { recursive: true });
    console.log(`${size} MB ${name}, ${records} records, ${job}: ${describeRun(run)}`);
  }
  server.kill();
  rmSync(input);
}
