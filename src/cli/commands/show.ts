import { UsageError } from '../../errors.js';
import type { InspectedRecord } from '../../store/inspect.js';
import { decode } from '../../syntax/decode.js';
import { toTheSecond } from '../harvesting.js';
import { printable } from '../terminal.js';
import { withStore } from '../with-store.js';
import { findingLines } from './validate.js';

interface Flags {
  readonly store: string;
  readonly original?: boolean;
  readonly graph?: boolean;
  readonly findings?: boolean;
}

function overview({
  iri,
  id,
  from,
  source,
  input,
  storedAt,
  run: number,
  findings,
  graph,
  original,
}: InspectedRecord): string {
  const facts = Object.entries({
    Record: iri,
    Identifier: id,
    Format: from,
    Source: source,
    Input: input,
    Stored: toTheSecond(storedAt) + (number === null ? '' : `, by run ${number}`),
  });
  return [
    facts.map(([name, value]) => `${name.padEnd(12)}${printable(value)}\n`).join(''),
    `Findings\n${findingLines(findings) || '  none\n'}`,
    `Graph\n${graph}`,
    // It must not steer the terminal. `--original` gives the bytes.
    `Original\n${decode(original)
      .replace(/[^\P{Cc}\n\t]/gu, '')
      .trimEnd()}\n`,
  ].join('\n');
}

export async function run(name: string, flags: Flags): Promise<number> {
  const [record, ...others] = await withStore(flags.store, (store) => store.inspect(name));
  if (!record) throw new UsageError(`no record in ${flags.store} has the IRI, identifier, file or address ${name}.`);
  if (others.length > 0) {
    for (const { iri, id, input } of [record, ...others])
      process.stderr.write(`${printable(`${iri} ${input} (${id})`)}\n`);
    throw new UsageError(`${name} fits several records. Give the IRI of one.`);
  }
  if (flags.original) process.stdout.write(record.original);
  else if (flags.graph) process.stdout.write(record.graph);
  else process.stdout.write(flags.findings ? `${JSON.stringify(record.findings, null, 2)}\n` : overview(record));
  return 0;
}
