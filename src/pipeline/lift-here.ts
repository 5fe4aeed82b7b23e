import { Lifter } from '../lift/lift.js';
import type { InputFile } from './inputs.js';
import { type Failure, type Lifted, type SourceOptions, liftBatch } from './lifting.js';
import { batchesOf } from './pieces.js';
import { Pool } from './pool.js';

/**
 * Lifts records on this thread, for work that needs several at once, since a lifted record cannot leave its thread.
 * Each piece is tried in the pool first, so that one that exhausts the heap or never ends is a failure like any other.
 */
export async function* liftHere(
  files: readonly InputFile[],
  { from, mapping }: SourceOptions,
): AsyncGenerator<Lifted | Failure> {
  const lifter = new Lifter({ from, mapping });
  const pool = new Pool('trial', { from, mapping });
  try {
    for await (const batch of batchesOf(files, lifter.readOptions)) {
      for (const piece of batch) {
        const crashes = await pool.runNearby([piece]);
        yield* crashes.length > 0 ? crashes : await liftBatch([piece], lifter);
      }
    }
  } finally {
    await pool.close();
  }
}
