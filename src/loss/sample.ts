import { compareText } from '../compare.js';
import { RECORDS_PER_BATCH } from '../formats/split.js';
import { Lifter } from '../lift/lift.js';
import { append } from '../memo.js';
import { type Failure, type SourceOptions, isFailure, liftBatch } from '../pipeline/lifting.js';
import type { Piece } from '../pipeline/pieces.js';

/** A piece of an input, and which of its records count. The default is all. */
export interface Share {
  readonly piece: Piece;
  readonly only?: readonly number[];
}

export interface Candidate {
  readonly format: string;
  readonly iri: string;
}

/** Keeps of each format the records whose IRIs sort first. An IRI is a hash, so the choice is even and repeatable. */
export class Sample<Item extends Candidate> {
  private readonly byFormat = new Map<string, Item[]>();

  constructor(private readonly size: number) {}

  offer(item: Item): void {
    append(this.byFormat, item.format, item);
    const items = this.byFormat.get(item.format) as Item[];
    if (items.length >= this.size * 2) this.trim(items);
  }

  chosen(): Item[] {
    const formats = [...this.byFormat].sort(([a], [b]) => compareText(a, b));
    return formats.flatMap(([, items]) => this.trim(items));
  }

  private trim(items: Item[]): Item[] {
    items.sort((a, b) => compareText(a.iri, b.iri)).splice(this.size);
    return items;
  }
}

/** Tells for each piece of a batch what records it has. */
export function surveyor(options: SourceOptions): (batch: Piece[]) => Promise<(Candidate | Failure)[][]> {
  const lifter = new Lifter(options);
  return async (batch) => {
    const found: (Candidate | Failure)[][] = [];
    for (const piece of batch) {
      const items = await liftBatch([piece], lifter);
      found.push(items.map((item) => (isFailure(item) ? item : { format: item.from, iri: item.iri })));
    }
    return found;
  };
}

/** The chosen records in batches, with each piece in one of them, so that it is read only once more. */
export function* sharesOf(chosen: readonly { piece: Piece; index: number }[]): Generator<Share[]> {
  const byPiece = new Map<Piece, number[]>();
  for (const { piece, index } of chosen) append(byPiece, piece, index);
  let batch: Share[] = [];
  let records = 0;
  for (const [piece, only] of byPiece) {
    batch.push({ piece, only });
    records += only.length;
    if (records < RECORDS_PER_BATCH) continue;
    yield batch;
    [batch, records] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
