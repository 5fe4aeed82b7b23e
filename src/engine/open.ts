import type { EngineAddress } from './endpoints.js';
import type { Engine } from './engine.js';

/** Opens a SPARQL server. Nothing is sent to it yet. */
export async function openEngine(address: EngineAddress): Promise<Engine> {
  return new (await import('./engine.js')).RemoteEngine(address);
}
