import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { convert, formats } from '../../dist/index.js';
import { collect, convertAll, convertOne, hubOf } from '../support/convert.js';
import { ROOT, folderWith } from '../support/files.js';
import { dataciteJson, dataciteList, dataciteXml } from '../support/records.js';

const EXAMPLES = join(ROOT, 'examples/records');
const TARGETS = formats()
  .filter(({ write }) => write)
  .map(({ name }) => name);

describe('a batch', () => {
  const files = readdirSync(EXAMPLES).map((name) => join(EXAMPLES, name));

  // A record alone costs as much as several in a batch, so the targets take turns with the examples.
  const TURNS = 5;

  for (const [turn, to] of TARGETS.entries()) {
    it(`gives an example the same ${to} as it gets alone`, async () => {
      const outcome = ({ text, notes, error }) => ({ text, notes, error });
      const share = files.filter((_, index) => (index + turn) % TURNS === 0);
      const alone = [];
      for (const file of share) alone.push((await convertAll(file, to)).map(outcome));
      const together = await collect(convert([...share.toReversed(), share[0]], { to }));
      assert.deepEqual(together.map(outcome), [...alone.toReversed(), alone[0]].flat());
      assert.deepEqual(
        together.filter(({ error }) => error),
        [],
      );
    });
  }

  it('keeps its order across worker threads', async () => {
    const results = await convertAll(
      dataciteList(400, () => ({ version: 'v'.repeat(200) })),
      'datacite-xml',
    );
    assert.deepEqual(
      results.map(({ id }) => id),
      Array.from({ length: 400 }, (_, index) => `10.5072/n${index + 1}`),
    );
    assert.equal(
      results[399].text,
      (
        await convertOne(
          dataciteJson({ doi: '10.5072/n400', titles: [{ title: 'Record 400' }], version: 'v'.repeat(200) }),
          'datacite-xml',
        )
      ).text,
    );
  });

  it('streams a large collection, and keeps what comes before a cut', async () => {
    const padding = 'é '.repeat(100_000);
    const records = (count) =>
      Array.from({ length: count }, (_, index) =>
        dataciteXml({ doi: `10.5072/n${index + 1}`, more: `<!-- ${padding} -->` }).replace(/ xmlns="[^"]*"/, ''),
      );
    const folder = folderWith({
      'large.xml': `<list xmlns="http://datacite.org/schema/kernel-4">${records(20).join('')}`.slice(0, -100),
      'large.json': dataciteList(120, () => ({ schemaVersion: padding })).slice(0, -100),
    });
    for (const [name, whole] of [
      ['large.xml', 19],
      ['large.json', 119],
    ]) {
      const results = await convertAll(join(folder, name), 'turtle');
      assert.deepEqual([results.length, results.at(-2).id], [whole + 1, `10.5072/n${whole}`]);
      assert.match(results.at(-1).error, /cut short/);
    }
  });

  it('writes each record under a name of its own, and never over an input', async () => {
    const folder = folderWith({
      'a.xml': dataciteXml(),
      'sub/A.xml': dataciteXml({ title: 'Other' }),
      'list.json': dataciteList(2, () => ({ doi: '10.5072/../same' })),
    });
    const results = await collect(convert(folder, { to: 'datacite-xml', output: `${folder}/` }));
    assert.equal(new Set(results.map(({ output }) => output.toLowerCase())).size, 4);
    for (const { output, text } of results) assert.equal(readFileSync(output, 'utf8'), text);
    assert.deepEqual([readFileSync(join(folder, 'a.xml'), 'utf8'), readdirSync(folder).length], [dataciteXml(), 7]);
  });

  for (const to of [
    'turtle',
    'trig',
    'ntriples',
    'jsonld',
    'rdfxml',
    'dcat',
    'schema-org',
    'datacite-json',
    'pod-1.1',
  ]) {
    it(`keeps equal records apart in one ${to} document`, async () => {
      const output = join(folderWith(), 'all');
      const inputs = [dataciteXml(), dataciteXml(), dataciteXml({ title: 'Other' })].map((content) => ({
        name: 'input',
        content,
      }));
      await collect(convert(inputs, { to, output }));
      const titles = [];
      for (const { text } of await convertAll(output, 'ntriples')) titles.push((await hubOf(text)).values('dct:title'));
      assert.deepEqual(titles, [['River levels'], ['River levels'], ['Other']]);
    });
  }
});

describe('any text', () => {
  const fragment = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 4 }),
    fc.constantFrom('"', "'", '\\', '< ', '>', ']]>', '& ', '\\u0041', '{x}', '$&', '𝔘'),
  );
  const titles = fc
    .sample(fc.array(fragment, { maxLength: 6 }), { seed: 7, numRuns: 30 })
    .map((parts) => `Tt${parts.join('')}tT`.replace(/\s+/g, ' ').normalize());

  for (const to of TARGETS) {
    it(`survives being written as ${to}`, async () => {
      const written = await convertAll(
        dataciteList(titles.length, (number) => ({ titles: [{ title: titles[number - 1] }] })),
        to,
      );
      const read = await collect(
        convert(
          written.map(({ text }) => ({ name: to, content: text })),
          { to: 'datacite-json', ...(to.match(/^(turtle|trig|n|jsonld|rdfxml)/) ? {} : { from: to }) },
        ),
      );
      assert.deepEqual(
        read.map(({ text, error }) => error ?? JSON.parse(text).titles[0].title),
        titles,
      );
    });
  }
});
