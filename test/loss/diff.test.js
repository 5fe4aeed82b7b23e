import assert from 'node:assert/strict';
import { diff } from '../../dist/index.js';
import { asInput, convertOne } from '../support/convert.js';
import { crosslift, folderWith } from '../support/files.js';
import { dataciteJson } from '../support/records.js';

const schemaOrg = (fields) => ({
  '@context': 'https://schema.org/',
  '@type': 'Dataset',
  name: 'River levels',
  ...fields,
});
const person = (name, more) => ({ '@type': 'Person', name, ...more });

async function differences(a, b) {
  const report = await diff(asInput(schemaOrg(a)), asInput(schemaOrg(b)));
  return report.differences.map(({ kind, a, b }) => [kind, (a ?? b).field, a?.value, b?.value]);
}

describe('diff', () => {
  it('finds no difference between a record and its conversion to a format that holds it all', async () => {
    const source = dataciteJson({ subjects: [{ subject: 'rivers' }], version: '2' });
    const { text } = await convertOne(source, 'datacite-xml');
    const { a, b, same, differences } = await diff(asInput(source), asInput(text));
    assert.deepEqual([a.from, b.from, differences], ['datacite-json', 'datacite-xml', []]);
    assert.ok(same >= 7);
  });

  for (const [what, a, b] of [
    [
      'order',
      { keywords: ['ice', 'snow'], creator: [person('Ash'), person('Elm')] },
      { keywords: 'snow, ice', creator: [person('Elm'), person('Ash')] },
    ],
    [
      'the spelling of a date',
      { datePublished: '3 May 2021', dateModified: '2021-06-01T23:00:00-02:00' },
      { datePublished: '2021-05-03T00:00:00Z', dateModified: '2021-06-02T01:00:00Z' },
    ],
    ['the spelling of an identifier', { identifier: 'doi:10.5072/ABC' }, { identifier: 'https://doi.org/10.5072/abc' }],
    ['the form of a name', { creator: person('Ash, Rowan') }, { creator: person('Rowan Ash', { familyName: 'Ash' }) }],
    [
      "a licence's page",
      { license: 'http://creativecommons.org/licenses/by/4.0/' },
      { license: 'https://creativecommons.org/licenses/by/4.0/legalcode' },
    ],
    ["a node's IRI", { '@id': 'urn:example:a' }, { '@id': 'urn:example:b' }],
  ]) {
    it(`does not count ${what}`, async () => assert.deepEqual(await differences(a, b), []));
  }

  it('counts the precision of a date', async () => {
    assert.deepEqual(await differences({ datePublished: '2021' }, { datePublished: '2021-01-01' }), [
      ['changed', 'dct:issued', '2021', '2021-01-01'],
    ]);
  });

  it('notices values that two people have swapped', async () => {
    const staff = (first, second) => ({
      creator: [person('Ash', { jobTitle: first }), person('Elm', { jobTitle: second })],
    });
    assert.deepEqual(await differences(staff('Cook', 'Pilot'), staff('Pilot', 'Cook')), [
      ['changed', 'dct:creator[Ash]/schema:jobTitle', 'Cook', 'Pilot'],
      ['changed', 'dct:creator[Elm]/schema:jobTitle', 'Pilot', 'Cook'],
    ]);
  });

  it('tells what moved from what one record lacks', async () => {
    const a = { creator: person('Rowan Ash'), keywords: ['ice', 'snow'] };
    assert.deepEqual(await differences(a, { publisher: person('Rowan Ash'), keywords: ['ice'], version: '2' }), [
      ['moved', 'dct:creator', 'Rowan Ash', 'Rowan Ash'],
      ['only-a', 'dct:subject', 'snow', undefined],
      ['only-b', 'dcat:version', undefined, '2'],
    ]);
  });

  it('exits with 0 for the same, 1 for a difference and 2 for trouble', () => {
    const folder = folderWith({
      'a.json': JSON.stringify(schemaOrg({ version: '1', shoeSize: 44 })),
      'b.json': JSON.stringify(schemaOrg({ version: '2' })),
      'two.json': JSON.stringify([schemaOrg({}), schemaOrg({ name: 'Other' })]),
    });
    const [same, different, absent, several] = ['a', 'b', 'c', 'two'].map((name) =>
      crosslift(folder, ['diff', 'a.json', `${name}.json`]),
    );
    assert.deepEqual([same.status, different.status, absent.status, several.status], [0, 1, 2, 2]);
    assert.match(different.stdout, /1 value not read.*Changed:\n {2}dcat:version\n {4}A: 1\n {4}B: 2\n/s);
    assert.match(absent.stderr + several.stderr, /c\.json: no such file.*two\.json holds several records/s);
  });
});
