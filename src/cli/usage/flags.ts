import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_STORE } from '../../store/open.js';
import { limitOption } from './limits.js';

export const INPUTS = 'files, folders, .gz files, or - for standard input';

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const atLeast =
  (least: number) =>
  (value: string): number => {
    if (!/^\d+$/.test(value) || Number(value) < least)
      throw new InvalidArgumentError(`Give a whole number from ${least} up.`);
    return Number(value);
  };

export function withSourceFlags(command: Command): Command {
  return command
    .option('--from <format>', 'the format of the inputs (default: detected from their content)')
    .option('--mapping <file>', 'lift the inputs with your own mapping');
}

export function withOutputFlags(command: Command): Command {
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
    .option('--report <file>', 'write what each record lost, as JSON Lines')
    .addOption(limitOption());
}

export function withStoreFlag(command: Command): Command {
  return command.option('--store <dir>', "the store's directory", DEFAULT_STORE);
}

export function withCatalogueFlags(command: Command): Command {
  return withEngineFlags(command)
    .option('--title <text>', "the catalogue's name")
    .option(
      '--set <key=value>',
      'fill a field that a record leaves empty, in JSON-LD and downloads; may be repeated',
      collect,
    );
}

export function withEngineFlags(command: Command): Command {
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
export function run(
  load: () => Promise<{ run: (...parameters: never[]) => Promise<number> }>,
): (...parameters: unknown[]) => Promise<void> {
  return async (...parameters) => {
    process.exitCode = await (await load()).run(...(parameters as never[]));
  };
}
