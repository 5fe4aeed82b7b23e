import type { SourceOptions } from '../../pipeline/lifting.js';
import type { Conflict } from '../../reconcile/conflicts.js';
import { type ReconciledRecord, reconcile } from '../../reconcile/reconcile.js';
import { type OutputFlags, outputOptions, runConversion } from '../conversion.js';
import { contrasted, count, nameOf, printable } from '../terminal.js';

const VALUE_WIDTH = 100;

function conflictLines({ field, chosen, rejected, reason }: Conflict): string[] {
  const [kept, other] = contrasted(chosen.value, rejected.value, VALUE_WIDTH);
  return [
    `Conflict in ${printable(field)}`,
    `  chosen:   "${kept}" (${printable(chosen.input)}), since ${reason}`,
    `  rejected: "${other}" (${printable(rejected.input)})`,
  ];
}

function messagesOf({ sources, conflicts }: ReconciledRecord): string[] {
  const merged = sources.filter(({ error }) => !error).length;
  return [
    ...conflicts.flatMap(conflictLines),
    ...sources.flatMap((source) => {
      const problem = source.error ?? source.warning;
      return problem ? printable(`${nameOf(source)}: ${problem}`) : [];
    }),
    ...(merged > 0 ? [`${count(merged, 'record')} merged, with ${count(conflicts.length, 'conflict')}.`] : []),
  ];
}

export async function run(inputs: string[], flags: SourceOptions & OutputFlags): Promise<number> {
  const options = { from: flags.from, mapping: flags.mapping, ...outputOptions(flags, inputs) };
  let isWhole = true;
  async function* merged(): AsyncGenerator<ReconciledRecord> {
    const record = await reconcile(inputs, options);
    for (const line of messagesOf(record)) process.stderr.write(`${line}\n`);
    isWhole = record.sources.every(({ error }) => !error);
    yield record;
  }
  const status = await runConversion(merged(), flags);
  return isWhole ? status : 1;
}
