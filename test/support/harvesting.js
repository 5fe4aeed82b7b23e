import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import Database from 'libsql';
import { openStore } from '../../dist/index.js';
import { Catalogue, PROTOCOLS } from './catalogues.js';
import { collect } from './convert.js';
import { CLI, folderWith } from './files.js';
import { webServer } from './web-server.js';

const opened = [];
export const closeAll = () => Promise.all(opened.splice(0).map((thing) => thing.close()));

export async function serving(answer) {
  opened.push(await webServer(answer));
  return opened.at(-1);
}

/** A catalogue that is served in a protocol. `site.fault(reply, url)` may send something else in a reply's place. */
export async function siteOf(protocol, catalogue = new Catalogue()) {
  const { path, answer } = PROTOCOLS[protocol];
  const site = await serving(async (url, request) => {
    const reply = answer(url, catalogue, request);
    return (await site.fault?.(reply ?? {}, url, request)) || reply;
  });
  return Object.assign(site, { catalogue, url: site.origin + path });
}

export function rowsIn(directory, sql) {
  const database = new Database(join(directory, 'store.sqlite'));
  try {
    return database.prepare(sql).raw().all();
  } finally {
    database.close();
  }
}

export function titlesIn(directory) {
  const rows = rowsIn(directory, "SELECT body FROM statements WHERE predicate = 'http://purl.org/dc/terms/title'");
  return rows.map(([body]) => /<#dataset>\t"(.*)"/.exec(body)[1]).sort();
}

/** A new store. Its `harvest` gives the last run, with the records' `results` and its `counts` that are not zero. */
export async function newStore() {
  const directory = join(folderWith(), 'store');
  const store = await openStore(directory);
  opened.push(store);
  async function harvest(source, options) {
    let run;
    const results = await collect(store.harvest(source, { retries: 0, onRun: (ended) => (run = ended), ...options }));
    const counts = ['added', 'changed', 'unchanged', 'deleted', 'failed'].map((name) => [name, run[name]]);
    return { ...run, results, counts: Object.fromEntries(counts.filter(([, count]) => count > 0)) };
  }
  return { directory, store, harvest, titles: () => titlesIn(directory) };
}

/** The command in a process of its own, which leaves this one free to serve it. `shell` comes before it. */
export function start(parameters, { env, shell } = {}) {
  const command = [process.execPath, CLI, ...parameters];
  const [program, ...rest] = shell ? ['sh', '-c', `${shell}; exec "$@"`, 'sh', ...command] : command;
  const child = spawn(program, rest, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]).then(
    ([stdout, stderr, [status, signal]]) => ({ stdout, stderr, status, signal }),
  );
  return Object.assign(ended, { child });
}
