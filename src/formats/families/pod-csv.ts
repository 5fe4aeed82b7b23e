import type { Format } from '../format.js';

/** Columns that few tables have but those of Project Open Data, by field name or by the crosswalk's label. */
const TELLING_COLUMNS = [
  'accessLevel',
  'Public Access Level',
  'bureauCode',
  'programCode',
  'contactPoint',
  'hasEmail',
  'mbox',
  'accrualPeriodicity',
];

export const POD_CSV: readonly Format[] = [
  {
    name: 'pod-csv',
    title: 'Project Open Data spreadsheet (CSV; .xlsx is read too)',
    reader: {
      mapping: 'pod-csv.yaml',
      signatures: [
        { syntax: 'table', columns: [['title', 'description'], TELLING_COLUMNS] },
        {
          syntax: 'table',
          columns: [
            ['title'],
            ['description'],
            ['keyword', 'keywords', 'Tags'],
            ['modified', 'Last Update'],
            ['publisher', 'identifier', 'Unique Identifier'],
          ],
        },
        { syntax: 'table', columns: [['dcat'], ['slug', 'harvest_record_id']] },
      ],
    },
    writer: {
      syntax: 'csv',
      queries: ['pod'],
      shapes: ['pod/values', 'pod/dataset-1.1', 'pod/columns'],
      variants: [
        { name: 'federal', shapes: ['pod/federal'] },
        { name: 'non-federal', shapes: [] },
      ],
    },
  },
];
