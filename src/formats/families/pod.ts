import type { Format } from '../format.js';

export const POD: readonly Format[] = [
  {
    name: 'pod-1.1',
    title: 'Project Open Data 1.1 (DCAT-US data.json)',
    reader: {
      mapping: 'pod-1.1.yaml',
      signatures: [
        {
          syntax: 'json',
          when: "conformsTo ~ 'project-open-data' and not(title and identifier) or dataset/accessLevel",
          records: ['dataset'],
        },
        {
          syntax: 'json',
          when: 'accessLevel and (publisher/name or contactPoint/(fn | hasEmail) or distribution/(downloadURL | mediaType))',
        },
      ],
    },
    writer: {
      syntax: 'json',
      queries: ['pod'],
      shapes: ['pod/values', 'pod/dataset-1.1'],
      variants: [
        { name: 'federal', shapes: ['pod/federal'] },
        { name: 'non-federal', shapes: [] },
      ],
    },
  },
  {
    name: 'pod-1.0',
    title: 'Project Open Data 1.0',
    reader: {
      mapping: 'pod-1.0.yaml',
      signatures: [
        {
          syntax: 'json',
          when: '(title or identifier) and (accessLevel or mbox or dataDictionary or webService)',
        },
      ],
    },
    writer: { syntax: 'json', queries: ['pod', 'pod-1.0'], shapes: ['pod/values', 'pod/dataset-1.0'] },
  },
];
