import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { convert } from '../../dist/index.js';
import { asInput, collect, convertOne, hubOf, notesOf } from '../support/convert.js';
import { dataset, graphOf, turtle } from '../support/dcat.js';
import { MEDIA_TYPES } from '../support/rdf-types.js';

const E = 'https://example.org/';
const EU = 'http://publications.europa.eu/resource/authority/';
const EXAMPLE = 'examples/records/bee-counts.dcat.ttl';
const CC0 = 'https://creativecommons.org/publicdomain/zero/1.0/';

const pod = (fields) => ({
  title: 'Bees',
  description: 'Counts of bees.',
  identifier: 'bees',
  accessLevel: 'public',
  publisher: { name: 'Hive' },
  ...fields,
});
const written = async (source) => graphOf((await convertOne(source, 'dcat')).text);

async function inOneDocument(sources) {
  const folder = mkdtempSync(join(tmpdir(), 'crosslift-'));
  try {
    const output = join(folder, 'all.ttl');
    await collect(convert(sources.map(asInput), { to: 'dcat', output }));
    return graphOf(readFileSync(output, 'utf8'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe('writing DCAT-AP', () => {
  for (const [syntax, mediaType] of Object.entries(MEDIA_TYPES)) {
    it(`answers a plain DCAT query in ${syntax}, and loses nothing`, async () => {
      const { text, notes } = await convertOne(EXAMPLE, 'dcat', { syntax });
      const pattern = `<${E}datasets/bee-counts> a dcat:Dataset ; dcat:keyword "abeilles"@fr ; dct:publisher/foaf:name ?value ;
        dct:spatial/dcat:bbox [] ; dct:temporal/dcat:startDate [] ; dcat:distribution/dcat:downloadURL []`;
      assert.deepEqual(graphOf(text, mediaType)(pattern), ['Ardel Valley Council']);
      assert.deepEqual(notes, []);
    });
  }

  const cases = {
    'a language': [pod({ language: ['de'] }), 'dct:language', [`${EU}language/DEU`]],
    'a frequency': [pod({ accrualPeriodicity: 'R/P1W' }), 'dct:accrualPeriodicity', [`${EU}frequency/WEEKLY`]],
    'an access level': [pod({ accessLevel: 'non-public' }), 'dct:accessRights', [`${EU}access-right/NON_PUBLIC`]],
    'a file type': [
      pod({ distribution: [{ accessURL: E, format: 'csv' }] }),
      'dcat:distribution/dct:format',
      [`${EU}file-type/CSV`],
    ],
    'a theme in words': [pod({ theme: ['Wild life'] }), 'dcat:theme/skos:prefLabel', ['Wild life']],
    'the licence of a dataset with no distribution': [pod({ license: CC0 }), 'dct:license', [CC0]],
    'a telephone number': [
      dataset('dcat:contactPoint [ vcard:hasTelephone "+33 1 23" ]'),
      'dcat:contactPoint/vcard:hasTelephone',
      ['tel:+33-1-23'],
    ],
    'a scale': [
      dataset(
        'dqv:hasQualityMeasurement [ dqv:isMeasurementOf geodcatap:spatialResolutionAsScale ; dqv:value 0.0001 ]',
      ),
      'dqv:hasQualityMeasurement/dqv:value',
      ['0.0001'],
    ],
    'the link back from the record': [
      dataset('foaf:isPrimaryTopicOf [ dct:modified "2020" ]'),
      'foaf:isPrimaryTopicOf/foaf:primaryTopic',
      [`${E}d`],
    ],
  };
  for (const [name, [source, path, expected]] of Object.entries(cases)) {
    it(`writes ${name}`, async () =>
      assert.deepEqual((await written(source))(`[] a dcat:Dataset ; ${path} ?value`), expected));
  }

  it('writes N-Triples that start with an IRI of a rare scheme', async () => {
    const source = turtle('<tag:bees> a dcat:Dataset ; dct:title "Bees" .');
    const { text } = await convertOne(source, 'dcat', { syntax: 'ntriples' });
    assert.deepEqual(graphOf(text, 'application/n-triples')('?value a dcat:Dataset'), ['tag:bees']);
  });

  it('names a dataset that has no IRI by its DOI', async () => {
    const where = await written(pod({ identifier: 'doi:10.5072/BEES' }));
    assert.deepEqual(where('?value a dcat:Dataset'), ['https://doi.org/10.5072/bees']);
  });

  it("puts POD's licence and rights on each distribution, from where they come back", async () => {
    const source = pod({
      license: CC0,
      rights: 'Ask first.',
      distribution: [{ accessURL: `${E}a` }, { accessURL: `${E}b` }],
    });
    const where = await written(source);
    assert.deepEqual(where(`[] dct:license <${CC0}> ; dct:rights/rdfs:label "Ask first." ; dcat:accessURL ?value`), [
      `${E}a`,
      `${E}b`,
    ]);
    const distribution = (name) =>
      `[ dcat:accessURL :${name} ; dct:license <${CC0}> ; dct:rights [ rdfs:label "Ask first." ] ]`;
    const { text } = await convertOne(
      dataset(`dcat:distribution ${distribution('a')} , ${distribution('b')}`),
      'pod-1.1',
    );
    const [{ license, rights }] = JSON.parse(text).dataset;
    assert.deepEqual([license, rights], [CC0, 'Ask first.']);
  });

  it("keeps a distribution's own licence", async () => {
    const where = await written(
      dataset('dct:license :general ; dcat:distribution [ dcat:accessURL :a ; dct:license :own ]'),
    );
    assert.deepEqual(where('[] dcat:distribution/dct:license ?value'), [`${E}own`]);
  });

  it('reports the access address that it fills in', async () => {
    const result = await convertOne(dataset('dcat:distribution [ dcat:downloadURL :file ]'), 'dcat');
    assert.deepEqual(
      notesOf(result, 'filled').map(({ path, value }) => [path, value]),
      [['/dcat:distribution/dcat:accessURL', `${E}file`]],
    );
  });

  it('reports a language that lost its region as changed', async () => {
    const { notes } = await convertOne(pod({ language: ['en-US'] }), 'dcat');
    assert.deepEqual(
      notes.filter(({ value }) => value === 'en-US').map(({ kind }) => kind),
      ['changed'],
    );
  });

  it('leaves out a checksum that is not hexadecimal, and says so', async () => {
    const result = await convertOne(
      dataset(
        'dcat:distribution [ dcat:accessURL :a ; spdx:checksum [ spdx:algorithm "MD5" ; spdx:checksumValue "xyz" ] ]',
      ),
      'dcat',
    );
    assert.doesNotMatch(result.text, /checksum/i);
    assert.ok(notesOf(result, 'dropped').some(({ value }) => value === 'xyz'));
  });

  it('requires a description of a dataset, and none of a service', async () => {
    const bare = await convertOne(turtle(':d a dcat:Dataset ; dct:title "Bees" .'), 'dcat');
    assert.match(notesOf(bare, 'missing')[0].message, /--set description/);
    const service = await convertOne(
      turtle(':s a dcat:DataService ; dct:title "API" ; dcat:endpointURL :api .'),
      'dcat',
    );
    assert.equal(service.status, 'ok');
    assert.deepEqual(graphOf(service.text)(':s a ?value'), ['http://www.w3.org/ns/dcat#DataService']);
  });

  it('gives no class to an agent or a concept that lacks the name which the class requires', async () => {
    const where = await written(dataset('dct:publisher :hive ; dcat:theme :bees'));
    assert.deepEqual(where(':d (dct:publisher | dcat:theme) ?value FILTER NOT EXISTS { ?value a [] }'), [
      `${E}bees`,
      `${E}hive`,
    ]);
  });

  it('says nothing of the IRI of a related work, and reads its description back once', async () => {
    const { text } = await convertOne(dataset('dct:isReferencedBy :paper', ':paper dct:title "On bees" .'), 'dcat');
    assert.deepEqual(graphOf(text)(':d dct:isReferencedBy ?value FILTER NOT EXISTS { ?value ?any [] }'), [`${E}paper`]);
    const { values } = await hubOf(text);
    assert.deepEqual(values('dcat:qualifiedRelation/dct:relation/(dct:title|schema:sameAs)'), ['On bees', `${E}paper`]);
  });

  describe('in one document', () => {
    it('keeps apart two records with one IRI', async () => {
      const where = await inOneDocument([dataset('dcat:version "1"'), dataset('dcat:version "2"')]);
      assert.deepEqual(where(':d dcat:version ?value'), ['1']);
      assert.deepEqual(where(`[] dct:identifier "${E}d" ; dcat:version ?value`), ['2']);
    });

    it('shares an agent that records describe alike, and no other', async () => {
      const record = (id, name) =>
        turtle(
          `:${id} a dcat:Dataset ; dct:title "${id}" ; dct:description "d" ; dct:publisher :hive . :hive foaf:name "${name}" .`,
        );
      const where = await inOneDocument([record('a', 'Hive'), record('b', 'Hive'), record('c', 'Old Hive')]);
      assert.deepEqual(where('[] dct:publisher :hive ; dct:title ?value'), ['a', 'b']);
      assert.deepEqual(where(':hive foaf:name ?value'), ['Hive']);
      assert.deepEqual(where(':c dct:publisher/(foaf:name | dct:identifier) ?value'), ['Old Hive', `${E}hive`]);
    });
  });
});
