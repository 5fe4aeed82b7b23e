// Tables of cases for an XML format. Each table is converted in one batch.
import assert from 'node:assert/strict';
import { Store } from 'oxigraph';
import { convert } from '../../dist/index.js';
import { withPrefixes } from '../../dist/rdf/prefixes.js';
import { asInput, collect } from './convert.js';

/** XML on one line, so that a test can look for a piece of it. */
export const compact = (xml) => xml.replace(/>\s+</g, '><').trim();

function eachCase(cases, record, options, check) {
  let results;
  before(async () => {
    const inputs = Object.values(cases).map(([source]) => asInput(record(source)));
    results = await collect(convert(inputs, options));
    assert.equal(results.length, inputs.length);
  });
  Object.entries(cases).forEach(([name, [, ...expected]], index) => {
    it(name, () => {
      assert.equal(results[index].error, undefined);
      check(results[index], ...expected);
    });
  });
}

/** A case is a part of a record, and what each property path from the dataset then leads to, sorted. */
export function liftsTo(record, cases) {
  eachCase(cases, record, { to: 'ntriples' }, ({ text }, expected) => {
    const store = new Store();
    store.load(text, { format: 'application/n-triples' });
    for (const [path, values] of Object.entries(expected)) {
      const rows = store.query(withPrefixes(`SELECT ?value { ?dataset a dcat:Dataset ; ${path} ?value }`));
      const found = rows.map((row) => row.get('value').value.replace(/^(urn:crosslift:ns#\w+|.*(Code|-right))\//, ''));
      assert.deepEqual(found.sort(), [values].flat(), path);
    }
  });
}

/** A case is a part of a record, and the pieces that the output has. With none, it has the part itself. */
export function convertsTo(options, record, cases) {
  const filled = Object.entries(cases).map(([name, [source, ...pieces]]) => [
    name,
    [source, ...(pieces.length > 0 ? pieces : [source])],
  ]);
  eachCase(Object.fromEntries(filled), record, options, ({ text }, ...pieces) => {
    for (const piece of pieces) {
      if (piece instanceof RegExp) assert.match(compact(text), piece);
      else assert.ok(compact(text).includes(compact(piece)), `${compact(piece)}\nis not in\n${text}`);
    }
  });
}
