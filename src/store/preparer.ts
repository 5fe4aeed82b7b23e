import type { ReadOptions } from '../formats/documents.js';
import { Lifter } from '../lift/lift.js';
import { ahead } from '../pipeline/ahead.js';
import type { Failure, SourceOptions } from '../pipeline/lifting.js';
import type { Piece } from '../pipeline/pieces.js';
import { BATCHES_AHEAD, Pool } from '../pipeline/pool.js';
import type { PreparedRecord } from './preparing.js';

/** Fewer records are lifted sooner than workers start. */
const WORTH_WORKERS = 200;

/** Lifts and validates records that come a page at a time, with the same workers for all. */
export class Preparer {
  private readonly pool: Pool<'harvest'>;
  private records = 0;
  readonly readOptions: ReadOptions;

  /** It throws if the format is unknown or the mapping is broken. */
  constructor(options: SourceOptions) {
    this.pool = new Pool('harvest', options);
    this.readOptions = new Lifter(options).readOptions;
  }

  prepare(batches: Iterable<Piece[]> | AsyncIterable<Piece[]>): AsyncGenerator<(PreparedRecord | Failure)[]> {
    return ahead(batches, BATCHES_AHEAD, async (batch) => {
      this.records += batch.reduce((sum, { slice }) => sum + (slice?.records ?? 1), 0);
      return this.records <= WORTH_WORKERS ? this.pool.runNearby(batch) : this.pool.run(batch);
    });
  }

  async close(): Promise<void> {
    await this.pool.close();
  }
}
