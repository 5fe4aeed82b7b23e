import type { ReadOptions } from '../formats/documents.js';
import { Lifter } from '../lift/lift.js';
import { once } from '../memo.js';
import { ahead } from '../pipeline/ahead.js';
import type { Failure, SourceOptions } from '../pipeline/lifting.js';
import type { Piece } from '../pipeline/pieces.js';
import { BATCHES_AHEAD, type Pool, openPool } from '../pipeline/pool.js';
import { startTask } from '../pipeline/tasks.js';
import type { PreparedRecord } from './preparing.js';

/** Fewer records are lifted sooner than workers start. */
const WORTH_WORKERS = 200;

/** Lifts and validates records that come a page at a time, with the same workers for all. */
export class Preparer {
  private readonly inline = once(() => startTask('harvest', this.options));
  private pool: Promise<Pool<'harvest'>> | undefined;
  private records = 0;
  readonly readOptions: ReadOptions;

  /** It throws if the format is unknown or the mapping is broken. */
  constructor(private readonly options: SourceOptions) {
    this.readOptions = new Lifter(options).readOptions;
  }

  prepare(batches: Iterable<Piece[]> | AsyncIterable<Piece[]>): AsyncGenerator<(PreparedRecord | Failure)[]> {
    return ahead(batches, BATCHES_AHEAD, async (batch) => {
      this.records += batch.reduce((sum, { slice }) => sum + (slice?.records ?? 1), 0);
      if (this.records <= WORTH_WORKERS) return (await this.inline())(batch);
      return (await (this.pool ??= openPool('harvest', this.options))).run(batch);
    });
  }

  async close(): Promise<void> {
    await (await this.pool)?.close();
  }
}
