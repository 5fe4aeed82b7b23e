// The limits are read deep inside every reader, so they follow a run's asynchronous context and are not passed down.
import { AsyncLocalStorage } from 'node:async_hooks';
import { InputError, UsageError, suggestion } from './errors.js';

export const KIB = 2 ** 10;
export const MIB = 2 ** 20;
const GIB = 2 ** 30;

/** What an input may cost before it is refused. */
export interface Limits {
  /** Bytes of one record. The default is 16 MiB. */
  readonly recordSize: number;
  /** Bytes of a document that must be read whole: RDF, a table, or an unpacked workbook. The default is 500 MiB. */
  readonly documentSize: number;
  /** Bytes that a gzip file, a workbook or a packed HTTP response unpacks to. The default is 1 GiB. */
  readonly unpackedSize: number;
  /** Bytes of an HTTP response as it is sent. The default is 1 GiB. */
  readonly responseSize: number;
  /** Levels of XML or JSON. The default is 200. */
  readonly nesting: number;
  /** Characters that the entities of an XML document add to it. The default is 10 million. */
  readonly entityExpansion: number;
  /** Seconds of work on one record. The default is 120. */
  readonly recordTime: number;
}

export interface LimitOptions {
  /** Raises or lowers limits. The others keep their defaults. */
  readonly limits?: Partial<Limits> | undefined;
}

export const DEFAULT_LIMITS: Limits = {
  recordSize: 16 * MIB,
  documentSize: 500 * MIB,
  unpackedSize: GIB,
  responseSize: GIB,
  // Real records nest about 30 deep, and this keeps every recursive walk far from the end of the stack.
  nesting: 200,
  entityExpansion: 10_000_000,
  recordTime: 120,
};

const raised = new AsyncLocalStorage<Limits>();
let ofThread = DEFAULT_LIMITS;

export const currentLimits = (): Limits => raised.getStore() ?? ofThread;

/** For a worker, which serves one run only. */
export function setThreadLimits(limits: Limits): void {
  ofThread = limits;
}

/** Runs work under the limits that the options give. */
export function withLimits<T>({ limits = {} }: LimitOptions, work: () => T): T {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  const known = Object.keys(DEFAULT_LIMITS);
  for (const [name, value] of given) {
    if (!known.includes(name)) throw new UsageError(`unknown limit "${name}".${suggestion(name, known)}`);
    if (typeof value !== 'number' || !(value > 0)) throw new UsageError(`the limit ${name} must be a number above 0.`);
  }
  // Tracking a context slows every promise, so a run with the defaults has none.
  return given.length === 0 ? work() : raised.run({ ...DEFAULT_LIMITS, ...Object.fromEntries(given) }, work);
}

/** A generator runs in the context of whoever asks for its next item, so each step is put under the limits. */
export async function* eachWithLimits<T>(options: LimitOptions, items: AsyncGenerator<T>): AsyncGenerator<T> {
  try {
    for (;;) {
      const step = await withLimits(options, () => items.next());
      if (step.done) return;
      yield step.value;
    }
  } finally {
    await items.return(undefined);
  }
}

/** The name of a limit on the command line. */
export const limitKey = (name: string): string => name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);

export function sizeText(bytes: number): string {
  const [unit, name] = bytes >= GIB ? [GIB, 'GiB'] : bytes >= MIB ? [MIB, 'MiB'] : [KIB, 'KiB'];
  return bytes < KIB ? `${bytes} bytes` : `${Number((bytes / unit).toFixed(1))} ${name}`;
}

/** `… more than 16 MiB. Raise the limit with …`, to follow words such as `the record has`. */
export function pastLimit(subject: string, name: keyof Limits): string {
  const value = currentLimits()[name];
  const unit = { nesting: 'levels', entityExpansion: 'characters', recordTime: 's' }[name as string];
  const amount = unit ? `${value.toLocaleString('en-US')} ${unit}` : sizeText(value);
  return `${subject} more than ${amount}. Raise the limit with --limit ${limitKey(name)}=…`;
}

/** An input that is past a limit, and may be sound otherwise. */
export class LimitError extends InputError {
  constructor(subject: string, name: keyof Limits, position?: { line: number; column?: number }) {
    super(pastLimit(subject, name), position);
  }
}

export const recordTooLarge = (): LimitError => new LimitError('the record has', 'recordSize');
