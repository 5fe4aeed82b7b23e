import { serve } from '../../server/open.js';
import { parseSettings } from '../conversion.js';
import { type StoreFlags, engineOf } from '../engine.js';
import { printable } from '../terminal.js';

interface Flags extends StoreFlags {
  host: string;
  port: string;
  timeout: string;
  baseUrl?: string;
  title?: string;
  set?: string[];
  allowService?: string[];
}

/** It returns once the server listens, and the server keeps the process alive. */
export async function run({ port, timeout, set, allowService, ...flags }: Flags): Promise<number> {
  const log = (message: string): void => void process.stderr.write(`${printable(message)}\n`);
  const numbers = { port: port.trim() === '' ? NaN : Number(port), timeout: Number(timeout) };
  const { url } = await serve({
    ...flags,
    engine: engineOf(flags),
    ...numbers,
    set: parseSettings(set),
    services: allowService,
    log,
  });
  log(`Serving at ${url} until you press Ctrl+C.`);
  return 0;
}
