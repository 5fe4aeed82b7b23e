import assert from 'node:assert/strict';
import { join } from 'node:path';
import { hubOf } from '../support/convert.js';
import { folderWith } from '../support/files.js';

const folder = folderWith({
  'base.yaml': 'dataset: [{ from: about, to: dct:description }, { from: kind, to: dcat:keyword }]',
  'dialect.yaml': `extends: base.yaml
dataset:
  - from: about/labelled('Version|Free Tag|Colour')
    rules:
      - { from: lead, to: dct:title }
      - { from: Version, to: dcat:version }
      - { from: FreeTag, to: dcat:keyword }
  - { from: "kind[. = 'packed']", as: skip }`,
});
const lift = (about) =>
  hubOf(`<item><kind>packed</kind><about>${about}</about></item>`, { mapping: join(folder, 'dialect.yaml') });

describe('a text with labelled parts', () => {
  it('is read part by part, and a part that no rule takes is reported', async () => {
    const { values, notes } = await lift('Tides, version: old Version: 2, Free Tag=ebb Colour: blue Free Tag:');
    assert.deepEqual(values('dct:title | dcat:version | dcat:keyword | dct:description'), [
      '2',
      'Tides, version: old',
      'ebb',
    ]);
    assert.deepEqual(
      notes.map(({ path, value }) => [path, value]),
      [['/item/about/Colour', 'blue']],
    );
  });

  it('stays whole when it has no label', async () => {
    assert.deepEqual((await lift('SubVersion: 2')).values('dct:description'), ['SubVersion: 2']);
  });
});
