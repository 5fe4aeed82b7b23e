import { UsageError } from '../errors.js';
import { RECORDS_PER_BATCH } from '../formats/split.js';
import { type Failure, type Lifted, failureOf } from '../pipeline/lifting.js';
import type { Connection } from './database.js';
import { type StatementGroup, restoreRecord } from './packing.js';
import type { QueryResult } from './results.js';

/** A stored record on its way to a worker. */
export interface ExportedRecord {
  readonly iri: string;
  readonly input: string;
  readonly id: string;
  readonly from: string;
  readonly isAlone: number;
  readonly trace: ArrayBuffer;
  readonly statements: Omit<StatementGroup, 'count'>[];
}

const RECORD_OF_NODE = /^urn:crosslift:record:[^#]+/;

/** The records that a query's rows point to, in their order. Any node of a record stands for it. */
export function selectedRecords(result: QueryResult): string[] {
  const advice =
    '--select needs a SELECT query with a variable for the dataset, as in: SELECT ?d { ?d dcat:keyword "ocean" }';
  if (result.form !== 'select') throw new UsageError(advice);
  const recordsAt = (variable: string): string[] =>
    result.rows.flatMap((row) => RECORD_OF_NODE.exec(row[variable]?.value ?? '')?.[0] ?? []);
  const records = result.variables.map(recordsAt).find((found) => found.length > 0);
  if (!records && result.rows.length > 0) throw new UsageError(advice);
  return [...new Set(records)];
}

const TABLES = 'FROM records JOIN documents ON documents.id = document';

export class RecordReader {
  private readonly record: ReturnType<Connection['prepare']>;
  private readonly statements: ReturnType<Connection['prepare']>;

  constructor(database: Connection) {
    this.record = database.prepare(
      `SELECT records.id AS row, iri, location AS input, identifier AS id, format AS "from", is_alone AS isAlone, trace ${TABLES} WHERE iri = ?`,
    );
    this.statements = database
      .prepare('SELECT json_group_array(json_array(predicate, body)) FROM statements WHERE record = ?')
      .raw();
  }

  read(iri: string): ExportedRecord | undefined {
    const [found] = this.record.all([iri]) as (ExportedRecord & { row: number })[];
    if (!found) return undefined;
    const { row, ...record } = found;
    const groups = JSON.parse((this.statements.all([row]) as [[string]])[0][0]) as [string, string][];
    return { ...record, statements: groups.map(([predicate, body]) => ({ predicate, body })) };
  }
}

/** The records in batches, all from one state of the store. Without a selection they are in the order of their files. */
export async function* storedBatches(
  database: Connection,
  selection: readonly string[] | undefined,
): AsyncGenerator<ExportedRecord[]> {
  const reader = new RecordReader(database);
  database.exec('BEGIN');
  try {
    const iris =
      selection ??
      (database.prepare(`SELECT iri ${TABLES} ORDER BY location, position`).raw().all() as [string][]).flat();
    for (let start = 0; start < iris.length; start += RECORDS_PER_BATCH)
      yield iris.slice(start, start + RECORDS_PER_BATCH).flatMap((iri) => reader.read(iri) ?? []);
  } finally {
    database.exec('COMMIT');
  }
}

export function restoreBatch(records: readonly ExportedRecord[]): (Lifted | Failure)[] {
  return records.map(({ iri, input, id, from, isAlone, trace, statements }) => {
    try {
      return {
        input,
        id,
        from,
        iri,
        isAlone: isAlone === 1,
        hub: restoreRecord(iri, statements, new Uint8Array(trace)),
      };
    } catch (error) {
      return failureOf(error, { input, id, from });
    }
  });
}
