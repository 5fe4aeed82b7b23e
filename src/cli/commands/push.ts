import { UsageError } from '../../errors.js';
import { type StoreFlags, engineOf, pushToEngine } from '../engine.js';

export function run(flags: StoreFlags): Promise<number> {
  const address = engineOf(flags);
  if (!address) throw new UsageError('push needs --engine URL, the query endpoint of a SPARQL server.');
  return pushToEngine(flags, address);
}
