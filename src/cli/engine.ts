import { type EngineAddress, addressOf } from '../engine/endpoints.js';
import type { Engine } from '../engine/engine.js';
import { openEngine } from '../engine/open.js';
import { CrossliftError } from '../errors.js';
import { openStore } from '../store/open.js';
import { Progress, count, tally } from './terminal.js';

export interface StoreFlags {
  store: string;
  engine?: string;
  engineUpdate?: string;
  engineGraphStore?: string;
}

/** A password is no flag, since others can read a command line. */
export function engineOf({ engine: url, engineUpdate, engineGraphStore }: StoreFlags): EngineAddress | undefined {
  const { CROSSLIFT_ENGINE_USER: user, CROSSLIFT_ENGINE_PASSWORD: password } = process.env;
  if (url === undefined) return undefined;
  for (const address of [url, engineUpdate ?? url, engineGraphStore ?? url]) addressOf(address);
  return { url, update: engineUpdate, graphStore: engineGraphStore, user, password };
}

/** The engine if the flags name one, and otherwise the store. */
export function openForReading(flags: StoreFlags): Promise<Omit<Engine, 'push'>> {
  const address = engineOf(flags);
  return address ? openEngine(address) : openStore(flags.store, { create: false });
}

/** Gives the exit status. */
export async function pushToEngine(flags: StoreFlags, address: EngineAddress): Promise<number> {
  const engine = await openEngine(address);
  const progress = new Progress('Pushed');
  const statuses = { written: 0, unchanged: 0, deleted: 0, failed: 0, withheld: 0 };
  try {
    for await (const { iri, status, error } of engine.push(flags.store)) {
      statuses[status]++;
      progress.advance(iri);
      if (error) progress.say(`${iri}: ${error}`);
    }
  } catch (error) {
    if (error instanceof CrossliftError && error.name === 'CrossliftError')
      error.message += ` Nothing is lost: ${flags.store} has it all, and \`crosslift push\` sends what is left.`;
    throw error;
  } finally {
    progress.clear();
    await engine.close();
  }
  const { withheld, ...sent } = statuses;
  progress.say(`Pushed to the engine: ${tally(sent) || 'no records'}.`);
  if (withheld > 0) progress.say(`${count(withheld, 'restricted record')} kept in ${flags.store} alone.`);
  return statuses.failed > 0 ? 1 : 0;
}

/** Changes the store, and then brings the engine into step with it, if the flags name one. */
export async function thenPush<Flags extends StoreFlags>(
  flags: Flags,
  change: (flags: Flags) => Promise<number>,
): Promise<number> {
  const address = engineOf(flags);
  // An address may hold a password, which the store must never see.
  const status = await change({ ...flags, engine: undefined, engineUpdate: undefined, engineGraphStore: undefined });
  return address ? Math.max(status, await pushToEngine(flags, address)) : status;
}
