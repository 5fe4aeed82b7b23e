import type { Format } from '../format.js';

const DOCUMENT =
  "id and (data_node or index_node or master_id or project and title and type = ('Dataset', 'File', 'Aggregation'))";
const ITEM = 'stac_version and properties/(project | source_id | mip_era | experiment_id | variable_id)';

export const ESGF: readonly Format[] = [
  {
    name: 'esgf',
    title: "ESGF's Solr documents and STAC items",
    reader: {
      mapping: 'esgf.yaml',
      signatures: [
        { syntax: 'json', when: `response/docs[${DOCUMENT}]`, records: ['response', 'docs'] },
        { syntax: 'json', when: `gmeta/entries/content[${DOCUMENT}]`, records: ['gmeta', 'entries', 'content'] },
        { syntax: 'json', when: `features[${ITEM}]`, records: ['features'] },
        { syntax: 'json', when: `${DOCUMENT} or ${ITEM}`, withoutContext: true },
        { syntax: 'xml', element: /^doc$/, when: `pairs(*[@name])[${DOCUMENT}]` },
      ],
      emptyAnswers: [{ when: "responseHeader and response/numFound = '0'", cause: 'the search found no records' }],
    },
    writer: {
      syntax: 'json',
      queries: ['model-runs', 'esgf'],
      shapes: ['esgf/common'],
      variants: [
        { name: 'solr', shapes: ['esgf/solr'] },
        { name: 'stac', shapes: ['esgf/stac'] },
      ],
    },
  },
];
