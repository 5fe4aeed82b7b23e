import { convert } from '../../pipeline/convert.js';
import type { SourceOptions } from '../../pipeline/lifting.js';
import { type OutputFlags, outputOptions, runConversion } from '../conversion.js';

export function run(inputs: string[], flags: SourceOptions & OutputFlags): Promise<number> {
  const { from, mapping } = flags;
  return runConversion(convert(inputs, { from, mapping, ...outputOptions(flags, inputs) }), flags);
}
