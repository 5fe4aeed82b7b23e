// Whether this thread is still fit for work, and the watch over a batch that runs on the main thread.
import { Script, createContext } from 'node:vm';
import { currentLimits } from '../limits.js';
import { once } from '../memo.js';

/** A step that takes longer is not refused, only moved to a worker. So a busy machine loses nothing by it. */
const LONGEST_STEP_SECONDS = 10;

const sandbox = once(() => ({ script: new Script('step()'), context: createContext({}) }));
let watched = 0;
let damage: string | undefined;

/** What has left this thread's state in doubt: a trap of Oxigraph's, or a step that was stopped half-way. */
export const threadDamage = (): string | undefined => damage;

export function noteFault(error: unknown): void {
  if (!(error instanceof Error)) return;
  if (error.name === 'RuntimeError') damage ??= `a trap in WebAssembly: ${error.message}`;
  noteFault(error.cause);
}

/** Runs work whose `interruptible` steps are stopped if they take too long. */
export async function underWatch<T>(work: () => Promise<T>): Promise<T> {
  watched++;
  try {
    return await work();
  } finally {
    watched--;
  }
}

/** Marks a step that a record can make endless, such as a pattern or a query. It is watched up to its first `await`. */
export function interruptible<T>(step: () => T): T {
  if (watched === 0) return step();
  if (damage) throw new Error(damage);
  const { script, context } = sandbox();
  const timeout = Math.ceil(Math.min(currentLimits().recordTime, LONGEST_STEP_SECONDS) * 1000);
  try {
    return script.runInContext(Object.assign(context, { step }), { timeout, displayErrors: false }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') damage = 'a step was stopped';
    throw error;
  }
}
