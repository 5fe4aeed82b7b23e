import assert from 'node:assert/strict';
import { CODES, toPod } from './pod.js';

export const FILLED = true;

/** Nests text in the elements of a path: `nest('a/b', 'x')` is `<a><b>x</b></a>`. */
export const nest = (path, ...contents) =>
  path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, contents.join(''));

export const valueAt = (json, path) => path.split('/').reduce((value, key) => value?.[key], json);

/** A row is a field of POD, the case, the parts of the source record, the value, and whether that is reported as filled. */
export function itFollowsRows(rows, recordOf) {
  it('conformsTo and dataset: the catalogue', async () => {
    const { conformsTo, dataset } = JSON.parse((await toPod(recordOf())).text);
    assert.deepEqual([conformsTo, dataset.length], ['https://project-open-data.cio.gov/v1.1/schema', 1]);
  });

  for (const [field, name, parts, expected, isFilled = false] of rows) {
    it(`${field}: ${name}`, async () => {
      const { dataset, filled } = await toPod(recordOf(parts), { set: CODES });
      assert.deepEqual(valueAt(dataset, field), expected);
      const path = `/${field.replace(/\/\d+/, '')}/`;
      const isReported = filled.some((place) => path.startsWith(`${place}/`));
      assert.equal(isReported, isFilled, `the report has as filled: ${filled.join(', ')}`);
    });
  }
}
