import { digest, recordIri } from '../hub/triples.js';
import type { Connection } from './database.js';
import type { PreparedRecord } from './preparing.js';

export interface StoredRecord {
  readonly iri: string;
  readonly identifier: string;
  readonly format: string;
  readonly findings: string;
}

const SQL = {
  fingerprint: 'SELECT fingerprint FROM documents WHERE location = ?',
  locations: 'SELECT location FROM documents WHERE location >= ? AND location < ? ORDER BY location',
  beginDocument: `INSERT INTO documents (location, source) VALUES (?, ?)
    ON CONFLICT (location) DO UPDATE SET fingerprint = NULL, source = excluded.source`,
  document: 'SELECT id FROM documents WHERE location = ?',
  finishDocument: 'UPDATE documents SET fingerprint = ? WHERE location = ?',
  deleteDocument: 'DELETE FROM documents WHERE location = ?',
  recordsOf: `SELECT iri, identifier, format, findings FROM records
    WHERE document = (SELECT id FROM documents WHERE location = ?) ORDER BY position`,
  record: 'SELECT id, content_key, original, stored_at FROM records WHERE iri = ?',
  deleteRecord: 'DELETE FROM records WHERE iri = ?',
  addRecord: `INSERT INTO records (iri, document, position, identifier, format, is_alone, content_key, original, stored_at, findings, trace)
    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  addStatements: 'INSERT INTO statements SELECT ?, value ->> 0, value ->> 1, value ->> 2 FROM json_each(?)',
  addOriginal: 'INSERT OR IGNORE INTO originals VALUES (?, ?)',
  dropOriginal: 'DELETE FROM originals WHERE digest = ?1 AND NOT EXISTS (SELECT 1 FROM records WHERE original = ?1)',
};

/**
 * The IRI of a record in a store. It follows from the place of the record, so a changed record keeps its IRI,
 * and two with one identifier have two. `occurrence` counts earlier records of the document with that identifier.
 */
export function storedIri(location: string, { id, isAlone }: PreparedRecord, occurrence: number): string {
  return recordIri(digest(JSON.stringify(isAlone ? [location] : [location, id, occurrence])));
}

/** The changes that a harvest makes to the tables. The caller holds the transaction. */
export class StoreWriter {
  private readonly statements: Record<keyof typeof SQL, ReturnType<Connection['prepare']>>;

  constructor(database: Connection) {
    this.statements = Object.fromEntries(
      Object.entries(SQL).map(([name, sql]) => [name, database.prepare(sql)]),
    ) as never;
  }

  private first<Row>(name: keyof typeof SQL, parameter: string): Row | undefined {
    return this.statements[name].all([parameter])[0] as Row | undefined;
  }

  fingerprintOf(location: string): string | null | undefined {
    return this.first<{ fingerprint: string | null }>('fingerprint', location)?.fingerprint;
  }

  locationsUnder(prefix: string): string[] {
    return (this.statements.locations.all([prefix, `${prefix}\u{10ffff}`]) as { location: string }[]).map(
      ({ location }) => location,
    );
  }

  recordsOf(location: string): StoredRecord[] {
    return this.statements.recordsOf.all([location]) as StoredRecord[];
  }

  /** Marks a document as not yet whole, so that a harvest which stops here reads it again next time. */
  beginDocument(location: string, source: string): number {
    this.statements.beginDocument.run([location, source]);
    return (this.first<{ id: number }>('document', location) as { id: number }).id;
  }

  finishDocument(location: string, fingerprint: string): void {
    this.statements.finishDocument.run([fingerprint, location]);
  }

  deleteDocument(location: string): void {
    this.statements.deleteDocument.run([location]);
  }

  deleteRecord(iri: string): { content_key: string; stored_at: string } | undefined {
    const old = this.first<{ content_key: string; original: string; stored_at: string }>('record', iri);
    if (!old) return undefined;
    this.statements.deleteRecord.run([iri]);
    this.statements.dropOriginal.run([old.original]);
    return old;
  }

  putRecord(
    iri: string,
    document: number,
    position: number,
    record: PreparedRecord,
  ): 'added' | 'changed' | 'unchanged' {
    const { id, from, isAlone, contentKey, original, findings, trace, statements } = record;
    const old = this.deleteRecord(iri);
    const isSame = old?.content_key === contentKey;
    const storedAt = isSame ? old.stored_at : new Date().toISOString();
    this.statements.addOriginal.run([original.digest, Buffer.from(original.packed)]);
    const row = [
      iri,
      document,
      position,
      id,
      from,
      Number(isAlone),
      contentKey,
      original.digest,
      storedAt,
      JSON.stringify(findings),
      Buffer.from(trace),
    ];
    const { lastInsertRowid } = this.statements.addRecord.run(row);
    this.statements.addStatements.run([
      lastInsertRowid,
      JSON.stringify(statements.map(({ predicate, count, body }) => [predicate, count, body])),
    ]);
    return isSame ? 'unchanged' : old ? 'changed' : 'added';
  }
}
