// Lifts stored originals again, without their sources.
import { append } from '../memo.js';
import { type Failure, type SourceOptions, isFailure } from '../pipeline/lifting.js';
import { type Piece, batched } from '../pipeline/pieces.js';
import { decode } from '../syntax/decode.js';
import { sniff } from '../syntax/sniff.js';
import { prepareAll } from './database.js';
import { type Workplace, cannotRun } from './harvest.js';
import { unpack } from './packing.js';
import { Preparer } from './preparer.js';
import type { PreparedRecord } from './preparing.js';
import { type HarvestedRecord, failed } from './run-log.js';

interface Held {
  readonly iri: string;
  readonly document: number;
  readonly position: number;
  readonly identifier: string;
  readonly format: string;
  readonly is_alone: number;
  readonly original: string;
}

/** Records that are lifted at one go, with the originals that they keep. */
interface Group {
  readonly location: string;
  readonly records: { held: Held; packed: Uint8Array }[];
}

const SQL = {
  documents: 'SELECT id, location FROM documents WHERE source = ? ORDER BY location',
  records:
    'SELECT iri, document, position, identifier, format, is_alone, original FROM records WHERE document = ? ORDER BY position',
  forgetMethod: "UPDATE sources SET state = json_remove(state, '$.method') WHERE location = ?",
  original: 'SELECT packed FROM originals WHERE digest = ?',
};

const CSV_HEADER = /^(?:"[^"]*"|[^"\n])*\n/;

/** Which of the results is each record's. Their order tells, unless their number has changed. */
function matched(group: Group, results: (PreparedRecord | Failure)[]): (PreparedRecord | Failure | undefined)[] {
  if (results.length === group.records.length) return results;
  const byId = new Map<string | null, (PreparedRecord | Failure)[]>();
  for (const result of results) append(byId, result.id, result);
  return group.records.map(({ held }) => {
    const same = byId.get(held.identifier) ?? [];
    return (same.length > 1 ? same.shift() : same[0]) ?? results.find(isFailure);
  });
}

class Relift {
  private readonly statements;
  private readonly waiting = new Map<string, Group>();
  private groups = 0;

  constructor(
    private readonly store: Workplace,
    private readonly source: string,
  ) {
    this.statements = prepareAll(store.database, SQL);
  }

  async *run(preparer: Preparer): AsyncGenerator<HarvestedRecord> {
    const { log } = this.store;
    log.begin(this.source, 'relift');
    for await (const batch of preparer.prepare(batched(this.pieces()))) {
      const byGroup = new Map<string, (PreparedRecord | Failure)[]>();
      for (const result of batch) append(byGroup, result.input, result);
      yield* log.commit(() => [...byGroup].flatMap(([name, results]) => this.write(name, results)));
    }
    log.end(new Map([[this.source, { status: 'complete' }]]));
  }

  /** The records of an RDF document share an original. The rows of a table are joined again, as a column is read whole. */
  private *pieces(): Generator<Piece> {
    const { documents, records, original } = this.statements;
    for (const { id, location } of documents.all([this.source]) as { id: number; location: string }[]) {
      const groups = new Map<string, Group & { parts: Uint8Array[] }>();
      for (const held of records.all([id]) as Held[]) {
        const sharing = groups.get(held.original)?.records;
        if (sharing?.push({ held, packed: sharing[0]?.packed as Uint8Array })) continue;
        const packed = new Uint8Array((original.all([held.original]) as [{ packed: ArrayBuffer }])[0].packed);
        const bytes = unpack(packed);
        const start = decode(bytes.subarray(0, 65_536));
        const header = held.is_alone || sniff(start) ? undefined : CSV_HEADER.exec(start)?.[0];
        const table = header === undefined ? undefined : groups.get(header);
        table?.records.push({ held, packed });
        table?.parts.push(bytes.subarray(Buffer.byteLength(header ?? '')));
        if (!table) groups.set(header ?? held.original, { location, records: [{ held, packed }], parts: [bytes] });
      }
      for (const { parts, ...group } of groups.values()) {
        const input = String(this.groups++);
        this.waiting.set(input, group);
        const [{ held }] = group.records as [Group['records'][number]];
        yield { input, bytes: Buffer.concat(parts), ...(!held.is_alone && { cutAs: held.format }) };
      }
    }
  }

  /** What a harvest noted of how it lifted the document is no longer true. */
  private invalidate(location: string): void {
    this.store.writer.finishDocument(location, null);
    this.statements.forgetMethod.run([this.source]);
  }

  private write(name: string, results: (PreparedRecord | Failure)[]): HarvestedRecord[] {
    const { source, store } = this;
    const group = this.waiting.get(name) as Group;
    this.waiting.delete(name);
    const { location: input } = group;
    const own = matched(group, results);
    return group.records.map(({ held, packed }, index) => {
      const { iri, document, position, identifier, format } = held;
      const result = own[index] ?? { error: 'its original no longer yields it' };
      if ('error' in result) return { ...failed(source, input, result.error), id: identifier, from: format };
      const record = { ...result, isAlone: held.is_alone === 1, original: { digest: held.original, packed } };
      const status = store.writer.putRecord(iri, document, position, record, store.log.runOf(source));
      if (status === 'changed') this.invalidate(input);
      const { id, from, findings, unmapped } = result;
      return { source, input, id, from, iri, status, findings, unmapped };
    });
  }
}

/** Each source is lifted as it was harvested, with its own format or mapping. A record that fails stays as it is. */
export async function* relift(store: Workplace, names: readonly string[] | undefined): AsyncGenerator<HarvestedRecord> {
  const chosen = names && new Set(names.map((name) => store.sources.named(name)));
  const preparers = new Map<string, Preparer>();
  try {
    for (const source of store.sources.all().filter(({ location }) => chosen?.has(location) ?? true)) {
      let key;
      try {
        const { from, mapping } = store.sources.optionsOf(source);
        const options: SourceOptions = { from, mapping };
        key = JSON.stringify(options);
        if (!preparers.has(key)) preparers.set(key, new Preparer(options));
      } catch (error) {
        yield* cannotRun(store, source.location, 'relift', error);
        continue;
      }
      yield* new Relift(store, source.location).run(preparers.get(key) as Preparer);
    }
  } finally {
    await Promise.all([...preparers.values()].map((preparer) => preparer.close()));
  }
}
