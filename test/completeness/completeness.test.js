import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { DataFactory, Parser, Store } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';
import { readAsset } from '../../dist/assets.js';
import { NAMESPACE, STANDARDS, criteria } from '../../dist/completeness/criteria.js';
import { completeness, openStore } from '../../dist/index.js';
import { expand, withPrefixes } from '../../dist/rdf/prefixes.js';
import { collect, convertAll } from '../support/convert.js';
import { ROOT, crosslift, folderWith } from '../support/files.js';
import { PRIVATE_FILES } from '../support/private-records.js';
import { dataciteXml } from '../support/records.js';
import { hubRecord, sharedServer } from '../support/served.js';

const EXAMPLES = join(ROOT, 'examples/records');
const GRAPH = 'GRAPH <urn:crosslift:completeness>';
const unmet = ({ gaps }) => gaps.map(({ criterion }) => criterion);
const recordsIn = async (scored) => (await collect(completeness(scored))).filter(({ kind }) => kind === 'record');
const saying = (name, statement) => ({ name, content: withPrefixes(hubRecord(name, statement)) });
const withFile = (file) => `dcat:distribution [ ${file} ]`;
const inFormat = (name) => withFile(`dct:format [ rdfs:label "${name}" ]`);
const asType = (name) => withFile(`dcat:mediaType <https://www.iana.org/assignments/media-types/${name}>`);

describe('completeness', () => {
  it("has MQA's weights, less the 80 points of its two URL checks", () => {
    const sums = {};
    for (const { dimension, points } of criteria().filter(({ standard }) => standard === 'mqa'))
      sums[dimension.own('skos:prefLabel')] = (sums[dimension.own('skos:prefLabel')] ?? 0) + points;
    assert.deepEqual(sums, {
      Findability: 100,
      Accessibility: 20,
      Interoperability: 110,
      Reusability: 75,
      Contextuality: 20,
    });
  });

  it('judges each criterion as a general SHACL engine does, and finds each both met and unmet', async () => {
    const inputs = [
      ...readdirSync(EXAMPLES)
        .filter((name) => /datacite|dcat|schema-org|ckan|umm|iso19139|pod-1.1/.test(name))
        .map((name) => join(EXAMPLES, name)),
      saying('bare', 'dcat:version "1"'),
      saying('free', 'schema:isAccessibleForFree true ; schema:includedInDataCatalog [ dct:title "All" ]'),
    ];
    const shapes = new Store(
      STANDARDS.flatMap((name) => new Parser().parse(readAsset(`shapes/completeness/${name}.ttl`))),
    );
    const { namedNode } = DataFactory;
    for (const { name } of criteria())
      shapes.addQuad(
        namedNode(NAMESPACE + name),
        namedNode(expand('sh:targetClass')),
        namedNode(expand('dcat:Dataset')),
      );
    const validator = new SHACLValidator(shapes);
    const ownerOf = (shape) => shapes.getSubjects(expand('sh:property'), shape)[0] ?? shape;
    const records = await recordsIn(inputs);
    for (const input of inputs) {
      const [{ text }] = await convertAll(input.content ?? input, 'ntriples');
      const { results } = await validator.validate(new Store(new Parser().parse(text)));
      const expected = new Set(results.map(({ sourceShape }) => ownerOf(sourceShape).value.slice(NAMESPACE.length)));
      const record = records.find((found) => found.input === (input.name ?? input));
      assert.deepEqual(new Set(unmet(record)), expected, record.input);
    }
    const isOneSided = ({ name }) => new Set(records.map((record) => unmet(record).includes(name))).size < 2;
    assert.deepEqual(
      criteria()
        .filter(isOneSided)
        .map(({ name }) => name),
      [],
    );
  });

  for (const [statement, met, lacking] of [
    [inFormat('NetCDF-4'), ['open-format', 'machine-readable'], ['media-type', 'listed-format', 'download']],
    [inFormat('PDF'), ['format'], ['open-format', 'machine-readable']],
    [
      asType('application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'),
      ['machine-readable', 'listed-format'],
      ['open-format'],
    ],
    [asType('application/x-netcdf'), ['media-type', 'open-format'], ['listed-format']],
    [asType('image/svg+xml'), ['media-type'], ['machine-readable']],
    [withFile('dct:license [ schema:sameAs <https://example.org/terms> ]'), ['license'], ['known-license']],
    ['dct:rights [ rdfs:label "Staff only" ; dct:type rightsType:access ]', ['access', 'rights'], ['access-level']],
  ])
    it(`judges ${statement}`, async () => {
      const [record] = await recordsIn(saying('one', statement));
      const isUnmet = (name) => unmet(record).includes(`mqa/${name}`);
      assert.deepEqual([...met, ...lacking].filter(isUnmet), lacking);
    });

  describe('of sources', () => {
    const keyword = '<subjects><subject>tides</subject></subjects>';
    let folder, store;
    before(async () => {
      folder = folderWith({
        'a/plain.xml': dataciteXml(),
        'a/tagged.xml': dataciteXml({ title: 'Tagged' }).replace('</resource>', `${keyword}</resource>`),
        'broken.xml': '<resource',
        ...Object.fromEntries(Object.entries(PRIVATE_FILES).map(([name, text]) => [`b/${name}`, text])),
      });
      store = await openStore(join(folder, '.crosslift'));
      await collect(store.harvest([join(folder, 'a'), join(folder, 'b')]));
    });
    after(() => store.close());
    const values = async (sparql) => (await store.query(sparql)).rows.map((row) => row.v.value);

    it('says what to add and where, and gives a source the mean', async () => {
      const [plain, tagged, source] = await collect(completeness(join(folder, 'a')));
      assert.deepEqual(plain.gaps[0], {
        criterion: 'mqa/keywords',
        points: 30,
        message: 'Add keywords.',
        path: 'subjects/subject',
      });
      assert.equal(tagged.scores.mqa.points, plain.scores.mqa.points + 30);
      assert.deepEqual(source.scores.mqa, { points: plain.scores.mqa.points + 15, outOf: 325 });
      assert.deepEqual(
        [source.source, source.records, source.gaps[0].records, source.gaps[1].records],
        [join(folder, 'a'), 2, 1, 2],
      );
    });

    it('scores a store as it does its files', async () => {
      const brief = async (scored) =>
        (await collect(completeness(scored))).map(({ source, scores, gaps }) => ({ source, scores, gaps }));
      assert.deepEqual(
        await brief({ store: join(folder, '.crosslift') }),
        await brief([join(folder, 'a'), join(folder, 'b')]),
      );
    });

    it('is a graph that joins with the records, and that only a query which names it sees', async () => {
      const keywords = 'dqv:isMeasurementOf <urn:crosslift:completeness:mqa/keywords> ; dqv:value ?share';
      assert.deepEqual(
        await values(
          `SELECT ?v { ${GRAPH} { [] dqv:computedOn ?d ; ${keywords} } ?d dct:title ?v FILTER(?share = 1) }`,
        ),
        ['Tagged'],
      );
      assert.deepEqual(
        await values(
          `SELECT (?share AS ?v) FROM <urn:crosslift:completeness> { ?s a dcat:Catalog ; dqv:hasQualityMeasurement [ ${keywords} ] } ORDER BY ?s`,
        ),
        ['0.5', '0'],
      );
      for (const pattern of ['?v dqv:value []', 'GRAPH ?v { [] dqv:value [] }'])
        assert.deepEqual(await values(`SELECT ?v { ${pattern} }`), []);
      assert.equal((await values(`SELECT ?v { ${GRAPH} { ?v a dcat:Dataset } }`)).length, 4);
    });

    it('writes a table, and DQV whose every measurement has a described metric', () => {
      const { stdout, stderr, status } = crosslift(folder, ['completeness', 'a', 'broken.xml']);
      assert.match(
        stdout,
        /plain\.xml .*: MQA \d+ of 325, Google \d+ of 21\n(.*\n){2} +\+30 +\+1 +Add keywords\. +subjects\/subject\n/,
      );
      assert.match(stderr, /^broken\.xml: .*\n2 records of 1 source scored, and 1 failed\.\n$/);
      assert.equal(status, 1);
      const graph = new Store(
        new Parser().parse(crosslift(folder, ['completeness', '--by', 'source', '--format', 'turtle']).stdout),
      );
      const metrics = graph.getQuads(null, expand('dqv:isMeasurementOf')).map(({ object }) => object);
      assert.equal(metrics.length, 2 * (criteria().length + 2));
      assert.ok(metrics.every((metric) => graph.countQuads(metric, expand('rdf:type'), expand('dqv:Metric')) === 1));
    });
  });

  it('is served for the public records alone', async () => {
    const { text, url } = await sharedServer();
    const subjects = (pattern) => text(`sparql?query=${encodeURIComponent(`SELECT ?d { ${pattern} } ORDER BY ?d`)}`);
    assert.equal(await subjects(`${GRAPH} { ?d a dcat:Dataset }`), await subjects('?d a dcat:Dataset'));
    assert.match(await subjects(`${GRAPH} { ?d a dcat:Catalog }`), /"file:\/\/\/records"/);
    assert.match(await text('sources'), /id="completeness"[^]*\d+\sof\s325/);
    const { records } = JSON.parse(await text('search.json'));
    assert.match(await text(records[0].url.replace(url, ''), 'text/html'), /id="completeness"[^]*\d+ of 325[^]*Add /);
  });
});
