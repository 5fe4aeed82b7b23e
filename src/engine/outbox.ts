// What a store has for an engine. An engine is an endpoint, so that is the store's public view.
import { setImmediate } from 'node:timers/promises';
import { digest } from '../hub/triples.js';
import { formatTriples } from '../rdf/ntriples.js';
import { ConceptLinker, LABEL, VOCABULARIES_GRAPH, skosTriples, storedVocabularies } from '../store/concepts.js';
import { type Connection, openDatabase, prepareAll } from '../store/database.js';
import { listRuns, publicRun } from '../store/history.js';
import type { HeldRecord, Listing } from '../store/holdings.js';
import { LocalHoldings } from '../store/local-holdings.js';
import { expandStatements } from '../store/packing.js';
import { restrictedRecords } from '../store/public-view.js';
import { RECORD_FACTS, type RecordFacts, runQuads, sideGraphs } from '../store/side-graphs.js';
import { schemeIri } from '../vocabularies/concept.js';
import { packRecord } from './packed-record.js';
import type { Item, Parcel } from './writer.js';

function byGraph(quads: string): Map<string, string> {
  const graphs = new Map<string, string>();
  for (const line of quads.split('\n').filter(Boolean)) {
    const cut = line.lastIndexOf(' <');
    const graph = line.slice(cut + 2, -'> .'.length);
    graphs.set(graph, `${graphs.get(graph) ?? ''}${line.slice(0, cut)} .\n`);
  }
  return graphs;
}

const SQL = {
  facts: `${RECORD_FACTS} WHERE records.iri = ?`,
  tickOff: 'INSERT OR IGNORE INTO ticked_off VALUES (?)',
  isTickedOff: 'SELECT 1 FROM ticked_off WHERE iri = ?',
  due: 'SELECT id, iri FROM records WHERE id > ? AND iri NOT IN ticked_off ORDER BY id LIMIT ?',
};
const RECORDS_A_TURN = 10;

/** It holds no list of the records, so its memory is the same for a store of any size. */
export class Outbox {
  readonly store: string;
  /** Vocabularies and runs, which are few enough to be held whole. */
  private readonly others: Parcel[];
  private readonly database: Connection;
  private readonly holdings: LocalHoldings;
  private readonly linker: ConceptLinker;
  private readonly statements: Record<keyof typeof SQL, ReturnType<Connection['prepare']>>;

  constructor(directory: string) {
    this.database = openDatabase(directory, false);
    this.holdings = new LocalHoldings(directory);
    const [[id]] = this.database.prepare("SELECT value FROM settings WHERE key = 'store-id'").raw().all() as [[string]];
    this.store = `urn:crosslift:store:${id}`;
    const vocabularies = storedVocabularies(this.database);
    this.linker = new ConceptLinker(vocabularies);
    this.others = vocabularies.map((vocabulary) => {
      const triples = formatTriples(skosTriples(vocabulary));
      return {
        iri: schemeIri(vocabulary.scheme),
        key: digest(triples),
        graphs: new Map([[VOCABULARIES_GRAPH, triples]]),
      };
    });
    for (const run of listRuns(this.database)) {
      const quads = runQuads(publicRun(run));
      this.others.push({ iri: run.iri, key: digest(quads), graphs: byGraph(quads) });
    }
    this.database.exec('PRAGMA temp_store = FILE; CREATE TEMP TABLE ticked_off (iri TEXT PRIMARY KEY) WITHOUT ROWID');
    this.statements = prepareAll(this.database, SQL);
  }

  private itemOf({ iri, key, source, format, place }: Listing): Item {
    return { iri, key: key + this.linker.key, listing: JSON.stringify({ key, source, format, place }) };
  }

  /** Nothing if the store does not have it, or not for the public. */
  item(iri: string): Item | undefined {
    const listing = this.holdings.listing(iri);
    return listing ? this.itemOf(listing) : this.others.find((other) => other.iri === iri);
  }

  /** Notes that the engine has the item as it is. */
  tickOff(iri: string): void {
    this.statements.tickOff.run([iri]);
  }

  dueOthers(): Parcel[] {
    return this.others.filter(({ iri }) => !this.statements.isTickedOff.get([iri]));
  }

  *dueRecords(atOnce: number): Generator<string[]> {
    for (let after = 0; ;) {
      const rows = this.statements.due.all([after, atOnce]) as { id: number; iri: string }[];
      if (rows.length === 0) return;
      yield rows.map(({ iri }) => iri);
      after = (rows.at(-1) as { id: number }).id;
    }
  }

  withheld(): Set<string> {
    return restrictedRecords(this.database);
  }

  private parcelOf(record: HeldRecord): Parcel {
    const { iri, statements, input, storedAt, findings } = record;
    const links = this.linker.linksOf(statements.find(({ predicate }) => predicate === LABEL)?.body ?? '');
    const run = (this.statements.facts.get([iri]) as RecordFacts | undefined)?.run ?? null;
    const graphs = byGraph(
      sideGraphs({ iri, run, location: input, stored_at: storedAt, findings: JSON.stringify(findings) }),
    );
    graphs.set(iri, [...statements, links].map((group) => expandStatements(group, iri)).join(''));
    return { ...this.itemOf(record), graphs, packed: packRecord(record) };
  }

  /** It works in short turns, so that a write which is under way is not kept waiting. */
  async parcels(iris: readonly string[]): Promise<Parcel[]> {
    const parcels: Parcel[] = [];
    for (let start = 0; start < iris.length; start += RECORDS_A_TURN) {
      const records = await this.holdings.records(iris.slice(start, start + RECORDS_A_TURN));
      parcels.push(...records.map((record) => this.parcelOf(record)));
      await setImmediate();
    }
    return parcels;
  }

  async history(): Promise<string> {
    return JSON.stringify(await this.holdings.history());
  }

  async close(): Promise<void> {
    await this.holdings.close();
    this.database.close();
  }
}
