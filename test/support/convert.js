import assert from 'node:assert/strict';
import { Store } from 'oxigraph';
import { convert } from '../../dist/index.js';
import { withPrefixes } from '../../dist/rdf/prefixes.js';

export async function collect(results) {
  const all = [];
  for await (const result of results) all.push(result);
  return all;
}

/** A path stays a path. Markup, bytes or an object become a document in memory. */
export function asInput(source) {
  if (typeof source === 'string' && !/^\s*[<{[@]|\n/.test(source)) return source;
  return {
    name: 'input',
    content: typeof source === 'string' || source instanceof Uint8Array ? source : JSON.stringify(source),
  };
}

export function convertAll(source, to, options = {}) {
  return collect(convert(asInput(source), { to, ...options }));
}

/** Converts a document that holds one readable record. */
export async function convertOne(source, to, options = {}) {
  const results = await convertAll(source, to, options);
  assert.deepEqual(
    results.map(({ error }) => error),
    [undefined],
  );
  return results[0];
}

export function notesOf({ notes }, kind) {
  return notes.filter((note) => note.kind === kind);
}

/** Lifts one record, to be asked about with SPARQL. */
export async function hubOf(source, options = {}) {
  const { text, notes, from, id } = await convertOne(source, 'ntriples', options);
  const store = new Store();
  store.load(text, { format: 'application/n-triples' });
  /** Each `?value` of a pattern about `?dataset`, sorted. */
  const where = (pattern) =>
    store
      .query(withPrefixes(`SELECT ?value { ?dataset a dcat:Dataset . ${pattern} }`))
      .map((row) => row.get('value').value)
      .sort();
  /** The values at the end of a property path from the dataset, sorted. */
  const values = (path) => where(`?dataset ${path} ?value`);
  return { text, notes, from, id, where, values };
}
