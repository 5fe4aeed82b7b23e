import type { Command } from 'commander';
import { INPUTS, atLeast, collect, run, withEngineFlags, withSourceFlags } from './flags.js';
import { limitOption } from './limits.js';

const collectList = (value: string, earlier: string[] = []): string[] => [...earlier, ...value.trim().split(/\s*,\s*/)];

/** The commands that measure and compare. */
export function addLossCommands(program: Command): void {
  const loss = program
    .command('loss')
    .description('measure what records lose in each format, or along a chain of formats')
    .argument('[input...]', `${INPUTS} (default: the store)`)
    .option('--to <formats>', 'the targets, with commas between (default: all)', collectList)
    .option('--via <formats>', 'convert through these first, in order', collectList)
    .option('--sample <number>', 'at most this many records of each source format, always the same', atLeast(1))
    .option('--top <number>', 'how many lost fields to list for each step (default: 10)', atLeast(0))
    .option('--set <key=value>', 'fill a field that the source leaves empty; may be repeated', collect)
    .option('--json', 'as JSON, with every pair of formats')
    .option('--svg <file>', 'also draw the formats × formats matrix')
    .addOption(limitOption());
  withEngineFlags(withSourceFlags(loss)).action(run(() => import('../commands/loss.js')));

  program
    .command('diff')
    .description('compare two records by meaning, whatever their formats')
    .argument('<a>', 'a file with one record, or - for standard input')
    .argument('<b>', 'another')
    .option('--from <format>', 'the format of the first (default: detected from its content)')
    .option('--mapping <file>', 'lift the first with your own mapping')
    .option('--json', 'as JSON, with whole values and their paths')
    .addOption(limitOption())
    .action(run(() => import('../commands/diff.js')));
}
