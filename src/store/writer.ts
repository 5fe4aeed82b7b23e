import { digest, recordIri } from '../hub/triples.js';
import { memoize } from '../memo.js';
import { type Connection, prepareAll } from './database.js';
import type { PreparedRecord } from './preparing.js';

export interface StoredRecord {
  readonly iri: string;
  readonly identifier: string;
  readonly format: string;
  readonly findings: string;
}

export interface StoredDocument {
  readonly id: number;
  readonly source: string;
  readonly fingerprint: string | null;
  readonly validators: string | null;
  readonly listing: number | null;
}

interface Version {
  readonly content_key: string;
  readonly original: string;
  readonly stored_at: string;
  readonly run: number | null;
}

const PAGE = 1000;

const SQL = {
  locations: `SELECT location FROM documents WHERE location > ? AND location < ? ORDER BY location LIMIT ${PAGE}`,
  beginDocument: `INSERT INTO documents (location, source) VALUES (?, ?)
    ON CONFLICT (location) DO UPDATE SET fingerprint = NULL, source = excluded.source`,
  document: 'SELECT id, source, fingerprint, validators, listing FROM documents WHERE location = ?',
  finishDocument: 'UPDATE documents SET fingerprint = ?, validators = ? WHERE location = ?',
  deleteDocument: 'DELETE FROM documents WHERE location = ?',
  recordsOf: `SELECT iri, identifier, format, findings, position, id FROM records
    WHERE document = (SELECT id FROM documents WHERE location = ?) AND (position, id) > (?, ?)
    ORDER BY position, id LIMIT ${PAGE}`,
  record: 'SELECT id, content_key, original, stored_at, run FROM records WHERE iri = ?',
  deleteRecord: 'DELETE FROM records WHERE iri = ?',
  addRecord: `INSERT INTO records (iri, document, position, identifier, format, is_alone, content_key, original, stored_at, findings, trace, run)
    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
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

  /** By the number of rows, which is at most that of the hub's predicates. */
  private readonly addStatements: (rows: number) => ReturnType<Connection['prepare']>;

  constructor(database: Connection) {
    // Each batch touches the same pages of the indexes, which so are read and copied out less often.
    database.exec('PRAGMA cache_size = -32000; PRAGMA wal_autocheckpoint = 8000');
    this.addStatements = memoize((rows: number) =>
      database.prepare(`INSERT INTO statements VALUES ${Array<string>(rows).fill('(?1, ?, ?, ?)').join()}`),
    );
    this.statements = prepareAll(database, SQL);
  }

  private first<Row>(name: keyof typeof SQL, parameter: string): Row | undefined {
    return this.statements[name].get([parameter]) as Row | undefined;
  }

  documentAt(location: string): StoredDocument | undefined {
    return this.first('document', location);
  }

  /** A page at a time, between which the caller may write. */
  *locationsUnder(prefix: string): Generator<string[]> {
    for (let after: string | undefined = prefix; after !== undefined;) {
      const rows = this.statements.locations.all([after, `${prefix}\u{10ffff}`]) as { location: string }[];
      yield rows.map(({ location }) => location);
      after = rows[PAGE - 1]?.location;
    }
  }

  /** It reads a page at a time, since one document may hold a whole catalogue. */
  *eachRecordOf(location: string): Generator<StoredRecord> {
    type Row = StoredRecord & { position: number; id: number };
    for (let after: Pick<Row, 'position' | 'id'> | undefined = { position: -1, id: 0 }; after;) {
      const rows = this.statements.recordsOf.all([location, after.position, after.id]) as Row[];
      yield* rows;
      after = rows[PAGE - 1];
    }
  }

  recordsOf(location: string): StoredRecord[] {
    return [...this.eachRecordOf(location)];
  }

  /** Marks a document as not yet whole, so that a harvest which stops here reads it again next time. */
  beginDocument(location: string, source: string): number {
    this.statements.beginDocument.run([location, source]);
    return (this.documentAt(location) as StoredDocument).id;
  }

  finishDocument(location: string, fingerprint: string | null, validators?: object): void {
    this.statements.finishDocument.run([fingerprint, validators ? JSON.stringify(validators) : null, location]);
  }

  deleteDocument(location: string): void {
    this.statements.deleteDocument.run([location]);
  }

  deleteRecord(iri: string): Version | undefined {
    const old = this.first<Version>('record', iri);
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
    run: number,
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
      isSame ? old.run : run,
    ];
    const { lastInsertRowid } = this.statements.addRecord.run(row);
    this.addStatements(statements.length).run([
      lastInsertRowid,
      ...statements.flatMap(({ predicate, count, body }) => [predicate, count, body]),
    ]);
    return isSame ? 'unchanged' : old ? 'changed' : 'added';
  }
}
