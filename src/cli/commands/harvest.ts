import type { HarvestOptions } from '../../store/harvest.js';
import { report } from '../harvesting.js';
import { withStore } from '../with-store.js';

export function run(
  sources: string[],
  { store: directory, ...flags }: HarvestOptions & { store: string },
): Promise<number> {
  const named = sources.length > 0 ? sources : undefined;
  return withStore(
    directory,
    (store) => report('Harvested', directory, (listeners) => store.harvest(named, { ...flags, ...listeners })),
    named !== undefined,
  );
}
