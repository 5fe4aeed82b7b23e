import type { EngineAddress } from '../engine/endpoints.js';
import { UsageError } from '../errors.js';
import { formats } from '../formats/list.js';
import { formatNamed } from '../formats/registry.js';
import { type LimitOptions, eachWithLimits } from '../limits.js';
import { type Settings, checkSettings } from '../lower/settings.js';
import type { Input } from '../pipeline/inputs.js';
import type { SourceOptions } from '../pipeline/lifting.js';
import { runBatches } from '../pipeline/pool.js';
import { openHoldings } from '../store/holdings.js';
import type { LossBatch, Routes } from './measure.js';
import type { LossReport } from './report.js';
import { fileBatches, heldBatches } from './sources.js';
import { Totals } from './totals.js';

/** Files, or the public records of a store or an engine. */
export type LossSource = Input | readonly Input[] | { readonly store: string } | { readonly engine: EngineAddress };

export interface LossOptions extends SourceOptions, LimitOptions {
  /** The targets. The default is every format that can be written, but for the hub's own syntaxes, which lose nothing. */
  readonly to?: string | readonly string[] | undefined;
  /** The formats that each record is converted through first, in order. */
  readonly via?: string | readonly string[] | undefined;
  readonly set?: Settings | undefined;
  /** Measures at most this many records of each source format, and the same ones each time. */
  readonly sample?: number | undefined;
  /** How many fields to list for each step. The default is 10. */
  readonly top?: number | undefined;
  readonly onProgress?: ((measured: number) => void) | undefined;
}

export const DEFAULT_TOP = 10;

export function lossyTargets(): string[] {
  const hasShape = (name: string): boolean => (formatNamed(name).writer?.syntax ?? 'hub') !== 'hub';
  return formats()
    .map(({ name }) => name)
    .filter(hasShape);
}

function writable(names: string | readonly string[]): string[] {
  return [names].flat().map((given) => {
    const { name, writer } = formatNamed(given);
    if (!writer) throw new UsageError(`${name} can be read, but not written.`);
    return name;
  });
}

function routesOf({ to = lossyTargets(), via = [], set, sample, top }: LossOptions): Routes {
  checkSettings(set ?? {});
  if (sample !== undefined && !(Number.isInteger(sample) && sample > 0))
    throw new UsageError('a sample is a whole number of records from 1 up.');
  if (top !== undefined && !(top >= 0)) throw new UsageError('top is a number of fields from 0 up.');
  if (to.length === 0) throw new UsageError('name at least one target.');
  return { to: [...new Set(writable(to))], via: writable(via), set };
}

/** Converts records to each target, and adds up what they lose. Nothing is written. */
export async function loss(source: LossSource, options: LossOptions = {}): Promise<LossReport> {
  const { from, mapping, sample, top = DEFAULT_TOP, onProgress } = options;
  const routes = routesOf(options);
  const totals = new Totals(routes);
  const measure = async (batches: AsyncGenerator<LossBatch>): Promise<LossReport> => {
    for await (const results of eachWithLimits(options, runBatches('loss', { from, mapping, ...routes }, batches))) {
      for (const result of results) totals.add(result);
      onProgress?.(totals.measured);
    }
    return totals.report(top);
  };
  if (typeof source === 'string' || !('store' in source || 'engine' in source))
    return measure(fileBatches(source, options, totals));
  if (from !== undefined || mapping !== undefined)
    throw new UsageError('--from and --mapping are for files. Stored records have been read already.');
  const holdings = await openHoldings({ store: '', ...source });
  try {
    return await measure(heldBatches(holdings, sample, totals));
  } finally {
    await holdings.close();
  }
}
