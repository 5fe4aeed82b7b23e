import assert from 'node:assert/strict';
import { Catalogue, PROTOCOLS } from '../support/catalogues.js';
import { closeAll, newStore, siteOf } from '../support/harvesting.js';

/** Those that can be asked for changes. The others list everything, and download only what has changed. */
const INCREMENTAL = ['oai-pmh', 'csw', 'ckan', 'cmr', 'datacite', 'esgf', 'pure'];
/** Those whose listing does not say how long it is. */
const UNCOUNTED = ['waf', 'sitemap'];

const onSecondPage = (spoil) => (reply) => reply.number === 2 && spoil(reply);
const SERVERS_WORDS =
  /Back soon|Expired|NoApplicableCode|Solr is down|Internal error|Search failed|No live|unavailable/i;
const FAULTS = {
  'a 500 half-way': [/HTTP 500/, (site) => (site.fault = onSecondPage(() => ({ status: 500 })))],
  'an error sent as 200': [SERVERS_WORDS, (site, { error }) => (site.fault = onSecondPage(() => ({ body: error })))],
  'a cut connection': [/was cut/, (site) => (site.fault = onSecondPage((reply) => ({ ...reply, isCut: true })))],
  'a looping cursor': [/loop|ended early|nest more/, (site) => (site.catalogue.loops = true)],
};

for (const [protocol, server] of Object.entries(PROTOCOLS)) {
  describe(`harvesting by ${protocol}`, () => {
    let site, store, harvest, titles, first;
    before(async () => {
      site = await siteOf(protocol, new Catalogue(10));
      ({ store, harvest, titles } = await newStore());
      first = await harvest(site.url);
    });
    // Each case starts from a store that is in step with the source.
    afterEach(async () => {
      [site.fault, site.catalogue.loops] = [undefined, false];
      assert.equal((await harvest()).status, 'complete');
      assert.deepEqual(titles(), site.catalogue.titles);
    });
    after(closeAll);

    it('works out the protocol, and takes every record', async () => {
      assert.deepEqual([first.status, first.kind, first.counts], ['complete', 'full', { added: 10 }]);
      assert.deepEqual(titles(), site.catalogue.titles);
      const [{ location, protocol: found, records }] = await store.sources();
      assert.deepEqual([location, found, records], [site.url, protocol, 10]);
    });

    it('finds no change, without asking for everything', async () => {
      const before = site.requests.length;
      const { kind, counts } = await harvest();
      assert.deepEqual([kind, counts], [INCREMENTAL.includes(protocol) ? 'incremental' : 'full', { unchanged: 10 }]);
      const asked = site.requests.slice(before).map(({ url }) => url.pathname);
      assert.deepEqual(
        asked.filter((path) => /r0\d\d/.test(path)),
        [],
      );
    });

    it('takes a change under the same IRI, and an addition', async () => {
      site.catalogue.change('r004');
      site.catalogue.add('r011');
      const { counts, results } = await harvest();
      assert.deepEqual(counts, { added: 1, changed: 1, unchanged: 9 });
      const { iri } = results.find(({ status }) => status === 'changed');
      assert.match(first.results.find((record) => record.iri === iri).id, /r004/);
    });

    it('deletes a record that has gone, even if another has come', async () => {
      site.catalogue.delete('r002');
      site.catalogue.add('r012');
      assert.deepEqual((await harvest()).counts, { added: 1, unchanged: 10, deleted: 1 });
    });

    it('waits out a 429', async () => {
      let refusals = 0;
      site.fault = onSecondPage(() => refusals++ < 2 && { status: 429, headers: { 'retry-after': '0' } });
      const { status, counts } = await harvest(site.url, { full: true, retries: 2 });
      assert.deepEqual([status, counts, refusals], ['complete', { unchanged: 11 }, 3]);
    });

    for (const [name, [message, spoil]] of Object.entries(FAULTS)) {
      it(`is partial after ${name}, deletes nothing, and recovers`, async () => {
        const held = titles();
        site.catalogue.delete(site.catalogue.records.at(-1).id);
        spoil(site, server);
        const run = await harvest(site.url, { full: true });
        assert.deepEqual([run.status, run.deleted, titles()], ['partial', 0, held]);
        assert.match(run.message, message);
        assert.ok(run.failed > 0 && run.listed > 0 && run.listed < site.catalogue.records.length);
        if (!UNCOUNTED.includes(protocol)) assert.ok(run.expected >= site.catalogue.records.length);
      });
    }
  });
}
