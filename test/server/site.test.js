import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sitemapFiles } from '../../dist/web/sitemap.js';
import { crosslift } from '../support/files.js';
import { SECRETS, sharedServer } from '../support/served.js';

describe('crosslift site', () => {
  let paths, output, run, files;
  const read = (name) => readFileSync(join(output, name), 'utf8');
  before(async () => {
    const server = await sharedServer();
    ({ paths } = server);
    output = join(server.folder, 'site');
    mkdirSync(join(output, 'records'), { recursive: true });
    writeFileSync(join(output, `${paths.hushhush}.html`), 'Hushhush, from when it was public');
    writeFileSync(join(output, 'records/notes.txt'), 'Mine');
    run = crosslift(server.folder, [
      'site',
      '-o',
      'site',
      '--base-url',
      'https://example.org/data',
      '--store',
      'store',
    ]);
    files = readdirSync(output, { recursive: true }).filter((name) => name.includes('.'));
  });

  it('writes a page for each public record, and lists it in the sitemap', () => {
    const addresses = ['bare', 'glacier', 'hostile', 'ice'].map((id) => `https://example.org/data/${paths[id]}.html`);
    assert.deepEqual(read('sitemap.xml').match(/(?<=<loc>)[^<]+/g), addresses);
    assert.ok(read(`${paths.ice}.html`).includes(`<link rel="canonical" href="${addresses[3]}"`));
    assert.match(read(`${paths.ice}.html`), /ld\+json">\{"@context".*"name":"Bering sea ice"/);
  });

  it('lists the records that Google would reject, and why', () => {
    assert.equal(run.status, 1);
    assert.deepEqual(run.stderr.match(/(?<=Google would reject )\S+/g), ['bare.ttl']);
    assert.match(run.stderr, /description: .*--set description/);
  });

  it('links only to files that it wrote', () => {
    for (const name of files.filter((file) => file.endsWith('.html')))
      for (const [, address] of read(name).matchAll(/ (?:href|src)="(?!https:|#)([^"#]*)/g))
        assert.ok(existsSync(join(output, dirname(name), address)), `${name}: ${address}`);
  });

  it("holds nothing private, removes the page of a record that is now restricted, and keeps the user's files", () => {
    for (const name of files) assert.doesNotMatch(read(name), SECRETS, name);
    assert.equal(read('records/notes.txt'), 'Mine');
  });

  it('splits a sitemap at 50,000 addresses', () => {
    const counts = (length) =>
      [
        ...sitemapFiles(
          'https://example.org/',
          Array.from({ length }, (_, index) => `${index}`),
        ),
      ].map(([name, text]) => [name, text().split('<loc>').length - 1]);
    assert.deepEqual(counts(50_000), [['sitemap.xml', 50_000]]);
    assert.deepEqual(counts(50_001), [
      ['sitemap.xml', 2],
      ['sitemap-1.xml', 50_000],
      ['sitemap-2.xml', 1],
    ]);
  });
});
