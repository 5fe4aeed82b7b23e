import { type Fact, factsOf } from '../hub/facts.js';
import type { LiftNote } from '../hub/node.js';
import { echoIn } from '../lower/echo.js';
import { measureLoss } from '../lower/loss.js';
import { SettingOrigin } from '../lower/settings.js';
import type { Lifted } from '../pipeline/lifting.js';
import { isLoss } from '../report.js';
import type { LostValue } from './tally.js';

const keyOf = (path: string, value: string | null | undefined): string => `${path}\n${value ?? ''}`;

/** The values of one source record, and those of them that have gone so far. */
export class Journey {
  private constructor(
    readonly source: Lifted,
    private readonly facts: readonly Fact[],
    /** Where the hub has each value of the source, or null if it does not. */
    private readonly properties: ReadonlyMap<string, string | null>,
    private readonly gone: Map<string, LostValue>,
  ) {}

  static start(source: Lifted): Journey {
    const facts = factsOf(source.hub);
    const properties = new Map<string, string | null>();
    for (const { leaf, chain } of facts) {
      for (const origin of leaf.origins) {
        const key = keyOf(origin.path, origin.text);
        if (!(origin instanceof SettingOrigin) && !properties.has(key))
          properties.set(key, chain.replace(/^dataset\//, ''));
      }
    }
    const gone = new Map<string, LostValue>();
    for (const note of source.hub.notes) {
      const { path, value, message } = note;
      if (!isLoss(note) || value === null) continue;
      properties.set(keyOf(path, value), null);
      gone.set(keyOf(path, value), { stage: 0, kind: 'unmapped', property: null, path, value, message });
    }
    return new Journey(source, facts, properties, gone);
  }

  get values(): number {
    return this.properties.size;
  }

  get losses(): LostValue[] {
    return [...this.gone.values()];
  }

  /** The journey one step on, given what that step's output lacks of the source. A value goes only once. */
  after(stage: number, notes: readonly LiftNote[]): Journey {
    const gone = new Map(this.gone);
    for (const { kind, path, value, message } of notes) {
      const key = keyOf(path, value);
      const property = this.properties.get(key);
      const earlier = gone.get(key)?.kind;
      if (!property || (kind !== 'dropped' && kind !== 'changed')) continue;
      if (earlier === undefined || (earlier === 'changed' && kind === 'dropped'))
        gone.set(key, { stage, kind, property, path, value, message });
    }
    return new Journey(this.source, this.facts, this.properties, gone);
  }

  /**
   * What a later output lacks of the source. That step's own notes point into the format before it, so they give only
   * the reasons.
   */
  lackedBy(output: Lifted | undefined, ownNotes: readonly LiftNote[]): LiftNote[] {
    const reasons = new Map(ownNotes.map(({ kind, value, message }) => [keyOf(kind, value), message]));
    const echo = output ? echoIn(output.hub) : { facts: [], unmapped: [] };
    return measureLoss(this.facts, echo, new Map()).map((note) => ({
      ...note,
      message: reasons.get(keyOf(note.kind, note.value)) ?? note.message,
    }));
  }
}
