import type { Store, StoreOptions } from './store.js';

export const DEFAULT_STORE = '.crosslift';

/** Opens the store in a directory. SQLite is loaded only now, so a program that only converts never pays for it. */
export async function openStore(directory: string = DEFAULT_STORE, options: StoreOptions = {}): Promise<Store> {
  return (await import('./store.js')).openDirectoryStore(directory, options);
}
