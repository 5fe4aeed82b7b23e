import type { Format, RdfSignature } from '../format.js';

const DATASETS = ['dcat:Dataset', 'dcat:DatasetSeries'];
const RECORD = { syntax: 'rdf', attached: ['foaf:primaryTopic'] } as const;

const SIGNATURES: readonly RdfSignature[] = [
  {
    ...RECORD,
    types: DATASETS,
    listedBy: ['dataset'],
    when: 'title or (description or distribution) and not(schema:name)',
  },
  // A service that a distribution comes through, or a dataset that is merely mentioned, is a part of another record.
  { ...RECORD, types: [...DATASETS, 'dcat:DataService'], when: 'not(schema:name)', outermostOnly: true },
];

export const DCAT: readonly Format[] = [
  {
    name: 'dcat',
    title: 'DCAT (writes DCAT-AP 3)',
    reader: { mapping: 'dcat.yaml', signatures: SIGNATURES },
    writer: {
      syntax: 'rdf',
      queries: ['dcat'],
      shapes: ['dataset', 'agents', 'distribution', 'works', 'quality', 'values', 'extensions'].map(
        (topic) => `dcat/${topic}`,
      ),
    },
  },
];
