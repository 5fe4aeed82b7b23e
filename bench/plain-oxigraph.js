// What a first answer costs without Crosslift: load all statements into Oxigraph in its fastest way, and ask.
//
//   node bench/plain-oxigraph.js STATEMENTS.nt QUERY.rq
import { createReadStream, readFileSync } from 'node:fs';
import { Store } from 'oxigraph';

const [statements, query] = process.argv.slice(2);
const store = new Store();
let rest = '';
for await (const chunk of createReadStream(statements, { encoding: 'utf8', highWaterMark: 1 << 22 })) {
  const end = chunk.lastIndexOf('\n') + 1;
  if (end > 0)
    store.load(rest + chunk.slice(0, end), { format: 'application/n-triples', no_transaction: true, lenient: true });
  rest = end > 0 ? chunk.slice(end) : rest + chunk;
}
process.stdout.write(store.query(readFileSync(query, 'utf8'), { results_format: 'text/csv' }));
