import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convertAll, convertOne, hubOf, notesOf } from '../support/convert.js';
import { dataciteJson } from '../support/records.js';

const EXAMPLE = JSON.parse(readFileSync('examples/records/fen-water-tables.ess-dive.jsonld', 'utf8'));
const answer = (more) => ({ id: 'ess-dive-1', viewUrl: 'https://example.org/view/1', dataset: EXAMPLE, ...more });
const ALL_BUT_FUNDER = {
  keyword: 'rivers',
  description: 'Levels.',
  'contact-name': 'Desk',
  'contact-email': 'd@example.org',
};
const SET = { ...ALL_BUT_FUNDER, funder: 'A Fund' };

async function written(source, set = SET) {
  const result = await convertOne(source, 'ess-dive', { set });
  return { ...result, json: JSON.parse(result.text) };
}

describe('ESS-DIVE', () => {
  it('writes its example back as it was, with nothing to report', async () => {
    const { json, notes, from } = await written(EXAMPLE);
    assert.deepEqual([from, json, notes], ['ess-dive', EXAMPLE, []]);
  });

  it('reads the editor as the contact and the provider as the project', async () => {
    const { values } = await hubOf(EXAMPLE);
    assert.deepEqual(values('dcat:contactPoint/schema:familyName'), ['van der Berg']);
    assert.deepEqual(values('cl:project/schema:name'), ['Fen Carbon Study']);
    assert.deepEqual(values('prov:qualifiedAttribution/prov:agent/foaf:name'), ['Hazel Elm']);
  });

  it('leaves a plain schema.org record with an editor and a provider alone', async () => {
    const plain = { '@context': 'http://schema.org/', '@type': 'Dataset', name: 'Tides', provider: { name: 'Port' } };
    const person = { givenName: 'Ida', familyName: 'Birch' };
    for (const more of [
      { editor: { name: 'Ida Birch' }, creator: person },
      { editor: person, creator: person, url: 'https://example.org/tides' },
    ])
      assert.equal((await hubOf({ ...plain, ...more })).from, 'schema-org');
    assert.equal((await hubOf(EXAMPLE, { from: 'schema-org' })).from, 'schema-org');
  });

  it("reads the API's answers, and marks a package that is not public", async () => {
    const page = { pageSize: 25, rowStart: 1, result: [answer({ isPublic: true }), answer({ isPublic: false })] };
    const [open, hidden] = await convertAll(page, 'schema-org');
    assert.equal(JSON.parse(open.text).url, 'https://example.org/view/1');
    assert.match(hidden.error, /restricts who may see/);
  });

  it('reads two equal corners as a point', async () => {
    const geo = ['Northwest', 'Southeast'].map((name) => ({ name, latitude: 47.5, longitude: -93.4 }));
    const { values } = await hubOf({ ...EXAMPLE, spatialCoverage: { description: 'Well', geo } });
    assert.deepEqual([values('dct:spatial/schema:latitude'), values('dct:spatial/cl:west')], [['47.5'], []]);
  });

  it('splits the name of a person, and never that of anyone else', async () => {
    const creators = [
      { name: 'Ash, Rowan', nameType: 'Personal' },
      { name: 'Ida M. van der Berg', nameType: 'Personal' },
      { name: 'Smith, Jones', nameType: 'Organizational' },
      { name: 'Elm, Hazel' },
    ];
    const result = await written(dataciteJson({ creators }));
    assert.deepEqual(
      result.json.creator.map(({ givenName, familyName }) => [givenName, familyName]),
      [
        ['Rowan', 'Ash'],
        ['Ida M.', 'van der Berg'],
        [undefined, 'Smith, Jones'],
        [undefined, 'Elm, Hazel'],
      ],
    );
    assert.deepEqual(
      notesOf(result, 'dropped').filter(({ path }) => /name$/.test(path)),
      [],
    );
  });

  it('leaves out what the API would refuse, and says why', async () => {
    const result = await written(
      dataciteJson({
        rightsList: [{ rightsUri: 'https://creativecommons.org/licenses/by-nc/4.0/' }],
        subjects: [{ subject: 'x'.repeat(176) }, { subject: 'levels' }],
        geoLocations: [{ geoLocationPlace: 'Alder Fen' }],
      }),
    );
    const { license, keywords, spatialCoverage } = result.json;
    assert.deepEqual([result.status, license, keywords, spatialCoverage], ['ok', undefined, ['levels'], undefined]);
    const reasons = notesOf(result, 'dropped')
      .map(({ message }) => message)
      .join();
    for (const reason of [/CC BY 4\.0 or CC0/, /175 characters/, /needs a valid corner/]) assert.match(reasons, reason);
  });

  it('names the key for a missing funder, and takes a project from --set', async () => {
    const id = '00000000-0000-4000-8000-000000000007';
    const result = await written(dataciteJson(), { ...ALL_BUT_FUNDER, 'project-id': id });
    assert.equal(result.json.provider.identifier.value, id);
    assert.equal(result.status, 'incomplete');
    assert.match(notesOf(result, 'missing')[0].message, /--set funder/);
  });
});
