import type { Format } from '../format.js';

export const MODS: readonly Format[] = [
  {
    name: 'mods',
    title: 'MODS',
    reader: {
      mapping: 'mods.yaml',
      signatures: [
        { syntax: 'xml', element: /^mods$/, namespace: /loc\.gov\/mods/ },
        { syntax: 'xml', element: /^mods$/, when: 'titleInfo or identifier' },
      ],
    },
    writer: { syntax: 'xml', queries: ['mods'], shapes: ['mods/mods', 'mods/names', 'mods/subjects'] },
  },
];
