import { availableParallelism } from 'node:os';
import type { ResourceLimits } from 'node:worker_threads';
import { CrossliftError, UsageError } from '../errors.js';
import { currentLimits } from '../limits.js';
import { once } from '../memo.js';
import { ahead } from './ahead.js';
import { allowances, fitsThisHeap, isBulky } from './batch-cost.js';
import type { Batch, Result, TaskName, TaskOptions } from './tasks.js';
import { Crash, Thread } from './thread.js';
import { threadDamage, underWatch } from './watch.js';

/** Past this many, the main thread that reads and writes cannot keep them fed. */
const MAX_THREADS = 8;
const THREADS = Math.min(availableParallelism(), MAX_THREADS);
export const BATCHES_AHEAD = THREADS * 3 + 1;
/** A batch makes much short-lived garbage, which a larger nursery never has to copy. All workers share this much. */
const NURSERIES_MIB = 192;
const ROOMY_HEAP = { maxYoungGenerationSizeMb: Math.floor(NURSERIES_MIB / Math.max(THREADS, 2)) };
/** V8 lets garbage grow with a heap's limit. What does not fit this one is tried again under Node's own. */
const LEAN_HEAP = { ...ROOMY_HEAP, maxOldGenerationSizeMb: 768 };

/** Puts batches through a task, in workers that start as they are needed. A lost worker costs one record. */
export class Pool<Name extends TaskName> {
  private readonly limits = currentLimits();
  private readonly ownTask = once(async () => (await import('./tasks.js')).startTask(this.name, this.options));
  private readonly threads = new Set<Thread>();
  private readonly idle: Thread[] = [];
  private readonly queue: (() => void)[] = [];
  private isClosed = false;

  constructor(
    private readonly name: Name,
    private readonly options: TaskOptions<Name>,
  ) {}

  /** Starts workers ahead of their batches, so that they set themselves up while the main thread does. */
  warm(): void {
    while (this.threads.size < Math.min(THREADS, 2)) this.idle.push(this.start(LEAN_HEAP));
  }

  /** Spares a batch the start of a worker, if it cannot exhaust the main thread's heap, which nothing survives. */
  async runNearby(batch: Batch<Name>): Promise<Result<Name>[]> {
    if (threadDamage() || !fitsThisHeap(batch)) return this.run(batch);
    const task = await this.ownTask();
    try {
      const results = await underWatch(() => task(batch));
      if (!threadDamage()) return results;
    } catch (error) {
      if (error instanceof UsageError) throw error;
    }
    return this.run(batch);
  }

  async run(batch: Batch<Name>): Promise<Result<Name>[]> {
    const outcome = await this.attempt(batch, isBulky(batch) ? ROOMY_HEAP : LEAN_HEAP);
    if (!(outcome instanceof Crash)) return outcome;
    const { RETRIES, crashOf } = await import('./retry.js');
    const { singles, failed } = RETRIES[this.name];
    const results: Result<Name>[][] = [];
    for (const [single, item] of await singles(batch, this.options)) {
      const own = await this.attempt(single, ROOMY_HEAP);
      results.push(own instanceof Crash ? [failed(crashOf(item, own.message), this.options)] : own);
    }
    return results.flat() as Result<Name>[];
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const wake of this.queue.splice(0)) wake();
    await Promise.all([...this.threads].map((thread) => thread.end()));
  }

  private start(heap: ResourceLimits): Thread {
    const { name, options, limits } = this;
    const thread = new Thread({ name, options, limits }, heap);
    this.threads.add(thread);
    return thread;
  }

  private threadWith(heap: ResourceLimits): Thread {
    const thread = this.idle.pop();
    if (!thread) return this.start(heap);
    if (heap === LEAN_HEAP || thread.resourceLimits === heap) return thread;
    this.threads.delete(thread);
    void thread.end();
    return this.start(heap);
  }

  private async attempt(batch: Batch<Name>, heap: ResourceLimits): Promise<Result<Name>[] | Crash> {
    while (!this.isClosed && this.idle.length === 0 && this.threads.size >= THREADS)
      await new Promise<void>((wake) => this.queue.push(wake));
    if (this.isClosed) throw new CrossliftError('the work was stopped');
    const thread = this.threadWith(heap);
    try {
      const seconds = this.limits.recordTime * allowances(batch, this.options);
      return (await thread.run(batch, seconds)) as Result<Name>[];
    } catch (error) {
      if (error instanceof Crash) return error;
      throw error;
    } finally {
      if (thread.isLost) this.threads.delete(thread);
      else this.idle.push(thread);
      this.queue.shift()?.();
    }
  }

  /** Gives the results of all batches in order, and closes the pool. */
  async *runAll(batches: AsyncGenerator<Batch<Name>>): AsyncGenerator<Result<Name>[]> {
    try {
      const first = await batches.next();
      if (first.done) return;
      const second = await batches.next();
      if (second.done) return yield await this.runNearby(first.value);
      async function* all(): AsyncGenerator<Batch<Name>> {
        yield* [first.value, second.value] as Batch<Name>[];
        yield* batches;
      }
      yield* ahead(all(), BATCHES_AHEAD, (batch) => this.run(batch));
    } finally {
      await Promise.all([this.close(), batches.return(undefined)]);
    }
  }
}

export async function* runBatches<Name extends TaskName>(
  name: Name,
  options: TaskOptions<Name>,
  batches: AsyncGenerator<Batch<Name>>,
): AsyncGenerator<Result<Name>[]> {
  yield* new Pool(name, options).runAll(batches);
}
