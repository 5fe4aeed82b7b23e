import type { Json, JsonObject } from '../json-reader.js';

export type Attributes = Map<string, Json>;

/** What a netCDF file says of itself, whether it came as a file, as CDL or as NcML. */
export interface Header {
  readonly format: 'netCDF' | 'netCDF-3' | 'netCDF-4';
  /** The name or the address that CDL and NcML give the file. */
  readonly name?: string | undefined;
  readonly attributes: Attributes;
  readonly variables: Map<string, Attributes>;
  readonly groups?: Map<string, Attributes>;
}

const byName = (holders: ReadonlyMap<string, Attributes> = new Map()): JsonObject =>
  Object.fromEntries([...holders].map(([name, attributes]) => [name, Object.fromEntries(attributes)]));

/** The form in which mappings see a header: its global attributes, and all else under `netcdf`. */
export function headerJson({ format, name, attributes, variables, groups }: Header): string {
  const netcdf = { format, name, variables: byName(variables), groups: byName(groups) };
  return JSON.stringify({ ...Object.fromEntries(attributes), netcdf });
}

/** A number as JSON can hold it. One of single precision gets the digits that it was given, and not those of its double. */
export function numberValue(value: number | bigint, isSingle = false): Json {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (!Number.isFinite(value)) return String(value);
  const spellings = isSingle ? [7, 8, 9].map((digits) => Number(value.toPrecision(digits))) : [];
  return spellings.find((short) => Math.fround(short) === value) ?? value;
}

/** Every attribute is an array to netCDF, and most have one member. */
export const oneOrAll = (values: Json[]): Json => (values.length === 1 ? (values[0] as Json) : values);
