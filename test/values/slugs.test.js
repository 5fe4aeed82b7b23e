import assert from 'node:assert/strict';
import { slug, tags } from '../../dist/values/slugs.js';

describe('slugs and tags', () => {
  for (const [text, expected] of [
    ["Größe der Städte (2020): O'Hare", 'grosse-der-stadte-2020-ohare'],
    ['水温', ''],
    [`${'tide '.repeat(19)}heights`, 'tide-'.repeat(19).slice(0, -1)],
    ['x'.repeat(150), 'x'.repeat(100)],
  ]) {
    it(`makes a slug of "${text.slice(0, 30)}"`, () => assert.equal(slug(text), expected));
  }

  for (const [keyword, expected] of [
    ['Oceans > Tides', ['Oceans', 'Tides']],
    ["Health, women's (2020)", ['Health womens 2020']],
    ['Überflutung', ['Überflutung']],
  ]) {
    it(`makes tags of "${keyword}"`, () => assert.deepEqual(tags(keyword), expected));
  }
});
