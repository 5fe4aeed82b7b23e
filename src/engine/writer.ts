// Each step may be repeated, and an item has its key only once all of it is in. So the next push mends any interruption.
import { randomUUID } from 'node:crypto';
import pLimit from 'p-limit';
import { VOCABULARIES_GRAPH } from '../store/concepts.js';
import { FINDINGS_GRAPH, PROVENANCE_GRAPH } from '../store/side-graphs.js';
import type { EngineClient } from './client.js';
import { LEDGER_FORMAT, LEDGER_GRAPH, among, inLedger, term, valuesOf } from './ledger.js';
import { type Graphs, Loader } from './loader.js';

/** A record, a run or a vocabulary, as far as is needed to tell whether the engine has it. */
export interface Item {
  readonly iri: string;
  readonly key: string;
  /** For a record: what lists it, which may change while it stays the same. */
  readonly listing?: string | undefined;
}

export interface Parcel extends Item {
  /** A record's own graph has its IRI. The others are shared with other items. */
  readonly graphs: Graphs;
  readonly packed?: string;
}

export const WRITES_AT_ONCE = 2;
const SHARED_GRAPHS = [FINDINGS_GRAPH, PROVENANCE_GRAPH, VOCABULARIES_GRAPH];

const statement = (subject: string, property: Parameters<typeof term>[0], text: string | undefined): string =>
  text === undefined ? '' : `<${subject}> ${term(property)} ${JSON.stringify(text)} .\n`;

const forget = (iris: readonly string[], property: string): string =>
  `DELETE { ${inLedger(`?item ${property} ?o`)} } WHERE { ${among(iris)} ${inLedger(`?item ${property} ?o`)} }`;

/** Writes one store's items to an engine. */
export class EngineWriter {
  private hasUnionGraph = true;
  private readonly loader: Loader;
  private readonly writes = pLimit(1);
  /** Updates of one store touch the same statements, and would deadlock. */
  private readonly updates = pLimit(1);

  constructor(
    private readonly client: EngineClient,
    readonly store: string,
  ) {
    this.loader = new Loader(client);
  }

  /** Some engines take the union of their graphs for the default graph. The others are given a copy in it. */
  async open(): Promise<void> {
    await this.client.update([`INSERT DATA { ${inLedger(`<${this.store}> ${term('format')} ${LEDGER_FORMAT}`)} }`]);
    this.hasUnionGraph = (await this.client.someRows(`SELECT ?o { <${this.store}> ${term('format')} ?o }`)).length > 0;
    const sample = statement(this.store, 'revision', randomUUID());
    await this.loader.tryBulk(
      new Map([[LEDGER_GRAPH, sample]]),
      async () => (await this.client.someRows(`SELECT (1 AS ?found) { ${inLedger(sample)} }`)).length > 0,
    );
  }

  private update(operations: readonly string[]): Promise<void> {
    return this.updates(() => this.client.update(operations));
  }

  private erasure(iris: readonly string[]): string[] {
    const described = `${among(iris)} ${inLedger(`?item ${term('describes')} ?s`)}`;
    const ofDefaultGraph = [
      `DELETE { ?s ?p ?o } WHERE { ${among(iris)} GRAPH ?item { ?s ?p ?o } }`,
      `DELETE { ?s ?p ?o } WHERE { ${described} ?s ?p ?o }`,
    ];
    return [
      forget(iris, term('key')),
      ...(this.hasUnionGraph ? [] : ofDefaultGraph),
      ...SHARED_GRAPHS.map(
        (graph) => `DELETE { GRAPH <${graph}> { ?s ?p ?o } } WHERE { ${described} GRAPH <${graph}> { ?s ?p ?o } }`,
      ),
      ...iris.map((iri) => `DROP SILENT GRAPH <${iri}>`),
      forget(iris, term('describes')),
    ];
  }

  /** The last step of every write, by which readers know that there was one. */
  private revised(operations: readonly string[], statements: string): Promise<void> {
    return this.update([
      ...operations,
      forget([this.store], term('revision')),
      `INSERT DATA { ${inLedger(statements + statement(this.store, 'revision', randomUUID()))} }`,
    ]);
  }

  write(parcels: readonly Parcel[]): Promise<void> {
    return this.writes(() => this.writeNow(parcels));
  }

  private async writeNow(parcels: readonly Parcel[]): Promise<void> {
    const iris = parcels.map(({ iri }) => iri);
    const present = [...(await valuesOf(this.client, iris, 'store')).keys()];
    // Virtuoso parses a request on one core, so two are faster. But an erasure beside a load often deadlocks.
    this.writes.concurrency = this.loader.takesBulk && present.length === 0 ? WRITES_AT_ONCE : 1;
    if (present.length > 0) await this.update(this.erasure(present));

    let claims = '';
    const graphs = new Map<string, string>();
    const add = (graph: string, triples: string): void => void graphs.set(graph, (graphs.get(graph) ?? '') + triples);
    for (const { iri, graphs: own, packed } of parcels) {
      claims += `<${iri}> ${term('store')} <${this.store}> .\n`;
      // An older copy serves readers until the last step.
      if (!present.includes(iri)) add(LEDGER_GRAPH, statement(iri, 'packed', packed));
      for (const [graph, triples] of own) {
        add(graph, triples);
        if (!this.hasUnionGraph && (graph === iri || graph === VOCABULARIES_GRAPH)) add('', triples);
        if (graph !== iri)
          for (const subject of new Set(triples.match(/^<[^>]*>/gm)))
            claims += `<${iri}> ${term('describes')} ${subject} .\n`;
      }
    }
    // The claims go first, so that nothing is ever in the engine that a later push could not find.
    await this.loader.load(new Map([[LEDGER_GRAPH, claims]]));
    await this.loader.load(graphs);

    const otherClaim = `?item ${term('store')} ?o`;
    const outdated = [
      forget(present, term('listing')),
      forget(present, term('packed')),
      `DELETE { ${inLedger(otherClaim)} } WHERE { ${among(present)} ${inLedger(otherClaim)} FILTER(?o != <${this.store}>) }`,
    ];
    const entries = parcels.map(
      ({ iri, key, listing, packed }) =>
        statement(iri, 'packed', present.includes(iri) ? packed : undefined) +
        statement(iri, 'listing', listing) +
        statement(iri, 'key', key),
    );
    await this.revised(present.length > 0 ? outdated : [], entries.join(''));
  }

  relist(items: readonly Item[]): Promise<void> {
    const entries = items.map(({ iri, listing }) => statement(iri, 'listing', listing));
    return this.revised(
      [
        forget(
          items.map(({ iri }) => iri),
          term('listing'),
        ),
      ],
      entries.join(''),
    );
  }

  remove(iris: readonly string[]): Promise<void> {
    return this.revised([...this.erasure(iris), forget(iris, '?p')], '');
  }

  close(history: string): Promise<void> {
    return this.revised([forget([this.store], term('history'))], statement(this.store, 'history', history));
  }
}
