import type { EngineClient } from './client.js';
import { allRows, revisionsIn, term } from './ledger.js';
import { Outbox } from './outbox.js';
import { Refusal } from './transport.js';
import { EngineWriter, type Item, type Parcel } from './writer.js';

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

function* slices<T>(items: readonly T[], sizeOf: (item: T) => number = () => 0): Generator<T[]> {
  let slice: T[] = [];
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

const sizeOf = ({ graphs }: Parcel): number => [...graphs.values()].reduce((sum, { length }) => sum + length, 0);

/** One item that the engine will not take does not hold up the others. */
async function* write(writer: EngineWriter, parcels: readonly Parcel[]): AsyncGenerator<PushedRecord> {
  for (const slice of slices(parcels, sizeOf)) {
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

/** Brings an engine into step with a store. It keeps no state of its own, but asks the engine what it has. */
export async function* push(directory: string, client: EngineClient): AsyncGenerator<PushedRecord> {
  const outbox = new Outbox(directory);
  try {
    await revisionsIn(client);
    const writer = new EngineWriter(client, outbox.store);
    await writer.open();
    const records = await outbox.records();
    const due = new Map([...records, ...outbox.others].map((item): [string, Item] => [item.iri, item]));
    const gone: string[] = [];
    const moved: Item[] = [];
    const own = `?item ${term('store')} <${outbox.store}> OPTIONAL { ?item ${term('key')} ?key } OPTIONAL { ?item ${term('listing')} ?listing }`;
    for await (const { item: iri = '', key, listing } of allRows(client, own)) {
      const item = due.get(iri);
      if (!item) gone.push(iri);
      if (!item || item.key !== key) continue;
      due.delete(iri);
      if (item.listing !== listing) moved.push(item);
      if (isRecord(iri)) yield { iri, status: 'unchanged' };
    }
    // These go first, since a record that has become restricted is among them.
    for (const iris of slices(gone)) {
      await writer.remove(iris);
      for (const iri of iris.filter(isRecord)) yield { iri, status: 'deleted' };
    }
    for (const items of slices(moved)) await writer.relist(items);
    yield* write(
      writer,
      outbox.others.filter(({ iri }) => due.has(iri)),
    );
    for (const iris of slices([...due.keys()].filter(isRecord))) yield* write(writer, await outbox.parcels(iris));
    await writer.close(await outbox.history());
    for (const iri of outbox.withheld()) yield { iri, status: 'withheld' };
  } finally {
    await outbox.close();
  }
}
