// What a store has for an engine. An engine is an endpoint, so that is the store's public view.
import { digest } from '../hub/triples.js';
import { formatTriples } from '../rdf/ntriples.js';
import { ConceptLinker, LABEL, VOCABULARIES_GRAPH, skosTriples, storedVocabularies } from '../store/concepts.js';
import { type Connection, openDatabase } from '../store/database.js';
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

export class Outbox {
  readonly store: string;
  /** Vocabularies and runs, which are few enough to be held whole. */
  readonly others: Parcel[];
  private readonly database: Connection;
  private readonly holdings: LocalHoldings;
  private readonly linker: ConceptLinker;
  private readonly facts: ReturnType<Connection['prepare']>;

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
    this.facts = this.database.prepare(`${RECORD_FACTS} WHERE records.iri = ?`);
  }

  private itemOf({ iri, key, source, format, place }: Listing): Item {
    return { iri, key: key + this.linker.key, listing: JSON.stringify({ key, source, format, place }) };
  }

  async records(): Promise<Item[]> {
    return (await this.holdings.list()).map((listing) => this.itemOf(listing));
  }

  withheld(): Set<string> {
    return restrictedRecords(this.database);
  }

  private parcelOf(record: HeldRecord): Parcel {
    const { iri, statements, input, storedAt, findings } = record;
    const links = this.linker.linksOf(statements.find(({ predicate }) => predicate === LABEL)?.body ?? '');
    const run = (this.facts.all([iri]) as RecordFacts[])[0]?.run ?? null;
    const graphs = byGraph(
      sideGraphs({ iri, run, location: input, stored_at: storedAt, findings: JSON.stringify(findings) }),
    );
    graphs.set(iri, [...statements, links].map((group) => expandStatements(group, iri)).join(''));
    return { ...this.itemOf(record), graphs, packed: packRecord(record) };
  }

  async parcels(iris: readonly string[]): Promise<Parcel[]> {
    return (await this.holdings.records(iris)).map((record) => this.parcelOf(record));
  }

  async history(): Promise<string> {
    return JSON.stringify(await this.holdings.history());
  }

  async close(): Promise<void> {
    await this.holdings.close();
    this.database.close();
  }
}
