import { type Geometry, type Position, boxGeometry } from './geometry.js';

/** The content of each element with one of these local names. */
const contents = (xml: string, names: string): string[] =>
  [...xml.matchAll(new RegExp(`<((?:\\w+:)?(?:${names}))(?:\\s[^<>]*)?>([^]*?)(?:</\\1>|$)`, 'g'))].map(
    ([, , inner = '']) => inner,
  );

/** Reads the GML of a GeoSPARQL literal: an envelope, a point, a line or polygons, in WGS 84 or ETRS 89. */
export function parseGml(text: string): Geometry | undefined {
  const type = /^<(?:\w+:)?(\w+)[\s>]/.exec(text)?.[1];
  const system = /srsName=["']([^"']*)/.exec(text)?.[1] ?? 'CRS84';
  if (!type || !/(CRS84|\D4326|\D4258)$/.test(system)) return undefined;
  // The short name `EPSG:4326` is older than the rule that follows EPSG's own axis order.
  const isLatitudeFirst = !/CRS84$|^EPSG:|epsg\.xml#/.test(system);
  const dimension = /srsDimension=["']3/.test(text) ? 3 : 2;

  const positions = (xml: string): Position[] => {
    const numbers = contents(xml, 'posList|pos|coordinates|lowerCorner|upperCorner').flatMap((list) =>
      (list.match(/[^\s,]+/g) ?? []).map(Number),
    );
    if (numbers.length % dimension !== 0 || !numbers.every(Number.isFinite)) return [];
    return Array.from({ length: numbers.length / dimension }, (_, index): Position => {
      const [a = 0, b = 0] = numbers.slice(index * dimension, index * dimension + 2);
      return isLatitudeFirst ? [b, a] : [a, b];
    });
  };

  const all = positions(text);
  const [first, second] = all;
  if (!first) return undefined;
  if (type === 'Point') return { type: 'POINT', coordinates: first };
  if (!second) return undefined;
  if (type === 'LineString') return { type: 'LINESTRING', coordinates: all };
  if (type === 'Envelope' || type === 'Box')
    return boxGeometry({ west: first[0], south: first[1], east: second[0], north: second[1] });
  const polygons = contents(text, 'Polygon').map((polygon) => contents(polygon, 'LinearRing').map(positions));
  const [only, another] = polygons;
  if (!only || polygons.some((rings) => rings.length === 0 || rings.some((ring) => ring.length < 4))) return undefined;
  return another ? { type: 'MULTIPOLYGON', coordinates: polygons } : { type: 'POLYGON', coordinates: only };
}
