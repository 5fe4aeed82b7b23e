import { type Box, type Position, polygonsOf, positionsOf } from '../values/geometry.js';
import { type Html, html } from './html.js';
import type { Place } from './hub-values.js';

const MOST_PLACES = 300;
const MOST_POINTS = 1000;
/** In degrees. Any closer, and most places would show no coast or border to know them by. */
const NARROWEST_VIEW = 24;
const COARSE_ABOVE = 100;

const rounded = (value: number): number => Number(value.toFixed(3));

/** The narrowest span of longitude that has all the boxes. Its east may be past 180. */
function spanOf(boxes: readonly Box[]): { west: number; east: number } {
  const spans = [-180, 0].map((start) => {
    const moved = boxes.map(({ west, east }) => {
      const shift = west < start ? 360 : 0;
      return { west: west + shift, east: east + shift + (east < west ? 360 : 0) };
    });
    return { west: Math.min(...moved.map(({ west }) => west)), east: Math.max(...moved.map(({ east }) => east)) };
  });
  return spans.reduce((best, span) => (span.east - span.west < best.east - best.west - 1e-6 ? span : best));
}

/** A view twice as wide as it is high. Away from the equator, degrees of longitude are drawn narrower. */
function viewOf(boxes: readonly Box[]): { left: number; top: number; width: number; height: number } {
  const { west, east } = spanOf(boxes);
  const south = Math.min(...boxes.map((box) => box.south));
  const north = Math.max(...boxes.map((box) => box.north));
  const middle = (south + north) / 2;
  const squeeze = Math.max(Math.cos((middle * Math.PI) / 180), 0.4);
  const height = Math.max(((east - west) * squeeze * 1.5) / 2, (north - south) * 1.5, NARROWEST_VIEW / 2);
  const width = (height * 2) / squeeze;
  if (width > 300) return { left: -180, top: 90, width: 360, height: 180 };
  return {
    left: (west + east - width) / 2,
    top: Math.max(Math.min(middle + height / 2, 90), height - 90),
    width,
    height,
  };
}

function pathOf(line: readonly Position[]): string {
  const step = Math.ceil(line.length / MOST_POINTS);
  return `M${line.flatMap(([x, y], index) => (index % step === 0 ? `${rounded(x)} ${rounded(-y)}` : [])).join(' ')}`;
}

function shapeOf({ box, geometry }: Place, viewWidth: number): Html {
  const isSpeck = box.west <= box.east && Math.max(box.east - box.west, box.north - box.south) < viewWidth / 80;
  if (isSpeck || geometry.type.endsWith('POINT')) {
    const points: Position[] = isSpeck
      ? [[(box.west + box.east) / 2, (box.south + box.north) / 2]]
      : positionsOf(geometry);
    return html`<path class="spot" d="${points.slice(0, MOST_POINTS).map((point) => `${pathOf([point])}h0.001`)}" />`;
  }
  const rings = polygonsOf(geometry).flat();
  if (rings.length > 0) return html`<path class="area" d="${rings.map((ring) => `${pathOf(ring)}z`)}" />`;
  const lines = (geometry.type === 'LINESTRING' ? [geometry.coordinates] : geometry.coordinates) as Position[][];
  return html`<path class="line" d="${lines.map(pathOf)}" />`;
}

const degrees = (value: number, positive: string, negative: string): string =>
  `${Math.abs(rounded(value))}°${value < 0 ? negative : positive}`;

export function boxLabel({ west, south, east, north }: Box): string {
  const range = (from: string, to: string): string => (from === to ? from : `${from} to ${to}`);
  return `${range(degrees(south, 'N', 'S'), degrees(north, 'N', 'S'))}, ${range(degrees(west, 'E', 'W'), degrees(east, 'E', 'W'))}`;
}

/** A map of the places, over the outlines of land. With no places, it shows the world. */
export function mapOf(allPlaces: readonly Place[], root: string): Html {
  const places = allPlaces.slice(0, MOST_PLACES);
  const { left, top, width, height } = viewOf(
    places.length > 0 ? places.map(({ box }) => box) : [{ west: -180, south: -90, east: 180, north: 90 }],
  );
  const world = `${root}assets/world-${width > COARSE_ABOVE ? '110m' : '50m'}.svg#world`;
  // Land and places repeat beyond the antimeridian, and Chukotka's outline runs a little past it.
  const turns = [-360, 0, 360].filter((turn) => left < turn + 195 && left + width > turn - 195);
  const shapes = places.map((place) => shapeOf(place, width));
  const label = places[0]
    ? `Map of ${boxLabel(places[0].box)}${places.length > 1 ? ', and more' : ''}`
    : 'Map of the world';
  return html`<svg
    class="map"
    role="img"
    aria-label="${label}"
    preserveAspectRatio="none"
    viewBox="${[left, -top, width, height].map(rounded).join(' ')}"
  >
    ${turns.map((turn) => html`<use class="land" href="${world}" x="${turn}" />`)}
    ${turns.map((turn) => (turn === 0 || width < 360) && html`<g transform="translate(${turn})">${shapes}</g>`)}
  </svg>`;
}
