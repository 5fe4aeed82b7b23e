import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'libsql';
import { assetPath } from '../assets.js';
import { digest } from '../hub/triples.js';
import { type Connection, inTransaction } from '../store/database.js';
import type { Listing } from '../store/holdings.js';
import { pack, unpack } from '../store/packing.js';

const FILE = 'serve-cache.sqlite';

const SETUP = `
  PRAGMA busy_timeout = 30000;
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = NORMAL;
  -- This fails on a file that cannot be written.
  PRAGMA user_version = 1;
  CREATE TABLE IF NOT EXISTS derived (iri TEXT NOT NULL, kind TEXT NOT NULL, key TEXT NOT NULL, packed BLOB NOT NULL, PRIMARY KEY (iri, kind));
`;

export interface CachePlace {
  readonly path: string;
  /** Of the code and the settings that the content was derived with. */
  readonly edition: string;
}

type Known = Pick<Listing, 'iri' | 'key'>;

/** What the server has worked out from public records. It may be deleted at any time that no server runs. */
export class Cache {
  private readonly database: Connection;
  private readonly select: ReturnType<Connection['prepare']>;
  private readonly insert: ReturnType<Connection['prepare']>;

  constructor(private readonly place: CachePlace) {
    this.database = new Database(place.path);
    this.database.exec(SETUP);
    this.select = this.database.prepare('SELECT packed FROM derived WHERE iri = ? AND kind = ? AND key = ?');
    this.insert = this.database.prepare('INSERT OR REPLACE INTO derived VALUES (?, ?, ?, ?)');
  }

  get<T>({ iri, key }: Known, kind: string): T | undefined {
    const [row] = this.select.all([iri, kind, this.place.edition + key]) as { packed: ArrayBuffer }[];
    return row && (JSON.parse(unpack(new Uint8Array(row.packed)).toString()) as T);
  }

  put(items: readonly (readonly [record: Known, kind: string, value: unknown])[]): void {
    const rows = items.map(([{ iri, key }, kind, value]) => [
      iri,
      kind,
      this.place.edition + key,
      pack(JSON.stringify(value)),
    ]);
    if (rows.length > 0) inTransaction(this.database, () => rows.forEach((row) => this.insert.run(row)));
  }

  keepOnly(iris: readonly string[]): void {
    this.database
      .prepare('DELETE FROM derived WHERE iri NOT IN (SELECT value FROM json_each(?))')
      .run([JSON.stringify(iris)]);
  }

  close(): void {
    this.database.close();
  }
}

/** Two builds may have one version number, so the files themselves tell. */
function editionOf(settings: unknown): string {
  const stamps = ['dist', 'queries', 'shapes', 'vocabularies'].flatMap((folder) =>
    (readdirSync(assetPath(folder), { recursive: true }) as string[]).sort().map((name) => {
      const { size, mtimeMs } = statSync(assetPath(join(folder, name)));
      return [name, size, mtimeMs];
    }),
  );
  return digest(JSON.stringify([stamps, settings])).slice(0, 12);
}

/** The cache is kept beside the store, so that a restart is quick. Where that fails, it lasts until `discard`. */
export function placeCache(directory: string | undefined, settings: unknown): CachePlace & { discard(): void } {
  const edition = editionOf(settings);
  try {
    if (directory !== undefined) {
      const place = { path: join(directory, FILE), edition };
      new Cache(place).close();
      return { ...place, discard: () => {} };
    }
  } catch {
    // The directory may be read-only, or the file damaged.
  }
  const folder = mkdtempSync(join(tmpdir(), 'crosslift-'));
  const discard = (): void => {
    process.off('exit', discard);
    rmSync(folder, { recursive: true, force: true });
  };
  process.on('exit', discard);
  return { path: join(folder, FILE), edition, discard };
}
