import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import h5wasm, { type Dataset, type Group } from 'h5wasm/node';
import { InputError, causeOf } from '../../errors.js';
import { decode } from '../decode.js';
import type { Json } from '../json-reader.js';
import { type Attributes, type Header, numberValue, oneOrAll } from './header.js';

/** How netCDF-4 keeps its own books in HDF5. */
const INTERNAL = /^(_NCProperties|_Netcdf4\w+|_nc3_strict|CLASS|NAME|DIMENSION_LIST|REFERENCE_LIST)$/;
const [INTEGER, FLOAT, STRING] = [0, 1, 3];

/** netCDF marks its UTF-8 as ASCII, which the library then gives as a character a byte. */
const respelled = (text: string): string => (/[\u0100-\uffff]/.test(text) ? text : decode(Buffer.from(text, 'latin1')));

function attributesOf({ attrs }: Group | Dataset): Attributes {
  const attributes: Attributes = new Map();
  for (const [name, attribute] of Object.entries(attrs)) {
    const { type, size } = attribute.metadata;
    if (INTERNAL.test(name) || ![INTEGER, FLOAT, STRING].includes(type)) continue;
    const value = (attribute.value ?? []) as string | number | bigint | ArrayLike<string | number | bigint>;
    const members = typeof value === 'object' ? Array.from(value) : [value];
    const asJson = (member: (typeof members)[number]): Json =>
      typeof member === 'string' ? respelled(member) : numberValue(member, type === FLOAT && size === 4);
    attributes.set(name, oneOrAll(members.map(asJson)));
  }
  return attributes;
}

function headerOf(root: Group): Header {
  const variables = new Map<string, Attributes>();
  for (const name of root.keys()) {
    const member = root.get(name);
    if (member instanceof h5wasm.Dataset) variables.set(name, attributesOf(member));
  }
  return { format: 'netCDF-4', attributes: attributesOf(root), variables };
}

/** The header of a netCDF-4 file. The library reads from the disk only the blocks that hold it. */
export async function readHdf5(path: string): Promise<Header> {
  (await h5wasm.ready).activate_throwing_error_handler();
  let file: InstanceType<typeof h5wasm.File> | undefined;
  try {
    file = new h5wasm.File(path, 'r');
    return headerOf(file);
  } catch (error) {
    const isCut = /truncated file/.test(causeOf(error));
    throw new InputError(
      isCut ? 'the netCDF-4 file is cut short' : 'the netCDF-4 header is damaged, and cannot be read',
    );
  } finally {
    file?.close();
  }
}

/** A header lies all over its file, so a stream must be put on the disk first. */
export async function readHdf5Stream(chunks: AsyncIterable<Uint8Array>): Promise<Header> {
  const folder = await mkdtemp(join(tmpdir(), 'crosslift-'));
  try {
    const path = join(folder, 'copy.nc');
    await pipeline(chunks, createWriteStream(path));
    return await readHdf5(path);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
