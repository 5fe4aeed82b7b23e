import type { EngineAddress } from '../engine/endpoints.js';
import type { Finding } from '../report.js';
import type { ExportedRecord } from './export.js';
import type { Run, Source } from './history.js';
import type { Question } from './query-worker.js';
import type { QueryForm } from './results.js';

export interface Listing {
  readonly iri: string;
  /** Changes whenever the record or its findings do. */
  readonly key: string;
  /** The address that it was harvested from, or the name of its folder. */
  readonly source: string;
  readonly format: string;
  /** Sorts as the records stand in their sources. */
  readonly place: string;
}

export interface HeldRecord extends ExportedRecord, Listing {
  readonly findings: Finding[];
  readonly storedAt: string;
  readonly hasOriginal: boolean;
}

export type AskOptions = Omit<Question, 'sparql'> & { readonly signal?: AbortSignal | undefined };

export interface Answer {
  readonly form: QueryForm;
  /** With no format, SPARQL's JSON results or N-Triples. */
  readonly text: string;
}

/** What the public may see of a store: no restricted record, no private value and no local path. */
export interface Holdings {
  /** Changes whenever the content does. */
  revision(): Promise<string>;
  /** Every record, in the order of an export. */
  list(): Promise<Listing[]>;
  /** Those of the records that exist, in the order asked. */
  records(iris: readonly string[]): Promise<HeldRecord[]>;
  /** Nothing if the original holds what the public may not see. */
  original(iri: string): Promise<Uint8Array | undefined>;
  /** The sources, and the latest runs. */
  history(): Promise<{ sources: Source[]; runs: Run[] }>;
  /** Queries take turns, and aborting one frees the way for the next. */
  query(sparql: string, options?: AskOptions): Promise<Answer>;
  close(): Promise<void>;
}

export async function openHoldings({
  store,
  engine,
}: {
  readonly store: string;
  readonly engine?: EngineAddress | undefined;
}): Promise<Holdings> {
  if (engine) return new (await import('../engine/engine-holdings.js')).EngineHoldings(engine);
  return new (await import('./local-holdings.js')).LocalHoldings(store);
}
