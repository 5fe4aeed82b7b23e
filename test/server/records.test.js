import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import Ajv from 'ajv/dist/2020.js';
import { Parser as HtmlParser } from 'htmlparser2';
import { Parser } from 'n3';
import { appOf } from '../../dist/server/app.js';
import { dataciteList, dataciteXml } from '../support/records.js';
import { HOSTILE, RECORDS, SECRETS, sharedServer } from '../support/served.js';

const jsonLdOf = (page) => JSON.parse(/<script type="application\/ld\+json">(.*?)<\/script>/s.exec(page)[1]);

describe('the server', () => {
  let server;
  before(async () => (server = await sharedServer()));
  const post = (query, body) => server.get(`convert?${query}`, '*/*', { method: 'POST', body });

  it('listens on the loopback address alone', () => assert.match(server.url, /^http:\/\/127\.0\.0\.1:\d+\/$/));

  describe("a record's address", () => {
    it('gives a page with its JSON-LD, a canonical link, a map and its files', async () => {
      const page = await server.text(server.paths.ice, 'text/html');
      assert.deepEqual(jsonLdOf(page), JSON.parse(await server.text(`${server.paths.ice}?format=schema-org`)));
      assert.ok(page.includes(`<link rel="canonical" href="${server.url}${server.paths.ice}"`));
      assert.match(page, /aria-label="Map of 55°N to 70°N, 170°E to 160°W"/);
      assert.match(page, /href="https:\/\/example.org\/grids.nc".*?2\.5 MB/s);
    });

    it('reads Markdown in the abstract, and not in the credit', async () => {
      const page = await server.text(server.paths.ice);
      assert.match(page, /<strong>thickness<\/strong>.*<a href="https:\/\/example.org\/radiometer"/);
      assert.match(page, /<p>Thanks to \*\*all\*\*\./);
    });

    it('gives the RDF syntax that is asked for', async () => {
      for (const type of ['text/turtle', 'application/n-triples', 'application/n-quads', 'application/trig']) {
        const response = await server.get(server.paths.ice, `text/html;q=0.1, ${type}`);
        assert.deepEqual(
          [response.headers.get('content-type'), response.headers.get('vary')],
          [`${type}; charset=utf-8`, 'Accept'],
        );
        assert.ok(
          new Parser({ format: type })
            .parse(await response.text())
            .some(({ object }) => object.value === 'Bering sea ice'),
        );
      }
      assert.match(await server.text(server.paths.ice, 'application/rdf+xml'), /<dct:title>Bering sea ice/);
      assert.equal((await server.get(server.paths.ice, 'image/png')).status, 406);
    });

    it('gives a target format, and says when it is incomplete', async () => {
      const response = await server.get(`${server.paths.ice}?format=datacite-xml`);
      assert.match(await response.text(), /<title>Bering sea ice/);
      assert.equal(response.headers.get('crosslift-status'), 'incomplete');
      assert.match(await server.text(`${server.paths.ice}?format=datacite`), /Unknown format/);
    });

    it('gives the original as plain text', async () => {
      const response = await server.get(`${server.paths.hostile}/original`);
      assert.equal(await response.text(), RECORDS['hostile.ttl']);
      assert.deepEqual(
        ['content-type', 'x-content-type-options'].map((name) => response.headers.get(name)),
        ['text/plain; charset=utf-8', 'nosniff'],
      );
    });
  });

  it('keeps hostile text as text', async () => {
    const query = encodeURIComponent(HOSTILE);
    for (const path of [
      server.paths.hostile,
      '',
      `?q=${query}&keyword=${query}`,
      `?bbox=${query}`,
      `${server.paths.ice}?format=${query}`,
    ]) {
      const faults = [];
      const onopentag = (name, attributes) => {
        if (name === 'script' && !attributes.src && attributes.type !== 'application/ld+json') faults.push(name);
        if (name === 'img' && !attributes.src.endsWith('icon.svg')) faults.push(name);
        if (/^(javascript|data):/.test(attributes.href)) faults.push(attributes.href);
        faults.push(...Object.keys(attributes).filter((key) => /^on|['"<]/.test(key)));
      };
      const page = await server.text(path, 'text/html');
      new HtmlParser({ onopentag }).end(page);
      assert.deepEqual(faults, [], path);
      assert.match(page, /&lt;script&gt;alert/);
    }
    assert.equal(jsonLdOf(await server.text(server.paths.hostile)).name, `Trap ${HOSTILE}`);
  });

  it('shows a private value, a restricted record or a local path on no route', async () => {
    const everything = encodeURIComponent('SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }');
    const { glacier, hushhush } = server.paths;
    const open = [
      '',
      'search.json',
      'sources',
      'data.json',
      'catalog',
      'sitemap.xml',
      `sparql?query=${everything}`,
      glacier,
      `${glacier}?format=turtle`,
    ];
    for (const path of open) {
      const response = await server.get(path);
      const text = await response.text();
      assert.equal(response.status, 200, path);
      assert.doesNotMatch(text, SECRETS, path);
      assert.ok(!text.includes(hushhush.slice(-32)) && !text.includes(server.folder), path);
    }
    for (const path of [hushhush, `${hushhush}?format=turtle`, `${hushhush}/original`, `${glacier}/original`])
      assert.equal((await server.get(path)).status, 404, path);
    assert.equal((await (await server.get('search.json?q=hush*')).json()).total, 0);
  });

  it('covers the store with data.json and a sitemap', async () => {
    const { dataset } = await (await server.get('data.json')).json();
    assert.deepEqual(
      dataset.map(({ identifier }) => identifier),
      ['bare', 'glacier', 'hostile', 'ice'],
    );
    assert.deepEqual(
      (await server.text('sitemap.xml')).match(/(?<=<loc>)[^<]+/g),
      dataset.map(({ identifier }) => server.url + server.paths[identifier]),
    );
    assert.ok((await server.text('robots.txt')).includes(`Sitemap: ${server.url}sitemap.xml`));
  });

  describe('a posted document', () => {
    it('is converted, with the keys that would fill what is missing', async () => {
      const [first] = (await (await post('to=datacite-json', dataciteXml({ doi: '' }))).json()).records;
      assert.deepEqual([first.from, first.status], ['datacite-xml', 'incomplete']);
      assert.deepEqual(first.notes.find(({ kind }) => kind === 'missing').set, ['doi']);
      const [second] = (await (await post('to=datacite-json&set=doi=10.5072/given', dataciteXml({ doi: '' }))).json())
        .records;
      assert.equal(second.status, 'ok');
      assert.match(second.text, /10\.5072\/given/);
    });

    it('may be the packed file of a form, and may only be validated', async () => {
      const form = new FormData();
      form.set('file', new Blob([gzipSync(RECORDS['bare.ttl'])]), 'bare.ttl.gz');
      const [{ validity, text }] = (await (await post('', form)).json()).records;
      assert.deepEqual([validity, text], ['invalid', undefined]);
    });

    it('is refused with the reason', async () => {
      const large = Buffer.alloc(10 * 2 ** 20 + 1, ' ');
      for (const [query, body, status, message] of [
        ['to=dcat', '<resource><title>', 422, /line 1/],
        ['to=dcat&set=shoe=1', dataciteXml(), 400, /Unknown --set key/],
        ['to=dcat', large, 413, /limit of 10 MiB/],
        ['to=dcat', gzipSync(large), 413, /unpacks to more/],
        ['to=dcat', dataciteList(501), 413, /501 records/],
      ]) {
        const response = await post(query, body);
        assert.match(await response.text(), message);
        assert.equal(response.status, status);
      }
    });
  });

  it('describes every route, and its answers, in OpenAPI', async () => {
    const api = await (await server.get('openapi.json')).json();
    const described = Object.entries(api.paths).flatMap(([path, item]) =>
      ['get', 'post'].filter((method) => item[method]).map((method) => `${method} ${path}`),
    );
    const routes = appOf({})
      .routes.filter(({ method, path }) => /GET|POST/.test(method) && !/^\/(assets|:file)/.test(path))
      .map(
        ({ method, path }) =>
          `${method.toLowerCase()} ${path.replace(/:(\w+)/g, '{$1}').replace(/(?<=catalog\.).*/, '{extension}')}`,
      );
    assert.deepEqual(described.sort(), [...new Set(routes)].sort());
    const ajv = new Ajv({ strict: false }).addSchema(api, 'api');
    const answers = {
      Matches: await server.get('search.json'),
      Loss: await server.get('loss.json'),
      Conversion: await post('to=dcat&source=true', dataciteList(2)),
    };
    for (const [name, response] of Object.entries(answers))
      assert.ok(ajv.validate(`api#/components/schemas/${name}`, await response.json()), ajv.errorsText());
  });
});
