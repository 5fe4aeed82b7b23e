// Engines respell literals and forget the order of statements, so an export reads each record from an exact copy.
import type { HeldRecord } from '../store/holdings.js';
import { pack, unpack } from '../store/packing.js';

export function packRecord({ trace, ...record }: HeldRecord): string {
  const json = JSON.stringify({ ...record, hasOriginal: false, trace: Buffer.from(trace).toString('base64') });
  return Buffer.from(pack(json)).toString('base64');
}

export function unpackRecord(packed: string): HeldRecord {
  const record = JSON.parse(unpack(Buffer.from(packed, 'base64')).toString()) as HeldRecord & { trace: string };
  return { ...record, trace: new Uint8Array(Buffer.from(record.trace, 'base64')).buffer };
}
