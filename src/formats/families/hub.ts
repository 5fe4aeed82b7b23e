import type { Format, RdfSyntax, Reader } from '../format.js';

const HUB_READER: Reader = {
  signatures: [{ syntax: 'rdf', types: ['dcat:Dataset'], when: 'foaf:isPrimaryTopicOf/cl:sourceFormat' }],
};

const hub = (name: RdfSyntax, syntax: string): Format => ({
  name,
  title: `The hub as ${syntax}`,
  reader: HUB_READER,
  writer: { syntax: 'hub' },
});

export const HUB: readonly Format[] = [
  hub('turtle', 'Turtle'),
  hub('trig', 'TriG'),
  hub('ntriples', 'N-Triples'),
  hub('nquads', 'N-Quads'),
  hub('jsonld', 'JSON-LD'),
  hub('rdfxml', 'RDF/XML'),
];
