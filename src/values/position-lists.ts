import { parseCoordinate, parseNumberList } from './coordinates.js';
import { lineString, point, polygon } from './places.js';
import { type Fields, Rejection, type ResultTerm, type ValueInput } from './value.js';

type Pair = readonly [number, number];

const LONGITUDE_FIRST = /CRS:?84$/i;
/** WGS 84, and the datums of Europe, North America and Australia that lie within two metres or so of it. */
const LATITUDE_FIRST = /(^|\D)(4326|4979|4258|4269|4283|7844)$|WGS[ _]?84$/i;
/** A box is often stated with fewer digits than the outline that it encloses. */
const MARGIN = 0.5;

function pairsOf(texts: readonly string[], dimension: number): Pair[] {
  const numbers = parseNumberList(texts.join(' ')) ?? [];
  if (numbers.length % dimension !== 0) return [];
  return Array.from(
    { length: numbers.length / dimension },
    (_, index) => numbers.slice(index * dimension, index * dimension + 2) as unknown as Pair,
  );
}

const exchanged = (pairs: readonly Pair[]): Pair[] => pairs.map(([a, b]) => [b, a]);

function countInBox(pairs: readonly Pair[], { args }: ValueInput): number {
  const [west = NaN, south = NaN, east = NaN, north = NaN] = ['west', 'south', 'east', 'north'].map((side) =>
    parseCoordinate(args[side]?.[0] ?? ''),
  );
  return pairs.filter(([x, y]) => {
    const [isEastOfWest, isWestOfEast] = [x >= west - MARGIN, x <= east + MARGIN];
    const spansIt = west <= east ? isEastOfWest && isWestOfEast : isEastOfWest || isWestOfEast;
    return spansIt && y >= south - MARGIN && y <= north + MARGIN;
  }).length;
}

/**
 * A GML point, line or ring. Records use both axis orders under one system's name, and often name none,
 * so the bounding box that they state beside the geometry decides where it can.
 */
export function positionList(input: ValueInput): ResultTerm | Fields | Rejection {
  const { positions = [input.text], holes = [], kind: [kind] = [], system: [system] = [] } = input.args;
  const statesLatitudeFirst = system !== undefined && LATITUDE_FIRST.test(system);
  if (system !== undefined && !statesLatitudeFirst && !LONGITUDE_FIRST.test(system))
    return new Rejection(`not WGS 84 degrees, but in the system ${system}`, 'warning');
  const dimension = input.args['dimension']?.[0] === '3' ? 3 : 2;
  const pairs = pairsOf(positions, dimension);
  const lead = countInBox(exchanged(pairs), input) - countInBox(pairs, input);
  const isLatitudeFirst = lead === 0 ? statesLatitudeFirst : lead > 0;
  const textOf = (list: Pair[]): string => (isLatitudeFirst ? exchanged(list) : list).flat().join(' ');
  const read = kind === 'Point' ? point : kind === 'LineString' ? lineString : polygon;
  return read({
    ...input,
    text: textOf(pairs),
    args: { holes: holes.map((hole) => textOf(pairsOf([hole], dimension))) },
  });
}
