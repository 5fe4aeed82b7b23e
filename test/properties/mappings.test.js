import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { readDocument } from '../../dist/formats/documents.js';
import { draft } from '../../dist/index.js';
import { Lifter } from '../../dist/lift/lift.js';
import { compilePath, holds } from '../../dist/lift/path.js';
import { Scope } from '../../dist/lift/scope.js';
import { csvRow } from '../../dist/syntax/csv-writer.js';
import { JsonNode } from '../../dist/syntax/json-reader.js';
import { VALUE_FUNCTIONS } from '../../dist/values/index.js';
import { ROOT, folderWith } from '../support/files.js';
import { MARKS, check, damaged, hostileText, madeOf, resultOrRefusal } from './support.js';

const key = fc.constantFrom('a', 'b', 'c d');
const word = fc.constantFrom('x', 'Y', 'z z');
const { object } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, word, tie('object'), tie('object')),
  object: fc.dictionary(key, fc.oneof(tie('value'), fc.array(tie('value'), { maxLength: 3 })), { minKeys: 1 }),
}));
const steps = fc.array(key, { minLength: 1, maxLength: 3 });
const pathOf = (keys) => keys.map((name) => (name.includes(' ') ? `"${name}"` : name.toUpperCase())).join('/');

/** What a path means, worked out on the plain data. */
const valuesAt = (json, keys) => keys.reduce((values, name) => values.flatMap((value) => value[name] ?? []), [json]);

function select(path, json) {
  const root = new JsonNode('', undefined, json);
  return compilePath(path)(root, new Scope(root)).map(({ node }) => node.json);
}

const anyPath = madeOf(
  [
    ..."a b / // . .. * @* | [ ] [1] [0] ( ) = != ~ , 'x' '(' \"c d\" dct:a zz:a ^a not( constructor".split(' '),
    ...['current()', 'position()', 'name()', 'json()', 'jsonText()', 'docbook()', 'listed()', 'id(a)', 'pairs(a)'],
    ...['zip(a|b)', 'joined(*)', 'before(a)', 'descending(*)', "split('')", "match('(q)?')", "labelled('')", ' or '],
  ].flatMap((piece) => [piece, `/${piece}`]),
  4,
);

describe('a path', () => {
  it('selects what its steps, positions and alternatives say', () => {
    check(
      150,
      fc.property(object, steps, steps, fc.integer({ min: 1, max: 3 }), (json, one, other, position) => {
        const [first, second] = [valuesAt(json, one), valuesAt(json, other)];
        assert.deepEqual(select(pathOf(one), json), first);
        assert.deepEqual(select(`(${pathOf(one)})[${position}]`, json), first.slice(position - 1, position));
        const both = pathOf(one) === pathOf(other) ? first : [...first, ...second];
        assert.deepEqual(select(`${pathOf(one)} | ${pathOf(other)}`, json), both);
      }),
    );
  });

  it('has conditions that follow logic, with "and" before "or"', () => {
    const test = fc.tuple(steps, word).map(([keys, text]) => ({
      source: `${pathOf(keys)} = '${text.toUpperCase()}'`,
      isTrue: (json) => valuesAt(json, keys).includes(text),
    }));
    const { condition } = fc.letrec((tie) => ({
      condition: fc.oneof(
        { maxDepth: 2 },
        test,
        tie('condition').map(({ source, isTrue }) => ({ source: `not(${source})`, isTrue: (json) => !isTrue(json) })),
        fc.tuple(tie('condition'), tie('condition'), tie('condition')).map(([a, b, c]) => ({
          source: `(${a.source} or ${b.source} and (${c.source}))`,
          isTrue: (json) => a.isTrue(json) || (b.isTrue(json) && c.isTrue(json)),
        })),
      ),
    }));
    check(
      100,
      fc.property(object, condition, (json, { source, isTrue }) => {
        assert.equal(holds(source, new JsonNode('', undefined, json)), isTrue(json), source);
      }),
    );
  });

  it('runs or is refused, whatever it is', () =>
    check(
      120,
      fc.asyncProperty(object, anyPath, async (json, path) => {
        await resultOrRefusal(() => select(path, json));
        await resultOrRefusal(() => holds(path, new JsonNode('', undefined, json)));
      }),
    ));
});

describe('a mapping', () => {
  const mapping = join(folderWith(), 'mapping.yaml');
  const example = (name) => readFileSync(join(ROOT, 'examples', name), 'utf8');

  async function lift(yaml, document) {
    writeFileSync(mapping, yaml);
    const lifter = new Lifter({ mapping });
    const { records, error } = await readDocument(document, lifter.readOptions);
    if (error) throw error;
    return records.map((record) => lifter.lift(record));
  }

  it('runs or is refused, whatever its rules are', async () => {
    const path = fc.oneof({ weight: 4, arbitrary: fc.constantFrom('a', 'b', '*', '.', '..', '//*') }, anyPath);
    const name = fc.constantFrom('own', 'own', 'own', 'constructor', '__proto__');
    const pattern = fc.constantFrom(' ', '', '(x)?', '(?=z)', '(');
    const to = fc.constantFrom(
      ...['dct:title', 'dct:creator', 'foaf:name', 'dct:spatial', 'dcat:keyword', 'dct:issued', 'dct:type'],
      ...['dct:publisher/foaf:name', 'dcat:qualifiedRelation[dcat:hadRole=isPartOf]/dct:relation', 'dct:title/a', ''],
    );
    const someOf = (keys, maxLength) =>
      fc
        .array(fc.oneof(...Object.entries(keys).map(([own, value]) => fc.tuple(fc.constant(own), value))), {
          maxLength,
        })
        .map(Object.fromEntries);
    const { rules } = fc.letrec((tie) => {
      const place = someOf({ from: path, to, when: path }, 3);
      const value = someOf(
        {
          as: fc.oneof(name, fc.constantFrom(...Object.keys(VALUE_FUNCTIONS))),
          value: word,
          template: madeOf(['{a}', '{b}', '{', '}', '-', '{}'], 3),
          extract: pattern,
          split: pattern,
          table: name,
          with: fc.dictionary(fc.constantFrom('year', 'longitude', 'scheme', '__proto__'), path),
          language: path,
          rest: fc.constant('true'),
        },
        2,
      );
      const group = someOf({ use: name, rules: tie('rules'), first: tie('rules') }, 1);
      const rule = fc.tuple(place, fc.oneof({ maxDepth: 2 }, value, group)).map(([a, b]) => ({ ...a, ...b }));
      return { rules: fc.array(rule, { minLength: 1, maxLength: 2 }) };
    });
    await check(
      50,
      fc.asyncProperty(rules, rules, object, async (dataset, block, json) => {
        const yaml = JSON.stringify({ dataset, blocks: { own: block }, tables: { own: { x: 'image' } } });
        await resultOrRefusal(() => lift(yaml, JSON.stringify(json)));
      }),
      [{ use: 'own' }, { use: 'constructor' }].map((rule) => [[rule], [rule], { a: 'x' }]),
    );
  });

  it('runs or is refused when its file is damaged', async () => {
    const pieces = [...MARKS, '*none', '&a ', '!!binary ', '? ', ': ', '---\n', '~'];
    const table = example('glacier-photos/photos.csv');
    await check(
      8,
      fc.asyncProperty(damaged(example('glacier-photos/mapping.yaml'), pieces), async (yaml) => {
        await resultOrRefusal(() => lift(yaml, table));
      }),
    );
  });

  it('runs as it was drafted, whatever the headings are', async () => {
    const headings = fc.uniqueArray(hostileText, { minLength: 1, maxLength: 3 });
    await check(
      8,
      fc.asyncProperty(headings, async (texts) => {
        const content = [
          texts.map((text, index) => `h${index}${text}`),
          ...[1, 2].map((row) => texts.map(() => `Rain ${row}`)),
        ]
          .map((cells) => csvRow([...cells, '7']))
          .join('');
        const lifted = await lift(await draft({ name: 'table.csv', content }), content);
        assert.deepEqual(
          lifted.map(({ dataset }) => dataset.value('dct:title')),
          ['Rain 1', 'Rain 2'],
        );
      }),
      [[['^^']]],
    );
  });
});
