import type { Format } from '../format.js';

const DATACITE_SHAPES = ['datacite/resource', 'datacite/parts', 'datacite/people', 'datacite/relations'];

export const DATACITE: readonly Format[] = [
  {
    name: 'datacite-xml',
    title: 'DataCite XML',
    reader: {
      mapping: 'datacite-xml.yaml',
      signatures: [
        { syntax: 'xml', element: /^resource$/, namespace: /datacite\.org\/schema\/kernel/ },
        { syntax: 'xml', element: /^resource$/, when: 'titles/title and (creators or publicationYear)' },
      ],
    },
    writer: {
      syntax: 'xml',
      queries: ['datacite'],
      shapes: [...DATACITE_SHAPES, 'datacite/xml'],
      variants: [
        { name: '4.7', shapes: ['datacite/kernel-4.7'] },
        { name: '4.1', shapes: ['datacite/kernel-4.1'] },
      ],
    },
  },
  {
    name: 'datacite-json',
    title: 'DataCite JSON',
    reader: {
      mapping: 'datacite-json.yaml',
      signatures: [
        { syntax: 'json', when: "data[type = 'dois' or attributes/(doi | titles)]", records: ['data', 'attributes'] },
        { syntax: 'json', when: "type = 'dois' or attributes/titles", records: ['attributes'] },
        {
          syntax: 'json',
          when: "titles/title or creators/(name | familyName) and (doi or types) or schemaVersion ~ 'datacite' and doi",
        },
      ],
    },
    writer: { syntax: 'json', queries: ['datacite'], shapes: [...DATACITE_SHAPES, 'datacite/json'] },
  },
];
