import assert from 'node:assert/strict';
import { exampleQueries } from '../../dist/cli/query-text.js';
import { collect } from './convert.js';

export async function pushed(engine, directory) {
  const counts = {};
  for await (const { status, error } of engine.push(directory))
    counts[error ?? status] = (counts[error ?? status] ?? 0) + 1;
  return counts;
}

/** Every example query gives the same rows in the same order. Gives the names of those that have any. */
export async function assertSameAnswers(engine, store) {
  const answered = [];
  for (const { name, sparql } of exampleQueries()) {
    const expected = await store.query(sparql);
    assert.deepEqual(await engine.query(sparql), expected, name);
    if (expected.rows.length > 0) answered.push(name);
  }
  return answered;
}

export async function assertSameExport(engine, store, options) {
  const [actual, expected] = await Promise.all(
    [engine, store].map(async (holder) =>
      (await collect(holder.export(options))).map(({ id, status, notes, text }) => ({ id, status, notes, text })),
    ),
  );
  assert.notEqual(expected.length, 0);
  assert.deepEqual(actual, expected);
}
