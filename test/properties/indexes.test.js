import assert from 'node:assert/strict';
import fc from 'fast-check';
import { twinOf } from '../../dist/hub/twins.js';
import { Lines } from '../../dist/lower/lines.js';
import { check, madeOf } from './support.js';

describe('an index that takes over from a plain search', () => {
  const phrase = madeOf(['sea', 'ice', 'se', 'море', 'é', '𝔘', '7', ' ', ' ', '-', '.'], 6).map((text) =>
    text.replaceAll('\n', ''),
  );

  it('finds a text in the same places of the output', () => {
    const cases = fc.tuple(fc.array(phrase, { minLength: 1, maxLength: 12 }), fc.nat(), fc.nat(8), fc.nat(12));
    let found = 0;
    check(
      2000,
      fc.property(cases, ([texts, line, start, length]) => {
        const sought = texts[line % texts.length].slice(start, start + length + 1) || 'sea';
        const lines = new Lines();
        for (const text of texts) lines.items.set(text, []);
        const scanned = [...lines.places(sought)];
        for (let search = 0; search < 100; search++) lines.places('x').next();
        assert.deepEqual([...lines.places(sought)], scanned);
        found += scanned.length;
      }),
    );
    assert.ok(found > 100);
  });

  it('finds the same twin among a growing list of siblings', () =>
    check(
      50,
      fc.property(fc.array(fc.nat(90), { minLength: 150, maxLength: 200 }), (numbers) => {
        const likeness = { isSame: (a, b) => a.number === b.number, keyOf: ({ number }) => String(number) };
        const siblings = [];
        for (const number of numbers) {
          const twin = twinOf({ number }, siblings, likeness);
          assert.equal(
            twin,
            siblings.find((sibling) => sibling.number === number),
          );
          if (!twin) siblings.push({ number });
        }
      }),
    ));
});
