// Where the records to score come from, and which source each belongs to.
import { resolve } from 'node:path';
import type { EngineAddress } from '../engine/endpoints.js';
import { UsageError } from '../errors.js';
import { RECORDS_PER_BATCH } from '../formats/split.js';
import { Lifter } from '../lift/lift.js';
import { type Input, listInputs } from '../pipeline/inputs.js';
import type { SourceOptions } from '../pipeline/lifting.js';
import { batchesOf } from '../pipeline/pieces.js';
import type { Connection } from '../store/database.js';
import { type ExportedRecord, RecordReader } from '../store/export.js';
import type { Holdings } from '../store/holdings.js';
import { publicLocation, restrictedRecords } from '../store/public-view.js';
import type { AssessBatch, Assessed } from './assess.js';
import type { Scored } from './completeness.js';

export type SourcedRecord = ExportedRecord & { readonly source: string };

interface Records {
  readonly batches: AsyncGenerator<AssessBatch>;
  sourceOf(record: Assessed): string;
}

/** The records in batches, all from one state of the store. */
export function* storedRecords(database: Connection, isPublic: boolean): Generator<SourcedRecord[]> {
  const reader = new RecordReader(database);
  database.exec('BEGIN');
  try {
    const hidden = isPublic ? restrictedRecords(database) : new Set();
    const rows = database
      .prepare('SELECT iri, source FROM records JOIN documents ON documents.id = document ORDER BY location, position')
      .raw()
      .all() as [iri: string, source: string][];
    const shown = rows.filter(([iri]) => !hidden.has(iri));
    for (let start = 0; start < shown.length; start += RECORDS_PER_BATCH)
      yield shown.slice(start, start + RECORDS_PER_BATCH).map(([iri, source]) => ({
        ...(reader.read(iri) as ExportedRecord),
        source: isPublic ? publicLocation(source) : source,
      }));
  } finally {
    database.exec('COMMIT');
  }
}

export async function* heldRecords(holdings: Holdings): AsyncGenerator<SourcedRecord[]> {
  const iris = (await holdings.list()).map(({ iri }) => iri);
  for (let start = 0; start < iris.length; start += RECORDS_PER_BATCH)
    yield await holdings.records(iris.slice(start, start + RECORDS_PER_BATCH));
}

async function* inStore(directory: string): AsyncGenerator<SourcedRecord[]> {
  const database = (await import('../store/database.js')).openDatabase(directory, false);
  try {
    yield* storedRecords(database, false);
  } finally {
    database.close();
  }
}

async function* inEngine(address: EngineAddress): AsyncGenerator<SourcedRecord[]> {
  const holdings = new (await import('../engine/engine-holdings.js')).EngineHoldings(address);
  try {
    yield* heldRecords(holdings);
  } finally {
    await holdings.close();
  }
}

function ofStored(records: AsyncIterable<SourcedRecord[]>): Records {
  const sources = new Map<string, string>();
  async function* batches(): AsyncGenerator<AssessBatch> {
    for await (const stored of records) {
      for (const { iri, source } of stored) sources.set(iri, source);
      yield { stored };
    }
  }
  return { batches: batches(), sourceOf: ({ iri }) => sources.get(iri) as string };
}

/** Each input is a source, under the name that a harvest would give it. */
function ofFiles(inputs: readonly Input[], options: SourceOptions): Records {
  const { readOptions } = new Lifter(options);
  const sources = new Map<string, string>();
  const files = inputs.flatMap((input) => {
    const listed = listInputs(input, [options.mapping]);
    for (const { name, path } of listed) sources.set(name, path ? resolve(input as string) : `memory:${name}`);
    return listed;
  });
  return { batches: batchesOf(files, readOptions), sourceOf: ({ input }) => sources.get(input) ?? input };
}

export function recordsOf(scored: Scored, options: SourceOptions): Records {
  if (typeof scored === 'string' || !('store' in scored || 'engine' in scored))
    return ofFiles([scored].flat(), options);
  if (options.from !== undefined || options.mapping !== undefined)
    throw new UsageError('--from and --mapping are for files. Stored records are already lifted.');
  return ofStored('store' in scored ? inStore(scored.store) : inEngine(scored.engine));
}
