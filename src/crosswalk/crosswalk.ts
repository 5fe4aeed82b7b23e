import { UsageError } from '../errors.js';
import { type Target, loadTarget } from '../lower/target.js';
import { once } from '../memo.js';
import { Measurement, type Outcome } from './measure.js';
import { type Specimen, basicsAmong, pack } from './packing.js';
import type { Probe } from './probe.js';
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
    const plain = await pack(this.source, basics, []);
    return { specimens: await pack(this.source, probes, basics), plain: plain.slice(0, 1) };
  });

  private async outcomes(target: Target): Promise<Map<Probe, Outcome>> {
    const { specimens, plain } = await this.packed();
    if (target.layout) return new Measurement(this.source, target).run(specimens, plain);
    const asHub = ({ hub, fact }: Probe): Outcome['arrivals'] => [
      { target: hub, match: 'exact', transformation: null, written: fact.leaf.term.value },
    ];
    return new Map(
      specimens.flatMap((specimen) => specimen.probes.map((probe) => [probe, { specimen, arrivals: asHub(probe) }])),
    );
  }

  /** The rows for a target, in the order of the source's mapping. */
  async evidence(target: Target): Promise<Evidence[]> {
    const outcomes = await this.outcomes(target);
    return (await this.survey()).probes.flatMap((probe) => {
      const { specimen, arrivals, refusal } = outcomes.get(probe) as Outcome;
      // A row of the hub has no rule of a mapping to tell of.
      const own = this.source.isHub ? { source: probe.hub, transformation: null, condition: null } : probe;
      return (arrivals.length > 0 ? arrivals : [undefined]).map((arrival) => ({
        row: {
          source: own.source,
          hub: probe.hub,
          to: target.format.name,
          target: arrival?.target ?? null,
          match: arrival?.match ?? 'none',
          transformation: sentence([own.transformation, arrival?.transformation]),
          condition: sentence([own.condition, arrival?.condition, refusal]),
        },
        probe,
        specimen,
        written: arrival?.written,
      }));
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
