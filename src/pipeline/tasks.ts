import type { BatchLoss, LossBatch, Routes } from '../loss/measure.js';
import type { Candidate } from '../loss/sample.js';
import type { assessor } from '../completeness/assess.js';
import type { Settings } from '../lower/settings.js';
import type { TargetOptions } from '../lower/target.js';
import type { Lowerer } from '../lower/lower.js';
import { Lifter } from '../lift/lift.js';
import type { ValidationReport } from '../report.js';
import type { ExportedRecord } from '../store/export.js';
import type { PreparedRecord } from '../store/preparing.js';
import type { ValidateOptions } from '../validate/validator.js';
import { type Failure, type SourceOptions, liftBatch } from './lifting.js';
import type { Outcome } from './lowering.js';
import type { Piece } from './pieces.js';

export interface WriteOptions extends TargetOptions {
  /** Values for fields that a source leaves empty, by key. `{id}` stands for the record's identifier. */
  readonly set?: Settings | undefined;
}

export async function lowererFor(options: WriteOptions): Promise<Lowerer> {
  const [{ Lowerer }, { loadTarget }] = await Promise.all([import('../lower/lower.js'), import('../lower/target.js')]);
  return new Lowerer(loadTarget(options), options.set);
}

/** The work that batches are put through. Each task sets itself up once a thread, and loads only what it uses. */
export const TASKS = {
  async convert(
    options: SourceOptions & WriteOptions & { asParts: boolean },
  ): Promise<(batch: Piece[]) => Promise<Outcome[]>> {
    const lifter = new Lifter(options);
    const lowerer = await lowererFor(options);
    const { convertBatch } = await import('./lowering.js');
    return async (batch) => convertBatch(await liftBatch(batch, lifter), lowerer, options.asParts);
  },

  async export(options: WriteOptions & { asParts: boolean }): Promise<(batch: ExportedRecord[]) => Promise<Outcome[]>> {
    const lowerer = await lowererFor(options);
    const [{ convertBatch }, { restoreBatch }] = await Promise.all([
      import('./lowering.js'),
      import('../store/export.js'),
    ]);
    return (batch) => convertBatch(restoreBatch(batch), lowerer, options.asParts);
  },

  async loss(options: SourceOptions & Routes): Promise<(batch: LossBatch) => Promise<BatchLoss[]>> {
    const meter = new (await import('../loss/measure.js')).LossMeter(options);
    return async (batch) => [await meter.measure(batch, options.to)];
  },

  async survey(options: SourceOptions): Promise<(batch: Piece[]) => Promise<(Candidate | Failure)[][]>> {
    return (await import('../loss/sample.js')).surveyor(options);
  },

  /** Only shows that the records can be lifted without harm to the thread. */
  async trial(options: SourceOptions): Promise<(batch: Piece[]) => Promise<Failure[]>> {
    const lifter = new Lifter(options);
    return (batch) => liftBatch(batch, lifter).then(() => []);
  },

  async validate(options: ValidateOptions): Promise<(batch: Piece[]) => Promise<ValidationReport[]>> {
    const validator = await (await import('../validate/validator.js')).Validator.create(options);
    return (batch) => validator.validate(batch);
  },

  async completeness(options: SourceOptions): Promise<ReturnType<typeof assessor>> {
    return (await import('../completeness/assess.js')).assessor(options);
  },

  async harvest(options: SourceOptions): Promise<(batch: Piece[]) => Promise<(PreparedRecord | Failure)[]>> {
    const lifter = new Lifter(options);
    const { prepareBatch } = await import('../store/preparing.js');
    return (batch) => prepareBatch(batch, lifter);
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskOptions<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
type Handler<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type Batch<Name extends TaskName> = Parameters<Handler<Name>>[0];
export type Result<Name extends TaskName> = Awaited<ReturnType<Handler<Name>>>[number];

export function startTask<Name extends TaskName>(
  name: Name,
  options: TaskOptions<Name>,
): Promise<(batch: Batch<Name>) => Promise<Result<Name>[]>> {
  return TASKS[name](options as never) as never;
}
