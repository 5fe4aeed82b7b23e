// One harvest at a time. The lock is SQLite's own on an empty file, so it ends with its process, however that ends.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'libsql';
import { CrossliftError } from '../errors.js';

const PATIENCE_MS = 30_000;
const POLL_MS = 100;

const lockFile = (directory: string): string => join(directory, 'writer.lock');

/** The lock's file after the statement has run on it, or nothing if a writer has it. */
function opened(directory: string, sql: string): Database.Database | undefined {
  const lock = new Database(lockFile(directory), { timeout: 0 });
  try {
    lock.exec(sql);
    return lock;
  } catch (error) {
    lock.close();
    if ((error as NodeJS.ErrnoException).code === 'SQLITE_BUSY') return undefined;
    throw error;
  }
}

export function hasWriter(directory: string): boolean {
  if (!existsSync(lockFile(directory))) return false;
  const lock = opened(directory, 'SELECT count(*) FROM sqlite_schema');
  lock?.close();
  return !lock;
}

/** Gives the way to release the lock. */
export async function lockForWriting(directory: string, onWait?: (message: string) => void): Promise<() => void> {
  for (let waited = 0; waited <= PATIENCE_MS; waited += POLL_MS) {
    const lock = opened(directory, 'PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
    if (lock)
      return () => {
        lock.exec('ROLLBACK');
        lock.close();
      };
    if (waited === POLL_MS) onWait?.(`Another harvest is writing to ${directory}. Waiting for it to end.`);
    await sleep(POLL_MS);
  }
  throw new CrossliftError(`another harvest is still writing to ${directory}. Try again when it has ended.`);
}
