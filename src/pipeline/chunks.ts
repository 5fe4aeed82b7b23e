// The bytes of an input, a part at a time.
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError, causeOf } from '../errors.js';
import { LimitError, MIB, currentLimits } from '../limits.js';

export type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export const CHUNK_SIZE = MIB;
/** A pipe that brings more than this is kept on the disk. */
const LARGEST_HELD = 16 * MIB;

const spools = new FinalizationRegistry(closeSync);

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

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

/** Takes in all of a pipe, and gives a way to read it as often as needed. */
export async function spooled(pipe: AsyncIterable<Uint8Array>): Promise<() => Chunks> {
  const held: Uint8Array[] = [];
  let size = 0;
  let file: { descriptor: number } | undefined;
  for await (const chunk of pipe) {
    held.push(chunk);
    if ((size += chunk.length) <= LARGEST_HELD) continue;
    file ??= namelessFile();
    for (const part of held.splice(0)) writeFileSync(file.descriptor, part);
  }
  const bytes = Buffer.concat(held.splice(0));
  return function* () {
    if (!file) return yield* chunksOf(bytes);
    for (let start = 0; start < size; start += CHUNK_SIZE) {
      const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
      yield chunk.subarray(0, readSync(file.descriptor, chunk, 0, CHUNK_SIZE, start));
    }
  };
}

/** Nothing is left of it, however the process ends. */
function namelessFile(): { descriptor: number } {
  const path = join(tmpdir(), `crosslift-${randomUUID()}`);
  const file = { descriptor: openSync(path, 'wx+', 0o600) };
  unlinkSync(path);
  spools.register(file, file.descriptor);
  return file;
}
