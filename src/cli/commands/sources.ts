import { figure, printable, table } from '../terminal.js';
import { toTheSecond } from '../harvesting.js';
import { withStore } from '../with-store.js';

export async function run({ store: directory, json }: { store: string; json?: boolean }): Promise<number> {
  const sources = await withStore(directory, (store) => store.sources());
  const rows = sources.map(({ location, protocol, records, lastRun }) => [
    protocol ?? '',
    figure(records),
    lastRun ? toTheSecond(lastRun.startedAt) : '',
    lastRun?.status ?? '',
    printable(location),
  ]);
  process.stdout.write(
    json
      ? `${JSON.stringify(sources, null, 2)}\n`
      : table([['Protocol', 'Records', 'Last run', 'Status', 'Source'], ...rows]),
  );
  return 0;
}
