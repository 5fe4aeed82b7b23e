import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { crosslift, folderWith } from '../support/files.js';
import { dataciteXml } from '../support/records.js';

const FILES = {
  'in/a.xml': dataciteXml({ doi: '10.5072/a', more: '<shelf>B7</shelf>' }),
  'in/b.xml': dataciteXml().slice(0, 160),
  'in/c.xml': dataciteXml({ doi: '', title: 'No DOI' }),
};

describe('the command line', () => {
  it('converts a folder, names the bad file in one line, and does the rest', () => {
    const folder = folderWith(FILES);
    const { status, stdout, stderr } = crosslift(folder, [
      'convert',
      'in',
      '--to',
      'datacite-json',
      '-o',
      'out/',
      '--report',
      'report.jsonl',
    ]);
    assert.deepEqual([status, stdout, readdirSync(join(folder, 'out'))], [1, '', ['a.json', 'c.json']]);
    assert.match(
      stderr,
      /^in\/b\.xml: line 3, column \d+: .*cut short.*\nin\/c\.xml .*missing \/doi.*--set doi=.*\n3 records to datacite-json: 1 ok, 1 incomplete, 1 failed\.\n1 value lost.*report\.jsonl\.\n$/,
    );
    const report = readFileSync(join(folder, 'report.jsonl'), 'utf8').trim().split('\n').map(JSON.parse);
    assert.deepEqual(report[0], {
      input: 'in/a.xml',
      id: '10.5072/a',
      from: 'datacite-xml',
      to: 'datacite-json',
      output: 'out/a.json',
      status: 'ok',
      notes: [
        { kind: 'unmapped', path: '/resource/shelf', value: 'B7', message: 'the mapping has no rule for this field' },
      ],
    });
    assert.deepEqual(
      report.map(({ status: each }) => each),
      ['ok', 'failed', 'incomplete'],
    );
  });

  it('reads standard input, and writes only data to standard output', () => {
    const { status, stdout } = crosslift(
      folderWith(),
      ['convert', '-', '--to', 'datacite-json', '--set', 'doi=10.5072/x=y'],
      FILES['in/c.xml'],
    );
    assert.deepEqual([status, JSON.parse(stdout).doi], [0, '10.5072/x=y']);
  });

  it("takes dcat's syntax from the output's extension", () => {
    const folder = folderWith(FILES);
    crosslift(folder, ['convert', 'in/a.xml', '--to', 'dcat', '-o', 'a.rdf']);
    assert.match(readFileSync(join(folder, 'a.rdf'), 'utf8'), /<rdf:RDF/);
  });

  const mistakes = {
    'convert in/a.xml': /required option '--to/,
    'convert in/a.xml --to datacite': /unknown format "datacite".*datacite-xml/,
    'convert in/a.xml --to turtle --set colour=red': /unknown --set key "colour"/,
    'convert in/a.xml --to datacite-xml --variant 9': /variants are: 4\.7, 4\.1/,
    'convert in --to datacite-xml -o all.xml': /one record in a document.*-o DIR\//,
    'convert in/a.xml --to turtle -o in/a.xml': /would be overwritten/,
    'query datasets': /there is no store in \.crosslift/,
    'query keyword': /not a file, a query or an example.*"keywords"/,
    frobnicate: /unknown command/,
  };
  for (const [line, message] of Object.entries(mistakes)) {
    it(`exits with 2 and writes nothing for: ${line}`, () => {
      const folder = folderWith(FILES);
      const { status, stdout, stderr } = crosslift(folder, line.split(' '));
      assert.deepEqual(
        [status, stdout, readdirSync(folder), readFileSync(join(folder, 'in/a.xml'), 'utf8')],
        [2, '', ['in'], FILES['in/a.xml']],
      );
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /^\s+at /m);
    });
  }

  it('names an input that is not there, and an output that cannot be written', () => {
    const folder = folderWith(FILES);
    assert.match(
      crosslift(folder, ['convert', 'nope.xml', '--to', 'turtle']).stderr,
      /^nope\.xml: no such file or directory\n/,
    );
    const { status, stderr } = crosslift(folder, ['convert', 'in/a.xml', '--to', 'turtle', '-o', 'in/c.xml/out.ttl']);
    assert.deepEqual([status, stderr], [1, 'crosslift: in/c.xml/out.ttl: cannot be written: not a directory\n']);
  });

  it('validates as text and as JSON', () => {
    const folder = folderWith({ 'good.xml': dataciteXml(), 'bad.xml': dataciteXml({ title: '' }) });
    const { status, stdout } = crosslift(folder, ['validate', 'bad.xml']);
    assert.equal(status, 1);
    assert.match(
      stdout,
      /^bad\.xml \(10\.5072\/test\): invalid\n {2}violation +\/resource\/titles\/title: Add a title\./,
    );
    const json = crosslift(folder, ['validate', 'good.xml', 'good.xml', '--json']);
    assert.deepEqual([json.status, JSON.parse(json.stdout).map((report) => report.status)], [0, ['valid', 'valid']]);
  });

  it('harvests, queries and exports, each in a process of its own', () => {
    const folder = folderWith(FILES);
    assert.match(crosslift(folder, ['harvest', '.']).stderr, /2 added, 1 failed/);
    assert.ok(existsSync(join(folder, '.crosslift')));
    const titles = 'SELECT ?title { ?d a dcat:Dataset ; dct:title ?title } ORDER BY ?title';
    assert.equal(crosslift(folder, ['query', titles]).stdout, 'title\n------------\nNo DOI\nRiver levels\n');
    assert.deepEqual(JSON.parse(crosslift(folder, ['query', titles, '--format', 'json']).stdout).results.bindings[0], {
      title: { type: 'literal', value: 'No DOI' },
    });
    assert.match(crosslift(folder, ['query', 'CONSTRUCT WHERE { ?d bibo:doi ?doi }']).stdout, /bibo:doi "10\.5072\/a"/);
    assert.equal(crosslift(folder, ['export', '--to', 'turtle', '-o', 'out/']).status, 0);
    assert.deepEqual(readdirSync(join(folder, 'out')), ['a.ttl', 'c.ttl']);
  });

  it('lists the formats', () => {
    const listed = JSON.parse(crosslift(folderWith(), ['formats', '--json']).stdout);
    assert.deepEqual(
      listed.find(({ name }) => name === 'datacite-xml'),
      { name: 'datacite-xml', title: 'DataCite XML', read: true, write: true, variants: ['4.7', '4.1'], syntaxes: [] },
    );
  });
});
