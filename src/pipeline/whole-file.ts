import { closeSync, mkdirSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CrossliftError, causeOf } from '../errors.js';
import { once } from '../memo.js';

const unfinished = new Set<WholeFile>();
const abandonAtExit = once(() => process.on('exit', () => unfinished.forEach((file) => file.abandon())));
let made = 0;

/** A file that appears whole or not at all. What was at its path stays until then. */
export class WholeFile {
  private descriptor: number | undefined;
  private readonly finalPath: string;
  /** Absent for a device or a pipe, which is written directly. */
  private readonly temporaryPath: string | undefined;

  constructor(readonly path: string) {
    const existing = this.attempt(() => statSync(path, { throwIfNoEntry: false }));
    this.finalPath = existing?.isFile() ? realpathSync(path) : path;
    // `/dev/stderr` may lead to a plain file, which must be added to and not replaced.
    const isSpecial = existing !== undefined && (!existing.isFile() || /^\/(dev\/(std\w+|fd\/)|proc\/)/.test(path));
    const hiddenName = `.${basename(this.finalPath).slice(-60)}.${process.pid}-${made++}.part`;
    this.temporaryPath = isSpecial ? undefined : join(dirname(this.finalPath), hiddenName);
    const open = (): number => openSync(this.temporaryPath ?? path, isSpecial ? 'a' : 'w', existing?.mode);
    this.descriptor = this.attempt(() => {
      try {
        return open();
      } catch {
        mkdirSync(dirname(path), { recursive: true });
        return open();
      }
    });
    abandonAtExit();
    unfinished.add(this);
  }

  private attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      this.abandon();
      throw new CrossliftError(`${this.path}: cannot be written: ${causeOf(error)}`);
    }
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  write(content: string | Uint8Array): void {
    this.attempt(() => writeFileSync(this.descriptor as number, content));
  }

  finish(): void {
    this.attempt(() => {
      this.close();
      if (this.temporaryPath) renameSync(this.temporaryPath, this.finalPath);
    });
    unfinished.delete(this);
  }

  /** Does nothing once the file is finished. */
  abandon(): void {
    if (!unfinished.delete(this)) return;
    this.close();
    if (this.temporaryPath) rmSync(this.temporaryPath, { force: true });
  }
}
