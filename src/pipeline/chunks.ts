// The bytes of an input, a part at a time.
import { Readable, pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError, causeOf } from '../errors.js';
import { LimitError, MIB, currentLimits } from '../limits.js';

export type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export const CHUNK_SIZE = MIB;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_SIZE) yield bytes.subarray(start, start + CHUNK_SIZE);
}

async function* gunzipped(packed: Chunks): AsyncGenerator<Uint8Array> {
  let room = currentLimits().unpackedSize;
  try {
    for await (const chunk of pipeline(Readable.from(packed), createGunzip({ chunkSize: CHUNK_SIZE }), () => {})) {
      if ((room -= (chunk as Buffer).length) < 0) break;
      yield chunk as Buffer;
    }
  } catch (error) {
    throw new InputError(`broken gzip: ${causeOf(error)}`);
  }
  if (room < 0) throw new LimitError('the file unpacks to', 'unpackedSize');
}

export async function* unpacked(open: () => Chunks | Promise<Chunks>): AsyncGenerator<Uint8Array> {
  try {
    let isPacked: boolean | undefined;
    for await (const chunk of await open()) {
      if ((isPacked ??= isGzip(chunk))) break;
      yield chunk;
    }
    if (isPacked) yield* gunzipped(await open());
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(causeOf(error));
  }
}
