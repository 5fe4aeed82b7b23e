import { UsageError, causeOf } from '../errors.js';
import type { Answer, AskOptions, Holdings } from '../store/holdings.js';
import { HttpError } from './http-error.js';

/** With a second lane, one runaway query does not hold up the others. It is opened only when the first is busy. */
const LANES = 2;
const LONGEST_QUEUE = 64;
const TICK_MS = 100;
const MIB = 2 ** 20;
const LARGEST_ANSWER = 64 * MIB;
const LARGEST_GROWTH = 1024 * MIB;

/** It clears `loading` once it has started. */
type Answerer = Pick<Holdings, 'query' | 'close'>;

interface Lane {
  holdings?: Promise<Answerer> | undefined;
  isBusy: boolean;
  readonly loading: Int32Array;
}

const tooLarge = (what: string): HttpError =>
  new HttpError(413, `the query was stopped at the size limit: ${what}. Add a LIMIT, or narrow it.`);

/** Runs the public's queries within limits. Waiting, starting a thread and loading data do not count as time. */
export class QueryLanes {
  private readonly lanes = Array.from({ length: LANES }, (): Lane => ({
    isBusy: false,
    loading: new Int32Array(new SharedArrayBuffer(4)),
  }));
  private readonly waiting: ((lane: Lane) => void)[] = [];

  constructor(
    private readonly open: () => Promise<Answerer>,
    private readonly seconds: number,
  ) {}

  private async take(): Promise<Lane> {
    const lane = this.lanes.find(({ isBusy }) => !isBusy);
    if (lane) return Object.assign(lane, { isBusy: true });
    if (this.waiting.length >= LONGEST_QUEUE)
      throw new HttpError(503, 'too many queries are waiting. Try again shortly.');
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private release(lane: Lane): void {
    lane.loading.fill(0);
    const next = this.waiting.shift();
    if (next) next(lane);
    else lane.isBusy = false;
  }

  /** Calls `stop` when the query is past a limit. Oxigraph has no limit on memory, so the process's is watched. */
  private watch(lane: Lane, stop: (reason: HttpError) => void): NodeJS.Timeout {
    let [spent, seenAt, memory] = [0, Date.now(), process.memoryUsage.rss()];
    return setInterval(() => {
      const [now, used] = [Date.now(), process.memoryUsage.rss()];
      if (lane.loading[0] === 0) spent += now - seenAt;
      seenAt = now;
      if (this.lanes.some(({ loading }) => loading[0] === 1)) memory = used;
      if (used - memory > LARGEST_GROWTH) stop(tooLarge(`it needs more than ${LARGEST_GROWTH / MIB} MiB of memory`));
      if (spent > this.seconds * 1000)
        stop(
          new HttpError(
            503,
            `the query was stopped at the time limit of ${this.seconds} s (timeout). Narrow it, or add a LIMIT.`,
          ),
        );
    }, TICK_MS);
  }

  async ask(sparql: string, options: AskOptions & { signal: AbortSignal }): Promise<Answer> {
    const lane = await this.take();
    const limit = new AbortController();
    lane.loading.fill(1);
    const watch = this.watch(lane, (reason) => limit.abort(reason));
    try {
      options.signal.throwIfAborted();
      const holdings = await (lane.holdings ??= this.open());
      const signal = AbortSignal.any([options.signal, limit.signal]);
      const answer = await holdings.query(sparql, { ...options, signal, loading: lane.loading });
      if (answer.text.length > LARGEST_ANSWER) throw tooLarge(`its answer is larger than ${LARGEST_ANSWER / MIB} MiB`);
      return answer;
    } catch (error) {
      if (limit.signal.aborted) throw limit.signal.reason;
      if (error instanceof UsageError || error instanceof HttpError || options.signal.aborted) throw error;
      // An engine that has failed may be left in any state.
      await this.closeLane(lane);
      // Any other message may name the store's path or the engine's address.
      throw causeOf(error).startsWith('the query') ? new HttpError(500, causeOf(error)) : error;
    } finally {
      clearInterval(watch);
      this.release(lane);
    }
  }

  private async closeLane(lane: Lane): Promise<void> {
    const opened = lane.holdings;
    lane.holdings = undefined;
    await (await opened?.catch(() => undefined))?.close();
  }

  async close(): Promise<void> {
    this.waiting.length = 0;
    await Promise.all(this.lanes.map((lane) => this.closeLane(lane)));
  }
}
