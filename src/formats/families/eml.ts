import type { Format } from '../format.js';

const SHAPES = ['eml', 'parties', 'coverage', 'methods', 'entities', 'attributes'].map((name) => `eml/${name}`);

export const EML: readonly Format[] = [
  {
    name: 'eml',
    title: 'Ecological Metadata Language',
    reader: {
      mapping: 'eml.yaml',
      signatures: [
        { syntax: 'xml', element: /^eml$/, namespace: /ecoinformatics\.org/ },
        { syntax: 'xml', element: /^eml$/, when: 'dataset or @packageId' },
      ],
    },
    writer: { syntax: 'xml', queries: ['eml'], shapes: SHAPES },
  },
];
