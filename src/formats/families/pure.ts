import type { Format } from '../format.js';

/** The web service has the same frame for people, projects and articles, whose type tells them apart. */
const IS_DATASET = `(
  info/createdDate and workflow
  or (uuid or pureId) and (personAssociations or managingOrganisationalUnit or managingOrganization or publicationDate/year)
  or (uuid or pureId) and title and (visibility/key or type/uri ~ '^/dk/atira/' or systemName)
) and not(type/uri ~ '^/dk/atira/pure/(?!dataset)') and not(systemName[. != 'DataSet'])`;

export const PURE: readonly Format[] = [
  {
    name: 'pure',
    title: 'Pure datasets',
    reader: {
      mapping: 'pure.yaml',
      signatures: [
        { syntax: 'xml', element: /^dataset$/, namespace: /pure\.atira\.dk/ },
        {
          syntax: 'xml',
          element: /^dataset$/,
          when: 'managingOrganisation/@* or managingOrganisation or availableDate/year',
        },
        { syntax: 'json', when: `items[${IS_DATASET}]`, records: ['items'] },
        { syntax: 'json', when: IS_DATASET },
      ],
    },
  },
];
