import { Store as Oxigraph, namedNode } from 'oxigraph';
import { CrossliftError } from '../errors.js';
import { once } from '../memo.js';
import { formatTriples } from '../rdf/ntriples.js';
import type { Triple } from '../rdf/terms.js';
import type { Finding } from '../report.js';
import { ConceptLinker, VOCABULARIES_GRAPH, skosTriples, storedVocabularies } from './concepts.js';
import { type Connection, pragma } from './database.js';
import { listRuns, publicRun } from './history.js';
import { expandStatements } from './packing.js';
import { PortionReader } from './portion-reader.js';
import { type Portion, portionsFor, sizeOf } from './portions.js';
import { isPublicPredicate, publicFindings, publicLocation, restrictedRecords } from './public-view.js';
import { type Needs, needsOf } from './query-needs.js';
import type { Question } from './query-worker.js';
import { RECORD_FACTS, type RecordFacts, runQuads, sideGraphs } from './side-graphs.js';

/** Oxigraph's build for Node runs out of memory near 14 million. */
export const MAX_STATEMENTS = 12_000_000;
const LOAD_CHUNK = 500_000;

type Memory = Oxigraph & { free(): void };

interface Loaded {
  /** The names of portions, by where their statements are. */
  readonly inDefault: Set<string>;
  readonly inNamed: Set<string>;
  hasSideGraphs?: boolean;
  statements: number;
  vocabularies?: { linker: ConceptLinker; skos: Triple[] };
}

const nothingLoaded = (): Loaded => ({ inDefault: new Set(), inNamed: new Set(), statements: 0 });

const nameOf = ({ predicate, type, after }: Portion): string =>
  type ? `${predicate} a ${type}` : after ? `${after} / ${predicate}` : predicate;

const publicFacts = (facts: RecordFacts): RecordFacts => ({
  ...facts,
  location: publicLocation(facts.location),
  findings: JSON.stringify(publicFindings(JSON.parse(facts.findings) as Finding[])),
});

export function queryMemory(memory: Oxigraph, sparql: string, mediaType: string, question: Partial<Question>): string {
  const { defaultGraphs = [], namedGraphs = [] } = question;
  const dataset =
    defaultGraphs.length + namedGraphs.length > 0
      ? { default_graph: defaultGraphs.map(namedNode), named_graphs: namedGraphs.map(namedNode) }
      : undefined;
  return memory.query(sparql, { results_format: mediaType, ...dataset }) as string;
}

/** Answers queries from Oxigraph, into which it loads from SQLite only the predicates that they can touch. */
export class QueryEngine {
  private memory = new Oxigraph() as Memory;
  private loaded = nothingLoaded();
  private dataVersion: number | undefined;

  constructor(
    private readonly database: Connection,
    private readonly isPublic: boolean,
  ) {}

  /** Oxigraph, with all that the query can touch. */
  memoryFor(sparql: string, { loading }: Partial<Question>, withGraphs = false): Oxigraph {
    const needs = needsOf(sparql, withGraphs);
    this.database.exec('BEGIN');
    try {
      loading?.fill(1);
      this.load(needs);
    } finally {
      loading?.fill(0);
      this.database.exec('COMMIT');
    }
    return this.memory;
  }

  private forget(): void {
    this.memory.free();
    this.memory = new Oxigraph() as Memory;
    this.loaded = nothingLoaded();
  }

  private load(needs: Needs): void {
    const { namedGraphs } = needs;
    const wanted = portionsFor(this.database, needs).filter(
      ({ predicate }) => !this.isPublic || isPublicPredicate(predicate),
    );
    const aside = needs.sideGraphs ? sizeOf(this.database, 'side') : 0;
    const needed = wanted.reduce((sum, { size }) => sum + size, 0) * (namedGraphs ? 2 : 1) + aside;
    if (needed > MAX_STATEMENTS) {
      throw new CrossliftError(
        `the query needs ${needed.toLocaleString('en-US')} statements in memory, and the embedded engine holds ${MAX_STATEMENTS.toLocaleString('en-US')}. ` +
          'Name its predicates, or move to a SPARQL server with: crosslift push --engine URL',
      );
    }
    const version = pragma(this.database, 'data_version');
    if (version !== (this.dataVersion ?? version) || this.loaded.statements + needed > MAX_STATEMENTS) this.forget();
    this.dataVersion = version;

    const hidden = this.isPublic ? restrictedRecords(this.database) : new Set();
    const { inDefault, inNamed } = this.loaded;
    if (needs.sideGraphs && !this.loaded.hasSideGraphs) {
      this.loadRows(listRuns(this.database), (run) => runQuads(this.isPublic ? publicRun(run) : run));
      this.loadRows(this.database.prepare(RECORD_FACTS).iterate([]) as Iterable<RecordFacts>, (facts) =>
        hidden.has(facts.iri) ? '' : sideGraphs(this.isPublic ? publicFacts(facts) : facts),
      );
      this.loaded.hasSideGraphs = true;
      this.loaded.statements += aside;
    }
    // The default graph is a copy of the records' graphs, since a union of thousands of graphs is slow to match.
    const { linker, skos } = (this.loaded.vocabularies ??= this.readVocabularies());
    const reader = once(() => new PortionReader(this.database, linker));
    for (const done of namedGraphs ? [inDefault, inNamed] : [inDefault]) {
      for (const portion of wanted.filter((one) => !done.has(one.predicate) && !done.has(nameOf(one)))) {
        const { predicate, size } = portion;
        this.loadRows(reader().read(portion), ({ iri, body }) =>
          hidden.has(iri) ? '' : expandStatements({ predicate, body }, iri, done === inNamed),
        );
        const ofVocabularies = skos.filter((triple) => triple.predicate === predicate);
        this.loadRows([ofVocabularies], (triples) =>
          formatTriples(triples, done === inNamed ? VOCABULARIES_GRAPH : undefined),
        );
        done.add(nameOf(portion));
        this.loaded.statements += size;
      }
    }
  }

  private readVocabularies(): NonNullable<Loaded['vocabularies']> {
    const vocabularies = storedVocabularies(this.database);
    return { linker: new ConceptLinker(vocabularies), skos: vocabularies.flatMap(skosTriples) };
  }

  private loadRows<Row>(rows: Iterable<Row>, quadsOf: (row: Row) => string): void {
    let text = '';
    const flush = (): void => {
      this.memory.load(Buffer.from(text), { format: 'application/n-quads', no_transaction: true, lenient: true });
      text = '';
    };
    for (const row of rows) if ((text += quadsOf(row)).length > LOAD_CHUNK) flush();
    flush();
  }
}
