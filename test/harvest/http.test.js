import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { Access, Refusal } from '../../dist/harvest/access.js';
import { UsageError } from '../../dist/index.js';
import { Catalogue, landingPage, sitemap } from '../support/catalogues.js';
import { closeAll, newStore, serving, siteOf } from '../support/harvesting.js';
import { dataciteXml } from '../support/records.js';

const KEY = 'fictional-key-0123456789';
const RECORD = { body: dataciteXml() };
const redirectTo = (location) => ({ status: 302, headers: { location } });
const sitemapOf = (links) => ({
  body: sitemap(
    'urlset',
    'url',
    links.map((link) => [link]),
  ),
});

describe('the requests of a harvest', () => {
  let harvest, titles, directory, store;
  beforeEach(async () => ({ harvest, titles, directory, store } = await newStore()));
  afterEach(() => {
    for (const name of ['TEST_KEY', 'HTTP_PROXY', 'NO_PROXY']) delete process.env[name];
    return closeAll();
  });

  it('name Crosslift, take gzip, and are conditional the second time', async () => {
    const site = await serving(() => ({
      body: gzipSync(RECORD.body),
      headers: { 'content-encoding': 'gzip' },
      hasTag: true,
    }));
    assert.deepEqual((await harvest(`${site.origin}/a.xml`)).counts, { added: 1 });
    assert.deepEqual((await harvest()).counts, { unchanged: 1 });
    assert.deepEqual(
      site.requests.map(({ status }) => status),
      [200, 304],
    );
    const { 'user-agent': agent, 'accept-encoding': encoding } = site.requests[0].headers;
    assert.match(`${agent} ${encoding}`, /^Crosslift\/\d.* gzip$/);
  });

  it('are no more at a time than is allowed', async () => {
    const site = await siteOf('waf', new Catalogue(12, 12));
    let [open, most] = [0, 0];
    site.fault = async () => {
      most = Math.max(most, ++open);
      await sleep(10);
      open--;
    };
    await harvest(site.url, { concurrency: 2 });
    assert.deepEqual([most, titles().length], [2, 12]);
  });

  it('are tried again after a cut connection, and after as long as the server asks', async () => {
    const replies = [{ ...RECORD, isCut: true }, { status: 503, headers: { 'retry-after': '1' } }, RECORD];
    const times = [];
    const site = await serving(() => times.push(Date.now()) && replies.shift());
    const notices = [];
    const { counts } = await harvest(`${site.origin}/a.xml`, { retries: 2, onNotice: (text) => notices.push(text) });
    assert.deepEqual([counts, notices.length], [{ added: 1 }, 2]);
    assert.ok(times[2] - times[1] >= 990);
  });

  it('stop when the server asks for a day, or falls silent', async () => {
    const tomorrow = new Date(Date.now() + 86_400_000).toUTCString();
    const site = await serving(({ pathname }) =>
      pathname === '/busy' ? { status: 429, headers: { 'retry-after': tomorrow } } : new Promise(() => {}),
    );
    const options = { protocol: 'document', timeout: 0.2 };
    assert.match(
      (await harvest(`${site.origin}/busy`, { ...options, retries: 3, timeout: 60 })).message,
      /left alone until/,
    );
    assert.equal(site.requests.length, 1);
    assert.match((await harvest(`${site.origin}/mute`, options)).message, /no answer for 0.2 s/);
  });

  it('go through the proxy of the environment, unless it exempts the host', async () => {
    const [site, proxy] = [await serving(() => RECORD), await serving(() => RECORD)];
    process.env.HTTP_PROXY = proxy.origin;
    await harvest(`${site.origin}/a.xml`);
    process.env.NO_PROXY = '127.0.0.1';
    await harvest(`${site.origin}/b.xml`);
    assert.deepEqual(
      [proxy, site].map(({ requests }) => requests.map(({ url }) => url.href)),
      [[`${site.origin}/a.xml`], [`${site.origin}/b.xml`]],
    );
  });

  for (const [protocol, header, value] of [
    ['pure', 'api-key', KEY],
    ['ckan', 'authorization', KEY],
    ['ess-dive', 'authorization', `Bearer ${KEY}`],
  ]) {
    it(`carry the key as ${protocol} wants it, in later runs too, and never store or show it`, async () => {
      process.env.TEST_KEY = KEY;
      const site = await siteOf(protocol, new Catalogue(4));
      await harvest(site.url, { protocol, keyEnv: 'TEST_KEY' });
      site.fault = () => ({ status: 403, body: `${KEY} has expired` });
      const run = await harvest();
      assert.deepEqual([...new Set(site.requests.map(({ headers }) => headers[header]))], [value]);
      assert.match(run.message, /HTTP 403 Forbidden: REDACTED has expired/);
      for (const name of readdirSync(directory)) assert.ok(!readFileSync(join(directory, name)).includes(KEY), name);
    });
  }

  it('refuse an address with a secret, and a key that is not set', async () => {
    const { origin, requests } = await serving(() => RECORD);
    const refused = (error) =>
      error instanceof UsageError && /--key-env/.test(error.message) && !error.message.includes(KEY);
    await assert.rejects(harvest(`${origin}/ws/api?apiKey=${KEY}`), refused);
    await assert.rejects(harvest(origin.replace('//', `//me:${KEY}@`)), refused);
    await assert.rejects(harvest(origin, { keyEnv: KEY }), refused);
    assert.deepEqual([requests, await store.sources()], [[], []]);
  });

  it('follow the given address to another origin, without the key', async () => {
    process.env.TEST_KEY = KEY;
    const other = await serving(() => RECORD);
    const site = await serving(() => redirectTo(`${other.origin}/a.xml?echo=${KEY}`));
    assert.deepEqual((await harvest(`${site.origin}/a.xml`, { keyEnv: 'TEST_KEY' })).counts, { added: 1 });
    assert.deepEqual(
      [site, other].map(({ requests }) => JSON.stringify(requests).includes(KEY)),
      [true, false],
    );
  });

  it("follow a source's links only on its origin, until another is allowed", async () => {
    process.env.TEST_KEY = KEY;
    const other = await serving(
      ({ pathname }) =>
        (pathname !== '/robots.txt' && { body: landingPage({ id: 'far', title: pathname }) }) || undefined,
    );
    const site = await serving(({ origin, pathname }) => {
      if (pathname === '/moved') return redirectTo(`${other.origin}/moved`);
      if (pathname === '/map') return sitemapOf([`${other.origin}/linked`, `${origin}/moved`, 'file:///records/a.xml']);
    });
    const { results } = await harvest(`${site.origin}/map`, { keyEnv: 'TEST_KEY' });
    assert.deepEqual(
      [results.map(({ error }) => /--allow-origin|not an HTTP/.exec(error)[0]), other.requests],
      [['--allow-origin', '--allow-origin', 'not an HTTP'], []],
    );
    await harvest(`${site.origin}/map`, { allowOrigin: [other.origin] });
    assert.deepEqual([titles(), JSON.stringify(other.requests).includes(KEY)], [['/linked', '/moved'], false]);
  });

  it('end a ring of redirects, and a next page on another origin', async () => {
    const other = await serving(() => RECORD);
    const site = await serving(({ pathname }) =>
      pathname === '/ring' ? redirectTo('/ring') : { ...RECORD, headers: { link: `<${other.origin}/2>; rel="next"` } },
    );
    assert.match((await harvest(`${site.origin}/ring`, { protocol: 'document' })).message, /more than 10 redirects/);
    const { status, message } = await harvest(`${site.origin}/paged`);
    assert.deepEqual([status, /another origin/.test(message), other.requests], ['partial', true, []]);
  });
});

// Nothing is requested here: the addresses are only judged.
describe("a source's origins", () => {
  const source = new URL('https://data.example.org/catalog');

  it('take in its own links that lack the s of https', () => {
    assert.equal(new Access(source).follow('http://data.example.org/2').href, 'https://data.example.org/2');
  });

  it('never grow from the internet into a private network, unless that is allowed', () => {
    for (const host of ['localhost', '127.0.0.1:8080', '10.1.2.3', '192.168.0.1', '[::1]', '0x7f000001'])
      assert.throws(() => new Access(source).move(`http://${host}/`, source), Refusal, host);
    assert.equal(new Access(source, ['http://10.1.2.3']).move('http://10.1.2.3/a', source).pathname, '/a');
  });
});
