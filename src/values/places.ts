import { type Term, typed } from '../rdf/terms.js';
import { NOT_DEGREES, inRange, normaliseBox, parseCoordinate, parseNumberList } from './coordinates.js';
import {
  type Box,
  type Geometry,
  type Position,
  asBox,
  boxGeometry,
  mapPositions,
  parseGeoJson,
  parseWkt,
  positionsOf,
  wktTerm,
} from './geometry.js';
import { parseGml } from './gml.js';
import { link } from './links.js';
import { formatDecimal } from './scalars.js';
import { asField, isWebAddress, line } from './text.js';
import {
  type Fields,
  Rejection,
  type ResultTerm,
  type ValueFunction,
  type ValueInput,
  fromArgument,
  implied,
} from './value.js';

type AxisOrder = 'lonLat' | 'latLon';
const SIDES = ['west', 'south', 'east', 'north'] as const;

const rejected = (what: string): Rejection => new Rejection(`not ${what}`, 'violation');

/** Names the argument that is at fault, if one is. */
function unreadable({ args }: ValueInput, names: readonly string[], what: string): Rejection {
  const fault = names.flatMap((name) => args[name] ?? []).find((text) => parseCoordinate(text) === undefined);
  return rejected(fault === undefined ? what : `${what}, and "${fault}" is not degrees such as -12.5 or 12°30'W`);
}

const parseGeometry = (text: string): Geometry | undefined => parseWkt(text) ?? parseGeoJson(text) ?? parseGml(text);

function degrees(input: ValueInput, argument: string, value: number): ResultTerm {
  const term = typed(formatDecimal(value), 'decimal');
  return input.args[argument] ? fromArgument(argument, term) : term;
}

/** The positions in the arguments `longitude` and `latitude`, or else in the text. */
function positionsIn(input: ValueInput, order: AxisOrder): Position[] | undefined {
  const { longitude = [], latitude = [] } = input.args;
  const inArguments = longitude.length + latitude.length > 0;
  if (longitude.length !== latitude.length) return undefined;
  const numbers = inArguments
    ? longitude.flatMap((text, index) => [parseCoordinate(text), parseCoordinate(latitude[index] ?? '')])
    : parseNumberList(input.text);
  if (!numbers || numbers.length % 2 !== 0 || numbers.includes(undefined)) return undefined;
  const [x, y] = order === 'latLon' && !inArguments ? [1, 0] : [0, 1];
  return Array.from(
    { length: numbers.length / 2 },
    (_, index) => [numbers[index * 2 + x], numbers[index * 2 + y]] as Position,
  );
}

function boxFields(stated: Box, input: ValueInput): Fields | Rejection {
  const edges = normaliseBox(stated, input);
  if (!edges) return NOT_DEGREES;
  const fields = SIDES.map((side) => [`cl:${side}`, degrees(input, side, edges[side])]);
  return { ...Object.fromEntries(fields), 'dcat:bbox': implied(wktTerm(boxGeometry(edges))) };
}

function geometryFields(stated: Geometry, input: ValueInput): Fields | Rejection {
  const positions = inRange(positionsOf(stated), input);
  if (!positions) return NOT_DEGREES;
  let next = 0;
  const geometry = mapPositions(stated, () => positions[next++] as Position);
  if (geometry.type !== 'POINT') return { 'locn:geometry': wktTerm(geometry) };
  const [x, y] = geometry.coordinates as Position;
  return {
    'schema:longitude': degrees(input, 'longitude', x),
    'schema:latitude': degrees(input, 'latitude', y),
    'dcat:centroid': implied(wktTerm(geometry)),
  };
}

/** A box from the arguments `west`, `south`, `east` and `north`, or from a text with two corners. */
const boxIn =
  (order: AxisOrder): ValueFunction =>
  (input) => {
    if (SIDES.some((side) => input.args[side])) {
      if (input.text) input.remark('left out, since the box has its edges in fields of their own');
      const [west, south, east, north] = SIDES.map((side) => parseCoordinate(input.args[side]?.[0] ?? ''));
      if (west === undefined || south === undefined || east === undefined || north === undefined) {
        return unreadable(input, SIDES, 'a box: it needs a number for each of west, south, east and north');
      }
      return boxFields({ west, south, east, north }, input);
    }
    const [lower, upper, extra] = positionsIn(input, order) ?? [];
    if (!lower || !upper || extra) return rejected('a box: it needs four numbers');
    return boxFields({ west: lower[0], south: lower[1], east: upper[0], north: upper[1] }, input);
  };

const pointIn =
  (order: AxisOrder): ValueFunction =>
  (input) => {
    const [coordinates, extra] = positionsIn(input, order) ?? [];
    if (!coordinates || extra)
      return unreadable(input, ['longitude', 'latitude'], 'a point: it needs a longitude and a latitude');
    return geometryFields({ type: 'POINT', coordinates }, input);
  };

const lineIn =
  (order: AxisOrder): ValueFunction =>
  (input) => {
    const coordinates = positionsIn(input, order) ?? [];
    if (coordinates.length < 2) return rejected('a line: it needs two points or more');
    return geometryFields({ type: 'LINESTRING', coordinates }, input);
  };

function closed(ring: Position[] | undefined): Position[] | undefined {
  const first = ring?.[0];
  const whole = ring && first && String(first) !== String(ring.at(-1)) ? [...ring, first] : ring;
  return whole && whole.length >= 4 ? whole : undefined;
}

/** The inner rings in `holeLongitude` and `holeLatitude`. A new one starts where `holePosition` is 1. */
function holesByPoint(input: ValueInput): (Position[] | undefined)[] {
  const { holeLongitude: longitude, holeLatitude: latitude, holePosition = [] } = input.args;
  if (!longitude && !latitude) return [];
  const points = positionsIn({ ...input, args: { longitude, latitude } }, 'lonLat');
  if (!points) return [undefined];
  const starts = points.flatMap((_, index) => (index === 0 || holePosition[index] === '1' ? [index] : []));
  return starts.map((start, index) => points.slice(start, starts[index + 1]));
}

/** A polygon. Each text of the argument `holes` is an inner ring. With `clockwise`, every ring is turned round. */
const polygonIn =
  (order: AxisOrder): ValueFunction =>
  (input) => {
    const holes = (input.args['holes'] ?? []).map((text) => positionsIn({ ...input, text, args: {} }, order));
    const rings = [positionsIn(input, order), ...holes, ...holesByPoint(input)].map(closed);
    if (input.args['clockwise']) for (const ring of rings) ring?.reverse();
    if (!rings.every((ring) => ring !== undefined)) return rejected('a polygon: it needs three corners or more');
    return geometryFields({ type: 'POLYGON', coordinates: rings }, input);
  };

export const box = boxIn('lonLat');
export const latLonBox = boxIn('latLon');
export const point = pointIn('lonLat');
export const latLonPoint = pointIn('latLon');
export const lineString = lineIn('lonLat');
export const latLonLineString = lineIn('latLon');
export const polygon = polygonIn('lonLat');
export const latLonPolygon = polygonIn('latLon');

/** A geometry as one WKT value: from WKT, from GeoJSON, or a point from `longitude` and `latitude`. */
export function wkt(input: ValueInput): Term | Rejection {
  const coordinates = input.args['longitude'] && positionsIn(input, 'lonLat')?.[0];
  const geometry = coordinates ? { type: 'POINT', coordinates } : parseGeometry(input.text);
  return geometry ? wktTerm(geometry) : rejected('a geometry in WKT or GeoJSON');
}

/** A place from any text: an IRI, WKT, GeoJSON, GML, `west,south,east,north`, `longitude,latitude`, or else a name. */
export function place(input: ValueInput): ReturnType<ValueFunction> {
  const { text } = input;
  if (input.isIri || isWebAddress(text)) return asField('schema:sameAs', link(input));
  const geometry = parseGeometry(text);
  if (geometry) {
    const edges = asBox(geometry);
    return edges ? boxFields(edges, input) : geometryFields(geometry, input);
  }
  const count = parseNumberList(text)?.length ?? 0;
  if (count >= 2) return (count === 2 ? point : count === 4 ? box : polygon)(input);
  if (/^\{|^<(gml|https?):|^(MULTI)?(POINT|POLYGON|LINESTRING)\s*\(/.test(text)) {
    return new Rejection('not a geometry in WGS 84 that can be read', 'warning');
  }
  return asField('skos:prefLabel', line(input));
}
