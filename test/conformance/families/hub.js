import { Store } from 'oxigraph';

const ONE_DATASET = 'SELECT DISTINCT ?dataset { ?dataset a <http://www.w3.org/ns/dcat#Dataset> }';

/** The hub has no official schema. Oxigraph's strict parsers judge its syntax, and it must hold exactly one dataset. */
const hubSyntax = (format) => () => (documents) =>
  documents.map((text) => {
    const store = new Store();
    try {
      store.load(text, { format, no_transaction: true });
      const datasets =
        store.query(ONE_DATASET, { use_default_graph_as_union: true, results_format: 'text/csv' }).trim().split('\n')
          .length - 1;
      return datasets === 1 ? undefined : `${datasets} datasets`;
    } catch (error) {
      return error.message;
    } finally {
      store.free();
    }
  });

export const targets = [
  { to: 'turtle', judge: hubSyntax('text/turtle') },
  { to: 'trig', judge: hubSyntax('application/trig') },
  { to: 'ntriples', judge: hubSyntax('application/n-triples') },
  { to: 'nquads', judge: hubSyntax('application/n-quads') },
  { to: 'jsonld', judge: hubSyntax('application/ld+json') },
  { to: 'rdfxml', judge: hubSyntax('application/rdf+xml') },
];
