// Harvests fictional records into a Virtuoso of its own on loopback, and asks it the example queries.
//
//   node bench/engine.js [--records 300000] [--max-rows 1000000]
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import Database from 'libsql';
import { exampleQueries } from '../dist/cli/query-text.js';
import { derivedUse } from '../dist/derived/use.js';
import { startVirtuoso } from '../test/support/virtuoso.js';
import { writeRecords } from './fictional-records.js';
import { describeRun, scratchFolder, timedCrosslift } from './process.js';

/** A buffer has 8 KiB, so this is about 4.5 GB with Virtuoso's own upkeep. */
const MOST_BUFFERS = 520_000;
const TICKS_A_SECOND = 100;
const number = (amount) => Math.round(amount).toLocaleString('en-US');

function usageOf(pid) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ').slice(13, 15).map(Number);
  const [, kilobytes] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
  return { cpuSeconds: (user + system) / TICKS_A_SECOND, megabytes: kilobytes / 1024 };
}

const bytesIn = (folder) => readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);

function statementsIn(store) {
  const database = new Database(join(store, 'store.sqlite'));
  const [total] = database.prepare('SELECT total(count) FROM statements').raw().get();
  database.close();
  return total;
}

/** Prints each step as it ends, and says whether the engine had everything and answered every query. */
function measure(virtuoso, records) {
  const scratch = scratchFolder();
  const [folder, store] = ['records', 'store'].map((name) => join(scratch, name));
  const { user, password } = virtuoso.credentials;
  const env = { ...process.env, CROSSLIFT_ENGINE_USER: user, CROSSLIFT_ENGINE_PASSWORD: password };
  const engine = ['--engine', virtuoso.url];
  const runs = {};
  const step = (name, parameters, { outcome, allowed } = {}) => {
    const before = usageOf(virtuoso.pid()).cpuSeconds;
    const run = timedCrosslift(parameters, { env, allowed, stdio: ['ignore', 'ignore', 'pipe'] });
    if (outcome && !run.stderr.includes(`${number(records)} ${outcome}.`)) throw new Error(`${name}: ${run.stderr}`);
    const inVirtuoso = (usageOf(virtuoso.pid()).cpuSeconds - before).toFixed(1);
    console.log(
      `${name}: ${describeRun(run)}, and ${inVirtuoso} s of Virtuoso's CPU. ${run.stderr.trim().split('\n')[0]}`,
    );
    return (runs[name] = run);
  };
  const count = (pattern) => {
    const query = `SELECT (COUNT(*) AS ?n) { ${pattern} }`;
    return Number(timedCrosslift(['query', query, '--format', 'csv', ...engine]).stdout.split('\n')[1]);
  };

  const sql = (statement) =>
    execFileSync('isql-vt', [`127.0.0.1:${virtuoso.sqlPort}`, user, password, `exec=${statement};`]);

  // Crosslift has no use for Virtuoso's text index, as docs/engines.md says.
  sql("DB.DBA.RDF_OBJ_FT_RULE_DEL(null, null, 'ALL')");
  writeRecords(folder, records);
  const atFirst = { quads: count('?s ?p ?o'), bytes: statSync(join(virtuoso.folder, 'data.db')).size };
  const harvest = step('harvest', ['harvest', folder, '--store', store], { outcome: 'added' });
  const push = step('push', ['push', '--store', store, ...engine], { outcome: 'written' });
  const perSecond = records / (harvest.seconds + push.seconds);
  console.log(
    `${number(perSecond)} records a second from files to engine, and ${number(records / push.seconds)} in the push`,
  );
  const quads = count('?s ?p ?o') - atFirst.quads;
  const aside = ['findings', 'provenance', 'engine'].map((name) => count(`GRAPH <urn:crosslift:${name}> { ?s ?p ?o }`));
  const [inEngine, inStore] = [aside.reduce((rest, size) => rest - size, quads), statementsIn(store)];
  if (inEngine !== inStore)
    console.log(`WRONG: the engine has ${inEngine} statements of records, and the store ${inStore}`);

  // An answer that the engine cuts or refuses ends with status 1, and its message is printed in place of the rows.
  for (const { name, sparql } of exampleQueries()) {
    if (derivedUse(sparql).isAlone) console.log(`query ${name}: not asked, as the engine does not hold its graph`);
    else step(`query ${name}`, ['query', name, ...engine], { allowed: [0, 1] });
  }
  step('second harvest', ['harvest', folder, '--store', store], { outcome: 'unchanged' });
  step('second push', ['push', '--store', store, ...engine], { outcome: 'unchanged' });

  // Until a checkpoint, what was written is only in Virtuoso's log.
  sql('checkpoint');
  const aRecord = {
    'bytes of source': bytesIn(folder) / records,
    triples: inStore / records,
    'quads in the engine': quads / records,
    'bytes in the store': bytesIn(store) / records,
    'bytes in Virtuoso': (statSync(join(virtuoso.folder, 'data.db')).size - atFirst.bytes) / records,
  };
  const megabytes = Math.max(...Object.values(runs).map((run) => run.megabytes));
  const failed = Object.keys(runs).filter((name) => runs[name].status !== 0);
  console.log(
    `A record has: ${Object.entries(aRecord)
      .map(([name, amount]) => `${number(amount)} ${name}`)
      .join(', ')}`,
  );
  console.log(
    `Peak memory: Crosslift ${number(megabytes)} MB, Virtuoso ${number(usageOf(virtuoso.pid()).megabytes)} MB`,
  );
  console.log(
    failed.length > 0 ? `Not answered: ${failed.join(', ')}` : 'Every query that was asked was answered whole',
  );
  return inEngine === inStore && failed.length === 0;
}

const text = (fallback) => ({ type: 'string', default: fallback });
const { values } = parseArgs({ options: { records: text('300000'), 'max-rows': text('1000000') } });
const [records, maxRows] = [values.records, values['max-rows']].map(Number);
const virtuoso = await startVirtuoso({ maxRows, buffers: Math.min(20_000 + records * 3, MOST_BUFFERS) });
try {
  if (!measure(virtuoso, records)) process.exitCode = 1;
} finally {
  await virtuoso.kill();
}
