// Every row of every pair's table: `npm run test:crosswalks [-- SOURCE...]`. `npm test` has a rotation of the pairs.
import { SOURCES, TARGETS, Tracing } from '../support/tracing.js';

const total = { pairs: 0, rows: 0, placed: 0, coded: 0, untested: 0, faults: 0 };

for (const from of process.argv.length > 2 ? process.argv.slice(2) : SOURCES) {
  const tracing = new Tracing(from);
  for (const to of TARGETS) {
    const { faults, ...counts } = await tracing.check(to);
    for (const fault of faults) console.log(`${from} to ${to}: ${fault}`);
    for (const [name, amount] of Object.entries({ ...counts, pairs: 1, faults: faults.length })) total[name] += amount;
  }
  total.untested += (await tracing.walker.survey()).untested.length;
  console.log(`up to ${from}:`, JSON.stringify(total));
}
process.exitCode = total.faults > 0 ? 1 : 0;
