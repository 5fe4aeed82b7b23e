import { InputError } from '../errors.js';
import type { ReadOptions } from '../formats/documents.js';
import { formatNamed } from '../formats/registry.js';
import { layoutOf } from '../formats/split-layout.js';
import { type Slice, sliceTables } from '../formats/split.js';
import { readTables } from '../formats/tables.js';
import { decodeMarkup } from '../syntax/code-page.js';
import { sniff, sniffBinary } from '../syntax/sniff.js';
import { type Piece, bytesOf } from './pieces.js';

/** A larger piece is one record, or a document that cannot be cut. */
const LARGEST_CUT = 8 * 2 ** 20;

async function* recordsIn(piece: Piece, options: ReadOptions): AsyncGenerator<Slice> {
  const { slice } = piece;
  if (slice?.tables) return yield* sliceTables(slice.tables, 1);
  const bytes = bytesOf(piece);
  if (!bytes || slice?.place || piece.cutAs || bytes.length > LARGEST_CUT) return;
  const text = sniffBinary(bytes) ? '' : (await decodeMarkup(bytes)).text;
  const syntax = sniff(text);
  const tables = syntax ? undefined : await readTables(bytes, options);
  if (tables) return yield* sliceTables(tables, 1);
  const layout = await layoutOf(text, syntax, slice?.from ? { from: formatNamed(slice.from) } : options);
  if (typeof layout !== 'function') return;
  // The lines of a slice are not those of its file.
  for await (const { place, ...single } of layout([text])) yield slice || !place ? single : { ...single, place };
}

/** A piece for each of a piece's records, so that one that does harm can be kept from the others. */
export async function singlesOf(piece: Piece, options: ReadOptions): Promise<Piece[]> {
  const { input } = piece;
  const singles: Piece[] = [];
  try {
    for await (const slice of recordsIn(piece, options)) singles.push({ input, slice });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    singles.push({ input, error: error.message });
  }
  return singles.length > 1 ? singles : [piece];
}
