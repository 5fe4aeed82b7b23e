// How fast search and record pages answer concurrent clients, alone and beside a runaway SPARQL query.
// Usage: node bench/serve.js [--records 20000 | --store DIR] [--clients 16] [--seconds 15]
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { randomFrom, writeRecords } from './fictional-records.js';
import { CLI } from './process.js';

const LIMIT_MS = 200;
const RUNAWAY =
  'SELECT (COUNT(*) AS ?n) { ?a dct:title ?b . ?c dct:title ?d . ?e dct:title ?f . ?g dct:title ?h . ?i dct:title ?j }';

const option = (fallback) => ({ type: 'string', default: fallback });
const { values } = parseArgs({
  options: { records: option('20000'), store: option(''), clients: option('16'), seconds: option('15') },
});
const scratch = mkdtempSync(join(tmpdir(), 'crosslift-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
const random = randomFrom(2);
const pick = (items) => items[Math.floor(random() * items.length)];
const json = async (address) => (await fetch(address)).json();

function newStore() {
  const [records, store] = [join(scratch, 'records'), join(scratch, 'store')];
  writeRecords(records, Number(values.records));
  if (spawnSync(process.execPath, [CLI, 'harvest', records, '--store', store], { stdio: 'inherit' }).status !== 0)
    process.exit(1);
  return store;
}

async function startServer(store, name) {
  const startedAt = performance.now();
  const child = spawn(process.execPath, [CLI, 'serve', '--store', store, '--port', '0', '--timeout', '3600']);
  process.on('exit', () => child.kill('SIGKILL'));
  let said = '';
  const url = await new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => (said += text).includes('Serving at') && resolve(/http:\S+/.exec(said)[0]));
    child.on('exit', () => reject(new Error(said)));
  });
  let state;
  do {
    await delay(250);
    state = await json(`${url}search.json`);
  } while (state.pending > 0 || state.total === 0);
  console.log(
    `${name}: ${state.total} records searchable after ${((performance.now() - startedAt) / 1000).toFixed(1)} s`,
  );
  return { url, stop: () => child.kill() };
}

/** Searches are made of the store's own words and facets, so that they find something. */
async function requestMakers(url) {
  const { records, facets } = await json(`${url}search.json?size=200`);
  const words = records.flatMap(({ title }) => title.match(/\p{L}{3,}/gu) ?? []);
  const filters = Object.entries(facets).flatMap(([name, counts]) => counts.map(({ value }) => ({ [name]: value })));
  const pages = (await (await fetch(`${url}sitemap.xml`)).text()).match(/(?<=<loc>)[^<]+\/records\/[^<]+/g);
  const searches = [
    () => ({}),
    () => ({ q: pick(words) }),
    () => ({ q: `${pick(words)} ${pick(words)}` }),
    () => ({ q: `${pick(words).slice(0, 4)}*`, sort: 'title' }),
    () => ({ ...pick(filters), page: 2 }),
    () => ({ q: pick(words), start: 1990, end: 2010, bbox: '-60,0,60,70' }),
  ];
  return { search: () => `${url}?${new URLSearchParams(pick(searches)())}`, record: () => pick(pages) };
}

const agent = new Agent({ keepAlive: true });
const load = (address) =>
  new Promise((resolve, reject) => {
    get(address, { agent }, (response) =>
      response.statusCode === 200
        ? response.resume().on('end', resolve)
        : reject(new Error(`${response.statusCode}: ${address}`)),
    ).on('error', reject);
  });

/** Each client asks again as soon as it has its answer. */
async function measure(name, nextAddress) {
  const times = [];
  const end = performance.now() + Number(values.seconds) * 1000;
  const client = async () => {
    for (let start = performance.now(); start < end; start = performance.now()) {
      await load(nextAddress());
      times.push(performance.now() - start);
    }
  };
  await Promise.all(Array.from({ length: Number(values.clients) }, client));
  times.sort((a, b) => a - b);
  const [median, p95] = [0.5, 0.95].map((share) => times[Math.ceil(times.length * share) - 1]);
  console.log(
    `${name}: median ${median.toFixed(0)} ms, 95th percentile ${p95.toFixed(0)} ms, ${(times.length / values.seconds).toFixed(0)} a second`,
  );
  return p95 < LIMIT_MS;
}

console.log(`${availableParallelism()} cores (${cpus()[0].model}), Node ${process.version}, ${values.clients} clients`);
const store = values.store || newStore();
(await startServer(store, 'first start')).stop();
const { url } = await startServer(store, 'next start');
const makers = Object.entries(await requestMakers(url));
const verdicts = [];
for (const [name, next] of makers) verdicts.push(await measure(`${name} pages`, next));

let hasEnded = false;
fetch(`${url}sparql?${new URLSearchParams({ query: RUNAWAY })}`)
  .catch(() => {})
  .finally(() => (hasEnded = true));
for (const [name, next] of makers) verdicts.push(await measure(`${name} pages, beside a runaway query`, next));

if (hasEnded) console.log('The query did not run for the whole time, so the last figures do not count.');
if (verdicts.includes(false)) console.log(`A 95th percentile is not under ${LIMIT_MS} ms.`);
process.exit(hasEnded || verdicts.includes(false) ? 1 : 0);
