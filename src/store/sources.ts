// The sources that a store remembers, and how each is to be read.
import { resolve } from 'node:path';
import { readAsset } from '../assets.js';
import { CrossliftError, UsageError } from '../errors.js';
import { FORMATS } from '../formats/registry.js';
import { isAddress, sourceAddress } from '../harvest/access.js';
import { readMappingSource } from '../lift/mapping-file.js';
import type { SourceOptions } from '../pipeline/lifting.js';
import type { Connection } from './database.js';

export interface RememberedOptions extends SourceOptions {
  /** The default is to work it out from the address and its answer. */
  readonly protocol?: string | undefined;
  /** The name of the environment variable that holds the source's key. */
  readonly keyEnv?: string | undefined;
  /** Other origins to which the source's links may lead, or `*` for any. */
  readonly allowOrigin?: readonly string[] | undefined;
}

interface Row {
  readonly location: string;
  readonly protocol: string | null;
  readonly options: string | null;
  readonly state: string | null;
  readonly checkpoint: string | null;
}

export const [FILES, STREAM] = ['files', 'stream'];

/** Another release, format or mapping may lift the same bytes differently. */
export function methodOf({ from, mapping }: SourceOptions): string {
  const { version } = JSON.parse(readAsset('package.json')) as { version: string };
  return JSON.stringify([version, from, mapping && readMappingSource(mapping, false).files.map(({ data }) => data)]);
}

export class Sources {
  constructor(private readonly database: Connection) {}

  private rows<Found>(sql: string, ...parameters: unknown[]): Found[] {
    return this.database.prepare(sql).all(parameters) as Found[];
  }

  all(): Row[] {
    return this.rows('SELECT * FROM sources ORDER BY location');
  }

  get(location: string): Row | undefined {
    return this.rows<Row>('SELECT * FROM sources WHERE location = ?', location)[0];
  }

  /** The location of the source that the user means. */
  named(name: string): string {
    const found = this.get(name) ?? this.get(isAddress(name) ? sourceAddress(name) : resolve(name));
    if (!found) throw new UsageError(`${name} is not a source of this store. List them with: crosslift sources`);
    return found.location;
  }

  optionsOf({ location, options }: Row): RememberedOptions {
    if (options !== null) return JSON.parse(options) as RememberedOptions;
    const own = this.rows<{ format: string }>(
      'SELECT DISTINCT format FROM records JOIN documents ON documents.id = document WHERE source = ?',
      location,
    ).find(({ format }) => !FORMATS.some(({ name }) => name === format));
    if (!own) return {};
    throw new CrossliftError(
      `it was lifted with the mapping "${own.format}", before stores kept the path of one. Harvest it once with its --mapping`,
    );
  }

  remember(
    locations: Iterable<readonly [location: string, protocol: string | null]>,
    options: RememberedOptions,
  ): void {
    const insert = this.database.prepare(
      `INSERT INTO sources (location, protocol, options) VALUES (?, ?, ?)
        ON CONFLICT DO UPDATE SET protocol = coalesce(excluded.protocol, protocol), options = excluded.options`,
    );
    const json = JSON.stringify({ ...options, mapping: options.mapping && resolve(options.mapping) });
    for (const [location, protocol] of locations) insert.run([location, protocol, json]);
  }

  save(location: string, column: 'state' | 'checkpoint', value: object | undefined): void {
    this.database
      .prepare(`UPDATE sources SET ${column} = ? WHERE location = ?`)
      .run([value ? JSON.stringify(value) : null, location]);
  }

  isEmpty(location: string): boolean {
    return this.rows('SELECT 1 FROM documents WHERE source = ? LIMIT 1', location).length === 0;
  }

  /** Forgets the source with its records and runs, and gives the number of records. The caller holds the transaction. */
  remove(location: string): number {
    const run = (sql: string, parameter: string): number => this.database.prepare(sql).run([parameter]).changes;
    const own = 'FROM records WHERE document IN (SELECT id FROM documents WHERE source = ?)';
    const originals = this.rows<{ original: string }>(`SELECT original ${own}`, location).map(
      ({ original }) => original,
    );
    run(`DELETE ${own}`, location);
    run(
      `DELETE FROM originals WHERE digest IN (SELECT value FROM json_each(?))
        AND NOT EXISTS (SELECT 1 FROM records WHERE original = digest)`,
      JSON.stringify(originals),
    );
    run('DELETE FROM documents WHERE source = ?', location);
    run('DELETE FROM sources WHERE location = ?', location);
    return originals.length;
  }
}
