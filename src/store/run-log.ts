import { randomUUID } from 'node:crypto';
import { append } from '../memo.js';
import type { Finding } from '../report.js';
import { type Connection, inTransaction, prepareAll } from './database.js';
import { type Counts, OUTCOMES, type Run, runsNumbered } from './history.js';

/** What a harvest did with one record. A source that could not be listed to its end is one more failure. */
export interface HarvestedRecord {
  /** The address or absolute path by which the store knows the source. */
  source: string;
  input: string;
  id: string | null;
  from: string | null;
  /** The IRI of the record's graph. */
  iri: string | null;
  status: keyof Counts;
  findings: Finding[];
  /** How many values of the source the hub did not take. Absent if the record was not read again. */
  unmapped?: number;
  error?: string;
}

export type RunEnd = Pick<Run, 'status'> & Partial<Pick<Run, 'kind' | 'expected' | 'listed' | 'message'>>;

const KEPT_FAILURES = 100;
const KEPT_RUNS = 100;

const SQL = {
  begin: "INSERT INTO runs (iri, source, kind, status, started_at) VALUES (?, ?, ?, 'running', ?)",
  count: `UPDATE runs SET ${OUTCOMES.map((name) => `${name} = ${name} + ?`).join(', ')} WHERE id = ?`,
  fail: `UPDATE runs SET failures = json_insert(failures, '$[#]', json(?))
    WHERE id = ? AND json_array_length(failures) < ${KEPT_FAILURES}`,
  end: 'UPDATE runs SET status = ?, kind = coalesce(?, kind), expected = ?, listed = ?, message = ?, ended_at = ? WHERE id = ?',
  // An old run stays for as long as a record's provenance names it.
  prune: `DELETE FROM runs WHERE source = ?1 AND NOT EXISTS (SELECT 1 FROM records WHERE run = runs.id)
    AND id <= (SELECT id FROM runs WHERE source = ?1 ORDER BY id DESC LIMIT 1 OFFSET ${KEPT_RUNS})`,
};

export function failed(source: string, input: string, error: string): HarvestedRecord {
  return { source, input, id: null, from: null, iri: null, status: 'failed', findings: [], error };
}

/** Keeps the runs' counts in the transactions that change the records, so that the two always agree. */
export class RunLog {
  private readonly open = new Map<string, number>();
  private readonly statements: Record<keyof typeof SQL, ReturnType<Connection['prepare']>>;

  /** The caller holds the writer's lock, so a run that still seems to be going was killed. */
  constructor(
    private readonly database: Connection,
    private readonly onRun?: (run: Run) => void,
  ) {
    this.statements = prepareAll(database, SQL);
    database.exec("UPDATE runs SET status = 'interrupted' WHERE status = 'running'");
  }

  begin(source: string, kind: Run['kind']): void {
    const row = [`urn:crosslift:run:${randomUUID()}`, source, kind, new Date().toISOString()];
    this.open.set(source, Number(this.statements.begin.run(row).lastInsertRowid));
  }

  runOf(source: string): number {
    return this.open.get(source) as number;
  }

  /** Runs the work as one write, and counts its results. */
  commit(work: () => HarvestedRecord[]): HarvestedRecord[] {
    return inTransaction(this.database, () => {
      const results = work();
      const bySource = new Map<string, HarvestedRecord[]>();
      for (const result of results) append(bySource, result.source, result);
      for (const [source, own] of bySource) {
        const counts = OUTCOMES.map((name) => own.filter(({ status }) => status === name).length);
        this.statements.count.run([...counts, this.runOf(source)]);
        for (const { input, error } of own)
          if (error) this.statements.fail.run([JSON.stringify({ input, error }), this.runOf(source)]);
      }
      return results;
    });
  }

  end(ends: ReadonlyMap<string, RunEnd>): void {
    inTransaction(this.database, () => {
      for (const [source, { status, kind, expected, listed, message }] of ends) {
        const row = [status, kind, expected, listed, message, new Date().toISOString(), this.runOf(source)];
        this.statements.end.run(row.map((value) => value ?? null));
        this.statements.prune.run([source]);
      }
    });
    if (this.onRun)
      for (const run of runsNumbered(
        this.database,
        [...ends.keys()].map((source) => this.runOf(source)),
      ))
        this.onRun(run);
  }
}
