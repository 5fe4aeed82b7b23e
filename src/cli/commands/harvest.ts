import type { HarvestOptions } from '../../store/harvest.js';
import { type StoreFlags, thenPush } from '../engine.js';
import { report } from '../harvesting.js';
import { withStore } from '../with-store.js';

export function run(sources: string[], flags: HarvestOptions & StoreFlags): Promise<number> {
  const named = sources.length > 0 ? sources : undefined;
  return thenPush(flags, ({ store: directory, ...options }) =>
    withStore(
      directory,
      (store) => report('Harvested', directory, (listeners) => store.harvest(named, { ...options, ...listeners })),
      named !== undefined,
    ),
  );
}
