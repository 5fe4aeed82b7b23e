import { type Command, Option } from 'commander';
import { DEFAULT_STORE } from '../../store/open.js';
import { INPUTS, collect, run, withEngineFlags, withOutputFlags, withSourceFlags } from './flags.js';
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

  withEngineFlags(withSourceFlags(program.command('completeness')))
    .description("score records and sources by data.europa.eu's and Google's criteria, and say what to add")
    .argument('[input...]', `${INPUTS} (default: the store)`)
    .addOption(new Option('--by <kind>', 'only the records, or only the sources').choices(['record', 'source']))
    .addOption(
      new Option('--format <name>', 'a table, JSON, or DQV in an RDF syntax')
        .choices(['table', 'json', 'turtle', 'jsonld', 'ntriples', 'rdfxml'])
        .default('table'),
    )
    .addOption(limitOption())
    .action(run(() => import('../commands/completeness.js')));

  withOutputFlags(withSourceFlags(program.command('reconcile')))
    .description('merge several records of one dataset, and report their conflicts')
    .argument('<input...>', INPUTS)
    .action(run(() => import('../commands/reconcile.js')));

  program
    .command('crosswalk')
    .description('show where each field of one format goes in others')
    .argument('<format...>', 'the source and then the targets, or with --mapping only the targets')
    .addOption(
      new Option('--format <name>', 'how to write the table')
        .choices(['table', 'json', 'csv', 'sssom', 'turtle'])
        .default('table'),
    )
    .option('--mapping <file>', 'take your own mapping as the source')
    .option('--from <format>', 'the format that this mapping reads, where it does not say')
    .option('--variant <name>', 'a version or flavour of the target, such as 4.1 for datacite-xml')
    .action(run(() => import('../commands/crosswalk.js')));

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
