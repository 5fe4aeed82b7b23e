import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import fc from 'fast-check';
import { CrossliftError } from '../../dist/errors.js';
import { parseCondition } from '../../dist/lift/path-parser.js';
import { CsvText } from '../../dist/syntax/csv-reader.js';
import { csvRow } from '../../dist/syntax/csv-writer.js';
import { parseJson } from '../../dist/syntax/json-reader.js';
import { labelPattern, unpackLabelled } from '../../dist/syntax/labelled-text.js';
import { readCdl } from '../../dist/syntax/netcdf/cdl.js';
import { readClassic } from '../../dist/syntax/netcdf/classic.js';
import { readTurtle } from '../../dist/syntax/rdf-reader.js';
import { cellText } from '../../dist/syntax/sheet.js';
import { sniff } from '../../dist/syntax/sniff.js';
import { TreeNode } from '../../dist/syntax/tree.js';
import { numberText } from '../../dist/syntax/xlsx-cells.js';
import { readXlsx } from '../../dist/syntax/xlsx-reader.js';
import { escapeText } from '../../dist/syntax/xml-writer.js';
import { ROOT } from '../support/files.js';
import { workbook, zipOf } from '../support/tables.js';
import { assertNoneHangs, check, damaged, hostileText, longRun, madeOf, resultOrRefusal } from './support.js';

/** Bytes with a few of them overwritten. */
const overwritten = (bytes, within = bytes.length) =>
  fc.array(fc.noBias(fc.tuple(fc.nat(within - 1), fc.nat(255))), { minLength: 1, maxLength: 3 }).map((changes) => {
    const copy = Uint8Array.from(bytes);
    for (const [place, byte] of changes) copy[place] = byte;
    return copy;
  });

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

describe('a table', () => {
  const cell = hostileText.map((text) => `a${text}a`.replace(/\r+\n?/g, '\n'));
  const grid = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
  const cellsOf = ({ rows }) => rows.map(({ cells }) => cells);

  it('comes back from delimited text', () => {
    check(
      200,
      fc.property(
        grid,
        fc.constantFrom(',', ';', '\t', '|&|'),
        fc.constantFrom('\n', '\r\n', '\r'),
        (rows, mark, end) => {
          const lines = rows.map((cells) => cells.map((text) => `"${text.replaceAll('"', '""')}"`).join(mark));
          assert.deepEqual(cellsOf(new CsvText(lines.join(end)).read(mark)), rows);
        },
      ),
    );
  });

  it('comes back as it was written, with what a spreadsheet would run', () => {
    const text = hostileText.map((any) => any.replaceAll('\r', '').trim());
    check(
      300,
      fc.property(fc.array(text, { maxLength: 4 }), (cells) => {
        assert.deepEqual(cellsOf(new CsvText(csvRow(['a', ...cells])).read(',')), [['a', ...cells]]);
      }),
    );
  });

  it('comes back from a workbook', () => {
    const escaped = (text) => escapeText(text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'));
    check(
      40,
      fc.property(grid, (rows) => {
        const [sheet] = readXlsx(workbook({ Records: rows.map((cells) => cells.map(escaped)) }));
        assert.deepEqual(cellsOf(sheet), rows);
      }),
    );
  });

  it("has the moment that a workbook's day number stands for, in both date systems", () => {
    const seconds = fc.noBias(fc.integer({ min: -2e9, max: 2e9 }));
    check(
      200,
      fc.property(seconds, fc.boolean(), (since1970, startsIn1904) => {
        const serial = since1970 / 86400 + (startsIn1904 ? 24107 : 25569);
        const moment = new Date(since1970 * 1000).toISOString().slice(0, 19);
        assert.equal(numberText(String(serial), 'd/m/yy h:mm', startsIn1904), moment);
      }),
    );
  });

  it('has a text for any number in any number format', () => {
    const pattern = madeOf([...'0#.,;%"\\[]_*?/@E+ ', 'yyyy', 'mm', 'd', 'h', 's', '[h]', '[$-409]', 'AM/PM'], 6);
    check(
      300,
      fc.property(fc.oneof(fc.double(), fc.integer()), pattern, (value, format) => {
        assert.equal(typeof numberText(String(value), format, false), 'string');
      }),
    );
  });

  it('is read or refused when its workbook is damaged, inside or out', async () => {
    const cells = [
      '<c r="A1" t="s"><v>0</v></c>',
      '<c r="B1" s="1"><f>A1</f><v>43894.5</v></c>',
      '<c s="2"><v>7</v></c>',
    ];
    const after = '<mergeCell ref="A1:A2"/><hyperlink ref="A1" r:id="link"/>';
    const options = { strings: ['<t>a</t>'], formats: ['d/m/yy', 14], after, link: 'https://example.org' };
    const bytes = workbook({ Records: [cells, ['b']] }, options);
    const parts = Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));
    const inside = Object.keys(parts).map((name) =>
      damaged(parts[name]).map((text) => zipOf({ ...parts, [name]: text })),
    );
    await check(
      80,
      fc.asyncProperty(fc.oneof(overwritten(bytes), ...inside), async (file) => {
        await resultOrRefusal(() => readXlsx(file));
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
