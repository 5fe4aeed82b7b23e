// Converts and validates a document that was posted. It runs in a worker thread.
import { gunzipSync } from 'node:zlib';
import { UsageError, causeOf } from '../errors.js';
import { Lowerer } from '../lower/lower.js';
import { type Settings, checkSettings } from '../lower/settings.js';
import { isFailure, liftBatch } from '../pipeline/lifting.js';
import { convertBatch } from '../pipeline/lowering.js';
import type { Note, RecordReport, ValidationReport } from '../report.js';
import { decode } from '../syntax/decode.js';
import { sniffBinary } from '../syntax/sniff.js';
import { Validator } from '../validate/validator.js';
import { HttpError } from './http-error.js';
import { targetOf } from './rendering.js';

const MOST_RECORDS = 500;

export interface Posting {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** In bytes. It holds for what a gzip file unpacks to as well. */
  readonly sizeLimit: number;
  readonly from?: string | undefined;
  readonly to?: string | undefined;
  readonly variant?: string | undefined;
  readonly syntax?: string | undefined;
  readonly profile?: string | undefined;
  readonly set: Settings;
  readonly withSource: boolean;
}

interface PostedRecord extends Pick<ValidationReport, 'id' | 'from' | 'findings'> {
  readonly validity: ValidationReport['status'];
  readonly error?: string | undefined;
  readonly status?: RecordReport['status'] | undefined;
  /** `set` has the keys that would fill the field. */
  readonly notes?: readonly (Note & { set?: string[] })[] | undefined;
  readonly text?: string | undefined;
  readonly source?: string | undefined;
}

function unpacked({ bytes, sizeLimit }: Posting): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: sizeLimit });
  } catch (error) {
    if (error instanceof RangeError)
      throw new HttpError(413, `the document unpacks to more than ${sizeLimit / 2 ** 20} MiB.`);
    throw new UsageError(`broken gzip: ${causeOf(error)}`);
  }
}

function withKeys(note: Note): Note & { set?: string[] } {
  const set = [...note.message.matchAll(/--set ([\w-]+)=…/g)].map(([, key]) => key as string);
  return set.length > 0 ? { ...note, set } : note;
}

export async function convertPosted(posting: Posting): Promise<{ json: string; isReadable: boolean }> {
  const { name, from, to, variant, syntax, profile, set, withSource } = posting;
  const target = to === undefined ? undefined : targetOf({ to, variant, syntax });
  checkSettings(set);
  const validator = await Validator.create({ from, profile, variant: !target || profile === to ? variant : undefined });
  const bytes = unpacked(posting);
  const items = await liftBatch([{ input: name, bytes }], validator.lifter);
  if (items.length > MOST_RECORDS)
    throw new HttpError(
      413,
      `the document has ${items.length} records, and the limit is ${MOST_RECORDS}. The command line has none.`,
    );
  const reports = await validator.validate([{ input: name, bytes }]);
  const outcomes = target ? await convertBatch(items, new Lowerer(target, set), items.length > 1) : [];
  const records = reports.map(({ id, from, status, findings, error }, index): PostedRecord => {
    const [item, { report, text } = { report: undefined, text: undefined }] = [items[index], outcomes[index]];
    const excerpt =
      withSource && item && !isFailure(item) && !item.isAlone ? item.source?.record.excerpt?.() : undefined;
    const converted = { status: report?.status, notes: report?.notes.map(withKeys), text };
    return { id, from, validity: status, findings, error: error ?? report?.error, ...converted, source: excerpt };
  });
  const parts = outcomes.flatMap(({ part }) => part ?? []);
  const collection = parts.length > 1 ? target?.binding.collection?.() : undefined;
  const answer = {
    to: target?.format.name,
    extension: target?.extension,
    records,
    collection: collection && collection.head + parts.map((part) => collection.add(part)).join('') + collection.tail,
    source: withSource && !sniffBinary(bytes) ? decode(bytes) : undefined,
  };
  return { json: JSON.stringify(answer), isReadable: items.some((item) => !isFailure(item)) };
}
