import type { Format } from '../format.js';

const CSDGM_SHAPES = [
  'fgdc/metadata',
  'fgdc/common',
  'fgdc/quality',
  'fgdc/spatial-organization',
  'fgdc/spatial-reference',
  'fgdc/projections',
  'fgdc/entities',
  'fgdc/distribution',
];

export const FGDC: readonly Format[] = [
  {
    name: 'fgdc',
    title: 'FGDC CSDGM',
    reader: {
      mapping: 'fgdc.yaml',
      signatures: [{ syntax: 'xml', element: /^metadata$/, when: 'idinfo or metainfo or Esri and dataIdInfo' }],
    },
    writer: { syntax: 'xml', queries: ['fgdc'], shapes: CSDGM_SHAPES },
  },
];
