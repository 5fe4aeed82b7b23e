import { resolve } from 'node:path';
import { UsageError } from '../../errors.js';
import type { LimitOptions } from '../../limits.js';
import { type LossSource, loss } from '../../loss/loss.js';
import { lossSvg } from '../../loss/svg.js';
import type { SourceOptions } from '../../pipeline/lifting.js';
import { WholeFile } from '../../pipeline/whole-file.js';
import { DEFAULT_STORE } from '../../store/open.js';
import { parseSettings } from '../conversion.js';
import { type StoreFlags, engineOf } from '../engine.js';
import { lossText } from '../loss-text.js';
import { Progress, count, figure, nameOf } from '../terminal.js';

interface LossFlags extends SourceOptions, StoreFlags, LimitOptions {
  to?: string[];
  via?: string[];
  set?: string[];
  sample?: number;
  top?: number;
  json?: boolean;
  svg?: string;
}

function sourceOf(inputs: string[], flags: LossFlags): LossSource {
  const engine = engineOf(flags);
  if ([...inputs, flags.mapping].some((path) => path && flags.svg && resolve(path) === resolve(flags.svg)))
    throw new UsageError(`--svg ${flags.svg} would overwrite an input.`);
  if (inputs.length === 0) return engine ? { engine } : { store: flags.store };
  if (engine || flags.store !== DEFAULT_STORE)
    throw new UsageError('give files, or --store or --engine, and not both.');
  return inputs;
}

export async function run(inputs: string[], flags: LossFlags): Promise<number> {
  const { from, mapping, to, via, sample, top, limits } = flags;
  const progress = new Progress('Measured');
  let shown = 0;
  const onProgress = (measured: number): void => {
    for (; shown < measured; shown++) progress.advance(inputs.join(' ') || 'the store');
  };
  const options = { from, mapping, to, via, sample, top, limits, set: parseSettings(flags.set), onProgress };
  // Opened first, so that a wrong path costs no measuring.
  const drawing = flags.svg === undefined ? undefined : new WholeFile(flags.svg);
  const report = await loss(sourceOf(inputs, flags), options).finally(() => progress.clear());
  drawing?.write(lossSvg(report));
  drawing?.finish();
  const { found, measured, failures } = report;
  for (const failure of failures)
    progress.say(`${nameOf(failure)}: ${failure.to === null ? '' : `to ${failure.to}: `}${failure.error}`);
  process.stdout.write(flags.json ? `${JSON.stringify(report, null, 2)}\n` : lossText(report, top));
  const among = found > measured ? ` of ${figure(found)}` : '';
  const failed = failures.length > 0 ? `, with ${count(failures.length, 'failure')}` : '';
  progress.say(`Measured ${count(measured, 'record')}${among}${failed}.`);
  return failures.length > 0 ? 1 : 0;
}
