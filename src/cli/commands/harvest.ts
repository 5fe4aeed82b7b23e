import type { SourceOptions } from '../../pipeline/lifting.js';
import { openStore } from '../../store/open.js';
import { Progress, count, nameOf, tally } from '../terminal.js';

export async function run(
  sources: string[],
  { from, mapping, store: directory }: SourceOptions & { store: string },
): Promise<number> {
  const progress = new Progress('Harvested');
  const statuses = { added: 0, changed: 0, unchanged: 0, deleted: 0, failed: 0 };
  let withViolations = 0;
  let unmapped = 0;
  const store = await openStore(directory);
  try {
    for await (const record of store.harvest(sources, { from, mapping })) {
      statuses[record.status]++;
      unmapped += record.unmapped ?? 0;
      if (record.status !== 'deleted' && record.findings.some(({ severity }) => severity === 'violation'))
        withViolations++;
      progress.advance(record.input);
      if (record.error) progress.say(`${nameOf(record)}: ${record.error}`);
    }
  } finally {
    progress.clear();
    await store.close();
  }
  progress.say(`Harvested into ${directory}: ${tally(statuses)}.`);
  if (withViolations > 0)
    progress.say(
      `${count(withViolations, 'record')} stored with violations. See them with: crosslift query findings --store ${directory}`,
    );
  if (unmapped > 0)
    progress.say(
      `${count(unmapped, 'value')} not read into the hub; the originals are kept. See which with --report on any export.`,
    );
  return statuses.failed > 0 ? 1 : 0;
}
