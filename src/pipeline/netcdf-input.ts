import { open } from 'node:fs/promises';
import { decode } from '../syntax/decode.js';
import { readCdl } from '../syntax/netcdf/cdl.js';
import { readClassic } from '../syntax/netcdf/classic.js';
import { type Header, headerJson } from '../syntax/netcdf/header.js';
import { sniff, sniffNetcdf } from '../syntax/sniff.js';
import type { InputFile } from './inputs.js';

const MAGIC_LENGTH = 8;
const CDL_START = 1024;

/** False for a file that is packed, and so cannot be read where it lies. */
async function isHdf5OnDisk(path: string): Promise<boolean> {
  const handle = await open(path);
  try {
    return sniffNetcdf((await handle.read(Buffer.alloc(MAGIC_LENGTH))).buffer) === 'hdf5';
  } finally {
    await handle.close();
  }
}

async function headerOf(file: InputFile, start: Uint8Array, isWhole: boolean): Promise<Header | undefined> {
  const container = sniffNetcdf(start);
  if (container === 'classic') return readClassic(file.chunks());
  if (container === 'hdf5') {
    const { readHdf5, readHdf5Stream } = await import('../syntax/netcdf/hdf5.js');
    return file.path && (await isHdf5OnDisk(file.path)) ? readHdf5(file.path) : readHdf5Stream(file.chunks());
  }
  // A dump of this size has the data in it.
  return !isWhole && sniff(decode(start.subarray(0, CDL_START))) === 'cdl' ? readCdl(decode(start)) : undefined;
}

/** The header of a netCDF file as a small document, which stands for the file from here on. Any other file gives nothing. */
export async function netcdfHeader(
  file: InputFile,
  start: Uint8Array,
  isWhole: boolean,
): Promise<Uint8Array | undefined> {
  const header = await headerOf(file, start, isWhole);
  return header && Buffer.from(headerJson(header));
}
