import type { Piscina } from 'piscina';
import { CrossliftError, UsageError } from '../errors.js';
import type { Answer, AskOptions } from './holdings.js';
import type { Question, Reply, View } from './query-worker.js';

/** Runs queries in a thread of their own: Oxigraph cannot be interrupted, but a thread can be ended. */
export class QueryThread {
  private pool: Promise<Piscina> | undefined;

  constructor(private readonly view: View) {}

  async ask(sparql: string, { signal, ...options }: AskOptions): Promise<Answer> {
    this.pool ??= import('piscina').then(({ Piscina }) => {
      const filename = new URL('./query-worker.js', import.meta.url).href;
      // On Linux, the public's queries give way to the thread that answers pages.
      const niceIncrement = this.view.isPublic ? 5 : 0;
      return new Piscina({
        filename,
        workerData: this.view,
        niceIncrement,
        minThreads: 1,
        maxThreads: 1,
        execArgv: [],
      });
    });
    const question: Question = { ...options, sparql };
    const reply = (await (await this.pool).run(question, { signal: signal ?? null })) as Reply;
    if ('error' in reply) throw new (reply.isUsage ? UsageError : CrossliftError)(reply.error);
    return reply;
  }

  /** Settles once the thread of the last question is on its way. */
  async started(): Promise<void> {
    await this.pool;
  }

  async close(): Promise<void> {
    const pool = this.pool;
    this.pool = undefined;
    await (await pool)?.destroy();
  }
}
