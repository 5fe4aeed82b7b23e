import assert from 'node:assert/strict';
import { join } from 'node:path';
import { openHoldings } from '../../dist/store/holdings.js';
import { convertAll } from '../support/convert.js';
import { crosslift, folderWith } from '../support/files.js';
import { PRIVATE_ADDRESS, PRIVATE_FILES, RESTRICTED_TITLE } from '../support/private-records.js';

describe('private values and restricted records', () => {
  let folder;
  before(() => {
    folder = folderWith(PRIVATE_FILES);
    crosslift(folder, ['harvest', ...Object.keys(PRIVATE_FILES)]);
  });

  for (const to of ['schema-org', 'html']) {
    it(`are not written as ${to}`, async () => {
      const [contact, restricted] = await convertAll(folder, to);
      assert.match(contact.text, /Rowan Ash/);
      assert.ok(!contact.text.includes(PRIVATE_ADDRESS));
      assert.deepEqual([restricted.status, restricted.text], ['failed', undefined]);
      assert.match(restricted.error, /restricts who may see/);
    });
  }

  it('are left out of an export for search engines, which says so and succeeds', () => {
    const { status, stdout, stderr } = crosslift(folder, ['export', '--to', 'schema-org']);
    assert.deepEqual([status, JSON.parse(stdout).name], [0, 'Lark counts']);
    assert.match(stderr, /1 restricted record left out/);
  });

  it("stay whole for the store's owner", () => {
    const { stdout } = crosslift(folder, ['export', '--to', 'ntriples']);
    assert.ok(stdout.includes(PRIVATE_ADDRESS) && stdout.includes(RESTRICTED_TITLE));
  });

  it('are in no part of the public view', async () => {
    const holdings = await openHoldings({ store: join(folder, '.crosslift') });
    try {
      const listed = await holdings.list();
      const { text } = await holdings.query('SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }');
      const seen = text + JSON.stringify([listed, await holdings.records([listed[0].iri])]);
      assert.equal(listed.length, 1);
      assert.match(text, /Rowan Ash/);
      for (const secret of [PRIVATE_ADDRESS, RESTRICTED_TITLE, folder]) assert.ok(!seen.includes(secret), secret);
      assert.equal(await holdings.original(listed[0].iri), undefined);
    } finally {
      await holdings.close();
    }
  });
});
