import { count, printable } from '../terminal.js';
import { withStore } from '../with-store.js';

export async function run(source: string, { store: directory }: { store: string }): Promise<number> {
  const say = (message: string): void => void process.stderr.write(`${printable(message)}\n`);
  const records = await withStore(directory, (store) => store.remove(source, { onNotice: say }));
  say(`Removed ${source} from ${directory}, with ${count(records, 'record')}.`);
  return 0;
}
