import { expand } from '../rdf/prefixes.js';
import type { Term } from '../rdf/terms.js';
import { formatDecimal } from './scalars.js';

export type Position = readonly [longitude: number, latitude: number];
type Coordinates = Position | readonly Coordinates[];

/** A geometry as GeoJSON has it, with WKT's name for its type. */
export interface Geometry {
  readonly type: string;
  readonly coordinates: Coordinates;
}

export interface Box {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

/** How deeply each type nests its positions. */
const DEPTHS: Record<string, number> = {
  POINT: 0,
  MULTIPOINT: 1,
  LINESTRING: 1,
  MULTILINESTRING: 2,
  POLYGON: 2,
  MULTIPOLYGON: 3,
};

const isPosition = (coordinates: Coordinates): coordinates is Position => typeof coordinates[0] === 'number';

function checked(value: unknown, depth: number): Coordinates | undefined {
  if (!Array.isArray(value) || value.length === 0) return undefined;
  if (depth === 0) return value.length >= 2 && value.every(Number.isFinite) ? [value[0], value[1]] : undefined;
  const members = value.map((member) => checked(member, depth - 1));
  return members.every((member) => member !== undefined) ? members : undefined;
}

function geometryOf(name: unknown, coordinates: unknown): Geometry | undefined {
  const type = typeof name === 'string' ? name.toUpperCase() : '';
  const depth = DEPTHS[type];
  const valid = depth === undefined ? undefined : checked(coordinates, depth);
  return valid && { type, coordinates: valid };
}

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function mapPositions(geometry: Geometry, change: (position: Position) => Position): Geometry {
  const map = (coordinates: Coordinates): Coordinates =>
    isPosition(coordinates) ? change(coordinates) : coordinates.map(map);
  return { type: geometry.type, coordinates: map(geometry.coordinates) };
}

export function positionsOf({ coordinates }: Pick<Geometry, 'coordinates'>): Position[] {
  return isPosition(coordinates)
    ? [coordinates]
    : coordinates.flatMap((member) => positionsOf({ coordinates: member }));
}

/** Reads WKT in WGS 84. GeoSPARQL's EPSG 4326 prefix means latitude first. */
export function parseWkt(text: string): Geometry | undefined {
  const [, system, name = '', body] =
    /^(?:<([^>]*)>\s*|SRID=4326;)?([A-Za-z]+)\s*(?:(?:Z|M|ZM)\s*)?(\([-+\d\s.,()eE]*\))$/.exec(text) ?? [];
  if (!body || (system && !/(CRS84|4326|4258)$/.test(system))) return undefined;
  const type = name.toUpperCase();
  const flat = type === 'MULTIPOINT' ? `(${body.replace(/[()]/g, '')})` : body;
  const json = flat.replace(/[^\s(),][^(),]*/g, (position) => `[${position.trim().split(/\s+/).map(Number).join()}]`);
  const nested = parsedJson(json.replaceAll('(', '[').replaceAll(')', ']'));
  const geometry = geometryOf(type, type === 'POINT' && Array.isArray(nested) ? nested[0] : nested);
  return geometry && system && !system.endsWith('CRS84') ? mapPositions(geometry, ([a, b]) => [b, a]) : geometry;
}

export function parseGeoJson(text: string): Geometry | undefined {
  type GeoJson = { type?: unknown; coordinates?: unknown; geometry?: GeoJson };
  const json = text.startsWith('{') ? (parsedJson(text) as GeoJson | undefined) : undefined;
  const { type, coordinates } = json?.geometry ?? json ?? {};
  if (typeof type !== 'string' || type.toLowerCase() !== 'envelope') return geometryOf(type, coordinates);
  // Elasticsearch's envelope, which catalogues pass on, is two opposite corners.
  const [first, second] = positionsOf({ coordinates: checked(coordinates, 1) ?? [] });
  if (!first || !second) return undefined;
  return boxGeometry({
    west: first[0],
    east: second[0],
    south: Math.min(first[1], second[1]),
    north: Math.max(first[1], second[1]),
  });
}

export function wktTerm({ type, coordinates }: Geometry): Term {
  const format = (part: Coordinates): string =>
    isPosition(part) ? part.map(formatDecimal).join(' ') : `(${part.map(format).join(', ')})`;
  const value = type + format(isPosition(coordinates) ? [coordinates] : coordinates);
  return { kind: 'literal', value, datatype: expand('geo:wktLiteral') };
}

export function formatGeoJson({ type, coordinates }: Geometry): string {
  const name = type.replace(/(MULTI|POINT|LINE|STRING|POLYGON)/g, (word) => word[0] + word.slice(1).toLowerCase());
  return JSON.stringify({ type: name, coordinates });
}

/** A box as a polygon. One that crosses the antimeridian is two, since a plane has no such crossing. */
export function boxGeometry({ west, south, east, north }: Box): Geometry {
  const polygon = (left: number, right: number): Coordinates => [
    [
      [left, south],
      [right, south],
      [right, north],
      [left, north],
      [left, south],
    ],
  ];
  if (west <= east) return { type: 'POLYGON', coordinates: polygon(west, east) };
  return { type: 'MULTIPOLYGON', coordinates: [polygon(west, 180), polygon(-180, east)] };
}

/** The rings of each polygon in a geometry, the outer ring first. */
export function polygonsOf({ type, coordinates }: Geometry): Position[][][] {
  if (type === 'POLYGON') return [coordinates as Position[][]];
  return type === 'MULTIPOLYGON' ? (coordinates as Position[][][]) : [];
}

export function envelopeOf(positions: readonly Position[]): Box {
  const box = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (const [longitude, latitude] of positions) {
    box.west = Math.min(box.west, longitude);
    box.east = Math.max(box.east, longitude);
    box.south = Math.min(box.south, latitude);
    box.north = Math.max(box.north, latitude);
  }
  return box;
}

function rectangleOf([ring, hole]: Position[][]): Box | undefined {
  if (!ring || hole || ring.length !== 5) return undefined;
  const followsAxes = ring.slice(1).every(([x, y], index) => x === ring[index]?.[0] || y === ring[index]?.[1]);
  const box = envelopeOf(ring);
  const onCorners = ring.every(([x, y]) => (x === box.west || x === box.east) && (y === box.south || y === box.north));
  return followsAxes && onCorners ? box : undefined;
}

/** The box that a geometry is, if it is exactly one. */
export function asBox(geometry: Geometry): Box | undefined {
  const boxes = polygonsOf(geometry).map(rectangleOf);
  if (boxes.length === 1) return boxes[0];
  const left = boxes.find((box) => box?.east === 180);
  const right = boxes.find((box) => box?.west === -180);
  const meet =
    boxes.length === 2 && left && right && left !== right && left.south === right.south && left.north === right.north;
  return meet ? { ...left, east: right.east } : undefined;
}
