// The main job on the fictional examples: harvest, export, query.
import { crosslift } from './run-cli.js';

const SELECT_ONE = 'SELECT ?d { ?d bibo:doi "10.5072/marram.tides.2023" }';
const STORE = ['--store', '.crosslift/demo'];

crosslift('harvest', 'examples/records', ...STORE);
crosslift('export', '--to', 'schema-org', '--select', SELECT_ONE, ...STORE);
crosslift('query', 'datasets', ...STORE);
console.log(
  `\nTo go on, \`npm link\` puts crosslift on your PATH. Then browse these records: crosslift serve ${STORE.join(' ')}`,
);
