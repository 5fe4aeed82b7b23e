import { createHash } from 'node:crypto';
import { lstatSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { InputError, UsageError } from '../errors.js';
import { Lifter } from '../lift/lift.js';
import { type Input, type InputFile, listInputs } from '../pipeline/inputs.js';
import type { Failure, SourceOptions } from '../pipeline/lifting.js';
import { batchesOf } from '../pipeline/pieces.js';
import { runBatches } from '../pipeline/pool.js';
import { inTransaction } from './database.js';
import { Filing, type Place, deleteRecords, fromStore } from './filing.js';
import type { Workplace } from './harvest.js';
import type { PreparedRecord } from './preparing.js';
import type { HarvestedRecord, RunEnd } from './run-log.js';
import { FILES, STREAM, methodOf } from './sources.js';

interface LocalSource {
  readonly input: Input;
  readonly location: string;
  readonly files: InputFile[];
  readonly isOnDisk: boolean;
}

const UNCHANGED_A_COMMIT = 1000;

async function fingerprintOf(file: InputFile, method: string): Promise<string> {
  const hash = createHash('sha256').update(method);
  try {
    for await (const chunk of file.chunks()) hash.update(chunk);
    return hash.digest('hex');
  } catch (error) {
    // Reading it again will report why.
    if (error instanceof InputError) return 'unreadable';
    throw error;
  }
}

/** Only a definite "no such file" counts, and not a folder that cannot be read. */
function isGone(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) === undefined;
  } catch {
    return false;
  }
}

/** Brings the store into step with local files. Each batch is one transaction. */
export class FileHarvest {
  private readonly waiting: Filing[] = [];
  /** Files that needed no reading, whose records are reported before the next batch. */
  private readonly unchanged: Place[] = [];
  private readonly ends = new Map<string, RunEnd>();

  constructor(
    private readonly store: Workplace,
    private readonly options: SourceOptions,
  ) {}

  async *run(inputs: readonly Input[]): AsyncGenerator<HarvestedRecord> {
    const { database, log, sources: table } = this.store;
    const { readOptions } = new Lifter(this.options);
    const sources = await this.listed(inputs);
    const strangers = sources.filter(({ location }) => !table.get(location));
    inTransaction(database, () => {
      table.remember(
        sources.map(({ location, isOnDisk }) => [location, isOnDisk ? FILES : STREAM]),
        this.options,
      );
      for (const { location } of sources) log.begin(location, 'full');
    });
    for (const { location } of sources) this.ends.set(location, { status: 'complete' });

    for await (const batch of runBatches('harvest', this.options, batchesOf(this.changedFiles(sources), readOptions))) {
      yield* this.reportUnchanged();
      yield* log.commit(() => batch.flatMap((item) => this.write(item)));
    }
    yield* this.reportUnchanged();
    yield* log.commit(() => this.waiting.splice(0).flatMap((file) => file.finish()));
    for (const { input, location, files } of sources) {
      // An empty folder may be a drive that is not mounted, and is reported as a failure instead.
      const isListed =
        typeof input === 'string' && files.some(({ name }) => name !== input) && statSync(input).isDirectory();
      if (isListed) yield* this.forgetGone(location);
    }
    log.end(this.ends);
    // A mistyped name is not to fail again in every later harvest.
    const mistakes = strangers.filter(({ location }) => this.ends.get(location)?.message && table.isEmpty(location));
    inTransaction(database, () => mistakes.forEach(({ location }) => table.remove(location)));
  }

  private async listed(inputs: readonly Input[]): Promise<LocalSource[]> {
    const sources = new Map<string, LocalSource>();
    for (const input of inputs) {
      const files = listInputs(input, [this.store.directory, this.options.mapping]);
      const [first] = files as [InputFile];
      const isOnDisk = first.path !== undefined;
      let location = `memory:${first.name}`;
      // A pipe has no lasting name, so what came through it is known by its content, and never replaces anything.
      if (typeof input === 'string') location = isOnDisk ? resolve(input) : `pipe:${await fingerprintOf(first, '')}`;
      if (!sources.has(location)) sources.set(location, { input, location, files, isOnDisk });
      else if (!isOnDisk) throw new UsageError(`two inputs are named ${first.name}, and one would replace the other.`);
    }
    return [...sources.values()];
  }

  private async *changedFiles(sources: readonly LocalSource[]): AsyncGenerator<InputFile> {
    const { writer, log } = this.store;
    const method = methodOf(this.options);
    const locations = new Set<string>();
    for (const { location: source, files } of sources) {
      for (const file of files) {
        const place = { source, location: file.path ?? source, input: file.name };
        if (locations.has(place.location)) continue;
        locations.add(place.location);
        const fingerprint = await fingerprintOf(file, method);
        if (writer.documentAt(place.location)?.fingerprint === fingerprint) {
          this.unchanged.push(place);
          continue;
        }
        this.waiting.push(new Filing(writer, place, log.runOf(source), fingerprint));
        yield file;
      }
    }
  }

  private *reportUnchanged(): Generator<HarvestedRecord> {
    const { writer, log } = this.store;
    const results: HarvestedRecord[] = [];
    for (const place of this.unchanged.splice(0)) {
      for (const record of writer.eachRecordOf(place.location))
        if (results.push(fromStore(place, 'unchanged', record)) === UNCHANGED_A_COMMIT)
          yield* log.commit(() => results.splice(0));
    }
    if (results.length > 0) yield* log.commit(() => results);
  }

  private write(item: PreparedRecord | Failure): HarvestedRecord[] {
    const closed: HarvestedRecord[][] = [];
    // Results come in the order of the files, so one from a later file closes those before it.
    while (this.waiting[0]?.place.input !== item.input) closed.push((this.waiting.shift() as Filing).finish());
    const result = this.waiting[0].put(item);
    const { source, location } = this.waiting[0].place;
    if (result.error && location === source) this.ends.set(source, { status: 'partial', message: result.error });
    return [...closed.flat(), result];
  }

  private *forgetGone(source: string): Generator<HarvestedRecord> {
    const { writer, log } = this.store;
    const forget = (location: string): HarvestedRecord[] => {
      const deleted = deleteRecords(writer, { source, location, input: location }, writer.recordsOf(location));
      writer.deleteDocument(location);
      return deleted;
    };
    for (const locations of writer.locationsUnder(source.endsWith(sep) ? source : source + sep))
      yield* log.commit(() => locations.filter(isGone).flatMap(forget));
  }
}
