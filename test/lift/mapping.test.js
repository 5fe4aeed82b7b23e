import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { UsageError } from '../../dist/index.js';
import { convertAll, hubOf, notesOf } from '../support/convert.js';
import { ROOT, folderWith } from '../support/files.js';
import { dataciteXml } from '../support/records.js';

const mappingFile = (yaml) => join(folderWith({ 'own.yaml': yaml }), 'own.yaml');
const lift = (source, rules, more = '') =>
  hubOf(source, { mapping: mappingFile(`${more}\ndataset:\n${rules.map((rule) => `  - ${rule}\n`).join('')}`) });

describe('a mapping', () => {
  it('falls back past a placeholder and past a value that is not a date', async () => {
    const hub = await lift({ a: 'Not provided', b: 'soon', c: '2020-05', d: '2021' }, [
      '{ from: [a, b, c, d], to: dct:issued }',
    ]);
    assert.deepEqual(hub.values('dct:issued'), ['2020-05']);
    assert.deepEqual(
      notesOf(hub, 'unmapped').map(({ path }) => path),
      ['/a', '/b', '/d'],
    );
  });

  it('never keeps half of a character that a pattern cut through', async () => {
    const hub = await lift({ a: 'v1𝔘x', b: '𝔘v2', c: '010:12𝔘' }, [
      "{ from: a, to: dcat:version, extract: '^.{3}' }",
      `{ from: "b/match('^.(.*)')", to: cl:shortName }`,
      "{ from: c, to: pod:bureauCode, split: '.$' }",
    ]);
    assert.deepEqual(
      ['dcat:version', 'cl:shortName', 'pod:bureauCode'].map((name) => hub.values(name)),
      [['v1'], ['v2'], ['010:12']],
    );
  });

  it('reads a field alike as a string, an array or a number, in any case', async () => {
    for (const tags of ['7', ['7', null], 7]) {
      assert.deepEqual((await lift({ TAGS: tags }, ['{ from: tags, to: dcat:keyword }'])).values('dcat:keyword'), [
        '7',
      ]);
    }
  });

  it('builds values from constants, templates, tables and patterns', async () => {
    const hub = await lift({ 'Photo id': 'P7', kind: 'PIC', code: 'rev 12b', tags: 'ice; rock, loose' }, [
      `{ template: '10.5072/{"Photo id"}', to: adms:identifier }`,
      `{ template: 'Photo by {nobody}', to: dct:title }`,
      '{ value: 1.10, to: schema:additionalType }',
      '{ from: kind, to: dct:type, table: { pic: image } }',
      `{ from: code, to: dcat:version, extract: 'rev (\\w+)' }`,
      `{ from: tags, to: dcat:keyword, split: ';' }`,
    ]);
    assert.deepEqual(hub.values('bibo:doi|dct:title|schema:additionalType|dct:type|dcat:version|dcat:keyword'), [
      '1.10',
      '10.5072/P7',
      '12b',
      'ice',
      'rock, loose',
      'urn:crosslift:ns#resourceType/image',
    ]);
    assert.deepEqual(hub.notes, []);
  });

  it('reports the part of a list that it could not take', async () => {
    const hub = await lift({ tongues: 'en, several' }, [`{ from: tongues, to: schema:inLanguage, split: ',' }`]);
    assert.deepEqual(hub.values('schema:inLanguage'), ['en']);
    assert.match(notesOf(hub, 'changed')[0].message, /"several" was left out: not a language/);
  });

  it('gives the values that found no room to a later rule', async () => {
    const hub = await lift({ title: ['First', 'Second'] }, [
      '{ from: title, to: dct:title }',
      '{ from: title, to: dct:alternative, rest: true }',
    ]);
    assert.deepEqual([hub.values('dct:title'), hub.values('dct:alternative')], [['First'], ['Second']]);
  });

  it('keeps order, and never fuses two people of one name', async () => {
    const hub = await lift({ by: ['Wang, Y.', 'Abe, K.', 'Wang, Y.'] }, ['{ from: by, to: dct:creator }']);
    const creators = hub.where(
      '?dataset dct:creator [ schema:position ?n ; foaf:name ?name ] BIND(CONCAT(STR(?n), ?name) AS ?value)',
    );
    assert.deepEqual(creators, ['1Wang, Y.', '2Abe, K.', '3Wang, Y.']);
  });

  it('reports the values of a node that was too incomplete to keep', async () => {
    const hub = await lift('<r><t>T</t><who role="editor"/></r>', [
      '{ from: t, to: dct:title }',
      `{ from: who, to: prov:qualifiedAttribution, rules: [{ from: '@role', to: dcat:hadRole }, { from: name, to: prov:agent }] }`,
    ]);
    assert.deepEqual(hub.values('prov:qualifiedAttribution'), []);
    assert.deepEqual(
      notesOf(hub, 'unmapped').map(({ path, value }) => [path, value]),
      [['/r/who/@role', 'editor']],
    );
  });

  it('selects by condition, position, depth and reference', async () => {
    const xml =
      '<r><k t="A">a</k><k t="b">b</k><k>c</k><x><y><z>deep</z></y></x><p id="p1">target</p><link href="#p1"/></r>';
    const selected = async (path) =>
      (await lift(xml, [`{ from: "${path}", to: dcat:keyword }`])).values('dcat:keyword');
    const expected = {
      "k[@t = 'a']": ['a'],
      "k[@t != ('a', 'b')]": ['c'],
      "k[not(@t) or . ~ '^B']": ['b', 'c'],
      'k[2]': ['b'],
      '//z | k[3]': ['c', 'deep'],
      'id(link/@href)': ['target'],
      'x/*/../../k[1]': ['a'],
    };
    for (const [path, values] of Object.entries(expected)) assert.deepEqual(await selected(path), values, path);
  });

  it('lets a block use itself', async () => {
    const blocks =
      'blocks:\n  org:\n    - { from: name, to: foaf:name }\n    - { from: parent, to: org:subOrganizationOf, use: org }';
    const hub = await lift(
      { by: { name: 'A', parent: { name: 'B', parent: { name: 'C' } } } },
      ['{ from: by, to: dct:publisher, use: org }'],
      blocks,
    );
    assert.deepEqual(hub.values('dct:publisher/org:subOrganizationOf/org:subOrganizationOf/foaf:name'), ['C']);
  });

  it('extends a format, whose rules do not see what it took', async () => {
    const source = dataciteXml({
      more: '<subjects><subject>eels</subject><subject>place: Fenland</subject></subjects>',
    });
    const hub = await lift(
      source,
      [`{ from: subjects/subject, extract: '^place: (.*)', to: dct:spatial }`],
      'extends: datacite-xml',
    );
    assert.deepEqual(
      [hub.values('dct:title'), hub.values('dcat:keyword'), hub.values('dct:spatial/skos:prefLabel')],
      [['River levels'], ['eels'], ['Fenland']],
    );
  });

  it('gives a record for each node that `records` selects', async () => {
    const results = await convertAll(join(ROOT, 'examples/own-format/stations.xml'), 'datacite-xml', {
      mapping: join(ROOT, 'examples/own-format/field-notes.yaml'),
    });
    assert.deepEqual(
      results.map(({ id, from, status }) => [id, from, status]),
      [
        ['10.5072/station.N1', 'field-notes', 'ok'],
        ['10.5072/station.S4', 'field-notes', 'ok'],
      ],
    );
  });
});

describe('a faulty mapping', () => {
  const faults = {
    '{ from: a, to: dct:titel }': /no property "dct:titel".*"dct:title"/,
    '{ form: a, to: dct:title }': /unknown key "form".*"from"/,
    '{ from: "a[b", to: dct:title }': /in the path "a\[b": expected \]/,
    '{ from: a, to: dct:issued, as: dat }': /unknown value function "dat".*"date"/,
    '{ from: a, to: dct:creator, use: person }': /unknown block "person"/,
    '{ from: a, to: dct:title, split: "(" }': /not a regular expression/,
    '{ from: a, to: dct:title, rules: [] }': /takes no rules/,
    '{ from: a, to: dct:title, as: period }': /does not suit dct:title/,
    '{ from: a, from: b }': /unique/,
  };
  for (const [rule, message] of Object.entries(faults)) {
    it(`is refused with its file and line: ${rule}`, async () => {
      await assert.rejects(lift({ a: '2020' }, ['{ from: a, to: dcat:version }', rule]), (error) => {
        assert.ok(error instanceof UsageError);
        assert.match(error.message, /own\.yaml: line 4: /);
        assert.match(error.message, message);
        return true;
      });
    });
  }
});

describe('the built-in mappings', () => {
  it('follow the JSON Schema that users are held to', () => {
    const read = (name) => readFileSync(join(ROOT, 'mappings', name), 'utf8');
    const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read('mapping.schema.json')));
    for (const name of readdirSync(join(ROOT, 'mappings'), { recursive: true }).filter((file) =>
      file.endsWith('.yaml'),
    )) {
      assert.ok(validate(parse(read(name), { schema: 'failsafe' })), `${name}: ${JSON.stringify(validate.errors)}`);
    }
  });
});
