import { createReadStream, readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError, causeOf } from '../errors.js';
import { once } from '../memo.js';
import { CHUNK_SIZE, type Chunks, chunksOf, unpacked } from './chunks.js';
import { Spool } from './spool.js';

/** A file, a folder, `-` for standard input, or a document in memory. */
export type Input = string | { readonly name: string; readonly content: string | Uint8Array };

export interface InputFile {
  readonly name: string;
  /** Absent for what is not on disk. */
  readonly path?: string;
  /** The bytes, unpacked if they are gzip. It may be called again. */
  chunks(): AsyncIterable<Uint8Array>;
}

/** A document that is at hand already. */
export type Content = string | Uint8Array | Spool;

export function inputOf(name: string, content: Content): InputFile {
  if (content instanceof Spool) return { name, chunks: () => unpacked(() => content.chunks()) };
  const bytes = once(() => (typeof content === 'string' ? Buffer.from(content) : content));
  return { name, chunks: () => unpacked(() => chunksOf(bytes())) };
}

function piped(name: string, open: () => AsyncIterable<Uint8Array>): InputFile {
  const spool = once(() => Spool.of(open()));
  return { name, chunks: () => unpacked(async () => (await spool()).chunks()) };
}

/** It is read anew each time, so that a long list of files holds none of their bytes. */
function onDisk(name: string, size: number): InputFile {
  const open = (): Chunks =>
    size > CHUNK_SIZE ? createReadStream(name, { highWaterMark: CHUNK_SIZE }) : [readFileSync(name)];
  return { name, path: resolve(name), chunks: () => unpacked(open) };
}

function unreadable(name: string, cause: string): InputFile {
  return { name, path: resolve(name), chunks: () => unpacked(() => Promise.reject(new InputError(cause))) };
}

function filesAt(path: string, skipped: ReadonlySet<string>, folders: readonly string[]): InputFile[] {
  try {
    const stats = statSync(path);
    if (stats.isFile()) return [onDisk(path, stats.size)];
    // A pipe can be read only once, and only when named: in a folder it might never end.
    if (!stats.isDirectory()) return folders.length > 0 ? [] : [piped(path, () => createReadStream(path))];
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
    if (typeof input !== 'string') return inputOf(input.name, input.content);
    if (input === '-') return piped('-', () => process.stdin);
    const files = filesAt(input, skipped, []);
    return files.length > 0 ? files : unreadable(input, 'the folder holds no files');
  });
}
