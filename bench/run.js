// Usage: npm run bench -- [PART...] --corpus DIR --peers DIR [--saxon JAR] [--runs 3]
// docs/benchmarks.md says what each part measures, and how to get the peers.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { benchStylesheets } from './stylesheets.js';

const text = (fallback) => ({ type: 'string', default: fallback });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    corpus: text('../shared/corpus'),
    peers: text('../peers'),
    saxon: text('/usr/share/java/Saxon-HE.jar'),
    runs: text('3'),
  },
});

function script(name, ...parameters) {
  const path = fileURLToPath(new URL(name, import.meta.url));
  if (spawnSync(process.execPath, [path, ...parameters], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}

const PARTS = {
  stylesheets: {
    needs: ['corpus', 'peers', 'saxon'],
    run: () => benchStylesheets({ ...values, records: 2000, runs: Number(values.runs) }),
  },
  store: { needs: ['corpus'], run: () => script('store.js', values.corpus, '--runs', values.runs) },
  'large-record': { run: () => script('large-record.js') },
  serve: { run: () => script('serve.js') },
  streaming: { run: () => script('streaming.js') },
  engine: { run: () => script('engine.js') },
};

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const names = positionals.length > 0 ? positionals : Object.keys(PARTS);
for (const name of names) {
  if (!Object.hasOwn(PARTS, name))
    refuse(`There is no part "${name}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  const absent = PARTS[name].needs?.find((option) => !existsSync(values[option]));
  if (absent) refuse(`${values[absent]} does not exist. Give its place with --${absent}; see docs/benchmarks.md.`);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${availableParallelism()} cores (${cpus()[0].model}), ${memory} GiB, Node ${process.version}`);
for (const name of names) {
  console.log(`\n== ${name}`);
  PARTS[name].run();
}
