import { UsageError } from '../../errors.js';
import { OUTCOMES, type Run } from '../../store/history.js';
import { countsOf, extentOf, toTheSecond } from '../harvesting.js';
import { printable, table } from '../terminal.js';
import { withStore } from '../with-store.js';

interface Flags {
  readonly store: string;
  readonly json?: boolean;
  readonly limit: number;
}

function overview(runs: readonly Run[]): string {
  const rows = runs.map((one) => [
    String(one.id),
    toTheSecond(one.startedAt),
    one.kind,
    one.status,
    ...OUTCOMES.map((name) => String(one[name])),
    printable(one.source),
  ]);
  return table([
    ['Run', 'Started', 'Kind', 'Status', 'Added', 'Changed', 'Unchanged', 'Deleted', 'Failed', 'Source'],
    ...rows,
  ]);
}

function details(one: Run): string {
  const lines = [
    `Run ${one.id} of ${one.source}: ${one.kind}, ${one.status}`,
    `Started ${toTheSecond(one.startedAt)}${one.endedAt ? `, ended ${toTheSecond(one.endedAt)}` : ''}`,
    [countsOf(one), extentOf(one)].filter(Boolean).join('; '),
    ...one.failures.map(({ input, error }) => `${input}: ${error}`),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

export async function run(which: string | undefined, { store: directory, json, limit }: Flags): Promise<number> {
  const id = /^\d+$/.test(which ?? '') ? Number(which) : undefined;
  const all = await withStore(directory, (store) => store.runs(id === undefined ? { source: which, limit } : {}));
  const runs = all.filter((one) => one.id === (id ?? one.id));
  if (id !== undefined && runs.length === 0) throw new UsageError(`there is no run ${id} in ${directory}.`);
  const text = id === undefined ? overview(runs) : details(runs[0] as Run);
  process.stdout.write(json ? `${JSON.stringify(runs, null, 2)}\n` : text);
  return 0;
}
