import type { Format } from '../format.js';

const DIF_10_PARTS =
  'Entry_ID/Short_Name | Metadata_Dates | Science_Keywords | ScienceKeywords | Organization/Organization_Name | Platform/Short_Name';

export const NASA_DIALECTS: readonly Format[] = [
  {
    name: 'dif10',
    title: 'GCMD DIF 10',
    reader: {
      mapping: 'dif10.yaml',
      signatures: [
        { syntax: 'xml', element: /^DIF$/, when: DIF_10_PARTS },
        { syntax: 'xml', element: /^DIF$/, when: "Metadata_Version ~ '\\b10\\b' and not(Parameters | Data_Center)" },
      ],
    },
    writer: {
      syntax: 'xml',
      queries: ['nasa', 'nasa-xml', 'dif', 'dif10'],
      shapes: ['nasa-xml/values', 'dif/parts', 'dif/dif10', 'dif/dif10-parties', 'dif/dif10-coverage'],
    },
  },
  {
    name: 'dif9',
    title: 'GCMD DIF 9',
    reader: {
      mapping: 'dif9.yaml',
      signatures: [
        { syntax: 'xml', element: /^DIF$/, namespace: /gcmd\.(gsfc\.)?nasa\.gov/ },
        { syntax: 'xml', element: /^DIF$/, when: 'Entry_ID | Entry_Title' },
      ],
    },
    writer: {
      syntax: 'xml',
      queries: ['nasa', 'nasa-xml', 'dif', 'dif9'],
      shapes: ['nasa-xml/values', 'dif/parts', 'dif/dif9'],
    },
  },
  {
    name: 'echo10',
    title: 'NASA ECHO 10 collection',
    reader: {
      mapping: 'echo10.yaml',
      // A granule names its collection in an element of the same name, which holds the names alone.
      signatures: [
        {
          syntax: 'xml',
          element: /^Collection$/,
          when: '(ShortName | DataSetId) and (LongName | Description | InsertTime | LastUpdate | Spatial | Temporal)',
        },
      ],
    },
    writer: {
      syntax: 'xml',
      queries: ['nasa', 'nasa-xml', 'echo10'],
      shapes: ['nasa-xml/values', 'echo10/collection', 'echo10/contacts', 'echo10/content', 'echo10/coverage'],
    },
  },
];
