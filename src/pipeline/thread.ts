import { type ResourceLimits, Worker } from 'node:worker_threads';
import { CrossliftError, UsageError, causeOf } from '../errors.js';
import { MORE_MEMORY } from '../heap.js';
import { pastLimit } from '../limits.js';
import type { Answer, Assignment } from './worker.js';

const TICK_MS = 100;
/** The share of the clock's time that counts for a worker that waits for ever, and so uses no processor. */
const LEAST_SHARE = 0.1;

/** A worker was lost with its batch. The message suits the record, if the batch had only one. */
export class Crash extends CrossliftError {}

let busyThreads = 0;

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Calls back once a worker has had so much of the processor. Time for which the machine ran something else, or slept,
 * does not count. Node tells only the use of the whole process, so the busy workers are taken to share that equally.
 */
function afterWorking(seconds: number, callback: () => void): NodeJS.Timeout {
  let [clock, used, worked] = [performance.now(), processorMs(), 0];
  return setInterval(() => {
    const [clockBefore, usedBefore] = [clock, used];
    [clock, used] = [performance.now(), processorMs()];
    worked += Math.max(Math.min((used - usedBefore) / busyThreads, clock - clockBefore), TICK_MS * LEAST_SHARE);
    if (worked > seconds * 1000) callback();
  }, TICK_MS);
}

/** A worker that does one batch at a time. After a `Crash` it is ended. */
export class Thread {
  private readonly worker: Worker;
  private readonly ready: Promise<unknown>;
  private loss: Crash | undefined;
  private waiter: { resolve(results: unknown[]): void; reject(error: Error): void } | undefined;

  constructor(
    assignment: Assignment,
    readonly resourceLimits: ResourceLimits,
  ) {
    this.worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: assignment,
      resourceLimits,
      // The flags of the host program, such as `--input-type`, may not apply to a worker.
      execArgv: [],
    });
    this.worker.on('message', (answer: Answer) => {
      if ('results' in answer) this.waiter?.resolve(answer.results);
      else if ('usageError' in answer) this.waiter?.reject(new UsageError(answer.usageError));
      else this.lose(`the record crashed its worker: ${answer.crash}`);
    });
    this.worker.on('error', (error: NodeJS.ErrnoException) =>
      this.lose(
        error.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? `the record needs more memory than there is. ${MORE_MEMORY}`
          : `the record crashed its worker: ${causeOf(error)}`,
      ),
    );
    this.worker.on('exit', (code) => this.lose(`the record crashed its worker: exit status ${code}`));
    // No record is to blame for a failure this early.
    this.ready = this.nextAnswer().catch((error: Error) => {
      const cause = error.message.replace(/^the record (crashed its worker: )?/, '');
      throw error instanceof Crash ? new CrossliftError(`a worker cannot start: ${cause}`) : error;
    });
    this.ready.catch(() => {});
    this.worker.unref();
  }

  get isLost(): boolean {
    return this.loss !== undefined;
  }

  async run(batch: unknown, seconds: number): Promise<unknown[]> {
    // An idle worker must not keep alive a program that has left its results untaken.
    this.worker.ref();
    await this.ready;
    busyThreads++;
    const tooSlow = pastLimit('the record takes', 'recordTime');
    const timer = afterWorking(seconds, () => this.lose(tooSlow));
    try {
      this.worker.postMessage(batch);
      return await this.nextAnswer();
    } finally {
      busyThreads--;
      clearInterval(timer);
      if (!this.loss) this.worker.unref();
    }
  }

  async end(): Promise<void> {
    this.lose('the work was stopped');
    await this.worker.terminate();
  }

  private nextAnswer(): Promise<unknown[]> {
    return new Promise((resolve, reject) => (this.loss ? reject(this.loss) : (this.waiter = { resolve, reject })));
  }

  private lose(cause: string): void {
    if (this.loss) return;
    this.loss = new Crash(cause);
    this.waiter?.reject(this.loss);
    void this.worker.terminate();
  }
}
