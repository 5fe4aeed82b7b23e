import type { Format } from '../format.js';

const PACKAGE = `(name or title or id) and not(accessLevel and not(resources)) and (owner_org or license_id or license_title
  or metadata_modified or num_resources or extras/key or resources/package_id or name and notes and not(identifier))`;

export const CKAN: readonly Format[] = [
  {
    name: 'ckan',
    title: 'CKAN and DKAN packages',
    reader: {
      mapping: 'ckan.yaml',
      signatures: [
        { syntax: 'json', when: `result/results[${PACKAGE}] or result/count`, records: ['result', 'results'] },
        { syntax: 'json', when: `result[${PACKAGE}] or success and result/name`, records: ['result'] },
        { syntax: 'json', when: `results[${PACKAGE}]`, records: ['results'] },
        { syntax: 'json', when: PACKAGE },
      ],
      emptyAnswers: [
        {
          when: "success = 'false' and error and not(result)",
          cause: "CKAN's API answered with an error",
          detail: 'error/__type | error/message | error[not(*)]',
        },
        {
          when: "success = 'true' and result[1][not(*)]",
          cause: "CKAN's answer holds only the names of datasets. Ask package_search or package_show for the records",
        },
      ],
    },
    writer: { syntax: 'json', queries: ['ckan'], shapes: ['ckan/package', 'ckan/extras'] },
  },
];
