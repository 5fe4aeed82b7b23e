import { type Failure, isFailure } from '../pipeline/lifting.js';
import type { Finding } from '../report.js';
import { TextCounts } from '../text-counts.js';
import type { PreparedRecord } from './preparing.js';
import { type HarvestedRecord, failed } from './run-log.js';
import { type StoreWriter, type StoredRecord, storedIri } from './writer.js';

export interface Place {
  readonly source: string;
  readonly location: string;
  /** What the user knows the document as. */
  readonly input: string;
}

export function fromStore(
  { source, input }: Omit<Place, 'location'>,
  status: HarvestedRecord['status'],
  { iri, identifier, format, findings }: StoredRecord,
): HarvestedRecord {
  return { source, input, id: identifier, from: format, iri, status, findings: JSON.parse(findings) as Finding[] };
}

export function deleteRecords(writer: StoreWriter, place: Place, records: readonly StoredRecord[]): HarvestedRecord[] {
  for (const { iri } of records) writer.deleteRecord(iri);
  return records.map((record) => fromStore(place, 'deleted', record));
}

/** A document that is being read into the store. The caller holds the transaction. */
export class Filing {
  /** Of the first record that failed. */
  error: string | undefined;
  private readonly seen = new TextCounts();
  private readonly occurrences = new TextCounts();
  private row: number | undefined;

  constructor(
    private readonly writer: StoreWriter,
    readonly place: Place,
    private readonly run: number,
    private readonly fingerprint: string | null,
    private readonly validators?: object,
  ) {}

  put(item: PreparedRecord | Failure): HarvestedRecord {
    const { source, location } = this.place;
    const { input, id, from } = item;
    if (isFailure(item)) {
      this.error ??= item.error;
      return { ...failed(source, input, item.error), id, from };
    }
    const iri = storedIri(location, item, this.occurrences.add(item.id) - 1);
    this.seen.add(iri);
    this.row ??= this.writer.beginDocument(location, source);
    const status = this.writer.putRecord(iri, this.row, this.seen.size, item, this.run);
    return { source, input, id, from, iri, status, findings: item.findings, unmapped: item.unmapped };
  }

  /** The records that have left the document, which only one that was read whole can show. */
  leftovers(): StoredRecord[] {
    const left: StoredRecord[] = [];
    if (this.error) return left;
    for (const record of this.writer.eachRecordOf(this.place.location))
      if (!this.seen.has(record.iri)) left.push(record);
    return left;
  }

  finish(): HarvestedRecord[] {
    if (this.error) return [];
    this.writer.finishDocument(this.place.location, this.fingerprint, this.validators);
    return deleteRecords(this.writer, this.place, this.leftovers());
  }
}
