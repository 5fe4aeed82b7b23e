// The target's half of a table. Its queries cannot be read for their meaning, so they are run.
import { RECORDS_PER_BATCH } from '../formats/split.js';
import type { HubRecord } from '../hub/node.js';
import { WITHHELD, isRestricted } from '../hub/privacy.js';
import { contentKey, recordId, recordIri } from '../hub/triples.js';
import { readQueries } from '../lower/construct.js';
import { Lowerer } from '../lower/lower.js';
import type { Target } from '../lower/target.js';
import { append, memoize } from '../memo.js';
import { type Arrival, arrivalsOf } from './matching.js';
import { OutputReader } from './output.js';
import { type Specimen, pack, topicOf } from './packing.js';
import type { Probe } from './probe.js';
import type { Source } from './source.js';

/** What became of a probe in one specimen. */
export interface Outcome {
  /** The probe as it was sent, which may be its stand-in. */
  readonly sent: Probe;
  readonly specimen: Specimen;
  readonly arrivals: readonly (Arrival & { readonly condition?: string | undefined })[];
  /** Why the target wrote no record at all. */
  readonly refusal?: string;
}

/** Values that compete for a field win it one after another, a round each. */
const MOST_ROUNDS = 3;

const lowerers = new WeakMap<Target, Lowerer>();

/** The prefixed names in a folder of queries. */
const namedIn = memoize((folder: string) =>
  readQueries([folder]).flatMap(({ sparql }) => sparql.match(/\w+:\w+/g) ?? []),
);

export async function lowered(target: Target, hubs: readonly HubRecord[]): Promise<string[]> {
  const lowerer = lowerers.get(target) ?? new Lowerer(target, {}, false);
  lowerers.set(target, lowerer);
  const records = hubs.map((hub) => ({ hub, id: recordId(hub), iri: recordIri(contentKey(hub)) }));
  const texts: string[] = [];
  for (let start = 0; start < records.length; start += RECORDS_PER_BATCH)
    texts.push(...(await lowerer.lower(records.slice(start, start + RECORDS_PER_BATCH))).map(({ text }) => text));
  return texts;
}

export class Measurement {
  private readonly reader: OutputReader;
  private readonly history = new Map<Probe, Outcome[]>();
  private readonly bySpecimen = new Map<Specimen, Outcome[]>();
  /** The texts that the target writes by itself. */
  private defaults = new Set<string>();
  /** The paths that some output has more than once, where values do not compete. */
  private readonly roomy = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly target: Target,
  ) {
    this.reader = new OutputReader(target.format);
  }

  private async outcomesIn(specimen: Specimen, text: string): Promise<Outcome[]> {
    const { writer } = this.target.format;
    if (writer?.syntax !== 'hub' && writer?.isPublished && isRestricted(specimen.hub))
      return specimen.probes.map((sent) => ({ sent, specimen, arrivals: [], refusal: WITHHELD }));
    const output = await this.reader.read(text);
    const paths = new Set<string>();
    for (const { path } of new Set([...output.byMark.values()].flat()))
      (paths.has(path) ? this.roomy : paths).add(path);
    return specimen.probes.map((sent) => ({
      sent,
      specimen,
      arrivals: arrivalsOf(sent, specimen, output, this.defaults),
    }));
  }

  /** Takes in what the target made of the specimens, and gives the probes that did not arrive. */
  private async judge(specimens: readonly Specimen[], texts: readonly string[]): Promise<Probe[]> {
    const missing: Probe[] = [];
    for (const [index, specimen] of specimens.entries()) {
      for (const outcome of await this.outcomesIn(specimen, texts[index] as string)) {
        append(this.history, outcome.sent, outcome);
        append(this.bySpecimen, specimen, outcome);
        if (outcome.arrivals.length === 0 && !outcome.refusal) missing.push(outcome.sent);
      }
    }
    return missing;
  }

  /** A property that no query names, and that no value came through, has no place whatever else the record holds. */
  private worthRetrying(missing: readonly Probe[]): Probe[] {
    const namesOf = ({ fact }: Probe): string[] => fact.chain.split('/').slice(1);
    const arrived = [...this.history].flatMap(([probe, [outcome]]) => (outcome?.arrivals.length ? namesOf(probe) : []));

    const known = new Set([...arrived, ...(this.target.layout?.queries ?? []).flatMap(namedIn)]);
    return missing.filter((probe) => namesOf(probe).every((name) => known.has(name)));
  }

  /** The field that had the place when the probe, or another for the same hub property, did not get it. */
  private conditionFor(probe: Probe, { target }: Arrival, alike: readonly Probe[]): string | undefined {
    const hasPlace = ({ arrivals }: Outcome): boolean => arrivals.some((found) => found.target === target);
    const competes = ({ sent }: Outcome): boolean =>
      sent.hub !== probe.hub && (!this.roomy.has(target) || topicOf(sent) === topicOf(probe));
    const losses = [probe, ...alike].flatMap((one) => this.history.get(one) ?? []).filter((one) => !hasPlace(one));
    for (const { specimen } of losses) {
      const rival = this.bySpecimen.get(specimen)?.find((other) => competes(other) && hasPlace(other));
      if (rival) return `when there is no ${rival.sent.hub}`;
    }
    return (this.history.get(probe)?.length ?? 0) > 1 ? 'unless another field takes its place' : undefined;
  }

  private conclude(probes: readonly Probe[]): Map<Probe, Outcome> {
    const byHub = new Map<string, Probe[]>();
    for (const probe of probes) append(byHub, probe.hub, probe);
    const conclusionOf = (probe: Probe): Outcome => {
      const tries = [probe, probe.standIn].flatMap((one) => (one && this.history.get(one)) ?? []);
      const outcome = tries.find(({ arrivals }) => arrivals.length > 0) ?? (tries[0] as Outcome);
      const alike = outcome.sent === probe ? (byHub.get(probe.hub) ?? []) : [];
      const listed = outcome.sent === probe ? undefined : `for a value such as '${outcome.sent.sent}'`;
      const arrivals = outcome.arrivals.map((arrival) => ({
        ...arrival,
        condition: listed ?? this.conditionFor(probe, arrival, alike),
      }));
      return { ...outcome, arrivals };
    };
    return new Map(probes.map((probe) => [probe, conclusionOf(probe)]));
  }

  /**
   * `texts` are the outputs of the specimens, which hold every probe. `plain` is that of a record with the basics alone.
   * What does not arrive is sent again without the rest.
   */
  async run(specimens: readonly Specimen[], texts: readonly string[], plain?: string): Promise<Map<Probe, Outcome>> {
    if (plain) this.defaults = new Set((await this.reader.read(plain)).places.map(({ text }) => text));
    let missing = this.worthRetrying(await this.judge(specimens, texts));
    missing.push(...missing.flatMap(({ standIn }) => standIn ?? []));
    for (let round = 1; round < MOST_ROUNDS && missing.length > 0; round++) {
      const again = await pack(this.source, missing, []);
      const left = await this.judge(
        again,
        await lowered(
          this.target,
          again.map(({ hub }) => hub),
        ),
      );
      // Only a value that stood beside a new winner can do better next time.
      const contested = again.filter(({ probes }) => probes.some((probe) => !left.includes(probe)));
      missing = left.filter((probe) => contested.some(({ probes }) => probes.includes(probe)));
    }
    return this.conclude(specimens.flatMap(({ probes }) => probes));
  }
}
