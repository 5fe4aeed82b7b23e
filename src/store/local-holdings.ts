import { VISIBILITY, privatePredicates } from '../hub/privacy.js';
import { digest } from '../hub/triples.js';
import type { Finding } from '../report.js';
import { type Connection, openDatabase, pragma } from './database.js';
import { RecordReader } from './export.js';
import { publicHistory } from './history.js';
import type { Answer, AskOptions, HeldRecord, Holdings, Listing } from './holdings.js';
import { unpack, withoutPrivateOrigins } from './packing.js';
import { isPublicPredicate, publicFindings, publicLocation, restrictedRecords, restricts } from './public-view.js';
import { QueryThread } from './query-thread.js';

interface Row {
  readonly iri: string;
  readonly format: string;
  readonly source: string;
  readonly location: string;
  readonly position: number;
  readonly content_key: string;
  readonly original: string;
  readonly findings: string;
  readonly stored_at: string;
}

const ROWS = `SELECT iri, format, documents.source AS source, location, position, content_key, original, findings, stored_at
  FROM records JOIN documents ON documents.id = document`;

const listingOf = ({ iri, format, source, location, position, content_key, original, findings }: Row): Listing => ({
  iri,
  key: digest(`${content_key} ${original} ${findings}`),
  source: publicLocation(source),
  format,
  place: `${publicLocation(source)}${location.replace(source, '')} ${String(position).padStart(9, '0')}`,
});

/** The public view of a store in a directory. */
export class LocalHoldings implements Holdings {
  private readonly database: Connection;
  private readonly reader: RecordReader;
  private readonly thread: QueryThread;
  private readonly statements: Record<'row' | 'visibility' | 'sharing' | 'original', ReturnType<Connection['prepare']>>;

  constructor(directory: string) {
    this.database = openDatabase(directory, false);
    this.reader = new RecordReader(this.database);
    this.thread = new QueryThread({ directory, isPublic: true });
    this.statements = {
      row: this.database.prepare(`${ROWS} WHERE iri = ?`),
      visibility: this.database.prepare(
        'SELECT body FROM records JOIN statements ON records.id = record WHERE iri = ? AND predicate = ?',
      ),
      sharing: this.database.prepare(
        `SELECT predicate, body FROM records CROSS JOIN statements ON records.id = record
          WHERE original = ? AND predicate IN (SELECT value FROM json_each(?))`,
      ),
      original: this.database.prepare('SELECT packed FROM originals WHERE digest = ?'),
    };
  }

  /** A harvest may commit at any moment, and must not come between a check and what it guards. */
  private inSnapshot<T>(read: () => T): T {
    this.database.exec('BEGIN');
    try {
      return read();
    } finally {
      this.database.exec('COMMIT');
    }
  }

  async revision(): Promise<string> {
    return String(pragma(this.database, 'data_version'));
  }

  async list(): Promise<Listing[]> {
    return this.inSnapshot(() => {
      const restricted = restrictedRecords(this.database);
      const listings: Listing[] = [];
      for (const row of this.database.prepare(`${ROWS} ORDER BY location, position`).iterate([]) as Iterable<Row>)
        if (!restricted.has(row.iri)) listings.push(listingOf(row));
      return listings;
    });
  }

  /** Nothing for a record that is not there, or is restricted. */
  listing(iri: string): Listing | undefined {
    const row = this.statements.row.get([iri]) as Row | undefined;
    const visibility = this.statements.visibility.get([iri, VISIBILITY]) as { body: string } | undefined;
    return row && !restricts(visibility?.body ?? '') ? listingOf(row) : undefined;
  }

  async records(iris: readonly string[]): Promise<HeldRecord[]> {
    return this.inSnapshot(() => {
      const verdicts = new Map<string, boolean>();
      return iris.flatMap((iri) => this.held(iri, verdicts)?.record ?? []);
    });
  }

  async original(iri: string): Promise<Uint8Array | undefined> {
    return this.inSnapshot(() => {
      const held = this.held(iri, new Map());
      if (!held?.record.hasOriginal) return undefined;
      const [{ packed }] = this.statements.original.all([held.original]) as [{ packed: ArrayBuffer }];
      return unpack(new Uint8Array(packed));
    });
  }

  private held(iri: string, verdicts: Map<string, boolean>): { record: HeldRecord; original: string } | undefined {
    const row = this.statements.row.get([iri]) as Row | undefined;
    const stored = this.reader.read(iri);
    if (!row || !stored) return undefined;
    if (stored.statements.some(({ predicate, body }) => predicate === VISIBILITY && restricts(body))) return undefined;
    const trace = withoutPrivateOrigins(new Uint8Array(stored.trace));
    if (!verdicts.has(row.original)) verdicts.set(row.original, this.isPublicOriginal(row.original));
    const record = {
      ...stored,
      ...listingOf(row),
      input: publicLocation(stored.input),
      statements: stored.statements.filter(({ predicate }) => isPublicPredicate(predicate)),
      trace: trace ? (new Uint8Array(trace).buffer as ArrayBuffer) : stored.trace,
      findings: publicFindings(JSON.parse(row.findings) as Finding[]),
      storedAt: row.stored_at,
      hasOriginal: !trace && verdicts.get(row.original) === true,
    };
    return { record, original: row.original };
  }

  /** The records of one RDF document share their original, so each of them has a say. */
  private isPublicOriginal(original: string): boolean {
    const telling = JSON.stringify([VISIBILITY, ...privatePredicates()]);
    const groups = this.statements.sharing.all([original, telling]) as { predicate: string; body: string }[];
    return groups.every(({ predicate, body }) => predicate === VISIBILITY && !restricts(body));
  }

  async history(): ReturnType<Holdings['history']> {
    return this.inSnapshot(() => publicHistory(this.database));
  }

  query(sparql: string, options: AskOptions = {}): Promise<Answer> {
    return this.thread.ask(sparql, options);
  }

  async close(): Promise<void> {
    await this.thread.close();
    this.database.close();
  }
}
