import { type Connection, prepareAll } from '../store/database.js';

const SQL = {
  last: 'SELECT coalesce(max(abs(listing)), 0) FROM documents WHERE source = ?',
  mark: `INSERT INTO documents (source, location, listing, error) VALUES (?, ?, ?, ?)
    ON CONFLICT (location) DO UPDATE SET source = excluded.source, listing = excluded.listing, error = excluded.error`,
  all: 'SELECT location, error FROM documents WHERE source = ? ORDER BY location',
  documents: 'SELECT count(*) FROM documents WHERE source = ?',
  records: 'SELECT count(*) FROM documents JOIN records ON documents.id = document WHERE source = ?',
  listed: 'SELECT count(*) FROM documents WHERE source = ?1 AND listing IN (?2, -?2)',
  withdrawn: 'SELECT location FROM documents WHERE source = ?1 AND listing = -?2',
  unlisted: 'SELECT location FROM documents WHERE source = ?1 AND coalesce(listing, 0) NOT IN (?2, -?2)',
};

/**
 * Which listing of a source last named each of its documents. Every entry has a row, even one that failed or was
 * listed as deleted, so that the rows can be counted against the source's own total.
 */
export class Marks {
  private readonly statements: Record<keyof typeof SQL, ReturnType<Connection['prepare']>>;

  constructor(
    database: Connection,
    private readonly source: string,
  ) {
    this.statements = prepareAll(database, SQL);
  }

  private column<T>(name: keyof typeof SQL, ...listing: number[]): T[] {
    return (this.statements[name].raw().all([this.source, ...listing]) as [T][]).flat();
  }

  nextListing(): number {
    return this.count('last') + 1;
  }

  mark(
    location: string,
    listing: number,
    { isDeleted = false, error }: { isDeleted?: boolean; error?: string | undefined } = {},
  ): void {
    this.statements.mark.run([this.source, location, isDeleted ? -listing : listing, error ?? null]);
  }

  count(what: 'last' | 'documents' | 'records' | 'listed', ...listing: number[]): number {
    return this.column<number>(what, ...listing)[0] as number;
  }

  all(): { location: string; error: string | null }[] {
    return this.statements.all.all([this.source]) as never;
  }

  locations(which: 'withdrawn' | 'unlisted', listing: number): string[] {
    return this.column(which, listing);
  }
}
