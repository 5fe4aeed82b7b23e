import { type StoreFlags, thenPush } from '../engine.js';
import { count, printable } from '../terminal.js';
import { withStore } from '../with-store.js';

async function remove(source: string, directory: string): Promise<number> {
  const say = (message: string): void => void process.stderr.write(`${printable(message)}\n`);
  const records = await withStore(directory, (store) => store.remove(source, { onNotice: say }));
  say(`Removed ${source} from ${directory}, with ${count(records, 'record')}.`);
  return 0;
}

export function run(source: string, flags: StoreFlags): Promise<number> {
  return thenPush(flags, ({ store }) => remove(source, store));
}
