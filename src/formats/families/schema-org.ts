import type { Format, Reader } from '../format.js';

/** What DataCite and repositories call a deposit that is no dataset. */
const OTHER_DEPOSITS = [
  ...['Article', 'AudioObject', 'Book', 'Chapter', 'Collection', 'CreativeWork', 'ImageObject', 'MediaObject'],
  ...['Report', 'ScholarlyArticle', 'SoftwareApplication', 'SoftwareSourceCode', 'Thesis', 'VideoObject'],
].map((type) => `schema:${type}`);

const SCHEMA_ORG_READER: Reader = {
  mapping: 'schema-org.yaml',
  signatures: [
    {
      syntax: 'rdf',
      types: ['schema:Dataset', 'schema:DataFeed'],
      // CDIF types the metadata record as a dataset too, and a feed may be a mere list of datasets.
      when: "not(additionalType ~ 'CatalogRecord$' or dataFeedElement/(. | item)/@type = 'Dataset')",
      outermostOnly: true,
      standsAlone: 'name and description',
    },
    {
      syntax: 'rdf',
      types: OTHER_DEPOSITS,
      // An article's page that leads to a dataset is read for the dataset, unless DataCite wrote it.
      when: `name and (. | identifier | identifier/value) ~ '(doi\\.org/|^doi:|^)10\\.\\d+/'
        and (schemaVersion ~ 'datacite' or provider/name = 'datacite' or not(*/@type = 'Dataset'))`,
      outermostOnly: true,
    },
  ],
};

const LOWERING = {
  isPublished: true,
  queries: ['schema-org'],
  shapes: ['dataset', 'agents', 'coverage', 'files', 'subjects', 'works'].map((topic) => `schema-org/${topic}`),
};

export const SCHEMA_ORG: readonly Format[] = [
  {
    name: 'schema-org',
    title: 'schema.org Dataset JSON-LD',
    reader: SCHEMA_ORG_READER,
    writer: { syntax: 'json', extension: 'jsonld', ...LOWERING },
  },
  {
    name: 'html',
    title: 'A landing page with schema.org markup',
    reader: SCHEMA_ORG_READER,
    writer: { syntax: 'html', ...LOWERING },
  },
];
