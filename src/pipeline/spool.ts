import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MIB } from '../limits.js';
import { CHUNK_SIZE, type Chunks } from './chunks.js';

/** More than this is kept on the disk. */
const LARGEST_HELD = 16 * MIB;

const files = new FinalizationRegistry(closeSync);

/** Nothing is left of it, however the process ends. */
function namelessFile(): { descriptor: number } {
  const path = join(tmpdir(), `crosslift-${randomUUID()}`);
  const file = { descriptor: openSync(path, 'wx+', 0o600) };
  unlinkSync(path);
  files.register(file, file.descriptor);
  return file;
}

/** All that a pipe or a server sent, which can be read as often as needed. */
export class Spool {
  private constructor(
    private readonly place: Buffer | { descriptor: number },
    readonly size: number,
  ) {}

  static async of(stream: Chunks): Promise<Spool> {
    const held: Uint8Array[] = [];
    let size = 0;
    let file: { descriptor: number } | undefined;
    for await (const chunk of stream) {
      held.push(chunk);
      if ((size += chunk.length) <= LARGEST_HELD) continue;
      file ??= namelessFile();
      for (const part of held.splice(0)) writeFileSync(file.descriptor, part);
    }
    return new Spool(file ?? Buffer.concat(held), size);
  }

  /** A stretch of the bytes, or all of them. */
  read(start = 0, length = this.size): Buffer {
    const { place } = this;
    if ('subarray' in place) return place.subarray(start, start + length);
    const bytes = Buffer.allocUnsafe(Math.min(length, this.size - start));
    return bytes.subarray(0, readSync(place.descriptor, bytes, 0, bytes.length, start));
  }

  /** With `overlap`, each chunk also has the start of the next. */
  *chunks(overlap = 0): Generator<Buffer> {
    for (let start = 0; start < this.size; start += CHUNK_SIZE) yield this.read(start, CHUNK_SIZE + overlap);
  }

  includesAny(texts: readonly string[]): boolean {
    for (const chunk of this.chunks(Math.max(...texts.map((text) => Buffer.byteLength(text)))))
      if (texts.some((text) => chunk.includes(text))) return true;
    return false;
  }
}
