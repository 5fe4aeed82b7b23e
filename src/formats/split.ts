import { InputError } from '../errors.js';
import type { Tables } from './tables.js';

/** Enough records to share the cost of a query, and few enough to keep every worker busy. */
export const RECORDS_PER_BATCH = 40;

/** Some records of a large document, as a small document of the same kind. */
export interface Slice {
  readonly bytes?: Uint8Array;
  /** The rows of a table come parsed, with what the whole of it showed, and have no bytes. */
  readonly tables?: Tables;
  /** Why the record was passed over. */
  readonly error?: string;
  readonly from?: string | undefined;
  readonly records: number;
  readonly isExcerpt?: boolean;
  /** Which record of the file it is, on what line that starts, and how many lines the slice has before it. */
  readonly place?: { readonly number: number; readonly line: number; readonly linesBefore: number };
}

/** The rows of a file's tables in slices. The first carries what is to be said of the file. */
export function* sliceTables({ tables, problems, error }: Tables, size = RECORDS_PER_BATCH): Generator<Slice> {
  let unsaid = problems;
  for (const table of tables) {
    for (let start = 0; start < table.rows.length; start += size) {
      const rows = table.rows.slice(start, start + size);
      yield { tables: { tables: [{ ...table, rows }], problems: unsaid }, records: rows.length };
      unsaid = [];
    }
  }
  if (error !== undefined) throw new InputError(error);
}
