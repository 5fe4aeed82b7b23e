import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { assetPath, readAsset } from '../../dist/assets.js';
import { MAPPED_FORMATS, fieldsFile, savedFields } from '../../dist/derived/saved-fields.js';
import { BLOCK, fieldPages } from '../../scripts/field-pages.js';
import { DIGESTS, asTsv, digestOf, tryFields } from '../../scripts/field-rows.js';
import { crosslift, folderWith } from '../support/files.js';

const TRIED_ANEW = ['datacite-xml', 'pod-1.1', 'pod-csv', 'schema-org'];
const stale = (path, flag = '') => `${path} is stale: run npm run generate${flag}`;

describe('the field tables', () => {
  it("were made from each format's present mappings, queries and shapes", () => {
    const saved = JSON.parse(readAsset(DIGESTS));
    const changed = MAPPED_FORMATS.filter((format) => saved[format.name] !== digestOf(format)).map(({ name }) =>
      fieldsFile(name),
    );
    assert.ok(changed.length === 0, stale(changed.join(', ')));
  });

  for (const format of MAPPED_FORMATS.filter(({ name }) => TRIED_ANEW.includes(name)))
    it(`of ${format.name} are what trying its fields gives now`, async () => {
      const isSame = asTsv(await tryFields(format)) === asTsv(savedFields(format.name));
      assert.ok(isSame, stale(fieldsFile(format.name), ' -- --all'));
    });

  it('are in the docs, for every format and no other', () => {
    const pages = fieldPages();
    for (const [path, text] of Object.entries(pages)) assert.ok(readAsset(path) === text, stale(path));
    const listed = Object.values(pages).flatMap((text) => BLOCK.exec(text)?.[1].split(' ') ?? []);
    assert.deepEqual(listed.sort(), MAPPED_FORMATS.map(({ name }) => name).sort());
    const leftOver = readdirSync(assetPath('docs/fields')).filter((name) => !(`docs/fields/${name}` in pages));
    assert.deepEqual(leftOver, []);
  });

  it('answer SPARQL where there is no store, and make none', () => {
    const folder = folderWith();
    const ask = (query) => crosslift(folder, ['query', query, '--format', 'csv']);
    const carriers = ask('carry-orcid').stdout;
    assert.match(carriers, /^datacite-xml,\d+,creators\/creator\/nameIdentifier/m);
    assert.doesNotMatch(carriers, /^ems,/m);
    const lacking = ask('iso-not-datacite').stdout;
    assert.match(lacking, /#scaleDenominator,\d+,.*denominator/);
    assert.doesNotMatch(lacking, /terms\/title,/);
    assert.match(
      ask('ASK { GRAPH <urn:crosslift:mappings> { ?r cl:toFormat ?f } ?d cl:sourceFormat ?f }').stderr,
      /no store/,
    );
    assert.deepEqual(readdirSync(folder), []);
  });
});
