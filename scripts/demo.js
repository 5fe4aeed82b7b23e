// The main job on the fictional examples: harvest, query, export.
import { spawnSync } from 'node:child_process';

const SELECT_ONE = 'SELECT ?d { ?d bibo:doi "10.5072/marram.tides.2023" }';
const STORE = ['--store', '.crosslift/demo'];

function crosslift(...parameters) {
  console.log(`\n$ crosslift ${parameters.map((text) => (text.includes(' ') ? `'${text}'` : text)).join(' ')}`);
  const { status } = spawnSync(process.execPath, ['dist/cli/main.js', ...parameters], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

crosslift('harvest', 'examples/records', ...STORE);
crosslift('query', 'datasets', ...STORE);
crosslift('export', '--to', 'schema-org', '--select', SELECT_ONE, ...STORE);
