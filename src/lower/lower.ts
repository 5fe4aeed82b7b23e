import { CrossliftError, InputError } from '../errors.js';
import { readDocument } from '../formats/documents.js';
import { type Fact, factsIn, factsOf } from '../hub/facts.js';
import type { HubRecord, LiftNote } from '../hub/node.js';
import { namedNodes, nodeIri, triplesOf } from '../hub/triples.js';
import { Lifter } from '../lift/lift.js';
import { once } from '../memo.js';
import type { Graph } from '../rdf/graph.js';
import type { Refusal } from './attempt.js';
import type { Part } from './binding.js';
import { construct, encodeRecord, readQueries } from './construct.js';
import { type Echo, echoIn, unliftedEcho } from './echo.js';
import { Fitter } from './fit.js';
import { type FitNote, setKeysOf } from './fitted.js';
import { HubOrder } from './hub-order.js';
import { measureLoss } from './loss.js';
import { SettingOrigin, type Settings, applySettings, settingTexts } from './settings.js';
import type { Layout, Target } from './target.js';

export interface Liftable {
  readonly hub: HubRecord;
  readonly id: string;
  readonly iri: string;
}

export interface Lowered {
  /** Present when the record is to join others in one document. */
  readonly part: Part | undefined;
  /** The record as a whole document. */
  readonly text: string;
  /** What the target lost of the hub, and where the values of `--set` went. */
  readonly losses: LiftNote[];
  readonly fitNotes: FitNote[];
}

/** The `--set` keys that would fill the field of a note. */
export function remediesFor({ trail }: FitNote): string[] {
  return trail.map(setKeysOf).findLast((keys) => keys.length > 0) ?? [];
}

/** The language of the first title, then no language, that of the record, that of the data, and English. */
function preferredLanguages({ record, dataset }: HubRecord): (string | undefined)[] {
  const primary = record.value('cl:primaryLanguage');
  return [primary, undefined, record.value('schema:inLanguage'), dataset.value('schema:inLanguage'), 'en'].map((tag) =>
    tag?.toLowerCase(),
  );
}

/** Writes records in one target format, and measures what each lost. */
export class Lowerer {
  private readonly queries = once(() => readQueries(this.target.layout?.queries ?? []));
  private readonly lifter = new Lifter();

  constructor(
    readonly target: Target,
    private readonly settings: Settings = {},
    /** Reading the output back is wasted where no one sees the report. */
    private readonly measuresLoss = true,
  ) {}

  /** The records share the calls to Oxigraph, and nothing else. Settings are put into each record's hub. */
  async lower(records: readonly Liftable[], asParts = false): Promise<Lowered[]> {
    const { layout } = this.target;
    for (const { hub, id } of records) applySettings(hub, this.settings, id);
    const kept = (lowered: Lowered): Lowered => (asParts ? lowered : { ...lowered, part: undefined });
    if (!layout) return records.map((record) => kept(this.asHub(record)));
    const baseOf = (slot: number): string => `urn:slot:${slot}`;
    const graph = construct(
      this.queries(),
      records.map(({ hub }, slot) => encodeRecord(triplesOf(hub, baseOf(slot)))),
    );
    const lowered: Lowered[] = [];
    for (const [slot, record] of records.entries()) {
      lowered.push(kept(await this.write(record, layout, graph, baseOf(slot))));
    }
    return lowered;
  }

  private asHub({ hub, iri }: Liftable): Lowered {
    const part: Part = { kind: 'hub', iri, triples: triplesOf(hub, iri) };
    const settings = new Map<SettingOrigin, Fact>();
    for (const fact of Object.keys(this.settings).length > 0 ? factsOf(hub) : []) {
      for (const origin of fact.leaf.origins)
        if (origin instanceof SettingOrigin && !settings.has(origin)) settings.set(origin, fact);
    }
    const losses = [...settings].map(([{ text, path }, { chain }]): LiftNote => ({
      kind: 'filled',
      path: chain.replace(/^dataset/, ''),
      value: text,
      message: `from ${path}`,
    }));
    return { part, text: this.target.binding.single(part), losses, fitNotes: [] };
  }

  private async write({ hub, id, iri }: Liftable, layout: Layout, graph: Graph, base: string): Promise<Lowered> {
    const nodes = namedNodes(hub);
    const facts = factsIn(nodes);
    const given = facts.map(({ leaf }) => leaf).filter(({ origins }) => origins[0] instanceof SettingOrigin);
    const refusals = new Map<string, Refusal>();
    const fitter = new Fitter({
      graph,
      order: new HubOrder(
        base,
        nodes.map(({ name }) => name),
        facts,
        preferredLanguages(hub),
      ),
      appliedKeys: new Set(given.map(({ origins }) => (origins[0] as SettingOrigin).key)),
      appliedValues: new Set(given.map(({ term }) => term.value)),
      settingTexts: (key) => settingTexts(this.settings, key, id),
      refusals,
    });
    const { fitted, notes } = fitter.fit(nodeIri(base, 'dataset'), layout.root);
    const part = layout.partOf(fitted, iri);
    const text = this.target.binding.single(part);
    const losses = this.measuresLoss ? measureLoss(facts, await this.echoOf(text), refusals) : [];
    return { part, text, losses, fitNotes: notes };
  }

  private async echoOf(text: string): Promise<Echo> {
    const { records, error } = await readDocument(text, { from: this.target.format, isOwnOutput: true });
    const [record] = records;
    if (!record)
      throw new CrossliftError(`the ${this.target.format.name} output could not be read back: ${error?.message}`);
    try {
      return echoIn(this.lifter.lift(record));
    } catch (failure) {
      if (failure instanceof InputError) return unliftedEcho(record.tree);
      throw failure;
    }
  }
}
