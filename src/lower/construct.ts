import { Store } from 'oxigraph';
import { listAssets, readAsset } from '../assets.js';
import { CrossliftError, causeOf } from '../errors.js';
import { memoize } from '../memo.js';
import { Graph } from '../rdf/graph.js';
import { formatTriples, parseTriples } from '../rdf/ntriples.js';
import { withPrefixes } from '../rdf/prefixes.js';
import { type Triple, XSD } from '../rdf/terms.js';

export interface Query {
  readonly file: string;
  readonly sparql: string;
}

const N_TRIPLES = 'application/n-triples';

// Oxigraph respells the values of these types (`00:00:00.000Z` becomes `00:00:00Z`), so it sees them under other names.
const MASK = 'urn:crosslift:as-written#';
const RESPELLED = new RegExp(`\\^\\^<${XSD}(dateTime|duration)>(?= \\.$)`, 'gm');
const MASKED = new RegExp(`\\^\\^<${MASK}(?=\\w+> \\.$)`, 'gm');

const queriesIn = memoize((folder: string): Query[] =>
  listAssets(`queries/lower/${folder}`, '.rq').map((file) => ({
    file,
    sparql: withPrefixes(readAsset(file).replace(/\bxsd:(dateTime|duration)\b/g, `<${MASK}$1>`)),
  })),
);

/** The queries in the given folders of `queries/lower/`. Each may use the known prefixes without declaring them. */
export function readQueries(folders: readonly string[]): Query[] {
  return folders.flatMap(queriesIn);
}

/** A store and its queries take at least this many bytes for each byte of the data. */
const GROWTH = 6;
const MOST_RESERVED = 2 ** 29;
let reserved = 2 ** 22;

/**
 * Oxigraph's memory grows in small steps, and each makes V8 collect all its garbage, which doubles the time of a large record.
 * So it is grown at once, by loading zeros: they are copied in, refused at the first byte, and freed.
 */
function reserveMemory(store: Store, size: number): void {
  const bytes = Math.min(size * GROWTH, MOST_RESERVED);
  if (bytes < 2 * reserved) return;
  reserved = bytes;
  try {
    store.load(new Uint8Array(bytes), { format: N_TRIPLES });
  } catch {
    // The refusal is the plan.
  }
}

/** A record as `construct` takes it. Bytes cost the garbage collector nothing while the others are made. */
export function encodeRecord(triples: readonly Triple[]): Uint8Array {
  return Buffer.from(formatTriples(triples).replace(RESPELLED, `^^<${MASK}$1>`));
}

/**
 * Runs each query once over all the records, which costs a fraction of running it for each.
 * Their nodes have different IRIs, so no record's results reach another's.
 */
export function construct(queries: readonly Query[], records: readonly Uint8Array[]): Graph {
  const store = new Store() as Store & { free(): void };
  try {
    const data = Buffer.concat(records);
    reserveMemory(store, data.length);
    store.load(data, { format: N_TRIPLES, no_transaction: true, lenient: true });
    const graph = new Graph();
    for (const { file, sparql } of queries) {
      let result: string;
      try {
        result = store.query(sparql, { results_format: N_TRIPLES }) as string;
      } catch (error) {
        throw new CrossliftError(`${file}: ${causeOf(error)}`, { cause: error });
      }
      for (const triple of parseTriples(result.replace(MASKED, `^^<${XSD}`))) graph.add(triple);
    }
    return graph;
  } finally {
    store.free();
  }
}
