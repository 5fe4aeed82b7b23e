import { Lifter } from '../lift/lift.js';
import type { Lowerer } from '../lower/lower.js';
import type { Settings } from '../lower/settings.js';
import { memoize } from '../memo.js';
import { type Failure, type Lifted, type SourceOptions, isFailure, liftBatch } from '../pipeline/lifting.js';
import { lowerAll } from '../pipeline/lowering.js';
import { lowererFor } from '../pipeline/tasks.js';
import type { ExportedRecord } from '../store/export.js';
import { Journey } from './journey.js';
import type { LossFailure } from './report.js';
import type { Share } from './sample.js';
import { type Tally, countRecord, emptyTally } from './tally.js';

export interface Routes {
  readonly to: readonly string[];
  readonly via: readonly string[];
  readonly set?: Settings | undefined;
}

export type LossBatch = { readonly shares: readonly Share[] } | { readonly stored: readonly ExportedRecord[] };

export interface BatchLoss {
  readonly records: number;
  readonly pairs: { readonly from: string; readonly to: string; readonly tally: Tally }[];
  readonly failures: LossFailure[];
}

/** A source record, and what it has become. That is nothing once an output holds no value at all. */
interface Traveller {
  readonly journey: Journey;
  readonly current: Lifted | undefined;
}

/** Lifts records once, and takes them to each target. */
export class LossMeter {
  private readonly lifter: Lifter;
  private readonly outputLifter = new Lifter();
  private readonly lowerer = memoize((to: string): Promise<Lowerer> => lowererFor({ to, set: this.options.set }));

  constructor(private readonly options: SourceOptions & Omit<Routes, 'to'>) {
    this.lifter = new Lifter(options);
  }

  async measure(batch: LossBatch, targets: readonly string[]): Promise<BatchLoss> {
    const { via } = this.options;
    const items = await this.recordsOf(batch);
    const failures: LossFailure[] = items.filter(isFailure).map((failure) => ({ ...failure, to: null }));
    const records = items.filter((item): item is Lifted => !isFailure(item));
    let travellers = records.map((current): Traveller => ({ journey: Journey.start(current), current }));
    for (const [index, format] of via.entries()) travellers = await this.step(travellers, format, index + 1, failures);
    const pairs: BatchLoss['pairs'] = [];
    for (const to of targets) {
      const route = [...via, to];
      const tallies = new Map<string, Tally>();
      for (const { journey } of await this.step(travellers, to, route.length, failures)) {
        const { source, values, losses } = journey;
        if (!tallies.has(source.from)) tallies.set(source.from, emptyTally(route));
        countRecord(tallies.get(source.from) as Tally, source, values, losses);
      }
      for (const [from, tally] of tallies) pairs.push({ from, to, tally });
    }
    return { records: records.length, pairs, failures };
  }

  private async recordsOf(batch: LossBatch): Promise<(Lifted | Failure)[]> {
    if ('stored' in batch) return (await import('../store/export.js')).restoreBatch(batch.stored);
    const items: (Lifted | Failure)[][] = [];
    for (const { piece, only } of batch.shares)
      items.push((await liftBatch([piece], this.lifter)).filter((_, index) => only?.includes(index) ?? true));
    return items.flat();
  }

  private async step(
    travellers: readonly Traveller[],
    to: string,
    stage: number,
    failures: LossFailure[],
  ): Promise<Traveller[]> {
    const records = travellers.flatMap(({ current }) => current ?? []);
    const results = await lowerAll(records, await this.lowerer(to));
    const arrived: Traveller[] = [];
    for (const { journey, current } of travellers) {
      const { input, id, from } = journey.source;
      const result = current && results.get(current);
      if (result && isFailure(result)) {
        failures.push({ input, id, from, to, error: result.error });
        continue;
      }
      const { text, losses = [] } = result ?? {};
      const output = text && this.options.via.length > 0 ? await this.readBack(input, text, to) : undefined;
      const notes = stage === 1 ? losses : journey.lackedBy(output, losses);
      arrived.push({ journey: journey.after(stage, notes), current: output });
    }
    return arrived;
  }

  private async readBack(input: string, text: string, from: string): Promise<Lifted | undefined> {
    const [output] = await liftBatch(
      [{ input, slice: { bytes: Buffer.from(text), from, records: 1 } }],
      this.outputLifter,
    );
    return output && !isFailure(output) ? output : undefined;
  }
}
