import { report } from '../harvesting.js';
import { withStore } from '../with-store.js';

export function run(sources: string[], { store: directory }: { store: string }): Promise<number> {
  const named = sources.length > 0 ? sources : undefined;
  return withStore(directory, (store) => report('Lifted', directory, (listeners) => store.relift(named, listeners)));
}
