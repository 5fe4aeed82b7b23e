import { createHash } from 'node:crypto';
import { lstatSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { readAsset } from '../assets.js';
import { InputError, UsageError } from '../errors.js';
import { Lifter } from '../lift/lift.js';
import { readMappingSource } from '../lift/mapping-file.js';
import { type Input, type InputFile, listInputs } from '../pipeline/inputs.js';
import { type Failure, type SourceOptions, isFailure } from '../pipeline/lifting.js';
import { batchesOf } from '../pipeline/pieces.js';
import { runBatches } from '../pipeline/pool.js';
import type { Finding } from '../report.js';
import { type Connection, inTransaction } from './database.js';
import type { PreparedRecord } from './preparing.js';
import { type StoredRecord, StoreWriter, storedIri } from './writer.js';

export type HarvestOptions = SourceOptions;

/** What a harvest did with one record. */
export interface HarvestedRecord {
  input: string;
  id: string | null;
  from: string | null;
  /** The IRI of the record's graph. */
  iri: string | null;
  status: 'added' | 'changed' | 'unchanged' | 'deleted' | 'failed';
  findings: Finding[];
  /** How many values of the source the hub did not take. Absent if the file was not read again. */
  unmapped?: number;
  error?: string;
}

/** A file that is being read into the store. */
interface OpenDocument {
  readonly input: string;
  readonly location: string;
  readonly source: string;
  readonly fingerprint: string;
  readonly seen: Set<string>;
  readonly occurrences: Map<string, number>;
  row?: number;
  hasFailed?: boolean;
}

const fromStore = (
  input: string,
  status: HarvestedRecord['status'],
  { iri, identifier, format, findings }: StoredRecord,
): HarvestedRecord => ({
  input,
  id: identifier,
  from: format,
  iri,
  status,
  findings: JSON.parse(findings) as Finding[],
});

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
export class Harvest {
  private readonly writer: StoreWriter;
  private readonly waiting: OpenDocument[] = [];
  /** Results that needed no reading, and go out with the next batch. */
  private readonly unchanged: HarvestedRecord[] = [];

  constructor(
    private readonly database: Connection,
    private readonly directory: string,
  ) {
    this.writer = new StoreWriter(database);
  }

  async *run(inputs: Input | readonly Input[], { from, mapping }: HarvestOptions): AsyncGenerator<HarvestedRecord> {
    const address = [inputs].flat().find((input) => typeof input === 'string' && /^https?:\/\//i.test(input));
    if (address) throw new UsageError(`${address}: harvest reads local files and folders. Download it first.`);
    const { readOptions } = new Lifter({ from, mapping });
    const sources = [inputs].flat().map((input) => ({ input, files: listInputs(input, [this.directory, mapping]) }));
    // Another release, format or mapping may lift the same bytes differently.
    const { version } = JSON.parse(readAsset('package.json')) as { version: string };
    const method = JSON.stringify([
      version,
      from,
      mapping && readMappingSource(mapping, false).files.map(({ data }) => data),
    ]);

    for await (const batch of runBatches(
      'harvest',
      { from, mapping },
      batchesOf(this.changedFiles(sources, method), readOptions),
    )) {
      yield* this.unchanged.splice(0);
      yield* inTransaction(this.database, () => batch.flatMap((item) => this.write(item)));
    }
    yield* this.unchanged.splice(0);
    yield* inTransaction(this.database, () => this.waiting.splice(0).flatMap((document) => this.finish(document)));
    for (const { input, files } of sources) {
      // An empty folder may be a drive that is not mounted, and is reported as a failure instead.
      const isListed =
        typeof input === 'string' && files.some(({ name }) => name !== input) && statSync(input).isDirectory();
      if (isListed) yield* inTransaction(this.database, () => this.forgetGone(resolve(input)));
    }
  }

  private async *changedFiles(
    sources: readonly { input: Input; files: InputFile[] }[],
    method: string,
  ): AsyncGenerator<InputFile> {
    const locations = new Set<string>();
    for (const { input, files } of sources) {
      for (const file of files) {
        const fingerprint = await fingerprintOf(file, method);
        // A pipe has no lasting name, so what came through it is known by its content, and never replaces anything.
        const location =
          file.path ?? (typeof input === 'string' ? `pipe:${await fingerprintOf(file, '')}` : `memory:${file.name}`);
        if (locations.has(location) && !file.path)
          throw new UsageError(`two inputs are named ${file.name}, and one would replace the other.`);
        if (locations.has(location)) continue;
        locations.add(location);
        if (this.writer.fingerprintOf(location) === fingerprint) {
          for (const record of this.writer.recordsOf(location))
            this.unchanged.push(fromStore(file.name, 'unchanged', record));
          continue;
        }
        const source = file.path && typeof input === 'string' ? resolve(input) : location;
        this.waiting.push({ input: file.name, location, source, fingerprint, seen: new Set(), occurrences: new Map() });
        yield file;
      }
    }
  }

  private write(item: PreparedRecord | Failure): HarvestedRecord[] {
    const results: HarvestedRecord[] = [];
    // Results come in the order of the files, so one from a later file closes those before it.
    while (this.waiting[0]?.input !== item.input)
      for (const deleted of this.finish(this.waiting.shift() as OpenDocument)) results.push(deleted);
    const document = this.waiting[0];
    const { input, id, from } = item;
    if (isFailure(item)) {
      document.hasFailed = true;
      return [...results, { input, id, from, iri: null, status: 'failed', findings: [], error: item.error }];
    }
    const occurrence = document.occurrences.get(item.id) ?? 0;
    const iri = storedIri(document.location, item, occurrence);
    document.occurrences.set(item.id, occurrence + 1);
    document.row ??= this.writer.beginDocument(document.location, document.source);
    const status = this.writer.putRecord(iri, document.row, document.seen.add(iri).size, item);
    return [...results, { input, id, from, iri, status, findings: item.findings, unmapped: item.unmapped }];
  }

  /** Only a file that was read whole can show that a record has left it. */
  private finish({ input, location, fingerprint, seen, hasFailed }: OpenDocument): HarvestedRecord[] {
    if (hasFailed) return [];
    this.writer.finishDocument(location, fingerprint);
    return this.remove(
      input,
      this.writer.recordsOf(location).filter(({ iri }) => !seen.has(iri)),
    );
  }

  private forgetGone(folder: string): HarvestedRecord[] {
    return this.writer
      .locationsUnder(folder.endsWith(sep) ? folder : folder + sep)
      .filter(isGone)
      .flatMap((location) => {
        const deleted = this.remove(location, this.writer.recordsOf(location));
        this.writer.deleteDocument(location);
        return deleted;
      });
  }

  private remove(input: string, records: readonly StoredRecord[]): HarvestedRecord[] {
    for (const { iri } of records) this.writer.deleteRecord(iri);
    return records.map((record) => fromStore(input, 'deleted', record));
  }
}
