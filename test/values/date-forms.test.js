import assert from 'node:assert/strict';
import { literal } from '../../dist/rdf/terms.js';
import { OUTPUT_FUNCTIONS } from '../../dist/values/output.js';

describe('forms of a date', () => {
  for (const [name, date, expected, isFilled = false] of [
    ['dayOrYear', '2020-03', '2020'],
    ['dayOrYear', '2020-03-05T10:00:00Z', '2020-03-05'],
    ['dayOrYear', '-0500', '-0500'],
    ['firstDay', '2020-03', '2020-03-01', true],
    ['monthFirstDate', '2020-03-05', '03/05/2020'],
    ['monthFirstDate', '2020-12', '2020 December'],
    ['utcStart', '2020-03-05T01:00:00+02:00', '2020-03-04T23:00:00Z'],
    ['utcStart', '2020-03-05T01:00:00', '2020-03-05T01:00:00Z', true],
    ['utcEnd', '2020-02', '2020-02-29T23:59:59Z', true],
  ]) {
    it(`gives ${date} as ${expected} with ${name}`, () => {
      const fills = [];
      const [{ value }] = OUTPUT_FUNCTIONS[name](literal(date), (message) => fills.push(message));
      assert.deepEqual([value, fills.length > 0], [expected, isFilled]);
    });
  }
});
