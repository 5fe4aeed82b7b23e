import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { CrossliftError, UsageError, causeOf } from '../errors.js';
import { MIGRATIONS } from './tables.js';

export type Connection = Database.Database;

export const FORMAT_VERSION = MIGRATIONS.length;

/** "Xlft", which tells a store from any other SQLite file. */
const APPLICATION_ID = 0x586c6674;
const WRITER_PATIENCE_MS = 30_000;

export function pragma(database: Connection, name: string): number {
  return (database.prepare(`PRAGMA ${name}`).raw().all() as [[number]])[0][0];
}

export function prepareAll<Name extends string>(
  database: Connection,
  sql: Record<Name, string>,
): Record<Name, ReturnType<Connection['prepare']>> {
  return Object.fromEntries(Object.entries<string>(sql).map(([name, text]) => [name, database.prepare(text)])) as never;
}

/** Runs the work as one write: all of it lasts, or none. */
export function inTransaction<T>(database: Connection, work: () => T): T {
  database.exec('BEGIN IMMEDIATE');
  try {
    const result = work();
    database.exec('COMMIT');
    return result;
  } catch (error) {
    if (database.inTransaction) database.exec('ROLLBACK');
    throw error;
  }
}

const isBlank = (database: Connection): boolean => pragma(database, 'schema_version') === 0;

/** One transaction, so that a store is always of one format or the next. Another process may have got there first. */
function migrate(database: Connection): void {
  inTransaction(database, () => {
    const version = pragma(database, 'user_version');
    if (version >= FORMAT_VERSION) return;
    for (const migration of MIGRATIONS.slice(version)) database.exec(migration);
    database.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION}`);
  });
}

function prepare(database: Connection, directory: string): void {
  database.exec(`PRAGMA busy_timeout = ${WRITER_PATIENCE_MS}`);
  if (isBlank(database)) {
    database.exec('PRAGMA journal_mode = WAL');
    migrate(database);
  }
  if (pragma(database, 'application_id') !== APPLICATION_ID)
    throw new CrossliftError(`${directory} is not a Crosslift store.`);
  const version = pragma(database, 'user_version');
  if (version > FORMAT_VERSION) {
    throw new CrossliftError(
      `${directory} has store format ${version}, and this Crosslift reads up to ${FORMAT_VERSION}. Upgrade Crosslift.`,
    );
  }
  if (version < FORMAT_VERSION) migrate(database);
  database.exec('PRAGMA foreign_keys = ON; PRAGMA synchronous = NORMAL');
}

export function openDatabase(directory: string, create: boolean): Connection {
  const path = join(directory, 'store.sqlite');
  if (!create && !existsSync(path))
    throw new UsageError(
      `there is no store in ${directory}. Make one with: crosslift harvest SOURCE --store ${directory}`,
    );
  let database: Connection | undefined;
  try {
    mkdirSync(directory, { recursive: true });
    database = new Database(path);
    prepare(database, directory);
    return database;
  } catch (error) {
    database?.close();
    throw error instanceof CrossliftError
      ? error
      : new CrossliftError(`${directory}: the store cannot be opened: ${causeOf(error)}`);
  }
}
