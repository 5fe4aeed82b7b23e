import type { Format } from '../format.js';

/** In these places Dublin Core says more about another record, and is none itself. */
const STANDS_ALONE = "not(../name() ~ '(about|extension)$') and not(../../name() = 'additionalMetadata')";

export const DUBLIN_CORE: readonly Format[] = [
  {
    name: 'oai-dc',
    title: 'Dublin Core, as OAI-PMH has it',
    reader: {
      mapping: 'oai-dc.yaml',
      signatures: [
        { syntax: 'xml', element: /^dc$/, namespace: /\/oai_dc\/?$|dc-schema/, when: STANDS_ALONE },
        { syntax: 'xml', element: /^(Summary|Brief)?Record$/, namespace: /opengis\.net\/cat\/csw/ },
        // Qualified Dublin Core has no root of its own, so each repository names one.
        {
          syntax: 'xml',
          element: /^(dc|oai_dc|qdc|qualifieddc|simpledc|dcterms)$/i,
          when: `(title or identifier) and ${STANDS_ALONE}`,
        },
        { syntax: 'xml', element: /^metadata$/, namespace: /dublincore\.org\/documents/, when: 'title' },
      ],
    },
    writer: { syntax: 'xml', queries: ['oai-dc'], shapes: ['oai-dc/dc'] },
  },
];
