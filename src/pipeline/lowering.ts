import { CrossliftError } from '../errors.js';
import { RECORDS_PER_BATCH } from '../formats/split.js';
import { WITHHELD, isRestricted } from '../hub/privacy.js';
import type { Part } from '../lower/binding.js';
import type { FitNote } from '../lower/fitted.js';
import { type Lowered, type Lowerer, remediesFor } from '../lower/lower.js';
import type { Layout } from '../lower/target.js';
import type { Note, RecordReport } from '../report.js';
import { type Failure, type Lifted, failureOf, isFailure } from './lifting.js';
import { interruptible, noteFault } from './watch.js';

/** A converted record on its way from a worker to the output. */
export interface Outcome {
  readonly report: RecordReport;
  readonly text?: string;
  /** Present when the record is to join others in one document. */
  readonly part?: Part | undefined;
  readonly isAlone?: boolean;
}

async function lowerGroup(
  records: readonly Lifted[],
  lowerer: Lowerer,
  asParts: boolean,
): Promise<(Lowered | Failure)[]> {
  try {
    return await interruptible(() => lowerer.lower(records, asParts));
  } catch (error) {
    if (records.length === 1) return [failureOf(error, records[0] as Lifted)];
    noteFault(error);
    // One record spoiled the shared call, so each goes alone.
    const results: (Lowered | Failure)[] = [];
    for (const record of records) results.push(...(await lowerGroup([record], lowerer, asParts)));
    return results;
  }
}

/** Lowers the records that were lifted, a batch at a time, and gives each its result. */
export async function lowerAll(
  items: readonly (Lifted | Failure)[],
  lowerer: Lowerer,
  asParts = false,
): Promise<Map<Lifted, Lowered | Failure>> {
  const records = items.filter((item): item is Lifted => !isFailure(item));
  const results = new Map<Lifted, Lowered | Failure>();
  for (let start = 0; start < records.length; start += RECORDS_PER_BATCH) {
    const group = records.slice(start, start + RECORDS_PER_BATCH);
    (await lowerGroup(group, lowerer, asParts)).forEach((result, index) => results.set(group[index] as Lifted, result));
  }
  return results;
}

/** `--set doi=…`, or nothing if no key fills the field. */
export function remedy(note: FitNote): string | undefined {
  const keys = remediesFor(note);
  return keys.length > 0 ? keys.map((key) => `--set ${key}=…`).join(' and ') : undefined;
}

function targetNotes(fitNotes: readonly FitNote[], layout: Layout | undefined): Note[] {
  const notes = new Map<string, Note>();
  for (const note of fitNotes) {
    if (note.kind === 'advice') continue;
    const path = layout?.describe(note.trail) ?? '/';
    const advice = note.kind !== 'filled' && remedy(note) ? `; give it with ${remedy(note)}` : '';
    const kind = note.kind === 'missing' ? 'missing' : 'filled';
    notes.set(`${path} ${note.value} ${note.message}`, {
      kind,
      path,
      value: note.value,
      message: note.message + advice,
    });
  }
  return [...notes.values()];
}

function unlessRestricted(item: Lifted | Failure): Lifted | Failure {
  return isFailure(item) || !isRestricted(item.hub) ? item : failureOf(new CrossliftError(WITHHELD), item);
}

export async function convertBatch(
  lifted: readonly (Lifted | Failure)[],
  lowerer: Lowerer,
  asParts: boolean,
): Promise<Outcome[]> {
  const { format, layout } = lowerer.target;
  const isPublished = format.writer?.syntax !== 'hub' && format.writer?.isPublished;
  const items = isPublished ? lifted.map(unlessRestricted) : lifted;
  const results = await lowerAll(items, lowerer, asParts);
  return items.map((item): Outcome => {
    const result = isFailure(item) ? item : (results.get(item) as Lowered | Failure);
    const heading = { input: item.input, id: item.id, from: item.from, to: format.name, output: null };
    if (isFailure(result)) return { report: { ...heading, status: 'failed', notes: [], error: result.error } };
    const { hub, isAlone } = item as Lifted;
    const ofSource = [...hub.notes, ...result.losses].map(({ kind, path, value, message }) => ({
      kind,
      path,
      value,
      message,
    }));
    const notes = [...ofSource, ...targetNotes(result.fitNotes, layout)];
    const status = notes.some(({ kind }) => kind === 'missing') ? 'incomplete' : 'ok';
    return {
      report: { ...heading, status, notes },
      text: result.text,
      part: result.part,
      isAlone,
    };
  });
}
