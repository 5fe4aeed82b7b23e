import assert from 'node:assert/strict';
import { notesOf } from '../support/convert.js';
import { valueAt } from '../support/pod-crosswalk.js';
import { toPod } from '../support/pod.js';

const ckan = (fields) => ({
  name: 'ferry-times',
  title: 'Ferry times',
  metadata_modified: '2020-01-02T03:04:05',
  license_id: 'cc-by',
  ...fields,
});

describe("POD's last resorts for a CKAN package", () => {
  for (const [field, fields, key, expected] of [
    ['description', {}, 'description', 'Ferry times'],
    ['publisher/name', { author: 'Transit Office', maintainer: 'Lu Oar' }, 'publisher', 'Transit Office'],
    ['publisher/name', { maintainer: 'Lu Oar' }, 'publisher', 'Lu Oar'],
    ['keyword/0', { groups: [{ name: 'transport' }] }, 'keyword', 'transport'],
    ['keyword/0', { spatial: '{"type":"Point","coordinates":[4,52]}' }, 'keyword', 'geospatial'],
  ]) {
    it(`fills ${field} with "${expected}", unless --set ${key} is given`, async () => {
      const { dataset, filled } = await toPod(ckan(fields));
      assert.equal(valueAt(dataset, field), expected);
      assert.ok(filled.includes(`/${key}`));
      assert.equal(valueAt((await toPod(ckan(fields), { set: { [key]: 'Given' } })).dataset, field), 'Given');
    });
  }

  it('makes up neither a publisher nor a keyword', async () => {
    const missing = notesOf(await toPod(ckan()), 'missing').map(({ path }) => path);
    assert.deepEqual(
      missing.filter((path) => /publisher|keyword/.test(path)),
      ['/keyword', '/publisher/name'],
    );
  });
});
