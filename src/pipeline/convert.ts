import { RECORDS_PER_BATCH } from '../formats/split.js';
import { Lifter } from '../lift/lift.js';
import { type LimitOptions, eachWithLimits } from '../limits.js';
import { checkSettings } from '../lower/settings.js';
import { type Target, loadTarget } from '../lower/target.js';
import type { RecordReport } from '../report.js';
import { type Input, listInputs } from './inputs.js';
import type { SourceOptions } from './lifting.js';
import type { Outcome } from './lowering.js';
import { type Destination, isFolder, openOutput } from './outputs.js';
import { batchesOf } from './pieces.js';
import { Pool } from './pool.js';
import type { WriteOptions } from './tasks.js';

export interface OutputOptions extends WriteOptions, LimitOptions {
  /** A folder, a file or a stream to write to. Without one, each result only carries its `text`. */
  readonly output?: Destination | undefined;
}

export interface ConvertOptions extends SourceOptions, OutputOptions {}

export interface ConvertedRecord extends RecordReport {
  /** The record as a whole document. Absent if it failed. */
  text?: string;
}

function writingOf({ to, variant, syntax, set, output }: OutputOptions): WriteOptions & { asParts: boolean } {
  return { to, variant, syntax, set, asParts: output !== undefined && !isFolder(output) };
}

/** Checks the options, and gives those that a worker needs. */
export function prepareOutput(options: OutputOptions): { target: Target; options: ReturnType<typeof writingOf> } {
  const { to, variant, syntax, set } = options;
  const target = loadTarget({ to, variant, syntax });
  checkSettings(set ?? {});
  return { target, options: writingOf(options) };
}

/** Writes outcomes as they come. A file with several records appears once the last has been taken. */
export async function* deliver(
  batches: AsyncIterable<Outcome[]>,
  target: Target,
  destination: Destination | undefined,
  inputPaths: readonly string[],
): AsyncGenerator<ConvertedRecord> {
  const output = destination === undefined ? undefined : openOutput(destination, target, inputPaths);
  try {
    for await (const outcomes of batches) {
      for (const outcome of outcomes) {
        const { report, text } = outcome;
        yield text === undefined ? report : { ...report, output: (await output?.add(outcome)) ?? null, text };
      }
    }
    await output?.finish();
  } finally {
    output?.abandon();
  }
}

async function* convertAll(inputs: Input | readonly Input[], options: ConvertOptions): AsyncGenerator<ConvertedRecord> {
  const { from, mapping, output } = options;
  const files = listInputs(inputs, [typeof output === 'string' ? output : undefined, mapping]);
  const pool = new Pool('convert', { from, mapping, ...writingOf(options) });
  try {
    if (files.length > RECORDS_PER_BATCH) pool.warm();
    const { target } = prepareOutput(options);
    const { readOptions } = new Lifter({ from, mapping });
    const inputPaths = files.flatMap(({ path }) => path ?? []);
    yield* deliver(pool.runAll(batchesOf(files, readOptions)), target, output, inputPaths);
  } finally {
    await pool.close();
  }
}

/** Converts every record of the inputs, and gives a result for each in their order. */
export function convert(inputs: Input | readonly Input[], options: ConvertOptions): AsyncGenerator<ConvertedRecord> {
  return eachWithLimits(options, convertAll(inputs, options));
}
