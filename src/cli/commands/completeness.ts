import { once } from 'node:events';
import { type Completeness, completeness } from '../../completeness/completeness.js';
import { STANDARDS, standardLabel } from '../../completeness/criteria.js';
import { type Gap, type SourceCompleteness, byAdvice, pointsIn } from '../../completeness/scores.js';
import { UsageError } from '../../errors.js';
import type { RdfSyntax } from '../../formats/format.js';
import type { SourceOptions } from '../../pipeline/lifting.js';
import { type StoreFlags, engineOf } from '../engine.js';
import { Progress, count, nameOf, printable, table } from '../terminal.js';

type Result = Exclude<Completeness, { kind: 'failure' }>;

interface Writer {
  readonly head: string;
  item(result: Result): string;
  tail(): string;
}

const scoreLine = ({ scores }: Result): string =>
  STANDARDS.map(
    (name) => `${standardLabel(name)} ${Number(scores[name].points.toFixed(1))} of ${scores[name].outOf}`,
  ).join(', ');

const gains = (gaps: readonly Gap[]): string[] =>
  STANDARDS.map((name) => (pointsIn(name, gaps) > 0 ? `+${pointsIn(name, gaps)}` : ''));

const mostOf = (gaps: SourceCompleteness['gaps']): number => Math.max(...gaps.map(({ records }) => records));

function asText(result: Result): string {
  const labels = STANDARDS.map(standardLabel);
  const rows =
    result.kind === 'record'
      ? [
          [...labels, 'what to add', 'where'],
          ...byAdvice(result.gaps).map((gaps) => [...gains(gaps), gaps[0].message, printable(gaps[0].path ?? '')]),
        ]
      : [
          ['records', ...labels, 'what to add'],
          ...byAdvice(result.gaps, ({ records }) => records).map((gaps) => [
            String(mostOf(gaps)),
            ...gains(gaps),
            gaps[0].message,
          ]),
        ];
  const name = result.kind === 'record' ? nameOf(result) : `${result.source}, ${count(result.records, 'record')}`;
  return `${printable(name)}: ${scoreLine(result)}\n${rows.length > 1 ? table(rows).replace(/^(?=.)/gm, '  ') : ''}\n`;
}

/** One JSON array, with a result a line. */
function jsonWriter(): Writer {
  let written = 0;
  return { head: '[', item: (result) => `${written++ > 0 ? ',' : ''}\n${JSON.stringify(result)}`, tail: () => '\n]\n' };
}

async function dqvWriter(syntax: RdfSyntax): Promise<Writer> {
  const [{ describeAll, rdfWriter }, { metricTriples, resultTriples, stemOf }, { COMPLETENESS_GRAPH }] =
    await Promise.all([
      import('../../syntax/rdf-writer.js'),
      import('../../completeness/dqv.js'),
      import('../../derived/use.js'),
    ]);
  const writer = rdfWriter(syntax);
  return {
    head: writer.head() + writer.record(describeAll(metricTriples()), COMPLETENESS_GRAPH),
    item: (result) => writer.record(describeAll(resultTriples(result)), stemOf(result)),
    tail: () => writer.tail,
  };
}

function writerFor(format: string): Writer | Promise<Writer> {
  if (format === 'table') return { head: '', item: asText, tail: () => '' };
  return format === 'json' ? jsonWriter() : dqvWriter(format as RdfSyntax);
}

export async function run(
  inputs: string[],
  flags: SourceOptions & StoreFlags & { format: string; by?: 'record' | 'source' },
  command: { getOptionValueSource(name: string): string | undefined },
): Promise<number> {
  const engine = engineOf(flags);
  if (inputs.length > 0 && (engine || command.getOptionValueSource('store') === 'cli'))
    throw new UsageError('give either inputs, or a store or an engine.');
  const writer = await writerFor(flags.format);
  const progress = new Progress('Scored', true);
  const totals = { record: 0, source: 0, failure: 0 };
  let pending = writer.head;
  for await (const result of completeness(
    inputs.length > 0 ? inputs : engine ? { engine } : { store: flags.store },
    flags,
  )) {
    totals[result.kind]++;
    if (result.kind !== 'source') progress.advance(result.input);
    if (result.kind === 'failure') {
      progress.say(`${nameOf(result)}: ${result.error}`);
      continue;
    }
    // To a reader, a source of one record would only repeat it.
    const isRepeat = flags.format === 'table' && result.kind === 'source' && result.records === 1;
    if (flags.by ? result.kind !== flags.by : isRepeat) continue;
    if (!process.stdout.write(pending + writer.item(result))) await once(process.stdout, 'drain');
    pending = '';
  }
  process.stdout.write(pending + writer.tail());
  const failed = totals.failure > 0 ? `, and ${totals.failure} failed` : '';
  progress.say(`${count(totals.record, 'record')} of ${count(totals.source, 'source')} scored${failed}.`);
  return totals.failure > 0 ? 1 : 0;
}
