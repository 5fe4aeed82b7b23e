import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RECORDS, RESTRICTED, SECRETS, harvest, hubRecord, served } from '../support/served.js';

const DRAFT = 'dct:title "Draft" ; cl:gridZone "Quiet zone"';

describe('the pages of loss', () => {
  let server;
  before(async () => (server = await served({ ...RECORDS, 'draft.ttl': hubRecord('draft', DRAFT) })));
  after(() => server.close());

  it("show a pair's measured loss, with nothing private and nothing that acts", async () => {
    const page = await server.text('loss/turtle/ems');
    assert.match(page, /Most often dropped in ems.*Quiet zone.*The crosswalk/s);
    assert.doesNotMatch(page, SECRETS);
    assert.doesNotMatch(page, /<script>alert|<img src=x/);
  });

  it('forget a record as soon as it is restricted', async () => {
    writeFileSync(join(server.records, 'draft.ttl'), hubRecord('draft', DRAFT, RESTRICTED));
    await harvest(server.store, server.records);
    const page = await server.text('loss/turtle/ems');
    assert.match(page, /Hex tiles/);
    assert.doesNotMatch(page, /Quiet zone/);
  });

  it('give the crosswalk of a format that the store lacks, also as a file', async () => {
    assert.match(await server.text('loss?from=ems&to=oai-dc'), /no ems record.*MetaDataLongName/is);
    const file = await server.get('loss/ems/oai-dc?format=sssom');
    assert.match(file.headers.get('content-disposition'), /ems-to-oai-dc\.sssom\.tsv/);
    assert.match(await file.text(), /^subject_id\t/m);
  });

  it('refuse what is no pair', async () => {
    const paths = ['loss/nope/dcat', 'loss/dcat/pure', 'loss/table/dcat', 'loss/ems/dcat?format=pdf', 'loss?from=dcat'];
    const statuses = await Promise.all(paths.map(async (path) => (await server.get(path)).status));
    assert.deepEqual(statuses, [404, 404, 404, 400, 400]);
  });

  it('say so when the store is empty', async () => {
    const empty = await served({ 'secret.ttl': RECORDS['secret.ttl'] });
    const [page, picture] = await Promise.all([empty.text('loss'), empty.text('loss.svg')]).finally(empty.close);
    assert.match(page, /Nothing to measure yet/);
    assert.match(picture, /^<svg .*0 records/s);
  });
});
