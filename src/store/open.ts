import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Store, StoreOptions } from './store.js';

export const DEFAULT_STORE = '.crosslift';

export const databaseFile = (directory: string): string => join(directory, 'store.sqlite');

export const hasStore = (directory: string): boolean => existsSync(databaseFile(directory));

/** Opens the store in a directory. SQLite is loaded only now, so a program that only converts never pays for it. */
export async function openStore(directory: string = DEFAULT_STORE, options: StoreOptions = {}): Promise<Store> {
  return (await import('./store.js')).openDirectoryStore(directory, options);
}
