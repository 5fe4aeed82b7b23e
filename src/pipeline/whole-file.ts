import { closeSync, mkdirSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CrossliftError, causeOf } from '../errors.js';

const unfinished = new Set<WholeFile>();

/** Removes the files that are still being written, for a process that is about to end early. */
export function abandonUnfinishedFiles(): void {
  for (const file of unfinished) file.abandon();
}

/** A file that appears whole or not at all. What was at its path stays until then. */
export class WholeFile {
  private readonly descriptor: number;
  private readonly finalPath: string;
  /** Absent for a device or a pipe, which is written directly. */
  private readonly temporaryPath: string | undefined;

  constructor(readonly path: string) {
    const existing = this.attempt(() => statSync(path, { throwIfNoEntry: false }));
    this.finalPath = existing?.isFile() ? realpathSync(path) : path;
    // `/dev/stderr` may lead to a plain file, which must be added to and not replaced.
    const isSpecial = existing !== undefined && (!existing.isFile() || /^\/(dev\/(std\w+|fd\/)|proc\/)/.test(path));
    this.temporaryPath = isSpecial
      ? undefined
      : join(dirname(this.finalPath), `.${basename(this.finalPath)}.${process.pid}.part`);
    this.descriptor = this.attempt(() => {
      mkdirSync(dirname(path), { recursive: true });
      return openSync(this.temporaryPath ?? path, isSpecial ? 'a' : 'w', existing?.mode);
    });
    unfinished.add(this);
  }

  private attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw new CrossliftError(`${this.path}: cannot be written: ${causeOf(error)}`);
    }
  }

  write(content: string | Uint8Array): void {
    this.attempt(() => writeFileSync(this.descriptor, content));
  }

  finish(): void {
    const { temporaryPath } = this;
    closeSync(this.descriptor);
    unfinished.delete(this);
    if (temporaryPath) this.attempt(() => renameSync(temporaryPath, this.finalPath));
  }

  /** Does nothing once the file is finished. */
  abandon(): void {
    if (!unfinished.delete(this)) return;
    closeSync(this.descriptor);
    if (this.temporaryPath) rmSync(this.temporaryPath, { force: true });
  }
}
