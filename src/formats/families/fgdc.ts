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
    name: 'fgdc-mercury',
    title: 'FGDC CSDGM with the Mercury and CDIAC extension',
    reader: {
      mapping: 'fgdc-mercury.yaml',
      signatures: [
        { syntax: 'xml', element: /^metadata$/, namespace: /purl\.org\/ornl\/schema\/mercury/ },
        { syntax: 'xml', element: /^metadata$/, when: 'mercury or CDIAC' },
      ],
    },
    writer: { syntax: 'xml', queries: ['fgdc', 'fgdc-mercury'], shapes: [...CSDGM_SHAPES, 'fgdc/mercury'] },
  },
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
