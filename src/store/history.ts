// What a store knows of its sources and of the runs that harvested them.
import { dirname } from 'node:path';
import type { Connection } from './database.js';
import { publicLocation, restrictedRecords } from './public-view.js';
import { hasWriter } from './write-lock.js';

export const OUTCOMES = ['added', 'changed', 'unchanged', 'deleted', 'failed'] as const;
export type Counts = Record<(typeof OUTCOMES)[number], number>;

/** One harvest of one source. */
export interface Run extends Readonly<Counts> {
  readonly id: number;
  /** Its `prov:Activity` in the provenance graph. */
  readonly iri: string;
  readonly source: string;
  readonly kind: 'full' | 'incremental' | 'relift';
  /** `complete` speaks of the listing: single records may still have failed. Any other run has deleted nothing. */
  readonly status: 'running' | 'complete' | 'partial' | 'interrupted';
  readonly startedAt: string;
  readonly endedAt: string | null;
  /** How many records the source said that it would list, and how many it did. */
  readonly expected: number | null;
  readonly listed: number | null;
  /** Why the run is partial. */
  readonly message: string | null;
  /** The first hundred. */
  readonly failures: readonly { readonly input: string; readonly error: string }[];
}

export interface Source {
  /** An address or an absolute path. */
  readonly location: string;
  /** `files` for a path, `stream` for a pipe or memory, and null until it has been worked out. */
  readonly protocol: string | null;
  readonly records: number;
  readonly lastRun: Run | null;
}

const RUNS = `SELECT id, iri, source, kind, status, started_at AS startedAt, ended_at AS endedAt, ${OUTCOMES.join(', ')},
  expected, listed, message, failures FROM runs`;

function readRuns(database: Connection, clause: string, parameters: unknown[] = []): Run[] {
  const rows = database.prepare(`${RUNS} ${clause}`).all(parameters) as (Run & { failures: string })[];
  const [[, , file]] = database.prepare('PRAGMA database_list').raw().all() as [[number, string, string]];
  // A run that was killed could not say so.
  const isDead = rows.some(({ status }) => status === 'running') && !hasWriter(dirname(file));
  return rows.map((row) => ({
    ...row,
    status: isDead && row.status === 'running' ? 'interrupted' : row.status,
    failures: JSON.parse(row.failures) as Run['failures'],
  }));
}

/** The newest first. */
export function listRuns(
  database: Connection,
  { source, limit = -1 }: { source?: string | undefined; limit?: number | undefined } = {},
): Run[] {
  return readRuns(database, 'WHERE ?1 IS NULL OR source = ?1 ORDER BY id DESC LIMIT ?2', [source ?? null, limit]);
}

export function runsNumbered(database: Connection, ids: readonly number[]): Run[] {
  return readRuns(database, 'WHERE id IN (SELECT value FROM json_each(?)) ORDER BY id', [JSON.stringify(ids)]);
}

export function listSources(database: Connection, hidden: ReadonlySet<string> = new Set()): Source[] {
  const latest = readRuns(database, 'WHERE id IN (SELECT max(id) FROM runs GROUP BY source)');
  const lastRuns = new Map(latest.map((run) => [run.source, run]));
  const rows = database
    .prepare(
      `SELECT location, protocol, (
        SELECT count(*) FROM documents JOIN records ON documents.id = document
        WHERE source = sources.location AND iri NOT IN (SELECT value FROM json_each(?))
      ) AS records FROM sources ORDER BY location`,
    )
    .all([JSON.stringify([...hidden])]) as Omit<Source, 'lastRun'>[];
  return rows.map((row) => ({ ...row, lastRun: lastRuns.get(row.location) ?? null }));
}

/** Messages go, since they may quote a path, a restricted record or a server's answer to a key. */
export function publicRun(run: Run): Run {
  return { ...run, source: publicLocation(run.source), message: null, failures: [] };
}

/** The sources and the latest runs as the public may see them. */
export function publicHistory(database: Connection, limit = 100): { sources: Source[]; runs: Run[] } {
  return {
    sources: listSources(database, restrictedRecords(database)).map((source) => ({
      ...source,
      location: publicLocation(source.location),
      lastRun: source.lastRun && publicRun(source.lastRun),
    })),
    runs: listRuns(database, { limit }).map(publicRun),
  };
}
