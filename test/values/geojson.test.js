import assert from 'node:assert/strict';
import { parseNumberList } from '../../dist/values/coordinates.js';
import { OUTPUT_FUNCTIONS } from '../../dist/values/output.js';

describe('coordinates in JSON', () => {
  it('reads the corners of a box from nested arrays', () => {
    assert.deepEqual(parseNumberList('[[-10.5, 35], [30, 60]]'), [-10.5, 35, 30, 60]);
  });

  it('writes WKT as GeoJSON', () => {
    const [{ value }] = OUTPUT_FUNCTIONS.geoJson({ kind: 'literal', value: 'MULTILINESTRING((1 2, 3 4))' });
    assert.equal(value, '{"type":"MultiLineString","coordinates":[[[1,2],[3,4]]]}');
  });
});
