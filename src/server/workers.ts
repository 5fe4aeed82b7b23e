import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { CrossliftError } from '../errors.js';
import { HttpError } from './http-error.js';
import type { Jobs, Reply, Setup } from './jobs.js';

export const THREADS = Math.min(Math.max(availableParallelism(), 2), 4);
const LONGEST_QUEUE = 200;
const HEAP_MB = 2048;

/** Threads that do the jobs of `jobs.ts`. They start when there is work, and end when there has been none for a while. */
export class Workers {
  private readonly pool: Piscina;

  /** On Linux, threads `inBackground` give way to the one that answers pages. */
  constructor(setup: Setup, { inBackground = false } = {}) {
    this.pool = new Piscina({
      filename: new URL('./jobs.js', import.meta.url).href,
      workerData: setup,
      minThreads: 0,
      maxThreads: THREADS,
      idleTimeout: 300_000,
      niceIncrement: inBackground ? 5 : 0,
      resourceLimits: { maxYoungGenerationSizeMb: 64, maxOldGenerationSizeMb: HEAP_MB },
      execArgv: [],
    });
  }

  /** A job that is aborted takes its thread with it. */
  async run<Name extends keyof Jobs>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    if (this.pool.queueSize > LONGEST_QUEUE) throw new HttpError(503, 'the server is busy. Try again shortly.');
    const reply = (await this.pool.run({ name, input }, { signal: signal ?? null })) as Reply;
    if ('result' in reply) return reply.result as never;
    throw reply.status === 500 ? new CrossliftError(reply.message) : new HttpError(reply.status, reply.message);
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}

export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** The results in order, with enough of the work begun to keep the threads busy. */
export async function* inTurn<T, Result>(
  items: readonly T[],
  work: (item: T) => Promise<Result>,
  ahead = THREADS,
): AsyncGenerator<Result> {
  const running: Promise<Result>[] = [];
  for (const item of items) {
    const result = work(item);
    // A failure is raised when its turn comes, and must not count as unhandled until then.
    result.catch(() => {});
    if (running.push(result) >= ahead) yield await (running.shift() as Promise<Result>);
  }
  for (const result of running) yield await result;
}
