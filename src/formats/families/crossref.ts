import type { Format } from '../format.js';

/** The database around a record, the work that a component belongs to, and what Crossref itself adds to an answer. */
const context = /^(database_metadata|doi_data|crm-item)$/;
const NOT_NESTED = "not(../../name() = 'dataset')";

export const CROSSREF: readonly Format[] = [
  {
    name: 'crossref',
    title: 'Crossref deposit (unixref and the REST API are read too)',
    reader: {
      mapping: 'crossref.yaml',
      signatures: [
        { syntax: 'xml', element: /^(dataset|component)$/, namespace: /crossref\.org/, when: NOT_NESTED, context },
        // The oldest unixref has no namespace.
        { syntax: 'xml', element: /^(dataset|component)$/, when: `doi_data/doi and ${NOT_NESTED}`, context },
        {
          syntax: 'xml',
          element: /^database$/,
          when: 'database_metadata/doi_data and not(dataset or component_list)',
          context,
        },
        { syntax: 'json', when: "message-type = 'work-list'", records: ['message', 'items'] },
        { syntax: 'json', when: "message-type = 'work'", records: ['message'] },
        { syntax: 'json', when: 'items/DOI and items/(member | deposited)', records: ['items'] },
        { syntax: 'json', when: "DOI and (source = 'Crossref' or member and prefix or deposited/date-parts)" },
      ],
      emptyAnswers: [
        {
          when: "message-type and status = ('failed', 'error')",
          cause: "an error from Crossref's API",
          detail: 'message/message | message',
        },
      ],
    },
    writer: {
      syntax: 'xml',
      queries: ['crossref'],
      shapes: ['crossref/head', 'crossref/parts', 'crossref/people'],
      variants: [
        { name: 'dataset', shapes: ['crossref/dataset'] },
        { name: 'component', shapes: ['crossref/component'] },
      ],
    },
  },
];
