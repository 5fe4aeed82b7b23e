import assert from 'node:assert/strict';
import { convertAll, convertOne, hubOf } from '../support/convert.js';

const DATASET = { '@context': 'https://schema.org/', '@type': 'Dataset', name: 'Tides' };
const block = (json) =>
  `<script type="application/ld+json">${typeof json === 'string' ? json : JSON.stringify(json)}</script>`;
const page = (...parts) => `<!doctype html>\n<html><body>\n${parts.join('\n')}</body></html>`;

const MICRODATA = `<div itemscope itemtype="http://schema.org/Dataset"><h1 itemprop="name">Tides <b>2020</b></h1>
  <meta itemprop="keywords" content="sea, pier"><time itemprop="datePublished" datetime="2020-05-01">May</time>
  <p itemprop="creator" itemscope itemtype="http://schema.org/Person"><span itemprop="name">Ada</span></p>
  <div itemprop="distribution" itemscope><a itemprop="contentUrl" href="https://example.org/t.csv">CSV</a></div></div>`;
const RDFA = `<div vocab="https://schema.org/" prefix="s: http://schema.org/" typeof="Dataset"><h1 property="s:name">Tides <b>2020</b></h1>
  <meta property="keywords" content="sea, pier"><time property="datePublished" datetime="2020-05-01">May</time>
  <p property="creator" typeof="Person"><span property="name">Ada</span></p>
  <div property="distribution" typeof="DataDownload"><a property="contentUrl" href="https://example.org/t.csv">CSV</a></div></div>`;

describe('landing pages', () => {
  for (const [name, markup] of Object.entries({ microdata: MICRODATA, 'RDFa Lite': RDFA })) {
    it(`reads ${name} where the JSON-LD has no dataset`, async () => {
      const { values, from } = await hubOf(page(block({ ...DATASET, '@type': 'Organization' }), markup));
      assert.equal(from, 'html');
      assert.deepEqual(
        ['dct:title', 'dcat:keyword', 'dct:issued', 'dct:creator/foaf:name', 'dcat:distribution/dcat:downloadURL'].map(
          values,
        ),
        [['Tides 2020'], ['pier', 'sea'], ['2020-05-01'], ['Ada'], ['https://example.org/t.csv']],
      );
    });
  }

  it('prefers JSON-LD to microdata', async () => {
    assert.deepEqual((await hubOf(page(MICRODATA, block(DATASET)))).values('dct:title'), ['Tides']);
  });

  it('reads a block inside comment marks', async () => {
    assert.deepEqual((await hubOf(page(block(`<!-- ${JSON.stringify(DATASET)} -->`)))).values('dct:title'), ['Tides']);
  });

  it('reads the good block, and reports the broken one', async () => {
    const { values, notes } = await hubOf(page(block('{ "name": "a "b"" }'), block(DATASET)));
    assert.deepEqual(values('dct:title'), ['Tides']);
    assert.match(notes[0].message, /block at line 3 is broken/);
  });

  for (const [name, parts, cause] of [
    ['only a broken block', [block('{ "name": ')], /block at line 3 is broken/],
    ['no markup', ['<p>Tides</p>'], /describes no dataset/],
  ]) {
    it(`says why a page with ${name} has no record`, async () => {
      assert.match((await convertAll(page(...parts), 'turtle'))[0].error, cause);
    });
  }

  it('writes a page that no text can break out of, and reads it again', async () => {
    const description = 'Where a < b & c, the tide falls. </textarea><svg onload=x> It rises again later.';
    const { text, status } = await convertOne({ ...DATASET, description }, 'html');
    assert.equal(status, 'ok');
    assert.match(text, /<h1>Tides<\/h1>/);
    assert.doesNotMatch(text, /<svg|<\/textarea/);
    assert.deepEqual((await hubOf(text)).values('dct:description'), [description]);
  });
});
