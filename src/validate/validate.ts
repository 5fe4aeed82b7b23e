import { eachWithLimits } from '../limits.js';
import { type Input, listInputs } from '../pipeline/inputs.js';
import { batchesOf } from '../pipeline/pieces.js';
import { runBatches } from '../pipeline/pool.js';
import type { ValidationReport } from '../report.js';
import { type ValidateOptions, Validator } from './validator.js';

async function* validateAll(
  inputs: Input | readonly Input[],
  options: ValidateOptions,
): AsyncGenerator<ValidationReport> {
  const { from, mapping, profile, variant, shapes, store } = options;
  const plainOptions = { from, mapping, profile, variant, shapes, store };
  // A wrong option is refused before any input is read.
  const { lifter } = await Validator.create(plainOptions);
  const files = listInputs(inputs, [mapping, ...[shapes].flat()]);
  for await (const reports of runBatches('validate', plainOptions, batchesOf(files, lifter.readOptions)))
    yield* reports;
}

/** Validates every record of the inputs, and gives a report for each in their order. */
export function validate(
  inputs: Input | readonly Input[],
  options: ValidateOptions = {},
): AsyncGenerator<ValidationReport> {
  return eachWithLimits(options, validateAll(inputs, options));
}
