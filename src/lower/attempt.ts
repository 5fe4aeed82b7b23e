import { memoize } from '../memo.js';
import type { Graph } from '../rdf/graph.js';
import { splitIri } from '../rdf/prefixes.js';
import type { Term } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import type { FitNote, Fitted } from './fitted.js';
import type { HubOrder } from './hub-order.js';

/** What fitting one record to a shape works with. */
export interface FitContext {
  readonly graph: Graph;
  readonly order: HubOrder;
  /** The `--set` keys that went into the hub, and the values that they put there. */
  readonly appliedKeys: ReadonlySet<string>;
  readonly appliedValues: ReadonlySet<string>;
  settingTexts(key: string): string[];
  /** Why the target could not hold a value, for the loss report. */
  readonly refusals: Map<string, Refusal>;
}

export interface Refusal {
  readonly message: string;
  /** True when the value breaks a rule of the target, and false when there is merely no room for it. */
  readonly isInvalid: boolean;
}

/** A value or node with all that there is to say about it, which counts only if it is chosen. */
export interface Attempt {
  fitted: Fitted;
  notes: FitNote[];
  /** False for a node that holds nothing but constants and markers. */
  readonly hasData: boolean;
  /** How many values came from `--set`: the value itself, or the fields of a node. */
  given: number;
  /** What it was made from in the target graph, and the `cl:rank` and `cl:order` that the query gave that. */
  source: Term | undefined;
  rank: number;
  order: number;
}

export function attemptOf(fitted: Fitted, hasData: boolean, notes: FitNote[] = [], given = 0): Attempt {
  return { fitted, notes, hasData, given, source: undefined, rank: 0, order: 0 };
}

export function isComplete({ notes }: Attempt): boolean {
  return !notes.some(({ kind }) => kind === 'missing');
}

export function isRequired(property: Shape): boolean {
  return property.minCount > 0 && property.severity === 'violation';
}

export const labelOf = memoize((property: Shape): string => splitIri(property.path).local);

function firstText({ term, fields = [] }: Fitted): string | undefined {
  const stated = fields.filter(({ property }) => !property.own('sh:hasValue'));
  return term?.value ?? stated.flatMap(({ values }) => values.map(firstText)).find(Boolean);
}

/** Reports an attempt as something that the source did not state in that field. */
export function markFilled(attempt: Attempt, trail: readonly Shape[], message: string): void {
  attempt.notes.unshift({ kind: 'filled', trail, value: firstText(attempt.fitted) ?? null, message });
}
