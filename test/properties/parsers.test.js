import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { CrossliftError } from '../../dist/errors.js';
import { parseCondition } from '../../dist/lift/path-parser.js';
import { CsvText } from '../../dist/syntax/csv-reader.js';
import { parseJson } from '../../dist/syntax/json-reader.js';
import { labelPattern, unpackLabelled } from '../../dist/syntax/labelled-text.js';
import { readCdl } from '../../dist/syntax/netcdf/cdl.js';
import { readClassic } from '../../dist/syntax/netcdf/classic.js';
import { readTurtle } from '../../dist/syntax/rdf-reader.js';
import { cellText } from '../../dist/syntax/sheet.js';
import { sniff } from '../../dist/syntax/sniff.js';
import { TreeNode } from '../../dist/syntax/tree.js';
import { ROOT } from '../support/files.js';
import { assertNoneHangs, check, hostileText, longRun, overwritten, resultOrRefusal } from './support.js';

describe('a netCDF header', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const attributes = fc
    .uniqueArray(
      fc.tuple(
        fc.stringMatching(/^[a-zé_][\w :;.-]{0,8}$/),
        fc.oneof(
          hostileText.map((text) => `a${text}`),
          number,
          fc.array(number, { minLength: 2 }),
        ),
      ),
      { selector: ([name]) => name, maxLength: 5 },
    )
    .map((entries) => new Map(entries));

  it('comes back from CDL', () => {
    const quoted = (text) => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n",\n\t"')}"`;
    const spelled = (value) =>
      typeof value === 'string' ? quoted(value) : [value].flat().map((one) => one.toExponential());
    const lines = (owner, own) =>
      [...own]
        .map(([name, value]) => `${owner}:${name.replace(/[ :;]/g, '\\$&')} = ${spelled(value)} ; // "\n`)
        .join('');
    check(
      150,
      fc.property(attributes, attributes, (global, own) => {
        const header = readCdl(`netcdf a {\nvariables:\nint v ;\n${lines('v', own)}${lines('', global)}}`);
        assert.deepEqual([header.attributes, header.variables.get('v') ?? new Map()], [global, own]);
      }),
    );
  });

  async function* inParts(bytes, size) {
    for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
  }

  it('comes back from each classic version, however its bytes arrive', async () => {
    const word = (value) => Buffer.from(Uint32Array.of(value).buffer).swap32();
    const double = (value) => Buffer.from(Float64Array.of(value).buffer).swap64();
    function encode(version, own) {
      const count = (value) => (version === 5 ? [word(0), word(value)] : word(value));
      const text = (bytes) => [count(bytes.length), bytes, Buffer.alloc(-bytes.length & 3)];
      const numbers = (all) => [word(6), count(all.length), all.map(double)];
      const listed = [...own].map(([name, value]) => [
        text(Buffer.from(name)),
        typeof value === 'string' ? [word(2), text(Buffer.from(value))] : numbers([value].flat()),
      ]);
      const none = [word(0), count(0)];
      const parts = [Buffer.from([0x43, 0x44, 0x46, version]), count(0), none, word(12), count(own.size), listed, none];
      return Buffer.concat(parts.flat(Infinity));
    }
    await check(
      100,
      fc.asyncProperty(
        fc.constantFrom(1, 2, 5),
        attributes,
        fc.integer({ min: 1, max: 99 }),
        async (version, own, size) =>
          assert.deepEqual((await readClassic(inParts(encode(version, own), size))).attributes, own),
      ),
    );
  });

  it('is read or refused when its bytes are damaged', async () => {
    const files = ['classic', 'cdf5'].map((name) => readFileSync(join(ROOT, `test/fixtures/netcdf/${name}.nc`)));
    await check(
      150,
      fc.asyncProperty(fc.oneof(...files.map((bytes) => overwritten(bytes, 400))), async (bytes) => {
        await resultOrRefusal(() => readClassic(inParts(bytes, 512)));
      }),
    );
  });
});

describe('JSON', () => {
  it('is the same with comments and last commas', () => {
    check(
      200,
      fc.property(fc.array(fc.oneof(hostileText, fc.jsonValue({ maxDepth: 2 }))), (values) => {
        const members = values.map((value) => `${JSON.stringify(value)} /* " */, // ]\n`);
        assert.equal(JSON.stringify(parseJson(`[${members.join('')}]`)), JSON.stringify(values));
      }),
    );
  });
});

describe('labelled text', () => {
  it('comes back in its parts', () => {
    const part = fc.tuple(fc.constantFrom('Min', 'Max Value'), fc.constantFrom(': ', '=', ' = '), hostileText);
    check(
      200,
      fc.property(fc.array(part, { minLength: 1 }), fc.constantFrom(' ', '; ', ','), (parts, between) => {
        const node = new TreeNode('text', undefined);
        node.text = parts.map(([label, mark, value]) => `${label}${mark}(${value})`).join(between);
        assert.ok(unpackLabelled(node, labelPattern(/Min|Max Value/)));
        assert.deepEqual(
          node.children.slice(1).map(({ name, text }) => [name, text]),
          parts.map(([label, , value]) => [label.replace(' ', ''), `(${value})`]),
        );
      }),
    );
  });
});

describe('a long run of one piece', () => {
  const refusing = (parse) => (text) => {
    try {
      parse(text);
    } catch (error) {
      if (!(error instanceof CrossliftError)) throw error;
    }
  };

  for (const [name, parse, starts, pieces] of [
    ['the syntax test', sniff, ['', 'netcdf', '[', '<a:'], [' ', '\n', '//\n', '/*', '#', '<?', '<!--']],
    ['JSON', parseJson, ['[', '["'], [' ', '\n', '\\"', ', ', '/* ', '[']],
    ['CDL', readCdl, ['netcdf', 'netcdf a {:a = '], [' ', '\n', '1', '"', '{=', ':', '{}']],
    ['Turtle', readTurtle, ['', '<a:a> <a:a> '], ['a', 'a-', '<', '\\"', '"\\"', "'"]],
    ['delimited text', (text) => new CsvText(text).heads(), ['', 'a,"'], [' ', '\r', '"', 'a!']],
    ['a cell', cellText, ["'", '="'], [' ', "'"]],
    ['a condition', parseCondition, ['a'], [' ', "'", '[a', '/(']],
  ]) {
    it(`does not hold up ${name}`, () => {
      for (const run of starts.flatMap((start) => pieces.map((piece) => longRun(start, piece))))
        assertNoneHangs(run, [[name, () => refusing(parse)(run)]]);
    });
  }
});
