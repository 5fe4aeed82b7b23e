import type { Format } from '../format.js';

export const FGDC: readonly Format[] = [
  {
    name: 'fgdc',
    title: 'FGDC CSDGM',
    reader: {
      mapping: 'fgdc.yaml',
      signatures: [{ syntax: 'xml', element: /^metadata$/, when: 'idinfo or metainfo or Esri and dataIdInfo' }],
    },
  },
];
