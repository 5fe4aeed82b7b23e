import { UsageError, suggestion } from '../errors.js';
import { FORMATS } from '../formats/registry.js';
import { Lifter } from '../lift/lift.js';
import type { Lowerer } from '../lower/lower.js';
import type { LimitOptions } from '../limits.js';
import { type Lifted, type SourceOptions, isFailure, liftBatch } from '../pipeline/lifting.js';
import type { Piece } from '../pipeline/pieces.js';
import { lowererFor } from '../pipeline/tasks.js';
import { interruptible } from '../pipeline/watch.js';
import type { Finding, ValidationReport } from '../report.js';
import type { ControlledTerms } from './controlled-terms.js';
import { allFindings, statusOf } from './findings.js';
import { Locator } from './locator.js';
import type { UserShapes } from './user-shapes.js';

export interface ValidateOptions extends SourceOptions, LimitOptions {
  /** The name of a target format, whose rules are then checked too. The default, `hub`, adds none. */
  readonly profile?: string | undefined;
  /** A version or flavour of that format. */
  readonly variant?: string | undefined;
  /** Paths of the user's own SHACL files, in Turtle. */
  readonly shapes?: string | readonly string[] | undefined;
  /** The directory of a store, against whose vocabularies a profile checks its controlled fields. */
  readonly store?: string | undefined;
}

export function locatorFor({ hub, source }: Lifted, lifter: Lifter): Locator {
  return new Locator(hub, source && lifter.mappingOf(source.record.format));
}

async function profileLowerer({ profile = 'hub', variant }: ValidateOptions): Promise<Lowerer | undefined> {
  const profiles = ['hub', ...FORMATS.filter(({ writer }) => writer).map(({ name }) => name)];
  if (!profiles.includes(profile)) {
    throw new UsageError(
      `unknown profile "${profile}".${suggestion(profile, profiles)} The profiles are: ${profiles.join(', ')}.`,
    );
  }
  if (profile === 'hub' && variant !== undefined)
    throw new UsageError('--variant needs a --profile that has variants.');
  return profile === 'hub' ? undefined : lowererFor({ to: profile, variant });
}

export class Validator {
  private constructor(
    readonly lifter: Lifter,
    private readonly lowerer: Lowerer | undefined,
    private readonly userShapes: UserShapes | undefined,
    private readonly terms: ControlledTerms | undefined,
  ) {}

  static async create(options: ValidateOptions): Promise<Validator> {
    const files = [options.shapes ?? []].flat();
    const userShapes = files.length > 0 ? new (await import('./user-shapes.js')).UserShapes(files) : undefined;
    const { profile, store } = options;
    const lowerer = await profileLowerer(options);
    const terms =
      profile === undefined
        ? undefined
        : await (await import('./controlled-terms.js')).ControlledTerms.of(profile, store);
    return new Validator(new Lifter(options), lowerer, userShapes, terms);
  }

  async validate(pieces: readonly Piece[]): Promise<ValidationReport[]> {
    const { lifter, lowerer, userShapes } = this;
    const items = await liftBatch(pieces, lifter);
    const lowered = lowerer && (await (await import('../pipeline/lowering.js')).lowerAll(items, lowerer));
    const reports: ValidationReport[] = [];
    for (const item of items) {
      const { input, id, from } = item;
      const result = isFailure(item) ? item : lowered?.get(item);
      if (result && isFailure(result)) {
        reports.push({ input, id, from, status: 'failed', findings: [], error: result.error });
        continue;
      }
      const { hub } = item as Lifted;
      const locator = locatorFor(item as Lifted, lifter);
      const others: Finding[] = (userShapes && (await interruptible(() => userShapes.findings(hub, locator)))) ?? [];
      const ofProfile =
        result && lowerer
          ? await (await import('./target-profile.js')).profileFindings(hub, result, lowerer.target, locator)
          : [];
      const findings = allFindings(hub, locator, [...ofProfile, ...others, ...(this.terms?.findings(locator) ?? [])]);
      reports.push({ input, id, from, status: statusOf(findings), findings });
    }
    return reports;
  }
}
