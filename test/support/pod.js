import { convertOne } from './convert.js';

export const CODES = { 'bureau-code': '999:10', 'program-code': '999:001' };

/** A dataset with just what the federal schema requires, and the given fields. */
export const podDataset = (fields = {}) => ({
  identifier: 'tides-1',
  title: 'Harbour tides',
  description: 'Tide heights in the harbour, measured every ten minutes since the new pier was built.',
  keyword: ['tides'],
  modified: '2021-03-04',
  publisher: { name: 'Harbour Office' },
  contactPoint: { fn: 'Ada Quill', hasEmail: 'mailto:ada@example.org' },
  accessLevel: 'public',
  bureauCode: ['999:10'],
  programCode: ['999:001'],
  ...fields,
});

export const podCatalog = (fields) => ({
  conformsTo: 'https://project-open-data.cio.gov/v1.1/schema',
  dataset: [podDataset(fields)],
});

const withoutTypes = (key, value) => (key === '@type' ? undefined : value);

/** Converts one record to POD 1.1. `dataset` is its entry without any `@type`, and `filled` the paths reported as such. */
export async function toPod(source, options = {}) {
  const result = await convertOne(source, 'pod-1.1', options);
  const filled = result.notes.filter(({ kind }) => kind === 'filled').map(({ path }) => path);
  return { ...result, dataset: JSON.parse(result.text, withoutTypes).dataset[0], filled };
}
