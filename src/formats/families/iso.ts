import type { Format, Reader, XmlSignature } from '../format.js';

/** A record with nothing in it, inside a series or a response, only holds the place of one. */
const HAS_CONTENT = '* or not(../..)';

const reader = (signature: Omit<XmlSignature, 'syntax'>): Reader => ({
  mapping: 'iso19115.yaml',
  signatures: [{ syntax: 'xml', when: HAS_CONTENT, ...signature }],
});

const inFolder = (folder: string, names: string): string[] => names.split(' ').map((name) => `${folder}/${name}`);

const COMMON_SHAPES = inFolder(
  'iso19115',
  'values codes citation-parts description extents spatial-representation distribution supplements',
);
const ISO_19139_SHAPES = [
  ...COMMON_SHAPES,
  ...inFolder('iso19139', 'metadata citations identification services content quality'),
];

export const ISO: readonly Format[] = [
  {
    name: 'iso19115-3',
    title: 'ISO 19115-3 XML (mdb)',
    reader: reader({ element: /^(\w+_)?M[DI]_Metadata$/, namespace: /19115\/-[13]\// }),
    writer: {
      syntax: 'xml',
      queries: ['iso19115', 'iso19115-3'],
      shapes: [
        ...COMMON_SHAPES,
        'iso19115/acquisition',
        ...inFolder('iso19115-3', 'namespaces metadata citations identification services content quality'),
      ],
    },
  },
  {
    name: 'iso19115-2',
    title: 'ISO 19115-2 XML (gmi)',
    reader: { ...reader({ element: /^(\w+_)?MI_Metadata$/ }), mapping: 'iso19115-2.yaml' },
    writer: {
      syntax: 'xml',
      queries: ['iso19115', 'iso19139', 'iso19115-2'],
      shapes: [...ISO_19139_SHAPES, 'iso19115/acquisition', 'iso19139/gmi', 'iso19139/mends'],
    },
  },
  {
    name: 'iso19139',
    title: 'ISO 19139 XML (gmd)',
    reader: reader({ element: /^(\w+_)?MD_Metadata$/ }),
    writer: { syntax: 'xml', queries: ['iso19115', 'iso19139'], shapes: [...ISO_19139_SHAPES, 'iso19139/gmd'] },
  },
];
