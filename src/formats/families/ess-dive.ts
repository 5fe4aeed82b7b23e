import type { Format } from '../format.js';

const ANSWER = "dataset and (id ~ '^ess-dive-' or viewUrl)";

/** Only ESS-DIVE has these. */
const OWN_MARKS = `provider/identifier/propertyID = 'ess-dive' or editor and spatialCoverage/geo/name = 'Northwest'`;

/** Its people have names in parts only, and it takes none of the keys that nearly every other schema.org record has. */
const OWN_OUTLINE = `editor/familyName and provider and creator/familyName and not((editor | creator)/(name | affiliation/*))`;
const FOREIGN_KEYS = 'url | publisher | author | includedInDataCatalog | contactPoint | dateModified | version';

export const ESS_DIVE: readonly Format[] = [
  {
    name: 'ess-dive',
    title: "JSON-LD of ESS-DIVE's Dataset API",
    reader: {
      mapping: 'ess-dive.yaml',
      signatures: [
        { syntax: 'json', when: `result[${ANSWER}] or pageSize and rowStart`, records: ['result'] },
        { syntax: 'json', when: ANSWER },
        { syntax: 'json', when: `(${OWN_MARKS} or ${OWN_OUTLINE}) and not(${FOREIGN_KEYS})` },
      ],
    },
    writer: { syntax: 'json', extension: 'jsonld', queries: ['doe', 'ess-dive'], shapes: ['ess-dive/dataset'] },
  },
];
