import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { Catalogue, PROTOCOLS } from '../support/catalogues.js';
import { closeAll, newStore, rowsIn, siteOf, start, titlesIn } from '../support/harvesting.js';

const KILLS = 20;

/** Numbers below a limit, the same for each seed every time. */
function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (limit) => Math.floor((((state = Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
}

const contentOf = ({ directory }) =>
  [
    `SELECT iri, location, position, identifier, format, content_key, original, findings
      FROM records JOIN documents ON documents.id = document ORDER BY iri`,
    'SELECT iri, predicate, body FROM statements JOIN records ON records.id = record ORDER BY iri, predicate',
    'SELECT digest FROM originals ORDER BY digest',
  ].map((sql) => rowsIn(directory, sql));

const assertWhole = ({ directory }) =>
  assert.deepEqual(
    [
      rowsIn(directory, 'PRAGMA integrity_check'),
      rowsIn(directory, 'PRAGMA foreign_key_check'),
      rowsIn(directory, 'SELECT iri FROM records WHERE id NOT IN (SELECT record FROM statements)'),
    ],
    [[['ok']], [], []],
  );

describe('a harvest that is killed', () => {
  afterEach(closeAll);

  const protocols = Object.keys(PROTOCOLS);
  for (let seed = 1; seed <= KILLS; seed++) {
    const protocol = protocols[(seed - 1) % protocols.length];
    const isUpdate = seed > protocols.length;

    it(`ends as an unbroken one: seed ${seed}, ${isUpdate ? 'updating' : 'first'} by ${protocol}`, async () => {
      const random = randomFrom(seed);
      const site = await siteOf(protocol, new Catalogue(18, 3));
      const [unbroken, broken] = [await newStore(), await newStore()];
      if (isUpdate) {
        for (const { harvest } of [unbroken, broken]) await harvest(site.url);
        for (const { id } of site.catalogue.records) if (random(2) === 0) site.catalogue.change(id);
        site.catalogue.delete('r002', 'r011');
        site.catalogue.add('r019');
      }
      site.requests.length = 0;
      await unbroken.harvest(site.url);
      const last = site.requests.splice(0).length;

      const running = start(['harvest', site.url, '--store', broken.directory]);
      const [fatal, delay] = [1 + random(last), random(40)];
      site.fault = async () => {
        const number = site.requests.length;
        if (number === fatal) sleep(delay).then(() => running.child.kill('SIGKILL'));
        // The last answer never comes, so the kill cannot be too late.
        if (number >= last) await running;
      };
      assert.equal((await running).signal, 'SIGKILL');
      site.fault = undefined;

      assertWhole(broken);
      assert.equal((await broken.store.runs())[0].status, 'interrupted');
      assert.equal((await broken.harvest()).status, 'complete');
      assert.deepEqual(broken.titles(), site.catalogue.titles);
      assert.deepEqual(contentOf(broken), contentOf(unbroken));
    });
  }
});

describe('a harvest that fills the disk', () => {
  afterEach(closeAll);

  it('says so, leaves the store whole, and is finished by the next', async () => {
    const site = await siteOf('datacite', new Catalogue(120, 10));
    const [unbroken, broken] = [await newStore(), await newStore()];
    await unbroken.harvest(site.url);
    // No file may grow past this many blocks of 512 bytes.
    const { status, stderr } = await start(['harvest', site.url, '--store', broken.directory], {
      shell: 'ulimit -f 1600',
    });
    assert.equal(status, 1);
    assert.match(stderr, /disk.*The store still holds every batch that was finished/);
    assertWhole(broken);
    const held = titlesIn(broken.directory).length;
    assert.ok(held > 0 && held < 120, `${held} records were stored`);
    assert.deepEqual((await broken.harvest()).counts, { added: 120 - held, unchanged: held });
    assert.deepEqual(contentOf(broken), contentOf(unbroken));
  });
});
