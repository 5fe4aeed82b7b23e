import assert from 'node:assert/strict';
import { SOURCES, TARGETS, Tracing } from '../support/tracing.js';

/** Any step serves. This one gives the largest sources the smallest targets, which keeps the run short. */
const STEP = 17;

describe('a tracer through each row of a table', () => {
  const pairs = Array.from({ length: Math.max(SOURCES.length, TARGETS.length) }, (_, index) => [
    SOURCES[index % SOURCES.length],
    TARGETS[(index + STEP) % TARGETS.length],
  ]);

  for (const [from, to] of pairs) {
    it(`arrives where the table from ${from} to ${to} says`, async () => {
      const tracing = new Tracing(from);
      const { placed, coded, faults } = await tracing.check(to);
      assert.deepEqual(faults, []);
      assert.ok(placed > 2 * coded, `only ${placed - coded} of ${placed} rows were tried with a tracer`);
      const { probes, untested } = await tracing.walker.survey();
      assert.ok(untested.length <= probes.length / 10, `no value got through ${JSON.stringify(untested, null, 1)}`);
    });
  }

  it('is missed when a row names another source, target, type or no place', async () => {
    const tracing = new Tracing('pod-1.1');
    const wrongs = {
      'dct:title': { source: 'description' },
      'dct:subject/skos:prefLabel': { target: 'titles/title' },
      'dct:description': { target: "descriptions/description[@descriptionType='Methods']" },
      'dct:publisher/foaf:name': { target: null },
    };
    const { faults } = await tracing.check('datacite-xml', (item) => ({
      ...item,
      row: { ...item.row, ...wrongs[item.row.hub] },
    }));
    for (const start of [
      'description → titles',
      'keyword → titles',
      'description → descriptions',
      'publisher/name → null',
    ])
      assert.ok(
        faults.some((fault) => fault.startsWith(start)),
        `${start} is not among ${faults}`,
      );
  });
});
