import { workerData } from 'piscina';
import { UsageError } from '../errors.js';
import { once } from '../memo.js';
import { type Batch, type Result, type TaskName, startTask } from './tasks.js';

/** An error loses its class between threads, so a wrong request comes back as data. */
export type Answer = { readonly results: Result<TaskName>[] } | { readonly usageError: string };

const task = once(() => startTask(workerData.name as TaskName, workerData.options));

export default async function handle(batch: Batch<TaskName>): Promise<Answer> {
  try {
    return { results: await (await task())(batch) };
  } catch (error) {
    if (error instanceof UsageError) return { usageError: error.message };
    throw error;
  }
}
