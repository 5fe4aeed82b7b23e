import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { UsageError, causeOf } from '../errors.js';
import { type Limits, setThreadLimits } from '../limits.js';
import { type Batch, type TaskName, startTask } from './tasks.js';
import { threadDamage } from './watch.js';

export interface Assignment {
  readonly name: TaskName;
  readonly options: object;
  readonly limits: Limits;
}

/** An error loses its class between threads, so it comes back as data. The first answer says that the task is set up. */
export type Answer = { readonly results: unknown[] } | { readonly usageError: string } | { readonly crash: string };

const port = parentPort as MessagePort;
const { name, options, limits } = workerData as Assignment;
setThreadLimits(limits);

async function answer(work: () => Promise<unknown[]>): Promise<void> {
  try {
    const results = await work();
    const crash = threadDamage();
    port.postMessage((crash ? { crash } : { results }) satisfies Answer);
  } catch (error) {
    const cause = causeOf(error);
    port.postMessage((error instanceof UsageError ? { usageError: cause } : { crash: cause }) satisfies Answer);
  }
}

await answer(async () => {
  const task = await startTask(name, options as never);
  port.on('message', (batch: Batch<TaskName>) => void answer(() => task(batch)));
  return [];
});
