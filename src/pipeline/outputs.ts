import { statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import type { Writable } from 'node:stream';
import { CrossliftError, UsageError, causeOf } from '../errors.js';
import type { Collection, Part } from '../lower/binding.js';
import type { Target } from '../lower/target.js';
import { TextCounts } from '../text-counts.js';
import type { Outcome } from './lowering.js';
import { WholeFile } from './whole-file.js';

/** A folder (which exists, or ends in `/`) gets a file for each record. A file or a stream gets one document. */
export type Destination = string | Writable;

export interface Output {
  /** Writes a record, and gives the path of the file that has it. */
  add(outcome: Outcome): Promise<string | null>;
  finish(): Promise<void>;
  abandon(): void;
}

export function isFolder(destination: Destination | undefined): destination is string {
  if (typeof destination !== 'string') return false;
  try {
    return /[/\\]$/.test(destination) || statSync(destination).isDirectory();
  } catch {
    return false;
  }
}

/** A name that every file system takes. */
function safeName(text: string): string {
  const name = text.replace(/^\w+:\/\//, '').replace(/[^\p{L}\p{N}._-]+/gu, '_');
  const ending = [...name].slice(Buffer.byteLength(name) > name.length ? -50 : -150).join('');
  return ending.replace(/^[._-]+|[._]+$/g, '').replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, '$1_') || 'record';
}

class FolderOutput implements Output {
  /** Paths are compared in lower case, since some file systems do not tell cases apart. */
  private readonly inputs: Set<string>;
  private readonly names = new TextCounts();
  private readonly absoluteFolder: string;

  constructor(
    private readonly folder: string,
    private readonly extension: string,
    inputPaths: readonly string[],
  ) {
    this.absoluteFolder = join(resolve(folder), sep).toLowerCase();
    this.inputs = new Set(
      inputPaths.map((path) => path.toLowerCase()).filter((path) => path.startsWith(this.absoluteFolder)),
    );
  }

  private freePath(stem: string): string {
    for (;;) {
      const count = this.names.add(stem.toLowerCase());
      const numbered = count > 1 ? `${stem}-${count}` : stem;
      // Another record may have had the numbered name as its own.
      if (count > 1 && this.names.add(numbered.toLowerCase()) > 1) continue;
      const name = `${numbered}.${this.extension}`;
      if (!this.inputs.has(this.absoluteFolder + name.toLowerCase())) return join(this.folder, name);
    }
  }

  async add({ report, text = '', isAlone }: Outcome): Promise<string> {
    const hasFileName =
      report.input !== '-' && !/^https?:(?![^?#]*\.(xml|json|jsonld|rdf|ttl)(\.gz)?$)/.test(report.input);
    const stem = isAlone && hasFileName ? basename(report.input).replace(/(\.\w+)?(\.gz)?$/, '') : (report.id ?? '');
    const file = new WholeFile(this.freePath(safeName(stem)));
    file.write(text);
    file.finish();
    return file.path;
  }

  async finish(): Promise<void> {}

  abandon(): void {}
}

class DocumentOutput implements Output {
  /** The first record waits, since a lone one is written without the collection around it. */
  private first: Outcome | undefined;
  private collection: Collection | undefined;
  private readonly sink: WholeFile | Writable;

  constructor(
    destination: Destination,
    private readonly target: Target,
  ) {
    this.sink = typeof destination === 'string' ? new WholeFile(destination) : destination;
  }

  private async write(text: string): Promise<void> {
    const { sink } = this;
    if (sink instanceof WholeFile) return sink.write(text);
    // A stream that has been closed never drains, but does call back.
    const error = await new Promise<Error | null | undefined>((settle) => {
      const done = (failure?: Error | null): void => {
        if (!failure) sink.off('error', settle);
        settle(failure);
      };
      if (sink.once('error', settle).write(text, done)) done();
    });
    if (error) throw new CrossliftError(`the output cannot be written: ${causeOf(error)}`, { cause: error });
  }

  async add(outcome: Outcome): Promise<string | null> {
    if (this.first && !this.collection) {
      this.collection = this.target.binding.collection?.();
      if (!this.collection)
        throw new UsageError(
          `${this.target.format.name} holds one record in a document, and there are several. Give a folder: -o DIR/`,
        );
      await this.write(this.collection.head + this.collection.add(this.first.part as Part));
    }
    this.first ??= outcome;
    if (this.collection) await this.write(this.collection.add(outcome.part as Part));
    return this.sink instanceof WholeFile ? this.sink.path : null;
  }

  async finish(): Promise<void> {
    if (!this.first) return this.abandon();
    await this.write(this.collection?.tail ?? this.first.text ?? '');
    if (this.sink instanceof WholeFile) this.sink.finish();
  }

  abandon(): void {
    if (this.sink instanceof WholeFile) this.sink.abandon();
  }
}

/** No output is ever written over one of the inputs. */
export function openOutput(destination: Destination, target: Target, inputPaths: readonly string[]): Output {
  if (isFolder(destination)) return new FolderOutput(destination, target.extension, inputPaths);
  if (typeof destination === 'string' && inputPaths.includes(resolve(destination)))
    throw new UsageError(`${destination} is an input, and would be overwritten.`);
  return new DocumentOutput(destination, target);
}
