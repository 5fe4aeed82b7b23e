import assert from 'node:assert/strict';
import { wkt } from '../../dist/values/places.js';

const ring = (list) =>
  `<gml:exterior><gml:LinearRing><gml:posList>${list}</gml:posList></gml:LinearRing></gml:exterior>`;
const point = (system) => `<gml:Point srsName="${system}"><gml:pos>50 4</gml:pos></gml:Point>`;

describe('GML literals', () => {
  for (const [text, expected] of [
    [point('http://www.opengis.net/def/crs/OGC/1.3/CRS84'), 'POINT(50 4)'],
    [point('urn:ogc:def:crs:EPSG::4326'), 'POINT(4 50)'],
    [point('EPSG:4326'), 'POINT(50 4)'],
    [point('urn:ogc:def:crs:EPSG::3035'), undefined],
    [
      '<gml:Envelope><gml:lowerCorner>1 2</gml:lowerCorner><gml:upperCorner>3 4</gml:upperCorner></gml:Envelope>',
      'POLYGON((1 2, 3 2, 3 4, 1 4, 1 2))',
    ],
    ['<gml:LineString><gml:coordinates>1,2 3,4</gml:coordinates></gml:LineString>', 'LINESTRING(1 2, 3 4)'],
    [`<gml:Polygon>${ring('0 0 2 0 1 1 0 0')}</gml:Polygon>`, 'POLYGON((0 0, 2 0, 1 1, 0 0))'],
    [`<gml:Polygon>${ring('0 0 2 0 1 x 0 0')}</gml:Polygon>`, undefined],
  ]) {
    it(`reads ${text}`, () => assert.equal(wkt({ text, args: {} }).value, expected));
  }
});
