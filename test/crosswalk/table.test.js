import assert from 'node:assert/strict';
import { join } from 'node:path';
import { parse as parseCsv } from 'csv-parse/sync';
import { Store } from 'oxigraph';
import { parse as parseYaml } from 'yaml';
import { FILE_WRITERS } from '../../dist/crosswalk/files.js';
import { UsageError, convert, crosswalk } from '../../dist/index.js';
import { once } from '../../dist/memo.js';
import { crosslift, folderWith } from '../support/files.js';

const MAPPING = `
name: log
records: entries/entry
record:
  - { from: stamped, to: dct:modified }
dataset:
  - { from: label, to: dct:title }
  - { from: [summary, remarks], to: dct:description }
  - { from: tags, to: dcat:keyword, split: ';' }
  - { from: topic, to: dcat:theme }
  - { from: "day[@kind = 'out']", to: dct:issued }
  - { from: changed, to: dct:modified }
  - { from: bureau, to: pod:bureauCode }
  - { from: keeper, to: dcat:contactPoint, use: person }
  - { from: observer, to: dct:creator, use: person }
  - { from: "shelf[. ~ '^A$' and . ~ '^B$']", extract: 'C(.)', to: dcat:version }
blocks:
  person:
    - { from: name, to: foaf:name }
    - { from: orcid, to: adms:identifier }
    - { from: employer, to: schema:affiliation, use: person }
`;

const folder = once(() => folderWith({ 'log.yaml': MAPPING }));
const mapping = () => join(folder(), 'log.yaml');
const table = once(() => crosswalk({ mapping: mapping(), to: ['datacite-xml', 'pod-1.1'] }));

async function placesOf(source, to = 'datacite-xml') {
  const rows = (await table()).rows.filter((row) => row.source === source && row.to === to);
  return rows.map(({ target, match }) => `${target} ${match}`);
}

const rowOf = async (source, to = 'datacite-xml') =>
  (await table()).rows.find((row) => row.source === source && row.to === to);

describe('a crosswalk', () => {
  it('gives each field its hub property, its place and its transformation', async () => {
    assert.deepEqual(await rowOf('tags'), {
      source: 'tags',
      hub: 'dct:subject/skos:prefLabel',
      to: 'datacite-xml',
      target: 'subjects/subject',
      match: 'exact',
      transformation: 'split at /;/',
      condition: null,
    });
  });

  it('tells the kinds of match apart', async () => {
    assert.deepEqual(await placesOf("day[@kind='out']"), [
      "dates/date[@dateType='Issued'] exact",
      'publicationYear narrower',
    ]);
    assert.deepEqual(await placesOf('topic'), ['subjects/subject broader']);
    assert.deepEqual(await placesOf('bureau'), ['null none']);
    const { rows } = await crosswalk({ from: 'ems', to: 'turtle' });
    assert.deepEqual(new Set(rows.map(({ hub, target, match }) => hub === target && match)), new Set(['exact']));
  });

  it('calls a field narrower that keeps one of several, as the converter does', async () => {
    assert.deepEqual(await placesOf('keeper/name', 'pod-1.1'), ['contactPoint/fn narrower']);
    const keepers = '<keeper><name>Ada</name></keeper><keeper><name>Bea</name></keeper>';
    const input = {
      name: 'log.xml',
      content: `<log><entries><entry><label>Log</label>${keepers}</entry></entries></log>`,
    };
    const { value } = await convert(input, { mapping: mapping(), to: 'pod-1.1' }).next();
    assert.deepEqual(value.text?.match(/Ada|Bea/g), ['Ada'], value.error);
  });

  it("states the fallbacks of the mapping and of the target's queries", async () => {
    assert.equal((await rowOf('remarks')).condition, 'when there is no summary');
    const { target, condition } = await rowOf('stamped', 'pod-1.1');
    assert.deepEqual([target, condition], ['modified', 'when there is no dct:modified']);
  });

  it('expands a block once where it uses itself', async () => {
    const sources = (await table()).rows.map(({ source }) => source);
    assert.ok(sources.includes('observer/employer/name'));
    assert.ok(!sources.some((source) => source.includes('employer/employer')));
  });

  it('claims nothing of a rule that no value gets through', async () => {
    assert.equal(await rowOf('shelf'), undefined);
    assert.deepEqual(
      (await table()).untested.map(({ source, hub }) => [source, hub]),
      [['shelf', 'dcat:version']],
    );
  });

  it('follows the variant of the target', async () => {
    const place = async (variant) =>
      (await crosswalk({ mapping: mapping(), to: 'crossref', variant })).rows.find(({ source }) => source === 'label');
    assert.match((await place('dataset')).target, /dataset\/titles\/title$/);
    assert.match((await place('component')).target, /component_list\/component.*\/titles\/title$/);
  });

  it('refuses a request that has no source, no target, or one that cannot be written', async () => {
    for (const options of [
      { to: 'dcat' },
      { from: 'ems', to: [] },
      { from: 'ems', to: 'pure' },
      { from: 'table', to: 'dcat' },
    ])
      await assert.rejects(crosswalk(options), UsageError);
  });
});

describe('a crosswalk as a file', () => {
  it('is one wide table for several targets', async () => {
    const lines = parseCsv(FILE_WRITERS.csv(await table()), { columns: true });
    const line = lines.find(({ log }) => log === 'tags');
    assert.deepEqual(line, {
      log: 'tags',
      hub: 'dct:subject/skos:prefLabel',
      'datacite-xml': 'subjects/subject',
      'pod-1.1': 'keyword',
      notes: 'split at /;/',
    });
  });

  it('is SSSOM, with the required metadata and every prefix declared', async () => {
    const lines = FILE_WRITERS.sssom(await table()).split('\n');
    const metadata = parseYaml(lines.flatMap((line) => (line.startsWith('#') ? line.slice(1) : [])).join('\n'));
    const rows = parseCsv(lines.filter((line) => !line.startsWith('#')).join('\n'), { columns: true, delimiter: '\t' });
    assert.ok(URL.canParse(metadata.mapping_set_id) && URL.canParse(metadata.license));
    assert.equal(rows.length, (await table()).rows.length);
    for (const row of rows) {
      for (const slot of ['subject_id', 'predicate_id', 'object_id', 'mapping_justification', 'object_source']) {
        const [, prefix] = /^([A-Za-z_][\w.-]*):[\w%./~-]+$/.exec(row[slot]) ?? [];
        assert.ok(prefix in metadata.curie_map, row[slot]);
      }
    }
    const matchOf = (label) => rows.find((row) => row.subject_label === label);
    assert.equal(matchOf('topic').predicate_id, 'skos:broadMatch');
    assert.equal(matchOf('bureau').object_id, 'sssom:NoTermFound');
  });

  it('is Turtle, in which SPARQL finds the formats that carry an ORCID', async () => {
    const store = new Store();
    store.load(FILE_WRITERS.turtle(await table()), { format: 'text/turtle' });
    const found = store.query(`PREFIX cl: <urn:crosslift:ns#> SELECT ?format ?path {
      ?row cl:hubQualifier "ORCID" ; cl:sourcePath "observer/orcid" ; cl:toFormat ?format ; cl:targetPath ?path }`);
    const places = found.map((row) => `${row.get('format').value} ${row.get('path').value}`);
    assert.ok(
      places.some((place) => place.startsWith('datacite-xml creators/creator/nameIdentifier')),
      String(places),
    );
  });

  it('comes from the command line, with a count of each kind beside it', () => {
    const { status, stdout, stderr } = crosslift(folder(), ['crosswalk', '--mapping', 'log.yaml', 'oai-dc']);
    assert.equal(status, 0);
    assert.match(
      stdout,
      /^source +hub +target +match +transformation +condition\n[- ]+\nlabel +dct:title +title +exact\n/,
    );
    assert.match(stderr, /^log to oai-dc: \d+ exact, .*\d+ none\nNo trial value got through 1 further field/);
    const alone = crosslift(folder(), ['crosswalk', 'ems']);
    assert.equal(alone.status, 2);
    assert.match(alone.stderr, /name a format to go to/);
  });
});
