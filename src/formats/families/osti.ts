import type { Format } from '../format.js';

const RECORD = `osti_id | site_input_code | site_ownership_code | contract_nos | doe_contract_number | sponsoring_organization
  | originating_research_org | creatorsblock | .[dataset_type][site_url | sponsor_org | publication_date]
  | .[product_type][access_limitations | site_url | persons]`;

const QUERIES = ['doe', 'osti'];

export const OSTI: readonly Format[] = [
  {
    name: 'osti-xml',
    title: "OSTI E-Link 241.6, and OSTI's search answers as XML",
    reader: { mapping: 'osti.yaml', signatures: [{ syntax: 'xml', element: /^record$/, when: RECORD }] },
    writer: { syntax: 'xml', queries: QUERIES, shapes: ['osti/common', 'osti/xml'] },
  },
  {
    name: 'osti-json',
    title: "OSTI E-Link 2, and OSTI's search answers as JSON",
    reader: {
      mapping: 'osti.yaml',
      signatures: [
        { syntax: 'json', when: `records[${RECORD}]`, records: ['records'] },
        { syntax: 'json', when: `record[${RECORD}]`, records: ['record'] },
        { syntax: 'json', when: RECORD, withoutContext: true },
      ],
    },
    writer: { syntax: 'json', queries: QUERIES, shapes: ['osti/common', 'osti/json'] },
  },
];
