#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { readAsset } from '../assets.js';
import { UsageError, causeOf } from '../errors.js';
import { abandonUnfinishedFiles } from '../pipeline/whole-file.js';
import { DEFAULT_STORE } from '../store/open.js';

const EXIT_FAILED = 1;
const EXIT_USAGE = 2;

const INPUTS = 'files, folders, .gz files, or - for standard input';

const PROTOCOLS = 'document, waf, sitemap, oai-pmh, csw, ckan, cmr, datacite, esgf, ess-dive or pure';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const atLeast =
  (least: number) =>
  (value: string): number => {
    if (!/^\d+$/.test(value) || Number(value) < least)
      throw new InvalidArgumentError(`Give a whole number from ${least} up.`);
    return Number(value);
  };

function withSourceFlags(command: Command): Command {
  return command
    .option('--from <format>', 'the format of the inputs (default: detected from their content)')
    .option('--mapping <file>', 'lift the inputs with your own mapping');
}

function withOutputFlags(command: Command): Command {
  return command
    .requiredOption('--to <format>', 'the format to write; see `crosslift formats`')
    .option('--variant <name>', 'a version or flavour of that format, such as 4.1 for datacite-xml')
    .option('--syntax <name>', "the RDF syntax for dcat (default: by the output's extension, or turtle)")
    .option(
      '--set <key=value>',
      'fill a field that the source leaves empty; may use {id}, and may be repeated',
      collect,
    )
    .option('-o, --output <path>', 'a file, or DIR/ for a file a record (default: standard output)')
    .option('--report <file>', 'write what each record lost, as JSON Lines');
}

function withStoreFlag(command: Command): Command {
  return command.option('--store <dir>', "the store's directory", DEFAULT_STORE);
}

function withCatalogueFlags(command: Command): Command {
  return withEngineFlags(command)
    .option('--title <text>', "the catalogue's name")
    .option(
      '--set <key=value>',
      'fill a field that a record leaves empty, in JSON-LD and downloads; may be repeated',
      collect,
    );
}

function withEngineFlags(command: Command): Command {
  const flag = (name: string, variable: string, description: string): Option =>
    new Option(`--${name} <url>`, description).env(variable);
  return withStoreFlag(command)
    .addOption(new Option('--engine <url>', 'the query endpoint of a SPARQL server that holds the records'))
    .addOption(
      flag('engine-update', 'CROSSLIFT_ENGINE_UPDATE', 'its update endpoint, if that is not in the usual place'),
    )
    .addOption(flag('engine-graph-store', 'CROSSLIFT_ENGINE_GRAPH_STORE', 'its Graph Store endpoint, to load through'));
}

/** Each command's module is loaded when it runs, and gives the exit status. */
function run(
  load: () => Promise<{ run: (...parameters: never[]) => Promise<number> }>,
): (...parameters: never[]) => Promise<void> {
  return async (...parameters) => {
    process.exitCode = await (await load()).run(...parameters);
  };
}

const program = new Command('crosslift')
  .description('Convert, validate and query dataset metadata, and learn what each conversion lost.')
  .version((JSON.parse(readAsset('package.json')) as { version: string }).version)
  .showHelpAfterError('Add --help to see the options.')
  .exitOverride();

withOutputFlags(withSourceFlags(program.command('convert')))
  .description('convert records to another format')
  .argument('<input...>', INPUTS)
  .action(run(() => import('./commands/convert.js')) as never);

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
  .action(run(() => import('./commands/validate.js')) as never);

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
  .action(run(() => import('./commands/harvest.js')) as never);

withStoreFlag(program.command('sources'))
  .description("list the store's sources")
  .option('--json', 'as JSON')
  .action(run(() => import('./commands/sources.js')) as never);

withStoreFlag(program.command('runs'))
  .description('list the latest harvests')
  .argument('[source or number]', "one source's runs, or one run with its failures")
  .option('--limit <number>', 'how many to list', atLeast(1), 20)
  .option('--json', 'as JSON')
  .action(run(() => import('./commands/runs.js')) as never);

withStoreFlag(program.command('show'))
  .description('show a stored record: its findings, graph and original')
  .argument('<record>', 'its identifier, IRI, file or address')
  .addOption(new Option('--original', 'only the original, byte for byte').conflicts(['graph', 'findings']))
  .addOption(new Option('--graph', 'only the graph, as Turtle').conflicts('findings'))
  .option('--findings', 'only the findings, as JSON')
  .action(run(() => import('./commands/show.js')) as never);

withEngineFlags(program.command('remove'))
  .description('forget a source, with its records and runs')
  .argument('<source>', 'as `crosslift sources` lists it')
  .action(run(() => import('./commands/remove.js')) as never);

withEngineFlags(program.command('relift'))
  .description('lift the stored originals again, after an upgrade or a change to a mapping')
  .argument('[source...]', 'the sources to lift (default: all)')
  .action(run(() => import('./commands/relift.js')) as never);

withEngineFlags(program.command('query'))
  .description('ask the store with SPARQL')
  .argument('[query]', 'a query, a file, or the name of an example (default: list the examples)')
  .option('--format <name>', 'table, json, csv, tsv or xml; for a graph turtle, jsonld, ntriples or rdfxml', 'table')
  .action(run(() => import('./commands/query.js')) as never);

withEngineFlags(withOutputFlags(program.command('export')))
  .description('write stored records in any format')
  .option('--select <query>', 'a SELECT query, or its file, that names the datasets (default: all)')
  .action(run(() => import('./commands/export.js')) as never);

withOutputFlags(withSourceFlags(program.command('reconcile')))
  .description('merge several records of one dataset, and report their conflicts')
  .argument('<input...>', INPUTS)
  .action(run(() => import('./commands/reconcile.js')) as never);

program
  .command('draft')
  .description("draft a mapping from a table's header")
  .argument('<table>', 'a CSV or .xlsx file, or - for standard input')
  .option('-o, --output <file>', 'a new file for the mapping (default: standard output)')
  .action(run(() => import('./commands/draft.js')) as never);

withCatalogueFlags(program.command('serve'))
  .description('open the store to people and programs: search, pages, SPARQL and a converter')
  .option('--port <number>', 'the port to listen on, or 0 for any that is free', '8080')
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option('--base-url <url>', 'the public address, behind a proxy (default: that of each request)')
  .option('--timeout <seconds>', 'the time limit of a query or a conversion', '30')
  .option('--allow-service <url>', 'an endpoint that SERVICE may name; may be repeated', collect)
  .action(run(() => import('./commands/serve.js')) as never);

withCatalogueFlags(program.command('site'))
  .description("write the records' pages and a sitemap as static files, for search engines")
  .requiredOption('-o, --output <dir>', 'the folder to write to')
  .requiredOption('--base-url <url>', 'the address at which that folder will be published')
  .option('--download <format>', 'a format to offer each record in; may be repeated (default: schema-org)', collect)
  .action(run(() => import('./commands/site.js')) as never);

withEngineFlags(program.command('push'))
  .description('bring a SPARQL server into step with the store')
  .action(run(() => import('./commands/push.js')) as never);

withStoreFlag(program.command('vocabularies'))
  .description("load GCMD's keywords or CMIP6's vocabularies, for validation and queries")
  .argument('[input...]', "GCMD's CSV files, CMIP6's JSON files, or folders of them (default: list what is loaded)")
  .action(run(() => import('./commands/vocabularies.js')) as never);

program
  .command('formats')
  .description('list the formats')
  .option('--json', 'as JSON')
  .action(run(() => import('./commands/formats.js')) as never);

process.on('exit', abandonUnfinishedFiles);
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` that has seen enough is no failure.
  if (error.code !== 'EPIPE') process.stderr.write(`crosslift: standard output: ${causeOf(error)}\n`);
  process.exit(error.code === 'EPIPE' ? 0 : EXIT_FAILED);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
  } else {
    process.stderr.write(`crosslift: ${causeOf(error)}\n`);
    process.exitCode = error instanceof UsageError ? EXIT_USAGE : EXIT_FAILED;
  }
}
