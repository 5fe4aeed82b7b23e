// Lets `npm start` and `npm test` work on a fresh clone, and skips what is already up to date.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, process.stderr] });
  if (status !== 0) process.exit(status ?? 1);
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}
const sources = readdirSync('src', { recursive: true }).map((name) => changedAt(join('src', name)));
if (changedAt('dist/cli/main.js') < Math.max(...sources)) run('npm run --silent build');
