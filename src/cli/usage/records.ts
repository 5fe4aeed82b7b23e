import type { Command } from 'commander';
import { DEFAULT_STORE } from '../../store/open.js';
import { INPUTS, collect, run, withOutputFlags, withSourceFlags } from './flags.js';
import { limitOption } from './limits.js';

/** The commands that work on files. */
export function addRecordCommands(program: Command): void {
  withOutputFlags(withSourceFlags(program.command('convert')))
    .description('convert records to another format')
    .argument('<input...>', INPUTS)
    .action(run(() => import('../commands/convert.js')));

  withSourceFlags(program.command('validate'))
    .description('check records, and say what to correct')
    .argument('<input...>', INPUTS)
    .option('--profile <name>', 'also check the rules of a target format, such as pod-1.1')
    .option('--variant <name>', 'a version or flavour of that format')
    .option('--shapes <file>', 'also check your own SHACL shapes; may be repeated', collect)
    .option(
      '--store <dir>',
      `the store whose vocabularies the profile checks against (default: ${DEFAULT_STORE}, if there)`,
    )
    .option('--json', 'write the findings as JSON')
    .addOption(limitOption())
    .action(run(() => import('../commands/validate.js')));

  withOutputFlags(withSourceFlags(program.command('reconcile')))
    .description('merge several records of one dataset, and report their conflicts')
    .argument('<input...>', INPUTS)
    .action(run(() => import('../commands/reconcile.js')));

  program
    .command('draft')
    .description("draft a mapping from a table's header")
    .argument('<table>', 'a CSV or .xlsx file, or - for standard input')
    .option('-o, --output <file>', 'a new file for the mapping (default: standard output)')
    .addOption(limitOption())
    .action(run(() => import('../commands/draft.js')));

  program
    .command('formats')
    .description('list the formats')
    .option('--json', 'as JSON')
    .action(run(() => import('../commands/formats.js')));
}
