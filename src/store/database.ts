import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { CrossliftError, UsageError, causeOf } from '../errors.js';

export type Connection = Database.Database;

/** Raise it with every change to the tables or to `packing.ts`, and add a migration from the version before. */
export const FORMAT_VERSION = 1;

/** "Xlft", which tells a store from any other SQLite file. */
const APPLICATION_ID = 0x586c6674;
const WRITER_PATIENCE_MS = 30_000;

const TABLES = `
  CREATE TABLE documents (
    id INTEGER PRIMARY KEY,
    location TEXT NOT NULL UNIQUE,
    source TEXT NOT NULL,
    -- Of the bytes and of the way they were lifted. It is null until every record of the document is in.
    fingerprint TEXT
  );
  CREATE TABLE originals (digest TEXT PRIMARY KEY, packed BLOB NOT NULL);
  CREATE TABLE records (
    id INTEGER PRIMARY KEY,
    iri TEXT NOT NULL UNIQUE,
    document INTEGER NOT NULL REFERENCES documents,
    position INTEGER NOT NULL,
    identifier TEXT NOT NULL,
    format TEXT NOT NULL,
    is_alone INTEGER NOT NULL,
    content_key TEXT NOT NULL,
    original TEXT NOT NULL REFERENCES originals,
    stored_at TEXT NOT NULL,
    findings TEXT NOT NULL,
    trace BLOB NOT NULL
  );
  CREATE INDEX records_by_document ON records (document, position);
  CREATE INDEX records_by_original ON records (original);
  CREATE TABLE statements (
    record INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    predicate TEXT NOT NULL,
    count INTEGER NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (record, predicate)
  );
  CREATE INDEX statements_by_predicate ON statements (predicate, record, count);
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};
`;

export function pragma(database: Connection, name: string): number {
  return (database.prepare(`PRAGMA ${name}`).raw().all() as [[number]])[0][0];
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

function prepare(database: Connection, directory: string): void {
  database.exec(`PRAGMA busy_timeout = ${WRITER_PATIENCE_MS}`);
  if (isBlank(database)) {
    database.exec('PRAGMA journal_mode = WAL');
    // Another process may have got there first.
    inTransaction(database, () => isBlank(database) && database.exec(TABLES));
  }
  if (pragma(database, 'application_id') !== APPLICATION_ID)
    throw new CrossliftError(`${directory} is not a Crosslift store.`);
  const version = pragma(database, 'user_version');
  if (version > FORMAT_VERSION) {
    throw new CrossliftError(
      `${directory} has store format ${version}, and this Crosslift reads up to ${FORMAT_VERSION}. Upgrade Crosslift.`,
    );
  }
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
