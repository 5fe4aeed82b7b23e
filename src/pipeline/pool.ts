import { availableParallelism } from 'node:os';
import { UsageError } from '../errors.js';
import { type Batch, type Result, type TaskName, type TaskOptions, startTask } from './tasks.js';
import type { Answer } from './worker.js';

/** Past this many, the main thread that reads and writes cannot keep them fed. */
const MAX_THREADS = 8;

async function* inWorkers<Name extends TaskName>(
  name: Name,
  options: TaskOptions<Name>,
  batches: AsyncIterable<Batch<Name>>,
): AsyncGenerator<Result<Name>[]> {
  const { Piscina } = await import('piscina');
  const threads = Math.min(availableParallelism(), MAX_THREADS);
  const pool = new Piscina({
    filename: new URL('./worker.js', import.meta.url).href,
    workerData: { name, options },
    minThreads: Math.min(threads, 2),
    maxThreads: threads,
    // A batch makes much short-lived garbage, which a larger nursery never has to copy.
    resourceLimits: { maxYoungGenerationSizeMb: 128 },
    idleTimeout: 60_000,
    // The flags of the host program, such as `--input-type`, may not apply to a worker.
    execArgv: [],
  });
  const running: Promise<Answer>[] = [];
  const oldest = async (): Promise<Result<Name>[]> => {
    const answer = await (running.shift() as Promise<Answer>);
    if ('usageError' in answer) throw new UsageError(answer.usageError);
    return answer.results as Result<Name>[];
  };
  try {
    for await (const batch of batches) {
      const answer = pool.run(batch) as Promise<Answer>;
      // A failure is raised when the batch's turn comes, and must not count as unhandled until then.
      answer.catch(() => {});
      running.push(answer);
      if (running.length > threads * 3) yield await oldest();
    }
    while (running.length > 0) yield await oldest();
  } finally {
    await pool.destroy();
  }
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
  yield* inWorkers(name, options, all());
}
