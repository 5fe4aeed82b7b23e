import { UsageError } from '../errors.js';
import { type Target, loadTarget } from '../lower/target.js';
import { once } from '../memo.js';
import { Measurement, type Outcome, lowered } from './measure.js';
import { type Specimen, basicsAmong, pack, topicOf } from './packing.js';
import type { Probe } from './probe.js';
import { doubled, keptOnce } from './repeats.js';
import { Source, type SourceChoice } from './source.js';
import { type Survey, survey } from './survey.js';
import type { Crosswalk, CrosswalkOptions, CrosswalkRow, SourceField, TargetPlace } from './types.js';
import { sentence } from './wording.js';

/** A row with what shows it to be true. */
export interface Evidence {
  readonly row: CrosswalkRow;
  readonly probe: Probe;
  readonly specimen: Specimen;
  /** The text at the target's path. */
  readonly written: string | undefined;
}

/** The hub's own syntaxes keep each value where it is. */
function inHub(specimens: readonly Specimen[]): Map<Probe, Outcome> {
  const outcomeOf = (sent: Probe, specimen: Specimen): Outcome => ({
    sent,
    specimen,
    arrivals: [{ target: sent.hub, match: 'exact', transformation: null, written: sent.fact.leaf.term.value }],
  });
  return new Map(specimens.flatMap((specimen) => specimen.probes.map((sent) => [sent, outcomeOf(sent, specimen)])));
}

/** A source, tried once for any number of targets. */
export class Crosswalker {
  readonly source: Source;
  readonly survey = once((): Promise<Survey> => survey(this.source));

  constructor(choice: SourceChoice) {
    this.source = new Source(choice);
  }

  private readonly packed = once(async () => {
    const { probes } = await this.survey();
    const basics = basicsAmong(probes);
    const [plain] = await pack(this.source, basics, []);
    const specimens = await pack(this.source, probes, basics);
    return { specimens, plain, twice: doubled(specimens) };
  });

  /** What the source itself has only one of, no target can be said to narrow. */
  private readonly singleInSource = once(async (): Promise<Set<string>> => {
    const { twice } = await this.packed();
    const target = this.source.format?.writer && loadTarget({ to: this.source.format.name });
    if (!twice || !target?.layout) return new Set();
    return keptOnce(twice.probes, (await lowered(target, [twice.hub])).join());
  });

  private async measure(target: Target): Promise<{ outcomes: Map<Probe, Outcome>; narrowed: Set<string> }> {
    const { specimens, plain, twice } = await this.packed();
    if (!target.layout || !twice) return { outcomes: inHub(specimens), narrowed: new Set() };
    const hubs = [twice.hub, ...[...specimens, ...(plain ? [plain] : [])].map(({ hub }) => hub)];
    const [repeats = '', ...texts] = await lowered(target, hubs);
    const outcomes = await new Measurement(this.source, target).run(specimens, texts, texts[specimens.length]);
    const single = await this.singleInSource();
    return { outcomes, narrowed: new Set([...keptOnce(twice.probes, repeats)].filter((topic) => !single.has(topic))) };
  }

  /** The rows for a target, in the order of the source's mapping. */
  async evidence(target: Target): Promise<Evidence[]> {
    const { outcomes, narrowed } = await this.measure(target);
    return (await this.survey()).probes.flatMap((probe) => {
      const { sent, specimen, arrivals, refusal } = outcomes.get(probe) as Outcome;
      // A row of the hub has no rule of a mapping to tell of.
      const own = this.source.isHub ? { source: probe.hub, transformation: null, condition: null } : probe;
      return (arrivals.length > 0 ? arrivals : [undefined]).map((arrival): Evidence => {
        const isNarrowed = arrival !== undefined && narrowed.has(topicOf(probe));
        const row: CrosswalkRow = {
          source: own.source,
          hub: probe.hub,
          to: target.format.name,
          target: arrival?.target ?? null,
          match: isNarrowed && arrival.match !== 'broader' ? 'narrower' : (arrival?.match ?? 'none'),
          transformation: sentence([
            own.transformation,
            arrival?.transformation,
            isNarrowed && 'one of several is kept',
          ]),
          condition: sentence([own.condition, arrival?.condition, refusal]),
        };
        return { row, probe: sent, specimen, written: arrival?.written };
      });
    });
  }
}

/** The table of where each field of a source goes in each target, found by converting trial records. */
export async function crosswalk({ from, mapping, to, variant }: CrosswalkOptions): Promise<Crosswalk> {
  const names = [...new Set([to].flat())];
  if (names.length === 0) throw new UsageError('a crosswalk needs a format to lead to.');
  if (variant !== undefined && names.length > 1) throw new UsageError('--variant needs a single target.');
  const targets = names.map((name) => loadTarget({ to: name, variant }));
  const walker = new Crosswalker({ from, mapping });
  const rows: CrosswalkRow[] = [];
  for (const target of targets) for (const { row } of await walker.evidence(target)) rows.push(row);
  const { untested } = await walker.survey();
  return { from: walker.source.name, to: targets.map(({ format }) => format.name), rows, untested };
}

/** The fields of a source, and where the hub keeps each. */
export async function sourceFields(choice: SourceChoice): Promise<SourceField[]> {
  const { probes } = await new Crosswalker(choice).survey();
  return probes.map(({ source, hub, transformation, condition }) => ({ source, hub, transformation, condition }));
}

const fromHub = once(() => new Crosswalker({ from: 'turtle' }));

/** The properties of the hub, and where a target writes each. */
export async function targetPlaces(options: { to: string; variant?: string | undefined }): Promise<TargetPlace[]> {
  const evidence = await fromHub().evidence(loadTarget(options));
  return evidence.map(({ row: { hub, target, match, transformation, condition } }) => ({
    hub,
    target,
    match,
    transformation,
    condition,
  }));
}
