import assert from 'node:assert/strict';
import { date } from '../../dist/values/dates.js';
import { identifier } from '../../dist/values/identifiers.js';

const input = (text, args = {}) => ({ text, args, remark: () => {} });

describe('values as web pages spell them', () => {
  it("reads Java's default form of a date", () => {
    assert.equal(date(input('Tue Feb 09 00:21:10 EST 2021')).value, '2021-02-09T00:21:10-05:00');
  });

  for (const scheme of ['https://registry.identifiers.org/registry/ror', 'http://purl.org/spar/datacite/ror']) {
    it(`knows the scheme ${scheme}`, () => {
      const fields = identifier(input('012345678', { scheme: [scheme] }));
      assert.deepEqual(
        [fields['cl:scheme'].value, fields['schema:sameAs'].value],
        ['ROR', 'https://ror.org/012345678'],
      );
    });
  }
});
