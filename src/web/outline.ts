import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { feature, mesh } from 'topojson-client';

type Line = readonly (readonly number[])[];
type Topology = Parameters<typeof mesh>[0];

/** The atlas lets a line jump from 180 to -180. On a plane it has to run on. */
function unwrapped(line: Line): [number, number][] {
  let previous = line[0]?.[0] ?? 0;
  return line.map(([longitude = 0, latitude = 0]) => {
    previous = longitude + 360 * Math.round((previous - longitude) / 360);
    return [previous, latitude];
  });
}

/** Whole hundredths of a degree, each relative to the last, make the shortest path. */
function pathOf(line: Line): string {
  const points = line.map(
    ([longitude = 0, latitude = 0]) => [Math.round(longitude * 100), Math.round(-latitude * 100)] as const,
  );
  const steps = points.map(
    ([x, y], index) => `${x - (points[index - 1]?.[0] ?? 0)} ${y - (points[index - 1]?.[1] ?? 0)}`,
  );
  return `M${steps[0]}l${steps.slice(1).join(' ')}`.replaceAll(' -', '-');
}

/** A ring that goes round the earth is Antarctica's, and is closed over the pole. */
function ringPath(ring: Line): string {
  const line = unwrapped(ring);
  const [[start], [end]] = [line[0], line.at(-1)] as [[number, number], [number, number]];
  return `${pathOf(Math.abs(end - start) > 180 ? [...line, [end, -90], [start, -90]] : line)}z`;
}

/** Natural Earth's land and borders as SVG, with longitude as x and latitude as -y. The page gives the colours. */
export function outline(scale: '110m' | '50m'): string {
  const file = createRequire(import.meta.url).resolve(`world-atlas/countries-${scale}.json`);
  const atlas = JSON.parse(readFileSync(file, 'utf8')) as Topology;
  const land = feature(atlas, atlas.objects['land'] as never) as unknown as {
    features: { geometry: { coordinates: Line[][] } }[];
  };
  const rings = land.features.flatMap(({ geometry }) => geometry.coordinates.flat());
  const borders = mesh(atlas, atlas.objects['countries'] as never, (a, b) => a !== b).coordinates;
  return (
    '<svg xmlns="http://www.w3.org/2000/svg"><g id="world" transform="scale(0.01)">' +
    `<path stroke="none" d="${rings.map(ringPath).join('')}"/>` +
    `<path fill="none" vector-effect="non-scaling-stroke" d="${borders.map((line) => pathOf(unwrapped(line))).join('')}"/>` +
    '</g></svg>\n'
  );
}
