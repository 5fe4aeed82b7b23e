import { type Box, type Geometry, envelopeOf, polygonsOf, positionsOf } from './geometry.js';

function partsOf(geometry: Geometry): Box[] {
  if (geometry.type === 'MULTIPOLYGON') return polygonsOf(geometry).map(([outer = []]) => envelopeOf(outer));
  const positions = positionsOf(geometry);
  return geometry.type === 'MULTIPOINT' ? positions.map((position) => envelopeOf([position])) : [envelopeOf(positions)];
}

/** The narrowest box around the geometries. It crosses the antimeridian when the widest gap between them lies elsewhere. */
export function enclosingBox(geometries: readonly Geometry[]): Box | undefined {
  const parts = geometries.flatMap(partsOf).sort((a, b) => a.west - b.west);
  const [first] = parts;
  if (!first) return undefined;
  const whole = envelopeOf(
    parts.flatMap(({ west, south, east, north }) => [[west, south] as const, [east, north] as const]),
  );
  let box = whole;
  let widestGap = 360 - (whole.east - whole.west);
  let reached = first.east;
  for (const { west, east } of parts) {
    if (west - reached > widestGap) {
      widestGap = west - reached;
      box = { ...whole, west, east: reached };
    }
    reached = Math.max(reached, east);
  }
  // A box that starts on the antimeridian lies wholly to the east of it.
  return box.west === 180 ? { ...box, west: -180, east: box.east === 180 ? -180 : box.east } : box;
}
