import assert from 'node:assert/strict';
import { enclosingBox } from '../../dist/values/enclosing-box.js';
import { boxGeometry, parseWkt } from '../../dist/values/geometry.js';

const box = (west, south, east, north) => ({ west, south, east, north });

describe('enclosingBox', () => {
  for (const [name, shapes, expected] of [
    ['nothing', [], undefined],
    ['a point', ['POINT(5 6)'], box(5, 6, 5, 6)],
    ['a box and a line', [box(0, 0, 2, 2), 'LINESTRING(-3 1, 1 9)'], box(-3, 0, 2, 9)],
    ['the globe', [box(-180, -90, 180, 90), 'POINT(5 6)'], box(-180, -90, 180, 90)],
    ['a box across the antimeridian', [box(170, 0, -160, 5)], box(170, 0, -160, 5)],
    ['points on both sides of the antimeridian', ['MULTIPOINT(175 1, -175 2)'], box(175, 1, -175, 2)],
    ['a box that starts on the antimeridian', [box(180, 0, -160, 5)], box(-180, 0, -160, 5)],
  ]) {
    it(`encloses ${name}`, () => {
      const geometries = shapes.map((shape) => (typeof shape === 'string' ? parseWkt(shape) : boxGeometry(shape)));
      assert.deepEqual(enclosingBox(geometries), expected);
    });
  }
});
