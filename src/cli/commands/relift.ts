import type { LimitOptions } from '../../limits.js';
import { type StoreFlags, thenPush } from '../engine.js';
import { report } from '../harvesting.js';
import { withStore } from '../with-store.js';

export function run(sources: string[], flags: StoreFlags & LimitOptions): Promise<number> {
  const named = sources.length > 0 ? sources : undefined;
  return thenPush(flags, ({ store: directory }) =>
    withStore(directory, (store) =>
      report('Lifted', directory, (listeners) => store.relift(named, { ...listeners, limits: flags.limits })),
    ),
  );
}
