import { openStore } from '../store/open.js';
import type { Store } from '../store/store.js';

export async function withStore<T>(directory: string, work: (store: Store) => Promise<T>, create = false): Promise<T> {
  const store = await openStore(directory, { create });
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}
