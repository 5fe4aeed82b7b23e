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
  {
    ...RECORD,
    types: [...DATASETS, 'dcat:DataService'],
    listedBy: ['service', 'datasetSeries'],
    when: 'not(schema:name)',
    outermostOnly: true,
  },
];

/** What only DCAT-US 3 says. RDF with none of it is plain DCAT. */
const US_TERMS = `(. | distribution)/(accessRestriction | useRestriction | cuiRestriction | liabilityStatement | program
  | geographicBoundingBox | supportedSchema | metadataDistribution)`;

const PLAIN_JSON = { syntax: 'json', withoutContext: true } as const;

export const DCAT: readonly Format[] = [
  {
    name: 'dcat-us-3',
    title: 'DCAT-US 3 (writes the JSON of its schema)',
    reader: {
      mapping: 'dcat-us-3.yaml',
      signatures: [
        {
          ...PLAIN_JSON,
          // A catalogue with services or series is read as JSON-LD, which finds those too.
          when: `dataset and (conformsTo/title ~ 'DCAT-US' or @type = 'Catalog' or dataset/contactPoint/fn)
            and not((service or datasetSeries) and @type = 'Catalog')`,
          records: ['dataset'],
        },
        { ...PLAIN_JSON, when: "title and not(dataset) and (@type = 'Dataset' or identifier and contactPoint/fn)" },
        { ...RECORD, types: DATASETS, listedBy: ['dataset'], when: `title and ${US_TERMS}` },
      ],
    },
    writer: { syntax: 'json', queries: ['dcat', 'dcat-us-3'], shapes: ['dcat-us-3/dataset', 'dcat-us-3/parts'] },
  },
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
