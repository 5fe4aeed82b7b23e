#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { readAsset } from '../assets.js';
import { UsageError, causeOf } from '../errors.js';
import { tuneEngine } from './tuning.js';
import { addLossCommands } from './usage/loss.js';
import { addPublishingCommands } from './usage/publishing.js';
import { addRecordCommands } from './usage/records.js';
import { addStoreCommands } from './usage/store.js';

const EXIT_FAILED = 1;
const EXIT_USAGE = 2;

tuneEngine();

const program = new Command('crosslift')
  .description('Convert, validate and query dataset metadata, and learn what each conversion lost.')
  .version((JSON.parse(readAsset('package.json')) as { version: string }).version)
  .showHelpAfterError('Add --help to see the options.')
  .exitOverride();

addRecordCommands(program);
addLossCommands(program);
addStoreCommands(program);
addPublishingCommands(program);

// An exit removes the files that are not finished, which death by a signal would not.
process.on('SIGHUP', () => process.exit(129));
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));
// The work goes on when no one reads its messages any more.
process.stderr.on('error', () => {});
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
