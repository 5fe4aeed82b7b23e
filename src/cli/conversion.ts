import { extname, resolve } from 'node:path';
import { UsageError } from '../errors.js';
import { formats } from '../formats/list.js';
import type { LimitOptions } from '../limits.js';
import type { ConvertedRecord, OutputOptions } from '../pipeline/convert.js';
import { WholeFile } from '../pipeline/whole-file.js';
import { type RecordReport, isLoss } from '../report.js';
import { RDF_EXTENSIONS } from '../syntax/rdf-writer.js';
import { Progress, count, nameOf, tally } from './terminal.js';

/** The flags that `convert` and `export` share. */
export interface OutputFlags extends LimitOptions {
  to: string;
  variant?: string;
  syntax?: string;
  set?: string[];
  output?: string;
  report?: string;
}

/** How many incomplete records get a line each. The summary counts them all. */
const INCOMPLETE_LINES = 10;

export function parseSettings(pairs: readonly string[] = []): Record<string, string[]> {
  const settings = new Map<string, string[]>();
  for (const pair of pairs) {
    const [, key, value = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (key === undefined) throw new UsageError(`--set takes KEY=VALUE, and got "${pair}".`);
    settings.set(key, [...(settings.get(key) ?? []), value]);
  }
  return Object.fromEntries(settings);
}

/** A format with several syntaxes takes the one that the output file's extension names. */
function syntaxOf({ to, syntax, output = '' }: OutputFlags): string | undefined {
  const extension = { '.xml': 'rdf', '.json': 'jsonld' }[extname(output)] ?? extname(output).slice(1);
  const named = Object.entries(RDF_EXTENSIONS).find(([, candidate]) => candidate === extension)?.[0];
  const takesSyntax = formats().some(({ name, syntaxes }) => name === to && syntaxes.length > 0);
  return syntax ?? (takesSyntax && !output.endsWith('/') ? named : undefined);
}

export function outputOptions(flags: OutputFlags, inputs: readonly string[] = []): OutputOptions {
  const { to, variant, output, report, limits } = flags;
  if (report && [...inputs, output].some((path) => path !== undefined && resolve(path) === resolve(report))) {
    throw new UsageError(`--report ${report} would overwrite an input or the output.`);
  }
  return {
    to,
    variant,
    limits,
    syntax: syntaxOf(flags),
    set: parseSettings(flags.set),
    output: output === undefined || output === '-' ? process.stdout : output,
  };
}

class Summary {
  readonly statuses = { ok: 0, incomplete: 0, failed: 0 };
  private readonly notes = { unmapped: 0, dropped: 0, changed: 0, filled: 0 };
  private readonly missing = new Map<string, number>();

  add({ status, notes }: RecordReport): void {
    this.statuses[status]++;
    for (const note of notes) {
      const { kind, path, message } = note;
      if (kind === 'missing')
        this.missing.set(`${path}: ${message}`, (this.missing.get(`${path}: ${message}`) ?? 0) + 1);
      else if (kind !== 'unmapped' || isLoss(note)) this.notes[kind]++;
    }
  }

  lines({ to, report }: OutputFlags): string[] {
    const { ok, incomplete, failed } = this.statuses;
    const { unmapped, dropped, changed, filled } = this.notes;
    const lost =
      unmapped + dropped > 0
        ? `${count(unmapped + dropped, 'value')} lost (${tally({ 'not read': unmapped, [`with no place in ${to}`]: dropped })})`
        : 'No value lost';
    const where = report
      ? ` The details are in ${report}.`
      : unmapped + dropped + changed + filled > 0
        ? ' Add --report FILE to see which.'
        : '';
    return [
      ...(incomplete > INCOMPLETE_LINES
        ? [...this.missing].map(([field, records]) => `${count(records, 'record')} missing ${field}`)
        : []),
      `${count(ok + incomplete + failed, 'record')} to ${to}${ok + incomplete + failed > 0 ? `: ${tally(this.statuses)}` : ''}.`,
      ...(ok + incomplete > 0
        ? [`${[lost, tally({ changed, 'filled in': filled })].filter(Boolean).join(', ')}.${where}`]
        : []),
    ];
  }
}

/** Runs a conversion to its end with messages, the report and the summary, and gives the exit status. */
export async function runConversion(records: AsyncIterable<ConvertedRecord>, flags: OutputFlags): Promise<number> {
  const progress = new Progress('Converted', flags.output === undefined);
  const summary = new Summary();
  const report = flags.report === undefined ? undefined : new WholeFile(flags.report);
  try {
    for await (const record of records) {
      summary.add(record);
      report?.write(`${JSON.stringify({ ...record, text: undefined })}\n`);
      progress.advance(record.input);
      if (record.error) progress.say(`${nameOf(record)}: ${record.error}`);
      for (const { kind, path, value, message } of record.notes) {
        if (kind === 'missing' && summary.statuses.incomplete <= INCOMPLETE_LINES)
          progress.say(`${nameOf(record)}: missing ${path}: ${message}`);
        // A note with no value is about the document, such as a block of a page that could not be read.
        if (kind === 'unmapped' && value === null) progress.say(`${record.input}: ${message}`);
      }
    }
    report?.finish();
  } finally {
    report?.abandon();
    progress.clear();
  }
  for (const line of summary.lines(flags)) progress.say(line);
  return summary.statuses.incomplete + summary.statuses.failed > 0 ? 1 : 0;
}
