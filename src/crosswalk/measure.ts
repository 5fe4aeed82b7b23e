// The target's half of a table. Its queries cannot be read for their meaning, so they are run.
import { RECORDS_PER_BATCH } from '../formats/split.js';
import { WITHHELD, isRestricted } from '../hub/privacy.js';
import { recordId, recordIri } from '../hub/triples.js';
import { Lowerer } from '../lower/lower.js';
import type { Target } from '../lower/target.js';
import { append } from '../memo.js';
import { type Arrival, arrivalsOf } from './matching.js';
import { type Output, OutputReader } from './output.js';
import { type Specimen, pack } from './packing.js';
import type { Probe } from './probe.js';
import type { Source } from './source.js';

/** What became of a probe in the specimen that shows it. */
export interface Outcome {
  readonly specimen: Specimen;
  readonly arrivals: readonly (Arrival & { readonly condition?: string | undefined })[];
  /** Why the target wrote no record at all. */
  readonly refusal?: string;
}

/** Values that compete for a field win it one after another, a round each. */
const MOST_ROUNDS = 3;

export class Measurement {
  private readonly lowerer: Lowerer;
  private readonly reader: OutputReader;
  private readonly outcomes = new Map<Probe, Outcome>();
  /** For each probe, the probes beside it in each specimen that it was in. */
  private readonly trials = new Map<Probe, { specimen: Specimen; arrivals: Map<Probe, Arrival[]> }[]>();
  private defaults = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly target: Target,
  ) {
    this.lowerer = new Lowerer(target, {}, false);
    this.reader = new OutputReader(target.format);
  }

  private isWithheld({ hub }: Specimen): boolean {
    const { writer } = this.target.format;
    return writer?.syntax !== 'hub' && writer?.isPublished === true && isRestricted(hub);
  }

  private async outputsOf(specimens: readonly Specimen[]): Promise<Output[]> {
    const outputs: Output[] = [];
    for (let start = 0; start < specimens.length; start += RECORDS_PER_BATCH) {
      const batch = specimens.slice(start, start + RECORDS_PER_BATCH);
      const records = batch.map(({ hub }) => ({ hub, id: recordId(hub), iri: recordIri('trial') }));
      for (const { text } of await this.lowerer.lower(records)) outputs.push(await this.reader.read(text));
    }
    return outputs;
  }

  /** Sends the specimens through the target, and gives the probes that did not arrive. */
  private async round(specimens: readonly Specimen[], plain: readonly Specimen[] = []): Promise<Probe[]> {
    const outputs = await this.outputsOf([...specimens, ...plain]);
    for (const { places } of outputs.slice(specimens.length)) this.defaults = new Set(places.map(({ text }) => text));
    return specimens.flatMap((specimen, index) => {
      if (this.isWithheld(specimen)) {
        for (const probe of specimen.probes) this.outcomes.set(probe, { specimen, arrivals: [], refusal: WITHHELD });
        return [];
      }
      const output = outputs[index] as Output;
      const arrivals = new Map(specimen.probes.map((one) => [one, arrivalsOf(one, specimen, output, this.defaults)]));
      for (const [probe, found] of arrivals) {
        append(this.trials, probe, { specimen, arrivals });
        if (found.length > 0 || !this.outcomes.has(probe)) this.outcomes.set(probe, { specimen, arrivals: found });
      }
      return specimen.probes.filter((probe) => arrivals.get(probe)?.length === 0);
    });
  }

  /** The field that had the place when the probe, or another for the same hub property, did not get it. */
  private conditionFor(probe: Probe, { target }: Arrival, alike: readonly Probe[]): string | undefined {
    for (const other of [probe, ...alike]) {
      for (const { specimen, arrivals } of this.trials.get(other) ?? []) {
        const hasPlace = (one: Probe): boolean => arrivals.get(one)?.some((found) => found.target === target) ?? false;
        const rival = hasPlace(other)
          ? undefined
          : specimen.probes.find((one) => one.hub !== probe.hub && hasPlace(one));
        if (rival) return `when there is no ${rival.hub}`;
      }
    }
    const failed = this.trials.get(probe)?.length ?? 0;
    return failed > 1 ? 'only when no other field takes its place' : undefined;
  }

  /** `specimens` hold every probe. `plain` is one with the basics alone, which shows what the target writes by itself. */
  async run(specimens: readonly Specimen[], plain: readonly Specimen[]): Promise<Map<Probe, Outcome>> {
    let missing = await this.round(specimens, plain);
    for (let round = 1, before = Infinity; round < MOST_ROUNDS && missing.length < before; round++) {
      before = missing.length;
      missing = await this.round(await pack(this.source, missing, []));
    }
    const byHub = new Map<string, Probe[]>();
    for (const probe of this.outcomes.keys()) append(byHub, probe.hub, probe);
    for (const [probe, outcome] of this.outcomes) {
      const arrivals = outcome.arrivals.map((arrival) => ({
        ...arrival,
        condition: this.conditionFor(probe, arrival, byHub.get(probe.hub) ?? []),
      }));
      this.outcomes.set(probe, { ...outcome, arrivals });
    }
    return this.outcomes;
  }
}
