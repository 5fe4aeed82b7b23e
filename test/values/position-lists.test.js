import assert from 'node:assert/strict';
import { positionList } from '../../dist/values/position-lists.js';

describe('positionList', () => {
  const box = { west: ['8'], south: ['47'], east: ['9'], north: ['48'] };
  const read = (text, args) => positionList({ text, args: { kind: ['LineString'], ...args }, remark() {} });

  for (const [name, text, args] of [
    ['longitude first where nothing tells', '8 47 9 48', {}],
    ['latitude first in EPSG 4326', '47 8 48 9', { system: ['urn:ogc:def:crs:EPSG::4326'] }],
    ['by the box where no system is named', '47 8 48 9', box],
    ['by the box against the system', '8 47 9 48', { ...box, system: ['EPSG:4326'] }],
    ['without heights', '8 47 400 9 48 410', { dimension: ['3'] }],
    ['from several positions', '8,47', { positions: ['8,47', '9,48'] }],
  ]) {
    it(`reads ${name}`, () => assert.match(read(text, args)['locn:geometry'].value, /^LINESTRING ?\(8 47, ?9 48\)$/));
  }

  it('refuses a projected system', () =>
    assert.match(read('8 47 9 48', { system: ['EPSG:3857'] }).message, /not WGS 84 degrees/));
});
