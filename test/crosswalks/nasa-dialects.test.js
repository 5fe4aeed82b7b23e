import assert from 'node:assert/strict';
import { convert } from '../../dist/index.js';
import { collect, hubOf, notesOf } from '../support/convert.js';
import { ELEMENTS, STANDARDS } from '../support/nasa-dialect-cells.js';
import { textsAt } from '../support/xml-elements.js';

const DIALECTS = Object.keys(STANDARDS);
const exampleOf = (dialect) => `examples/records/lake-ice.${dialect}.xml`;

function cellsOf(rows, ...dialects) {
  return rows
    .map(([hubPath, value, ...places]) => ({
      hubPath,
      value,
      places: dialects.map((name) => places[DIALECTS.indexOf(name)]),
    }))
    .filter(({ places }) => places.every(Boolean));
}

describe("NASA's crosswalk in DIF and ECHO", () => {
  const hubs = {};
  /** For each target, the output from each dialect. */
  const outputs = {};

  before(async () => {
    for (const dialect of DIALECTS) {
      hubs[dialect] = await hubOf(exampleOf(dialect));
      const results = await collect(convert(DIALECTS.map(exampleOf), { to: dialect }));
      outputs[dialect] = Object.fromEntries(results.map((result) => [result.from, result]));
    }
  });

  it('has all 35 elements', () =>
    assert.equal(Object.keys(ELEMENTS).length + Object.keys(STANDARDS.echo10).length, 35));

  for (const dialect of DIALECTS) {
    describe(dialect, () => {
      it('is detected, and every value is read', () => {
        assert.equal(hubs[dialect].from, dialect);
        assert.deepEqual(
          notesOf(hubs[dialect], 'unmapped').filter(({ value }) => value !== 'Not provided'),
          [],
        );
      });

      it('loses nothing on the way to itself', () => {
        const own = outputs[dialect][dialect];
        assert.deepEqual([own.status, notesOf(own, 'dropped'), notesOf(own, 'changed')], ['ok', [], []]);
      });

      it('reads its standard, and writes it whatever the source', () => {
        const stated = hubs[dialect].values('foaf:isPrimaryTopicOf/dct:conformsTo/(dct:title|dcat:version)');
        assert.deepEqual(stated, Object.values(STANDARDS[dialect]).sort());
        for (const [path, text] of Object.entries(STANDARDS[dialect]))
          for (const source of DIALECTS) assert.deepEqual(textsAt(outputs[dialect][source].text, path), [text]);
      });

      for (const [element, rows] of Object.entries(ELEMENTS)) {
        if (cellsOf(rows, dialect).length === 0) continue;

        it(`reads ${element}`, () => {
          for (const { hubPath, value } of cellsOf(rows, dialect)) {
            const found = hubs[dialect].values(hubPath);
            assert.ok(found.includes(value), `${hubPath} has ${found.join(' | ')}, and not ${value}`);
          }
        });

        it(`writes ${element}, from each dialect that has it`, () => {
          for (const source of DIALECTS) {
            for (const { value, places } of cellsOf(rows, dialect, source)) {
              const [path, text = value] = [places[0]].flat();
              const found = textsAt(outputs[dialect][source].text, path);
              assert.ok(found.includes(text), `from ${source}, ${path} has ${found.join(' | ')}, and not ${text}`);
            }
          }
        });
      }
    });
  }
});
