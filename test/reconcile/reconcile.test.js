import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { exampleQueries } from '../../dist/cli/query-text.js';
import { openStore, reconcile } from '../../dist/index.js';
import { PREFIXES } from '../../dist/rdf/prefixes.js';
import { collect, convertOne, hubOf } from '../support/convert.js';
import { ROOT, crosslift, folderWith } from '../support/files.js';

const HEAD = Object.entries(PREFIXES)
  .map(([prefix, iri]) => `@prefix ${prefix}: <${iri}> .\n`)
  .join('');

/** A record as the hub has it after lifting from a format. */
const lifted = (format, dataset, record = '') => ({
  name: `${format}.ttl`,
  content: `${HEAD}<urn:example:dataset> a dcat:Dataset ; foaf:isPrimaryTopicOf <urn:example:record> ; ${dataset} .
    <urn:example:record> a dcat:CatalogRecord ; cl:sourceFormat "${format}" ; ${record} .`,
});
const box = (west) => `dct:spatial [ cl:west ${west}.0 ; cl:south 1.0 ; cl:east 9.0 ; cl:north 2.0 ]`;
const purpose = (text) => `datacite:hasDescription [ dct:type textType:purpose ; rdf:value "${text}" ]`;
const named = (scheme, code) => `adms:identifier [ skos:notation "${code}" ; cl:scheme "${scheme}" ]`;

async function merged(...inputs) {
  const result = await reconcile(inputs, { to: 'ntriples' });
  const conflicts = result.conflicts.map(
    ({ field, chosen, rejected }) => `${field}: ${chosen.value} / ${rejected.value}`,
  );
  return { ...(await hubOf(result.text)), result, conflicts };
}

// What is merged, the ECHO record (which leads), the DIF record, a path, its values, and the conflicts.
// prettier-ignore
const CASES = [
  ['the fuller abstract', 'dct:description "Snow."', 'dct:description "Snow, by day."', 'dct:description', ['Snow, by day.'], ['dct:description: Snow, by day. / Snow.']],
  ['the fuller purpose', purpose('Maps'), purpose('Maps of snow'), 'datacite:hasDescription/rdf:value', ['Maps of snow'], ['datacite:hasDescription[dct:type=purpose]: Maps of snow / Maps']],
  ['the leading title', 'dct:title "Snow"', 'dct:title "Snow depth"@en', 'dct:title', ['Snow'], ['dct:title: Snow / Snow depth']],
  ['titles in two languages', 'dct:title "Snow"@en', 'dct:title "Neige"@fr', 'dct:title', ['Neige', 'Snow'], []],
  ['keywords in any case', 'dcat:keyword "Snow", "ice"', 'dcat:keyword "SNOW", "firn"', 'dcat:keyword', ['Snow', 'firn', 'ice'], []],
  ['the earliest creation', 'dct:created "2003"^^xsd:gYear', 'dct:created "2001-05-06"^^xsd:date', 'dct:created', ['2001-05-06'], ['dct:created: 2001-05-06 / 2003']],
  ['the latest change', 'dct:modified "2003"^^xsd:gYear', 'dct:modified "2004"^^xsd:gYear', 'dct:modified', ['2004'], ['dct:modified: 2004 / 2003']],
  ['the more precise of dates that agree', 'dct:issued "2003"^^xsd:gYear', 'dct:issued "2003-04-05"^^xsd:date', 'dct:issued', ['2003-04-05'], []],
  ['one of two boxes, whole', box(3), box(4), 'dct:spatial/cl:west', ['3'], ['dct:spatial[cl:west]: west: 3.0, south: 1.0, east: 9.0, north: 2.0 / west: 4.0, south: 1.0, east: 9.0, north: 2.0']],
  ['an open period, left open', 'dct:temporal [ dcat:startDate "2001"^^xsd:gYear ]', 'dct:temporal [ dcat:startDate "2001"^^xsd:gYear ; dcat:endDate "2002"^^xsd:gYear ]', 'dct:temporal/(dcat:startDate|dcat:endDate)', ['2001'], ['dct:temporal[dcat:startDate]: 2001 / startDate: 2001, endDate: 2002']],
  ['one DOI', named('DOI', '10.5072/a'), named('DOI', '10.5072/b'), 'adms:identifier/skos:notation', ['10.5072/a'], ['adms:identifier[cl:scheme=DOI]: 10.5072/a / 10.5072/b']],
  ['the strictest access', 'dct:accessRights access:PUBLIC', 'dct:accessRights access:RESTRICTED', 'dct:accessRights', [`${PREFIXES.access}RESTRICTED`], ['dct:accessRights: RESTRICTED / PUBLIC']],
  ['platforms, with the instruments of both', 'cl:platform [ cl:shortName "Kite" ; sosa:hosts [ cl:shortName "CAM" ] ]', 'cl:platform [ cl:shortName "KITE" ; sosa:hosts [ cl:shortName "GPS" ] ], [ cl:shortName "Sled" ]', 'cl:platform/sosa:hosts?/cl:shortName', ['CAM', 'GPS', 'Kite', 'Sled'], []],
  ['a conflict inside a platform', 'cl:platform [ cl:shortName "Kite" ; schema:name "Red kite" ]', 'cl:platform [ cl:shortName "Kite" ; schema:name "Box kite" ]', 'cl:platform/schema:name', ['Red kite'], ['cl:platform[Kite]/schema:name: Red kite / Box kite']],
  ['a long name over a short one in its place', 'dct:publisher [ foaf:name "ICE" ]', 'dct:publisher [ cl:shortName "ICE" ; foaf:name "Ice Centre" ]', 'dct:publisher/foaf:name', ['Ice Centre'], []],
  ['a loose instrument, onto its platform', 'cl:platform [ cl:shortName "Kite" ; sosa:hosts [ cl:shortName "CAM" ] ]', 'cl:instrument [ cl:shortName "CAM" ; schema:name "Camera" ], [ cl:shortName "GPS" ]', '(cl:platform/sosa:hosts/schema:name|cl:instrument/cl:shortName)', ['Camera', 'GPS'], []],
  ['a name that is turned around', 'dct:creator [ foaf:name "Ada Frost" ]', 'dct:creator [ foaf:name "Frost, Ada" ; schema:jobTitle "Pilot" ]', 'dct:creator/(foaf:name|schema:jobTitle)', ['Ada Frost', 'Pilot'], []],
  ['namesakes with two ORCIDs', `dcat:contactPoint [ foaf:name "Li" ; ${named('ORCID', '1')} ]`, `dcat:contactPoint [ foaf:name "Li" ; ${named('ORCID', '2')} ]`, 'dcat:contactPoint/foaf:name', ['Li', 'Li'], []],
  ['keys that hold within one record', 'cl:entity [ cl:entityKey "1" ; schema:name "Pits" ]', 'cl:entity [ cl:entityKey "1" ; schema:name "Cores" ]', 'cl:entity/cl:entityKey', ['1', '1-2'], []],
];

describe('reconcile', () => {
  for (const [what, echo, dif, path, values, conflicts] of CASES) {
    it(`takes ${what}`, async () => {
      const hub = await merged(lifted('dif9', dif), lifted('echo10', echo));
      assert.deepEqual(hub.values(path), values);
      assert.deepEqual(hub.conflicts, conflicts);
    });
  }

  it('takes the longer list of creators, in its own order', async () => {
    const creators = (...names) =>
      `dct:creator ${names.map((name, index) => `[ foaf:name "${name}" ; schema:position ${index + 1} ]`)}`;
    const hub = await merged(
      lifted('echo10', creators('Berg', 'Others')),
      lifted('dif9', creators('Alm', 'Berg', 'Cole')),
    );
    const ordered = hub.where(
      '?dataset dct:creator [ schema:position ?n ; foaf:name ?name ] BIND(CONCAT(STR(?n), ?name) AS ?value)',
    );
    assert.deepEqual(ordered, ['1Alm', '2Berg', '3Cole']);
    assert.deepEqual(hub.conflicts, ['dct:creator: Alm; Berg; Cole / Berg; Others']);
  });

  it('lets the later of two records in one format lead, and keeps a hidden record hidden', async () => {
    const hub = await merged(
      lifted('dif9', 'dct:title "Old"', 'dct:modified "2001"^^xsd:gYear ; dct:accessRights access:NON_PUBLIC'),
      lifted('dif9', 'dct:title "New"', 'dct:modified "2002"^^xsd:gYear ; dct:accessRights access:PUBLIC'),
    );
    assert.deepEqual(hub.values('dct:title'), ['New']);
    assert.deepEqual(hub.values('foaf:isPrimaryTopicOf/dct:accessRights'), [`${PREFIXES.access}NON_PUBLIC`]);
    assert.match(hub.result.sources[1].warning, /shares no identifier/);
  });

  const examples = readdirSync(join(ROOT, 'examples/records')).map((name) => join(ROOT, 'examples/records', name));
  const single = examples.filter((path) => /(iso19\S+|fgdc|datacite|schema-org)\.\w+$/.test(path));

  it('gives the same bytes and the same report for any order of inputs', async () => {
    const made = CASES.flatMap(([, echo, dif]) => [lifted('dif9', echo), lifted('dif9', dif), lifted('echo10', dif)]);
    const orders = fc
      .subarray([...single, ...made], { minLength: 2, maxLength: 6 })
      .chain((inputs) => fc.tuple(fc.constant(inputs), fc.shuffledSubarray(inputs, { minLength: inputs.length })));
    const property = fc.asyncProperty(orders, async ([inputs, shuffled]) => {
      assert.deepEqual(await reconcile(shuffled, { to: 'ntriples' }), await reconcile(inputs, { to: 'ntriples' }));
    });
    await fc.assert(property, { seed: 3, numRuns: 40 });
  });

  it('leaves a record that is merged with itself as it is', async () => {
    for (const path of single) {
      const { text, conflicts } = await reconcile([path, path], { to: 'ntriples' });
      assert.deepEqual(conflicts, [], path);
      assert.equal(text, (await convertOne(path, 'ntriples')).text, path);
    }
  });

  it('reports conflicts, losses and unreadable inputs on the command line', () => {
    const page = {
      '@context': 'https://schema.org',
      '@type': 'Dataset',
      name: 'Snow',
      description: 'Depth of snow, by day.',
    };
    const folder = folderWith({
      'in/page.json': JSON.stringify({ ...page, colour: 'white' }),
      'in/echo.ttl': lifted('echo10', 'dct:title "Snow" ; dct:description "Depth." ; cl:cloudCover 12.5').content,
      'in/broken.xml': '<a>',
    });
    const { status, stdout, stderr } = crosslift(folder, [
      'reconcile',
      'in',
      '--to',
      'dcat',
      '--report',
      'report.jsonl',
    ]);
    assert.equal(status, 1);
    assert.match(stdout, /Depth of snow, by day/);
    assert.match(
      stderr,
      /chosen: +"Depth of snow, by day." \(in\/page.json\), since it is the fuller text\n +rejected: "Depth."/,
    );
    assert.match(stderr, /in\/broken.xml: line 1/);
    const { conflicts, notes } = JSON.parse(readFileSync(join(folder, 'report.jsonl'), 'utf8'));
    assert.deepEqual(conflicts[0].chosen, {
      value: page.description,
      input: 'in/page.json',
      path: '/schema:description',
    });
    assert.deepEqual(
      notes.filter(({ input }) => input).map(({ kind, input, value }) => [kind, input, value]),
      [
        ['unmapped', 'in/page.json', 'white'],
        ['dropped', 'in/echo.ttl', 'Depth.'],
        ['dropped', 'in/echo.ttl', '12.5'],
      ],
    );
  });

  it('finds candidates in a store by DOI, and by short name and version', async () => {
    const facts = {
      a: named('DOI', '10.5072/SNOW'),
      b: named('DOI', '10.5072/snow'),
      c: `${named('ShortName', 'Firn')} ; dcat:version "006"`,
      d: `${named('ShortName', 'FIRN')} ; dcat:version "6"`,
      e: `${named('ShortName', 'FIRN')} ; dcat:version "7"`,
    };
    const files = Object.entries(facts).map(([title, more]) => [
      `in/${title}.ttl`,
      lifted('dif9', `dct:title "${title}" ; ${more}`).content,
    ]);
    const folder = folderWith(Object.fromEntries(files));
    const store = await openStore(join(folder, 'store'));
    try {
      await collect(store.harvest(join(folder, 'in')));
      const { rows } = await store.query(exampleQueries().find(({ name }) => name === 'same-dataset').sparql);
      assert.deepEqual(rows.map(({ shared, title }) => `${shared.value}: ${title.value}`).sort(), [
        '10.5072/snow: a',
        '10.5072/snow: b',
        'FIRN 6: c',
        'FIRN 6: d',
      ]);
    } finally {
      await store.close();
    }
  });
});
