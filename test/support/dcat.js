import { Store } from 'oxigraph';
import { withPrefixes } from '../../dist/rdf/prefixes.js';

/** Turtle with the usual prefixes, and `:` for example.org. */
export const turtle = (body) => withPrefixes(`\nPREFIX : <https://example.org/>\n${body}`);

/** A dataset with what DCAT-AP requires, and the given statements. */
export const dataset = (statements = '', rest = '') =>
  turtle(`:d a dcat:Dataset ; dct:title "Bees" ; dct:description "Counts of bees." ; ${statements} .\n${rest}`);

/** Parses a document strictly, to be asked for each `?value` of a pattern. */
export function graphOf(text, format = 'text/turtle') {
  const store = new Store();
  store.load(text, { format });
  return (pattern) =>
    store
      .query(withPrefixes(`PREFIX : <https://example.org/> SELECT ?value { ${pattern} }`), {
        use_default_graph_as_union: true,
      })
      .map((row) => row.get('value').value)
      .sort();
}
