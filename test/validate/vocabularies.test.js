import assert from 'node:assert/strict';
import { join } from 'node:path';
import { queryText } from '../../dist/cli/query-text.js';
import { openStore, validate } from '../../dist/index.js';
import { collect } from '../support/convert.js';
import { crosslift, folderWith } from '../support/files.js';
import { dataciteList } from '../support/records.js';
import { PLATFORMS, SCIENCE_KEYWORDS } from '../support/vocabularies.js';

const EXPERIMENTS = JSON.stringify({ experiment_id: { warm: { experiment: 'A warm world' }, cold: {} } });
const tides = (more) => ({ Category: 'Earth Science', Topic: 'Oceans', Term: 'Tides', ...more });
const ummC = (more) =>
  JSON.stringify({ ShortName: 'TIDES', Version: '1', EntryTitle: 'Tides', Abstract: 'Levels.', ...more });

describe('loaded vocabularies', () => {
  let folder, store, loading;
  before(() => {
    folder = folderWith({
      'lists/download.csv': SCIENCE_KEYWORDS,
      'lists/p.csv': PLATFORMS,
      'lists/e.json': EXPERIMENTS,
    });
    store = join(folder, '.crosslift');
    loading = crosslift(folder, ['vocabularies', 'lists']);
  });
  const termFindings = async (content, options) => {
    const [{ findings }] = await collect(validate({ name: 'input', content }, { profile: 'umm-c', store, ...options }));
    return findings.filter(({ message }) => /no such term|Did not check/.test(message));
  };
  const nearest = async (...parameters) =>
    (await termFindings(...parameters)).flatMap(({ message }) => /nearest is "(.*)"/.exec(message)?.[1] ?? []);

  it('are known by their content, and listed', () => {
    assert.equal(loading.status, 0);
    assert.match(loading.stdout, /cmip6\/experiment_id +2\ngcmd\/platforms +4\ngcmd\/sciencekeywords +6\n/);
  });

  it('refuse a broken file by name, and keep the list that was there', () => {
    const broken = folderWith({ 'p.csv': `${PLATFORMS}\n"Ships","","",""`, 'notes.txt': 'Nothing here.' });
    const { status, stdout, stderr } = crosslift(broken, ['vocabularies', 'p.csv', 'notes.txt', '--store', store]);
    assert.equal(status, 1);
    assert.match(stderr, /p\.csv: row 7 has no UUID[^]*notes\.txt: passed over/);
    assert.match(stdout, /platforms +4/);
  });

  it('accept a keyword in any case, with a detailed variable of its own', async () => {
    const record = ummC({
      ScienceKeywords: [tides({ DetailedVariable: 'Neap' })],
      Platforms: [{ ShortName: 'Tern-1' }],
    });
    assert.deepEqual(await termFindings(record), []);
  });

  it('name the nearest term, at the place in the source', async () => {
    const [finding] = await termFindings(ummC({ Platforms: [{ ShortName: 'TERN1' }] }));
    assert.deepEqual([finding.severity, finding.value], ['warning', 'TERN1']);
    assert.match(`${finding.path} ${finding.message}`, /Platforms.*ShortName .*"TERN-1"/);
    const record = ummC({
      ScienceKeywords: [tides({ VariableLevel1: 'Tidal rang' }), tides({ Term: 'Sea ice' })],
      Platforms: [{ ShortName: 'Polar Petrel' }],
    });
    assert.deepEqual(await nearest(record), [
      'EARTH SCIENCE > OCEANS > TIDES > TIDAL RANGE',
      'EARTH SCIENCE > CRYOSPHERE > SEA ICE',
      'PETREL',
    ]);
  });

  it('check the science keywords of a format that knows nothing of GCMD', async () => {
    const subjects = ['Earth Science>Oceans>Tide', 'Earth Science > Oceans', 'tide'].map((subject) => ({ subject }));
    assert.deepEqual(await nearest(dataciteList(1, () => ({ subjects }))), ['EARTH SCIENCE > OCEANS > TIDES']);
  });

  it("check a model run against CMIP6's lists", async () => {
    const run = (experiment) => JSON.stringify({ mip_era: 'CMIP6', experiment_id: experiment });
    assert.deepEqual(await nearest(run('worm'), { profile: 'cmip6' }), ['warm']);
    assert.deepEqual(await nearest(run('cold'), { profile: 'cmip6' }), []);
  });

  it('say what was not checked', async () => {
    const record = ummC({ Projects: [{ ShortName: 'EBB' }] });
    assert.match((await termFindings(record))[0].message, /^Did not check the GCMD keywords in projects,/);
    assert.match((await termFindings(record, { store: undefined }))[0].message, /^Did not check the GCMD keywords,/);
  });

  it('let a broad keyword find the narrower ones, in records harvested before or after', async () => {
    const keywords = [
      'Earth Science > Oceans',
      'EARTH SCIENCE>OCEANS>TIDES>TIDAL RANGE>Neap',
      'Oceans > Tides',
      'EARTH SCIENCE > CRYOSPHERE > SEA ICE',
    ];
    const opened = await openStore(store);
    try {
      await collect(
        opened.harvest({
          name: 'list',
          content: dataciteList(4, (n) => ({ subjects: [{ subject: keywords[n - 1] }] })),
        }),
      );
      const values = async (sparql, name) => (await opened.query(sparql)).rows.map((row) => row[name].value);
      assert.deepEqual(await values(queryText('narrower'), 'title'), ['Record 1', 'Record 2', 'Record 3']);
      const above =
        'SELECT ?name { GRAPH ?g { [] skos:notation "PETREL" ; skos:broader+/skos:prefLabel ?name } } ORDER BY ?name';
      assert.deepEqual(await values(above, 'name'), ['Satellites', 'Space-based Platforms']);
    } finally {
      await opened.close();
    }
  });
});
