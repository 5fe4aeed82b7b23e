import type { Crosswalk } from '../crosswalk/types.js';
import type { Workers } from './workers.js';

const PAIRS_KEPT = 60;

/** The tables of the pairs that were asked for last. They follow from the mappings alone, so none goes stale. */
export class Crosswalks {
  private readonly recent = new Map<string, Promise<Crosswalk>>();

  constructor(private readonly workers: Workers) {}

  of(from: string, to: string): Promise<Crosswalk> {
    const key = `${from} ${to}`;
    const table = this.recent.get(key) ?? this.workers.run('crosswalk', { from, to });
    this.recent.delete(key);
    this.recent.set(key, table);
    table.catch(() => this.recent.delete(key));
    const [oldest = ''] = this.recent.keys();
    if (this.recent.size > PAIRS_KEPT) this.recent.delete(oldest);
    return table;
  }
}
