// Holds the report against the bytes of the output. The sources are the examples, with fields removed, repeated and
// added at random, and with values replaced by tracers. SEED and RUNS in the environment try other records.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { convert, formats } from '../../dist/index.js';
import { collect } from '../support/convert.js';
import { ROOT } from '../support/files.js';
import { traced } from '../support/tracing/documents.js';
import { sparedIn } from '../support/tracing/spared.js';
import { Tracing, edits } from '../support/tracing/tracers.js';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 1);
const EXAMPLES = join(ROOT, 'examples/records');
const TARGETS = formats().flatMap(({ name, write }) => (write ? name : []));
/** Each target gets every other source, and each source half of the targets. Two runs cover every pair. */
const STRIDE = 2;

/** How the report fails one tracer, or nothing. */
function faultOf({ text, pattern }, output, notes) {
  const isWritten = pattern.test(output);
  const isNamed = notes.some(({ path, value, message }) => pattern.test(`${path} ${value} ${message}`));
  if (!isWritten && !isNamed) return `${text} is neither in the output nor in a note`;
  // A note on a value that arrived in part quotes all of it.
  const own = notes.filter(({ value }) => pattern.test(value ?? ''));
  if (isWritten && own.length > 0 && own.every(({ kind }) => kind !== 'changed'))
    return `${text} is in the output, and reported as ${own[0].kind} at ${own[0].path}`;
}

describe('the report of a generated record', () => {
  const originals = readdirSync(EXAMPLES).map((name) => ({ name, text: readFileSync(join(EXAMPLES, name), 'utf8') }));
  originals.push({ ...originals.find(({ name }) => name.endsWith('.ttl')), name: 'the-same.dcat.rdf' });
  const seen = { written: 0, lost: 0, converted: 0, failed: 0 };

  async function faultsIn(to, plan, turn) {
    const sources = originals
      .filter((_, index) => (index + turn) % STRIDE === 0)
      .map(({ name, text }, index) => {
        const tracing = new Tracing(plan, text, index * 7);
        const content = traced(name, text, tracing, sparedIn(name.split('.').slice(1, -1).join('.')));
        return { name, content, tracers: tracing.tracers };
      });
    const results = await collect(convert(sources, { to }));
    return sources.flatMap(({ name, tracers }) => {
      const records = results.filter(({ input }) => input === name);
      // An edit may take away what shows the format, or make the record a restricted one.
      const error = records.find((record) => record.error)?.error;
      seen[error ? 'failed' : 'converted']++;
      if (error) return /unexpected|read back/.test(error) ? `${name}: ${error}` : [];
      const output = records.map(({ text }) => text).join('\n');
      const notes = records.flatMap((record) => record.notes).filter(({ kind }) => !/filled|missing/.test(kind));
      for (const { pattern } of tracers) seen[pattern.test(output) ? 'written' : 'lost']++;
      return tracers.flatMap((tracer) => faultOf(tracer, output, notes) ?? []).map((fault) => `${name}: ${fault}`);
    });
  }

  for (const [index, to] of TARGETS.entries()) {
    it(`names each value that ${to} lacks, and none that it has`, async () => {
      let turn = SEED + index;
      const isWhole = fc.asyncProperty(edits, async (plan) => assert.deepEqual(await faultsIn(to, plan, turn++), []));
      // A fault names its record and its tracer, so there is nothing for shrinking to find.
      await fc.assert(isWhole, { seed: SEED * 100 + index, numRuns: RUNS, endOnFailure: true });
    });
  }

  it('was tried on thousands of values of either fate', () => {
    assert.ok(seen.written > 5000 && seen.lost > 5000 && seen.failed < seen.converted / 20, JSON.stringify(seen));
  });
});
