import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { convert } from '../../dist/index.js';
import { WholeFile } from '../../dist/pipeline/whole-file.js';
import { collect } from '../support/convert.js';
import { CLI, ROOT, crosslift, folderWith } from '../support/files.js';
import { dataciteList, dataciteXml } from '../support/records.js';

const WITH_FAULTS = `--require ${JSON.stringify(join(ROOT, 'test/support/faults.cjs'))}`;

/** Converts the folder `in`, and gives each record's identifier or its file and error. */
function outcomesOf(files, NODE_OPTIONS, ...flags) {
  const cwd = folderWith(files);
  const parameters = [CLI, 'convert', 'in', '--to', 'ntriples', '-o', 'out', '--report', 'report', ...flags];
  const { status, stderr } = spawnSync(process.execPath, parameters, { cwd, env: { ...process.env, NODE_OPTIONS } });
  assert.equal(status, 1, stderr);
  const reports = readFileSync(join(cwd, 'report'), 'utf8').trim().split('\n').map(JSON.parse);
  return reports.map(({ input, id, error }) => (error ? `${input}: ${error}` : id));
}

function assertOutcomes(actual, expected) {
  assert.equal(actual.length, expected.length, actual.join('\n'));
  expected.forEach((one, index) => (one instanceof RegExp ? assert.match : assert.equal)(actual[index], one));
}

describe('a worker that is lost', () => {
  const ids = (count) => Array.from({ length: count }, (_, index) => `10.5072/n${index + 1}`);
  const listWith = (count, faults) => dataciteList(count, (number) => ({ version: faults[number] }));

  it('by an exit costs one record of many batches, and one that was held up costs none', () => {
    // Only a worker that has been told the limits takes this one.
    const deep = JSON.parse(`${'{"a":'.repeat(250)}1${'}'.repeat(250)}`);
    const files = { 'in/a.json': listWith(500, { 47: 'FAULT exit', 200: deep, 500: 'FAULT pause' }) };
    const outcomes = outcomesOf(files, WITH_FAULTS, '--limit', 'record-time=2', '--limit', 'nesting=300');
    assertOutcomes(outcomes, ids(500).with(46, /^in\/a\.json: .*crashed its worker: exit status 7$/));
  });

  it('by a trap costs one record of a lone batch', () => {
    const outcomes = outcomesOf({ 'in/a.json': listWith(3, { 2: 'FAULT trap' }) }, WITH_FAULTS);
    assertOutcomes(outcomes, ids(3).with(1, /^in\/a\.json: line \d+: record 2: .*trap in WebAssembly: unreachable$/));
  });

  it('by work without end costs one row of a lone batch', () => {
    const files = {
      'in/a.csv': `id,title\nn1,aa\nn2,${'a'.repeat(60)}!\nn3,aaa\n`,
      'slow.yaml': "dataset: [{ from: id, to: adms:identifier }, { from: title, to: dct:title, extract: '^((a+)+)$' }]",
    };
    const outcomes = outcomesOf(files, '', '--mapping', 'slow.yaml', '--limit', 'record-time=0.4');
    assertOutcomes(outcomes, [
      'n1',
      /^in\/a\.csv: row 3: the record takes more than 0\.4 s.*--limit record-time=/,
      'n3',
    ]);
  });
});

describe('reconcile and diff', () => {
  const run = (files, NODE_OPTIONS, ...parameters) =>
    spawnSync(process.execPath, [CLI, ...parameters], {
      cwd: folderWith(files),
      env: { ...process.env, NODE_OPTIONS },
      encoding: 'utf8',
    });

  it('name a file that takes for ever, and reconcile merges the others', () => {
    const files = {
      'a.csv': 'id,title\nn1,aaaa\n',
      'b.csv': `id,title\nn1,${'a'.repeat(60)}!\n`,
      'slow.yaml': "dataset: [{ from: id, to: adms:identifier }, { from: title, to: dct:title, extract: '^((a+)+)$' }]",
    };
    const flags = ['--mapping', 'slow.yaml', '--limit', 'record-time=0.4'];
    const merged = run(files, '', 'reconcile', 'a.csv', 'b.csv', '--to', 'turtle', ...flags);
    const compared = run(files, '', 'diff', 'b.csv', 'a.csv', ...flags);
    assert.match(merged.stdout, /dct:title "aaaa"/);
    for (const { stderr } of [merged, compared]) assert.match(stderr, /b\.csv: .*takes more than 0\.4 s/);
    assert.deepEqual([merged.status, compared.status], [1, 2]);
  });

  it('name a file that exhausts the heap', () => {
    const files = { 'a.xml': dataciteXml(), 'b.xml': dataciteXml({ more: '<a/>'.repeat(500_000) }) };
    const { status, stderr } = run(files, '--max-old-space-size=64', 'diff', 'a.xml', 'b.xml');
    assert.match(stderr, /b\.xml: .*more memory/);
    assert.equal(status, 2);
  });
});

describe('under a capped heap', () => {
  it('each limit refuses its input, and all else is done', () => {
    const record = (number, more) => dataciteXml({ doi: `10.5072/n${number}`, more });
    // Gzip allows members in a row, so the large inputs are never built.
    const megabytes = (text, count) => Array(count).fill(gzipSync(text.repeat(2 ** 20 / text.length)));
    const packed = (text, middle) =>
      Buffer.concat(
        text
          .split('HERE')
          .map((part) => gzipSync(part))
          .toSpliced(1, 0, ...middle),
      );
    const laughs = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');
    const files = {
      'in/1.xml.gz': packed(`<list>${record(1)}${record(2, 'HERE')}${record(3)}</list>`, megabytes('<a/>', 70)),
      'in/2.json.gz': packed(
        dataciteList(3, (number) => (number === 2 ? { version: 'HERE' } : {})),
        megabytes('a', 70),
      ),
      'in/3.xml.gz': packed(record(1, 'HERE'), megabytes('<a/>', 70)),
      'in/4.csv.gz': packed('title,b\nHERE', megabytes('a,b\n', 501)),
      'in/5.xml': `<!DOCTYPE resource [<!ENTITY e0 "lol">${laughs}]>${record(1, '&e12;')}`,
      'in/6.json': '['.repeat(200_000),
      'in/6a.json': dataciteList(3, (number) => (number === 2 ? { sizes: 'HERE' } : {})).replace(
        '"HERE"',
        `[${'{},'.repeat(3e6)}{}]`,
      ),
      'in/6b.csv': `title,description\n${'a,b\n'.repeat(1e6)}`,
      'in/7.xml': `<list>${record(1)}${record(2, '<a/>'.repeat(500_000))}${record(3)}</list>`,
    };
    assertOutcomes(outcomesOf(files, '--max-old-space-size=64'), [
      ...['10.5072/n1', /^in\/1\.xml\.gz: line 9: record 2: .*16 MiB.*--limit record-size=/, '10.5072/n3'],
      ...['10.5072/n1', /^in\/2\.json\.gz: line \d+: record 2: .*16 MiB.*--limit record-size=/, '10.5072/n3'],
      /^in\/3\.xml\.gz: .*16 MiB.*--limit record-size=/,
      /^in\/4\.csv\.gz: .*500 MiB.*--limit document-size=/,
      /^in\/5\.xml: .*10,000,000 characters.*--limit entity-expansion=/,
      /^in\/6\.json: .*200 levels.*--limit nesting=/,
      ...['10.5072/n1', /^in\/6a\.json: line \d+: record 2: .*more memory/, '10.5072/n3'],
      /^in\/6b\.csv: .*more memory/,
      ...['10.5072/n1', /^in\/7\.xml: line 9: record 2: .*more memory.*--max-old-space-size/, '10.5072/n3'],
    ]);
  });
});

describe('no half-written file is left', () => {
  // More output than a pipe holds, so the command cannot end before it is read.
  const files = { 'a.json': dataciteList(30, () => ({ version: 'v'.repeat(30_000) })), report: 'earlier' };
  const assertUntouched = (folder) =>
    assert.deepEqual(
      [readdirSync(folder), readFileSync(join(folder, 'report'), 'utf8')],
      [['a.json', 'report'], 'earlier'],
    );

  for (const [name, stop, status] of [
    ['Ctrl-C', (child) => child.kill('SIGINT'), 130],
    ['a closed pipe', (child) => child.stdout.destroy(), 0],
  ]) {
    it(`by ${name}`, async () => {
      const cwd = folderWith(files);
      const child = spawn(process.execPath, [CLI, 'convert', 'a.json', '--to', 'ntriples', '--report', 'report'], {
        cwd,
      });
      await once(child.stdout, 'readable');
      assert.equal(readdirSync(cwd).length, 3);
      stop(child);
      assert.deepEqual(await once(child, 'exit'), [status, null]);
      assertUntouched(cwd);
    });
  }

  it('by a report that cannot be written', function () {
    if (process.platform !== 'linux') this.skip();
    const folder = folderWith(files);
    const { status, stderr } = crosslift(
      folder,
      'convert a.json --to ntriples -o report --report /dev/full'.split(' '),
    );
    assert.deepEqual([status, stderr], [1, 'crosslift: /dev/full: cannot be written: no space left on device\n']);
    assertUntouched(folder);
  });

  it('by a file that cannot take its place', () => {
    const folder = folderWith();
    const file = new WholeFile(join(folder, 'out'));
    new WholeFile(join(folder, 'out/in-the-way')).finish();
    assert.throws(() => file.finish(), /out: cannot be written/);
    assert.deepEqual(readdirSync(folder), ['out']);
  });

  it('and a stream that has been closed is an error, not a wait', async () => {
    const output = new PassThrough().destroy();
    const results = convert({ name: 'a', content: dataciteXml() }, { to: 'ntriples', output });
    await assert.rejects(collect(results), /the output cannot be written/);
  });
});
