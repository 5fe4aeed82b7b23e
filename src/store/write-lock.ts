// One harvest at a time. The lock is SQLite's own on an empty file, so it ends with its process, however that ends.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'libsql';
import { CrossliftError } from '../errors.js';

const PATIENCE_MS = 30_000;
const POLL_MS = 100;

const lockFile = (directory: string): string => join(directory, 'writer.lock');

/** Gives the way to release the lock, or nothing if another has it. */
function tryLock(directory: string): (() => void) | undefined {
  const lock = new Database(lockFile(directory), { timeout: 0 });
  try {
    lock.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    if ((error as NodeJS.ErrnoException).code === 'SQLITE_BUSY') return undefined;
    throw error;
  }
  return () => {
    lock.exec('ROLLBACK');
    lock.close();
  };
}

export function hasWriter(directory: string): boolean {
  if (!existsSync(lockFile(directory))) return false;
  const release = tryLock(directory);
  release?.();
  return !release;
}

export async function lockForWriting(directory: string, onWait?: (message: string) => void): Promise<() => void> {
  for (let waited = 0; waited <= PATIENCE_MS; waited += POLL_MS) {
    const release = tryLock(directory);
    if (release) return release;
    if (waited === POLL_MS) onWait?.(`Another harvest is writing to ${directory}. Waiting for it to end.`);
    await sleep(POLL_MS);
  }
  throw new CrossliftError(`another harvest is still writing to ${directory}. Try again when it has ended.`);
}
