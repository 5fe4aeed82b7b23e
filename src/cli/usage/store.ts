import { type Command, Option } from 'commander';
import {
  INPUTS,
  atLeast,
  collect,
  run,
  withEngineFlags,
  withOutputFlags,
  withSourceFlags,
  withStoreFlag,
} from './flags.js';
import { limitOption } from './limits.js';

const PROTOCOLS = 'document, waf, sitemap, oai-pmh, csw, ckan, cmr, datacite, esgf, ess-dive or pure';

/** The commands that fill the store and read it. */
export function addStoreCommands(program: Command): void {
  withEngineFlags(withSourceFlags(program.command('harvest')))
    .description('lift, validate and store records, or bring them up to date')
    .argument('[source...]', `addresses, ${INPUTS} (default: every source of the store)`)
    .option('--protocol <name>', `${PROTOCOLS} (default: worked out)`)
    .option('--key-env <name>', "the environment variable that holds the source's key")
    .option(
      '--allow-origin <origin>',
      "also follow the source's links to this origin, or * for any; may be repeated",
      collect,
    )
    .option('--full', 'list every record, and not only those that the source says have changed')
    .option('--allow-deletions', "let a complete listing delete most of a source's records")
    .option('--concurrency <number>', 'requests to one host at a time (default: 4)', atLeast(1))
    .option('--timeout <seconds>', 'the silence after which a request has failed (default: 60)', atLeast(1))
    .option('--retries <number>', 'further tries of a request that failed (default: 4)', atLeast(0))
    .addOption(limitOption())
    .action(run(() => import('../commands/harvest.js')));

  withEngineFlags(program.command('query'))
    .description('ask the store with SPARQL')
    .argument('[query]', 'a query, a file, or the name of an example (default: list the examples)')
    .option('--format <name>', 'table, json, csv, tsv or xml; for a graph turtle, jsonld, ntriples or rdfxml', 'table')
    .action(run(() => import('../commands/query.js')));

  withEngineFlags(withOutputFlags(program.command('export')))
    .description('write stored records in any format')
    .option('--select <query>', 'a SELECT query, or its file, that names the datasets (default: all)')
    .action(run(() => import('../commands/export.js')));

  withStoreFlag(program.command('sources'))
    .description("list the store's sources")
    .option('--json', 'as JSON')
    .action(run(() => import('../commands/sources.js')));

  withStoreFlag(program.command('runs'))
    .description('list the latest harvests')
    .argument('[source or number]', "one source's runs, or one run with its failures")
    .option('--limit <number>', 'how many to list', atLeast(1), 20)
    .option('--json', 'as JSON')
    .action(run(() => import('../commands/runs.js')));

  withStoreFlag(program.command('show'))
    .description('show a stored record: its findings, graph and original')
    .argument('<record>', 'its identifier, IRI, file or address')
    .addOption(new Option('--original', 'only the original, byte for byte').conflicts(['graph', 'findings']))
    .addOption(new Option('--graph', 'only the graph, as Turtle').conflicts('findings'))
    .option('--findings', 'only the findings, as JSON')
    .action(run(() => import('../commands/show.js')));

  withEngineFlags(program.command('remove'))
    .description('forget a source, with its records and runs')
    .argument('<source>', 'as `crosslift sources` lists it')
    .action(run(() => import('../commands/remove.js')));

  withEngineFlags(program.command('relift'))
    .description('lift the stored originals again, after an upgrade or a change to a mapping')
    .argument('[source...]', 'the sources to lift (default: all)')
    .addOption(limitOption())
    .action(run(() => import('../commands/relift.js')));

  withEngineFlags(program.command('push'))
    .description('bring a SPARQL server into step with the store')
    .action(run(() => import('../commands/push.js')));

  withStoreFlag(program.command('vocabularies'))
    .description("load GCMD's keywords or CMIP6's vocabularies, for validation and queries")
    .argument('[input...]', "GCMD's CSV files, CMIP6's JSON files, or folders of them (default: list what is loaded)")
    .action(run(() => import('../commands/vocabularies.js')));
}
