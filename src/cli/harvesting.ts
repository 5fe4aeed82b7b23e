// What the commands that change a store tell the user.
import type { HarvestOptions, HarvestedRecord } from '../store/harvest.js';
import { type Counts, OUTCOMES, type Run } from '../store/history.js';
import { Progress, count, figure, nameOf, tally } from './terminal.js';

/** A remote source may fail by the thousand in one way. */
const SHOWN_FAILURES = 20;

const isRemote = (source: string): boolean => /^https?:/.test(source);

export const toTheSecond = (time: string): string => time.replace(/\.\d+/, '');

export function countsOf(run: Counts): string {
  return tally(Object.fromEntries(OUTCOMES.map((name) => [name, run[name]]))) || 'no records';
}

export function extentOf({ expected, listed }: Run): string {
  if (listed === null) return '';
  return expected === null ? `${figure(listed)} listed` : `${figure(listed)} listed of ${figure(expected)} expected`;
}

function summaryOf(run: Run): string {
  const { source, status, kind } = run;
  if (status === 'complete') return `${source}: ${countsOf(run)} (${kind}).`;
  const comfort = run.deleted === 0 ? ' Nothing was deleted.' : '';
  return `${source}: partial${extentOf(run) && `, with ${extentOf(run)}`}: ${countsOf(run)}.${comfort}`;
}

/** Follows the work to its end, and gives the exit status. */
export async function report(
  verb: string,
  directory: string,
  start: (listeners: Pick<HarvestOptions, 'onNotice' | 'onRun'>) => AsyncIterable<HarvestedRecord>,
): Promise<number> {
  const progress = new Progress(verb);
  const statuses = { added: 0, changed: 0, unchanged: 0, deleted: 0, failed: 0 };
  let withViolations = 0;
  let unmapped = 0;
  let failures = 0;
  const onRun = (run: Run): void => {
    if (failures > SHOWN_FAILURES)
      progress.say(`${failures - SHOWN_FAILURES} more failed. See: crosslift runs ${run.id} --store ${directory}`);
    failures = 0;
    if (isRemote(run.source)) progress.say(summaryOf(run));
  };
  try {
    for await (const record of start({ onRun, onNotice: (message) => progress.say(message) })) {
      const { source, input, status, findings, error } = record;
      statuses[status]++;
      unmapped += record.unmapped ?? 0;
      if (status !== 'deleted' && findings.some(({ severity }) => severity === 'violation')) withViolations++;
      progress.advance(input);
      if (error && (!isRemote(source) || input === source || ++failures <= SHOWN_FAILURES))
        progress.say(`${nameOf(record)}: ${error}`);
    }
  } finally {
    progress.clear();
  }
  progress.say(`${verb} into ${directory}: ${countsOf(statuses)}.`);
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
