import assert from 'node:assert/strict';
import { assetPath, readAsset } from '../../dist/assets.js';
import { FORMATS } from '../../dist/formats/registry.js';
import { parseMappingAsset, readMappingSource } from '../../dist/lift/mapping-file.js';
import { compileMapping } from '../../dist/lift/mapping.js';
import { parsedAsset } from '../../dist/parsed-assets.js';

describe('a built-in mapping', () => {
  // In use, a rule is compiled only once a record meets it.
  for (const file of new Set(FORMATS.flatMap(({ reader }) => reader?.mapping ?? []))) {
    it(`${file} compiles whole, as a user's own would`, () => {
      const { files } = readMappingSource(assetPath(`mappings/${file}`), true);
      assert.ok(compileMapping(files).dataset.length > 0);
    });
  }

  it('is read as it is now, also after an edit that the build has not seen', () => {
    const text = readAsset('mappings/oai-dc.yaml');
    assert.deepEqual(parsedAsset(text, parseMappingAsset), parseMappingAsset(text));
    assert.equal(parsedAsset(`${text}\nname: edited\n`, parseMappingAsset).name, 'edited');
  });
});
