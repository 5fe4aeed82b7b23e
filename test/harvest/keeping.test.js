import assert from 'node:assert/strict';
import { Catalogue } from '../support/catalogues.js';
import { closeAll, newStore, serving, siteOf } from '../support/harvesting.js';

const pageNumbers = (site) => {
  const numbers = [];
  site.fault = ({ number }) => void (number && numbers.push(number));
  return numbers;
};

describe('a store in step with a source', () => {
  let harvest, titles, store;
  beforeEach(async () => ({ harvest, titles, store } = await newStore()));
  afterEach(closeAll);

  for (const protocol of ['document', 'sitemap', 'ckan', 'ess-dive']) {
    it(`asks before it deletes most of a source, by ${protocol}`, async () => {
      const site = await siteOf(protocol, new Catalogue(4));
      await harvest(site.url);
      site.catalogue.delete('r001', 'r002', 'r003', 'r004');
      for (const attempt of [await harvest(), await harvest()])
        assert.match(`${attempt.status} ${attempt.message}`, /^partial .* 4 of the 4 .*--allow-deletions/);
      assert.equal(titles().length, 4);
      assert.deepEqual((await harvest(undefined, { allowDeletions: true })).counts, { deleted: 4 });
    });
  }

  it('keeps asking when every record has been replaced by another', async () => {
    const site = await siteOf('ckan', new Catalogue(2));
    await harvest(site.url);
    site.catalogue.delete('r001', 'r002');
    ['r003', 'r004', 'r005'].forEach((id) => site.catalogue.add(id));
    assert.deepEqual([(await harvest()).status, (await harvest()).status, titles().length], ['partial', 'partial', 5]);
  });

  it('needs no flag for deletions that the source states, and takes a record that returns', async () => {
    const site = await siteOf('oai-pmh', new Catalogue(3));
    await harvest(site.url);
    const [returning] = site.catalogue.records;
    site.catalogue.delete('r001', 'r002', 'r003');
    assert.deepEqual((await harvest()).counts, { deleted: 3 });
    [site.catalogue.records, site.catalogue.tombstones] = [[returning], []];
    site.catalogue.change('r001', {});
    assert.deepEqual((await harvest()).counts, { added: 1 });
  });

  it('finds by counting the deletions that a repository does not keep', async () => {
    const site = await siteOf('oai-pmh', Object.assign(new Catalogue(), { deletedRecord: 'no' }));
    await harvest(site.url);
    assert.equal((await harvest()).kind, 'incremental');
    site.catalogue.delete('r003');
    const { kind, counts } = await harvest();
    assert.deepEqual([kind, counts], ['full', { unchanged: 5, deleted: 1 }]);
  });

  for (const protocol of ['oai-pmh', 'waf']) {
    it(`keeps the last good version of a record that no longer parses, by ${protocol}`, async () => {
      const site = await siteOf(protocol, new Catalogue(4));
      await harvest(site.url);
      site.catalogue.change('r001', { isBroken: true });
      site.catalogue.change('r002');
      assert.deepEqual((await harvest()).counts, { changed: 1, unchanged: 2, failed: 1 });
      const { status, counts, failures } = await harvest();
      assert.deepEqual([status, counts], ['complete', { unchanged: 3, failed: 1 }]);
      assert.match(`${failures[0].input} ${failures[0].error}`, /r001.* not well-formed/);
      assert.deepEqual(titles(), site.catalogue.titles);
      site.catalogue.change('r001', { isBroken: false, title: 'Mended' });
      assert.deepEqual((await harvest()).counts, { changed: 1, unchanged: 3 });
    });
  }

  it('deletes nothing when a file of a folder cannot be fetched', async () => {
    const site = await siteOf('waf');
    await harvest(site.url);
    site.catalogue.delete('r006');
    site.catalogue.change('r001');
    site.fault = (_, { pathname }) => pathname.endsWith('r001.xml') && { status: 502 };
    const { status, expected, listed } = await harvest();
    assert.deepEqual([status, expected, listed, titles().length], ['partial', 5, 4, 6]);
  });

  it('lists everything when the source refuses to list changes', async () => {
    const site = await siteOf('csw');
    await harvest(site.url);
    site.catalogue.change('r003');
    site.fault = (_, { searchParams }) => searchParams.has('constraint') && { status: 400 };
    const { kind, counts } = await harvest();
    assert.deepEqual([kind, counts], ['full', { changed: 1, unchanged: 5 }]);
  });

  it('misses no record when a deletion moves the pages under it', async () => {
    const site = await siteOf('ckan', new Catalogue(7));
    site.fault = ({ number }) => void (number === 2 && site.catalogue.delete('r001'));
    assert.deepEqual((await harvest(site.url, { protocol: 'ckan' })).counts, { added: 7 });
  });

  it('resumes at the page that failed, and then takes what changed on those before', async () => {
    const site = await siteOf('cmr', new Catalogue(12));
    site.fault = ({ number }) => number === 5 && { status: 500 };
    assert.deepEqual((await harvest(site.url)).counts, { added: 8, failed: 1 });
    site.catalogue.change('r001');
    const numbers = pageNumbers(site);
    assert.equal((await harvest()).status, 'complete');
    assert.deepEqual([numbers.slice(0, 3), numbers.includes(3), titles()], [[4, 5, 6], false, site.catalogue.titles]);
  });

  it('starts again when the pages have moved since it stopped', async () => {
    const site = await siteOf('ckan', new Catalogue(8));
    site.fault = ({ number }) => number === 3 && { status: 500 };
    await harvest(site.url);
    site.fault = undefined;
    site.catalogue.delete('r001');
    assert.deepEqual((await harvest()).counts, { added: 4, unchanged: 3, deleted: 1 });
  });

  it('takes no deletion from a search that timed out', async () => {
    const site = await siteOf('cmr', new Catalogue(4));
    await harvest(site.url);
    site.catalogue.delete('r004');
    site.fault = (reply) => ({ ...reply, headers: { ...reply.headers, 'cmr-time-out': 'true' } });
    assert.deepEqual([(await harvest()).status, titles().length], ['partial', 4]);
  });

  it('ends a listing whose tokens are always new, and whose records never are', async () => {
    const site = await siteOf('oai-pmh');
    const firstPage = [];
    site.fault = (reply, { searchParams }) => {
      if (searchParams.get('verb') !== 'ListRecords') return undefined;
      firstPage[0] ??= reply.body;
      return { body: firstPage[0].replace('2&amp;+', `token${site.requests.length}`) };
    };
    const { message, expected, listed } = await harvest(site.url);
    assert.deepEqual([/loop/.test(message), expected, listed], [true, 6, 2]);
  });

  it('keeps the IRI of the one record of a catalogue when a second comes, and both of two with one identifier', async () => {
    const datasets = [{ identifier: 'a', title: 'First', accessLevel: 'public' }];
    const site = await serving(() => ({
      body: { conformsTo: 'https://project-open-data.cio.gov/v1.1/schema', dataset: datasets },
    }));
    await harvest(`${site.origin}/data.json`, { protocol: 'document' });
    datasets.push({ identifier: 'a', title: 'Second', accessLevel: 'public' });
    assert.deepEqual([(await harvest()).counts, titles()], [{ added: 1, unchanged: 1 }, ['First', 'Second']]);
  });

  it('gives a record the same IRI as any other store does', async () => {
    const site = await siteOf('datacite');
    const irisBy = async (take) => (await take(site.url)).results.map(({ iri }) => iri);
    assert.deepEqual(await irisBy(harvest), await irisBy((await newStore()).harvest));
  });

  it('forgets an address at which it found nothing that it knows', async () => {
    const site = await serving(() => undefined);
    assert.match((await harvest(`${site.origin}/typo`)).message, /HTTP 404.*--protocol/);
    assert.deepEqual(await store.sources(), []);
  });
});
