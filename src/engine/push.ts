import { ahead } from '../pipeline/ahead.js';
import type { EngineClient } from './client.js';
import { allRows, revisionsIn, term } from './ledger.js';
import { Outbox } from './outbox.js';
import { Refusal } from './transport.js';
import { EngineWriter, type Item, type Parcel, WRITES_AT_ONCE } from './writer.js';

/** What a push did with one record, or with a vocabulary that failed. */
export interface PushedRecord {
  iri: string;
  /** `withheld` is for a record of restricted visibility, which stays in the store alone. */
  status: 'written' | 'unchanged' | 'deleted' | 'withheld' | 'failed';
  error?: string;
}

const ITEMS_A_WRITE = 100;
const CHARACTERS_A_WRITE = 4_000_000;
const isRecord = (iri: string): boolean => iri.startsWith('urn:crosslift:record:');

const sizeOf = ({ graphs }: Parcel): number => [...graphs.values()].reduce((sum, { length }) => sum + length, 0);

function* slices(items: readonly Parcel[]): Generator<Parcel[]> {
  let slice: Parcel[] = [];
  let size = 0;
  for (const item of items) {
    slice.push(item);
    size += sizeOf(item);
    if (slice.length < ITEMS_A_WRITE && size < CHARACTERS_A_WRITE) continue;
    yield slice;
    [slice, size] = [[], 0];
  }
  if (slice.length > 0) yield slice;
}

/** One item that the engine will not take does not hold up the others. */
async function* write(writer: EngineWriter, parcels: readonly Parcel[]): AsyncGenerator<PushedRecord> {
  for (const slice of slices(parcels)) {
    try {
      await writer.write(slice);
      for (const { iri } of slice) if (isRecord(iri)) yield { iri, status: 'written' };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (slice.length === 1) yield { iri: slice[0]?.iri ?? '', status: 'failed', error: error.message };
      else
        for (const half of [slice.slice(0, slice.length >> 1), slice.slice(slice.length >> 1)])
          yield* write(writer, half);
    }
  }
}

/** One batch is packed while the engine takes another. */
async function* writeRecords(outbox: Outbox, writer: EngineWriter): AsyncGenerator<PushedRecord> {
  const underWay = new Set<Promise<unknown>>();
  const send = async (iris: string[]): Promise<PushedRecord[]> => {
    const results: PushedRecord[] = [];
    for await (const result of write(writer, await outbox.parcels(iris))) results.push(result);
    return results;
  };
  const start = (iris: string[]): Promise<PushedRecord[]> => {
    const sending = send(iris).finally(() => underWay.delete(sending));
    underWay.add(sending);
    return sending;
  };
  try {
    for await (const results of ahead(outbox.dueRecords(ITEMS_A_WRITE), WRITES_AT_ONCE, start)) yield* results;
  } finally {
    // A late write could land among those of the next push.
    await Promise.allSettled(underWay);
  }
}

/** Goes through what the engine has from this store: it removes what is gone, and ticks off what is up to date. */
async function* review(outbox: Outbox, client: EngineClient, writer: EngineWriter): AsyncGenerator<PushedRecord> {
  const gone: string[] = [];
  const moved: Item[] = [];
  async function* settle(): AsyncGenerator<PushedRecord> {
    if (gone.length > 0) await writer.remove(gone);
    for (const iri of gone.splice(0).filter(isRecord)) yield { iri, status: 'deleted' };
    if (moved.length > 0) await writer.relist(moved.splice(0));
  }
  const details = `OPTIONAL { ?item ${term('key')} ?key } OPTIONAL { ?item ${term('listing')} ?listing }`;
  for await (const row of allRows(client, `?item ${term('store')} <${outbox.store}> ${details}`)) {
    const { item: iri = '', key, listing } = row;
    const item = outbox.item(iri);
    if (!item) gone.push(iri);
    else if (item.key === key) {
      outbox.tickOff(iri);
      if (item.listing !== listing) moved.push(item);
      if (isRecord(iri)) yield { iri, status: 'unchanged' };
    }
    if (gone.length + moved.length >= ITEMS_A_WRITE) yield* settle();
  }
  yield* settle();
}

/** Brings an engine into step with a store. It keeps no state of its own, but asks the engine what it has. */
export async function* push(directory: string, client: EngineClient): AsyncGenerator<PushedRecord> {
  const outbox = new Outbox(directory);
  try {
    await revisionsIn(client);
    const writer = new EngineWriter(client, outbox.store);
    await writer.open();
    // Deletions go first, since a record that has become restricted is among them.
    yield* review(outbox, client, writer);
    yield* write(writer, outbox.dueOthers());
    yield* writeRecords(outbox, writer);
    await writer.close(await outbox.history());
    for (const iri of outbox.withheld()) yield { iri, status: 'withheld' };
  } finally {
    await outbox.close();
  }
}
