import { compareText } from '../compare.js';
import { UsageError } from '../errors.js';
import { factsOf } from '../hub/facts.js';
import type { Origin } from '../hub/node.js';
import { contentKey, recordId, recordIri } from '../hub/triples.js';
import { withLimits } from '../limits.js';
import { type ConvertOptions, type ConvertedRecord, deliver, prepareOutput } from '../pipeline/convert.js';
import { type Input, type InputFile, listInputs } from '../pipeline/inputs.js';
import { liftHere } from '../pipeline/lift-here.js';
import { type Failure, type Lifted, type SourceOptions, isFailure } from '../pipeline/lifting.js';
import type { Outcome } from '../pipeline/lowering.js';
import { lowererFor } from '../pipeline/tasks.js';
import type { Note } from '../report.js';
import type { Conflict } from './conflicts.js';
import { byPrecedence, mergeRecords, strangersAmong } from './records.js';

/** A record that was given. One with an `error` could not be read, and is not in the result. */
export interface ReconciledSource {
  input: string;
  id: string | null;
  from: string | null;
  error?: string;
  /** Why the record may be of another dataset. It was merged all the same. */
  warning?: string;
}

/** The merged record. Its `input` and `from` are those of the leading source. */
export interface ReconciledRecord extends ConvertedRecord {
  /** In the order of precedence. */
  sources: ReconciledSource[];
  conflicts: Conflict[];
  /** A note whose path points into a source names it as `input`. */
  notes: (Note & { input?: string })[];
}

/** More records than this are a catalogue that was given by mistake. */
const MOST_RECORDS = 100;

async function liftAll(files: readonly InputFile[], options: SourceOptions): Promise<(Lifted | Failure)[]> {
  const items: (Lifted | Failure)[] = [];
  for await (const item of liftHere(files, options)) {
    items.push(item);
    if (items.length > MOST_RECORDS)
      throw new UsageError(
        `reconcile merges the records of one dataset, and the inputs hold more than ${MOST_RECORDS}.`,
      );
  }
  return items;
}

/** The loss report knows a value by its path alone, so each path gets the number of its record in front. */
function numberOrigins({ hub }: Lifted, number: number): void {
  const numbered = new Map<Origin, Origin>();
  for (const { leaf } of factsOf(hub)) {
    leaf.origins = leaf.origins.map((origin) => {
      if (!numbered.has(origin)) numbered.set(origin, { path: `${number}\0${origin.path}`, text: origin.text });
      return numbered.get(origin) as Origin;
    });
  }
}

const unnumbered = (path: string): string => path.slice(path.indexOf('\0') + 1);

function withInput(
  { kind, path, value, message }: Note,
  sources: readonly Lifted[],
): ReconciledRecord['notes'][number] {
  const source = path.includes('\0') ? sources[parseInt(path, 10)] : undefined;
  return { kind, ...(source && { input: source.input }), path: unnumbered(path), value, message };
}

function describeSources(sources: readonly Lifted[], failures: readonly Failure[]): ReconciledSource[] {
  const strangers = strangersAmong(sources);
  const warning = `shares no identifier, short name or title with ${sources[0]?.input}, and may describe another dataset`;
  return [
    ...sources.map((source) => {
      const { input, id, from } = source;
      return strangers.includes(source) ? { input, id, from, warning } : { input, id, from };
    }),
    ...failures.map(({ input, id, from, error }) => ({ input, id, from, error })),
  ];
}

async function* only(outcomes: Outcome[]): AsyncGenerator<Outcome[]> {
  yield outcomes;
}

/** Merges several records of one dataset into one, and writes that as `convert` would. */
export async function reconcile(inputs: readonly Input[] | Input, options: ConvertOptions): Promise<ReconciledRecord> {
  const { mapping, output } = options;
  const { target, options: writing } = prepareOutput(options);
  const files = listInputs(inputs, [typeof output === 'string' ? output : undefined, mapping]);
  const items = await withLimits(options, () => liftAll(files, options));
  const records = byPrecedence(items.filter((item): item is Lifted => !isFailure(item)));
  const failures = items.filter(isFailure) as Failure[];
  failures.sort((a, b) => compareText(a.input, b.input));
  const sources = describeSources(records, failures);
  const [leading] = records;
  if (!leading) {
    const heading = { input: failures[0]?.input ?? '', id: null, from: null, to: target.format.name, output: null };
    return { ...heading, status: 'failed', notes: [], error: 'no record could be read', sources, conflicts: [] };
  }

  records.forEach(numberOrigins);
  const { hub, log } = mergeRecords(records);
  records.forEach((source, number) =>
    hub.notes.push(...source.hub.notes.map((note) => ({ ...note, path: `${number}\0${note.path}` }))),
  );
  hub.notes.push(...log.dropped);
  const merged = {
    input: leading.input,
    from: leading.from,
    id: recordId(hub),
    iri: recordIri(contentKey(hub)),
    hub,
    isAlone: false,
  };
  const { convertBatch } = await import('../pipeline/lowering.js');
  const outcomes = await convertBatch([merged], await lowererFor(writing), writing.asParts);
  const written: ConvertedRecord[] = [];
  const inputPaths = files.flatMap(({ path }) => path ?? []);
  for await (const result of deliver(only(outcomes), target, output, inputPaths)) written.push(result);

  const result = written[0] as ConvertedRecord;
  for (const side of log.conflicts.flatMap(({ chosen, rejected }) => [chosen, rejected]))
    side.path &&= unnumbered(side.path);
  return { ...result, notes: result.notes.map((note) => withInput(note, records)), sources, conflicts: log.conflicts };
}
