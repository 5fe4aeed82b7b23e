import { availableParallelism } from 'node:os';
import { UsageError } from '../errors.js';
import { ahead } from './ahead.js';
import { type Batch, type Result, type TaskName, type TaskOptions, startTask } from './tasks.js';
import type { Answer } from './worker.js';

/** Past this many, the main thread that reads and writes cannot keep them fed. */
const MAX_THREADS = 8;
const THREADS = Math.min(availableParallelism(), MAX_THREADS);
export const BATCHES_AHEAD = THREADS * 3 + 1;

export interface Pool<Name extends TaskName> {
  run(batch: Batch<Name>): Promise<Result<Name>[]>;
  close(): Promise<void>;
}

export async function openPool<Name extends TaskName>(name: Name, options: TaskOptions<Name>): Promise<Pool<Name>> {
  const { Piscina } = await import('piscina');
  const pool = new Piscina({
    filename: new URL('./worker.js', import.meta.url).href,
    workerData: { name, options },
    minThreads: Math.min(THREADS, 2),
    maxThreads: THREADS,
    // A batch makes much short-lived garbage, which a larger nursery never has to copy.
    resourceLimits: { maxYoungGenerationSizeMb: 128 },
    idleTimeout: 60_000,
    // The flags of the host program, such as `--input-type`, may not apply to a worker.
    execArgv: [],
  });
  return {
    async run(batch) {
      const answer = (await pool.run(batch)) as Answer;
      if ('usageError' in answer) throw new UsageError(answer.usageError);
      return answer.results as Result<Name>[];
    },
    close: () => pool.destroy(),
  };
}

/** Puts batches through a task and gives their results in order. A lone batch is spared the start-up of a worker. */
export async function* runBatches<Name extends TaskName>(
  name: Name,
  options: TaskOptions<Name>,
  batches: AsyncGenerator<Batch<Name>>,
): AsyncGenerator<Result<Name>[]> {
  const first = await batches.next();
  if (first.done) return;
  const second = await batches.next();
  if (second.done) return yield await (await startTask(name, options))(first.value);
  async function* all(): AsyncGenerator<Batch<Name>> {
    yield* [first.value, second.value] as Batch<Name>[];
    yield* batches;
  }
  const pool = await openPool(name, options);
  try {
    yield* ahead(all(), BATCHES_AHEAD, pool.run);
  } finally {
    await pool.close();
  }
}
