import type { Box, Position } from './geometry.js';
import { plainSigned } from './numbers.js';
import { parseNumber } from './scalars.js';
import { Rejection, type ValueInput } from './value.js';

const HEMISPHERE = /^(?:([NSEW])\s*)?(.*?)\s*(?:(N|S|E|W)(?:orth|outh|ast|est)?)?$/i;
const DEGREES_MINUTES =
  /^([+-]?\d+(?:\.\d+)?)(?:\s*(?:[°º:]|deg(?:rees)?)\s*|\s+|$)(?:(\d+(?:\.\d+)?)(?:\s*['′ʹ:]\s*|\s+|$)(?:(\d+(?:\.\d+)?)\s*(?:"|″|ʺ|'')?)?)?$/;

/** How far past a pole or the antimeridian a coordinate may lie from rounding alone. */
const ROUNDING = 0.01;

const LONGEST_COORDINATE = 100;

const rounded = (degrees: number): number => Number(degrees.toFixed(10));

/** Reads `-12.5`, `12,5`, `180 West` and `45°30'N`. */
export function parseCoordinate(spelled: string): number | undefined {
  if (spelled.length > LONGEST_COORDINATE) return undefined;
  const text = plainSigned(spelled)
    .replace(/^([^,]*\d),(\d[^,]*)$/, '$1.$2')
    .replaceAll('’', "'")
    .replace('”', '"');
  const plain = parseNumber(text);
  if (plain !== undefined) return plain;
  const [, before, amount = '', after] = HEMISPHERE.exec(text) ?? [];
  const [, degrees, minutes = 0, seconds = 0] = DEGREES_MINUTES.exec(amount.replace(/°(?=\d+[″ʺ]$)/, '°0′')) ?? [];
  if (degrees === undefined || Number(minutes) >= 60 || Number(seconds) >= 60) return undefined;
  const size = Math.abs(Number(degrees)) + Number(minutes) / 60 + Number(seconds) / 3600;
  return rounded(degrees.startsWith('-') || /[SW]/i.test(before ?? after ?? '') ? -size : size);
}

/** The numbers of a list such as `40.1 -75.2, 41 -74`, or nothing if it holds anything else. */
export function parseNumberList(text: string): number[] | undefined {
  const numbers: number[] = [];
  for (const [word] of text.matchAll(/[^\s,;()[\]]+/g)) {
    const number = parseNumber(word);
    if (number === undefined) return undefined;
    numbers.push(number);
  }
  return numbers.length > 0 ? numbers : undefined;
}

export const NOT_DEGREES = new Rejection(
  'not WGS 84 degrees: latitude runs from -90 to 90, longitude from -180 to 180',
  'violation',
);

const clamp = (degrees: number, limit: number): number =>
  Math.abs(degrees) <= limit + ROUNDING ? Math.max(-limit, Math.min(limit, degrees)) : degrees;

/** Brings positions into WGS 84's ranges, and tells the user how. Positions that cannot be degrees give nothing. */
export function inRange(positions: readonly Position[], input: ValueInput): Position[] | undefined {
  const fits = ([x, y]: Position): boolean => Math.abs(x) <= 360 && Math.abs(y) <= 90 + ROUNDING;
  const swapped = !positions.every(fits);
  const upright = swapped ? positions.map(([x, y]): Position => [y, x]) : positions;
  if (swapped && !upright.every((position) => fits(position) && Math.abs(position[0]) <= 180)) return undefined;
  if (swapped) input.remark('latitude and longitude stood in each other’s place, and were exchanged', true);
  const result = upright.map(([x, y]): Position => {
    const longitude = clamp(x, 180);
    return [Math.abs(longitude) > 180 ? rounded(longitude - Math.sign(longitude) * 360) : longitude, clamp(y, 90)];
  });
  if (result.some(([x, y], index) => x !== upright[index]?.[0] || y !== upright[index]?.[1])) {
    input.remark('coordinates were brought into the ranges -180 to 180 and -90 to 90');
  }
  return result;
}

export function normaliseBox({ west, south, east, north }: Box, input: ValueInput): Box | undefined {
  const [lower, upper] =
    inRange(
      [
        [west, south],
        [east, north],
      ],
      input,
    ) ?? [];
  if (!lower || !upper) return undefined;
  if (lower[1] > upper[1]) input.remark('south was greater than north, and the two were exchanged', true);
  const latitudes = { south: Math.min(lower[1], upper[1]), north: Math.max(lower[1], upper[1]) };
  return east - west >= 360
    ? { west: -180, east: 180, ...latitudes }
    : { west: lower[0], east: upper[0], ...latitudes };
}
