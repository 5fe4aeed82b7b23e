// What the listings of one run share: the tables, the workers, and what has been reported.
import { digest, digestOfParts } from '../hub/triples.js';
import { type Content, inputOf } from '../pipeline/inputs.js';
import type { Failure, SourceOptions } from '../pipeline/lifting.js';
import { batchesOf } from '../pipeline/pieces.js';
import { Spool } from '../pipeline/spool.js';
import { Filing, type Place, fromStore } from '../store/filing.js';
import type { Workplace } from '../store/harvest.js';
import { Preparer } from '../store/preparer.js';
import type { PreparedRecord } from '../store/preparing.js';
import { type HarvestedRecord, failed } from '../store/run-log.js';
import { methodOf } from '../store/sources.js';
import type { StoredDocument } from '../store/writer.js';
import type { Validators } from './answer.js';
import type { HttpClient } from './http.js';
import { Marks } from './marks.js';

/** What spares a document a download. It holds only for the method that lifted it. */
export interface Shortcuts extends Validators {
  readonly method?: string;
  /** Its time and size as the listing gave them. */
  readonly stamp?: string | undefined;
}

/** Whether lifting found nothing to lift, as opposed to something broken. */
export const foundNoRecord = ({ error }: Failure): boolean =>
  /^no (\S+ record|record of a known format) found in /.test(error) || isEmptyCatalogue(error);

export const isEmptyCatalogue = (error: string): boolean =>
  /^the (catalogue holds no records|file describes a catalogue, and none)/.test(error);

export class Session {
  readonly method: string;
  readonly marks: Marks;
  private readonly preparer: Preparer;
  /** The IRIs of records, and the locations of failures. */
  private readonly reported = new Set<string>();

  constructor(
    readonly store: Workplace,
    readonly source: string,
    readonly http: HttpClient,
    { from, mapping }: SourceOptions,
  ) {
    this.method = digest(methodOf({ from, mapping }));
    this.marks = new Marks(store.database, source);
    this.preparer = new Preparer({ from, mapping });
  }

  placeOf(location: string): Place {
    return { source: this.source, location, input: location };
  }

  fingerprintOf(content: Content): string {
    return this.method + digestOfParts(content instanceof Spool ? content.chunks() : [content]);
  }

  shortcutsOf(document: StoredDocument | undefined): Shortcuts {
    const kept = JSON.parse((document?.fingerprint && document.validators) ?? '{}') as Shortcuts;
    return kept.method === this.method ? kept : {};
  }

  filing(location: string, fingerprint: string | null, shortcuts: Shortcuts): Filing {
    const { writer, log } = this.store;
    const validators = { ...shortcuts, method: this.method };
    return new Filing(writer, this.placeOf(location), log.runOf(this.source), fingerprint, validators);
  }

  lift(documents: { name: string; content: Content }[]): AsyncGenerator<(PreparedRecord | Failure)[]> {
    const files = documents.map(({ name, content }) => inputOf(name, content));
    return this.preparer.prepare(batchesOf(files, this.preparer.readOptions));
  }

  unchangedAt(location: string): HarvestedRecord[] {
    return this.store.writer
      .recordsOf(location)
      .map((record) => fromStore(this.placeOf(location), 'unchanged', record));
  }

  /** One write. A run may list a record twice, and tells of it again only if it has changed meanwhile. */
  commit(work: () => HarvestedRecord[]): HarvestedRecord[] {
    return this.store.log.commit(() =>
      work().filter(({ iri, input, status, error }) => {
        const key = iri ?? `${input} ${error}`;
        if (this.reported.has(key) && (status === 'unchanged' || status === 'failed')) return false;
        this.reported.add(key);
        if (status === 'failed') this.reported.add(input);
        return true;
      }),
    );
  }

  /** The records that a listing of changes had no cause to name. One that failed before is failing still. */
  *untouched(): Generator<HarvestedRecord> {
    const documents = this.marks.all().filter(({ location }) => !this.reported.has(location));
    const stateOf = ({ location, error }: (typeof documents)[number]): HarvestedRecord[] =>
      error ? [failed(this.source, location, error)] : this.unchangedAt(location);
    while (documents.length > 0) yield* this.commit(() => documents.splice(0, 1000).flatMap(stateOf));
  }

  async close(): Promise<void> {
    await Promise.all([this.http.close(), this.preparer.close()]);
  }
}
