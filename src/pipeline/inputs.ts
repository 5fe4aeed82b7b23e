import { createReadStream, readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Readable, pipeline } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';
import { InputError, causeOf } from '../errors.js';

/** A file, a folder, `-` for standard input, or a document in memory. */
export type Input = string | { readonly name: string; readonly content: string | Uint8Array };

export interface InputFile {
  readonly name: string;
  /** Absent for what is not on disk. */
  readonly path?: string;
  /** The bytes, unpacked if they are gzip. It may be called again. */
  chunks(): AsyncIterable<Uint8Array>;
}

const CHUNK_SIZE = 1 << 20;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

async function* unpacked(
  open: () => Promise<Iterable<Uint8Array> | AsyncIterable<Uint8Array>>,
): AsyncGenerator<Uint8Array> {
  let isPacked = false;
  try {
    for await (const chunk of await open()) {
      isPacked ||= isGzip(chunk);
      break;
    }
    const source = await open();
    yield* isPacked ? pipeline(Readable.from(source), createGunzip({ chunkSize: CHUNK_SIZE }), () => {}) : source;
  } catch (error) {
    throw new InputError(isPacked ? `broken gzip: ${causeOf(error)}` : causeOf(error));
  }
}

function inMemory(name: string, load: () => Promise<Uint8Array> | Uint8Array): InputFile {
  let bytes: Promise<Uint8Array> | Uint8Array | undefined;
  return { name, chunks: () => unpacked(async () => [await (bytes ??= load())]) };
}

function onDisk(name: string, size: number): InputFile {
  if (size > CHUNK_SIZE)
    return {
      name,
      path: resolve(name),
      chunks: () => unpacked(async () => createReadStream(name, { highWaterMark: CHUNK_SIZE })),
    };
  // Read anew each time, so that a long list of files holds none of their bytes.
  return { name, path: resolve(name), chunks: () => inMemory(name, () => readFileSync(name)).chunks() };
}

function unreadable(name: string, cause: string): InputFile {
  return { ...inMemory(name, () => Promise.reject(new Error(cause))), path: resolve(name) };
}

function filesAt(path: string, skipped: ReadonlySet<string>, folders: readonly string[]): InputFile[] {
  try {
    const stats = statSync(path);
    if (stats.isFile()) return [onDisk(path, stats.size)];
    // A pipe can be read only once, and only when named: in a folder it might never end.
    if (!stats.isDirectory()) return folders.length > 0 ? [] : [inMemory(path, () => buffer(createReadStream(path)))];
    const real = realpathSync(path);
    if (folders.includes(real)) return [];
    const names = readdirSync(path).filter((name) => !name.startsWith('.') && !skipped.has(resolve(path, name)));
    return names.sort().flatMap((name) => filesAt(join(path, name), skipped, [...folders, real]));
  } catch (error) {
    return [unreadable(path, causeOf(error))];
  }
}

/** The files of the inputs in a fixed order. Folders are searched in depth, without hidden files and without `skip`. */
export function listInputs(inputs: Input | readonly Input[], skip: readonly (string | undefined)[] = []): InputFile[] {
  const skipped = new Set(skip.flatMap((path) => (path === undefined ? [] : resolve(path))));
  return [inputs].flat().flatMap((input) => {
    if (typeof input !== 'string') return inMemory(input.name, () => Buffer.from(input.content));
    if (input === '-') return inMemory('-', () => buffer(process.stdin));
    const files = filesAt(input, skipped, []);
    return files.length > 0 ? files : unreadable(input, 'the folder holds no files');
  });
}
