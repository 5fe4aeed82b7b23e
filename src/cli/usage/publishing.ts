import type { Command } from 'commander';
import { collect, run, withCatalogueFlags } from './flags.js';

/** The commands that open a store to others. */
export function addPublishingCommands(program: Command): void {
  withCatalogueFlags(program.command('serve'))
    .description('open the store to people and programs: search, pages, SPARQL and a converter')
    .option('--port <number>', 'the port to listen on, or 0 for any that is free', '8080')
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--base-url <url>', 'the public address, behind a proxy (default: that of each request)')
    .option('--timeout <seconds>', 'the time limit of a query or a conversion', '30')
    .option('--allow-service <url>', 'an endpoint that SERVICE may name; may be repeated', collect)
    .action(run(() => import('../commands/serve.js')));

  withCatalogueFlags(program.command('site'))
    .description("write the records' pages and a sitemap as static files, for search engines")
    .requiredOption('-o, --output <dir>', 'the folder to write to')
    .requiredOption('--base-url <url>', 'the address at which that folder will be published')
    .option('--download <format>', 'a format to offer each record in; may be repeated (default: schema-org)', collect)
    .action(run(() => import('../commands/site.js')));
}
