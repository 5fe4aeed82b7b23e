import { HubNode, type Leaf } from '../hub/node.js';
import type { Note } from '../report.js';
import type { Shape } from '../shapes/shape.js';
import type { Decision } from './choices.js';
import { type Position, originsIn, textOf } from './claims.js';

/** What one record says of a field, and where. */
export interface ConflictValue {
  value: string;
  input: string;
  path: string | null;
}

/** A field on which records disagree, and how that was settled. */
export interface Conflict {
  /** The field in the hub's terms, such as `cl:platform[Terra]/schema:name`. */
  field: string;
  chosen: ConflictValue;
  rejected: ConflictValue;
  reason: string;
}

/** A field that is being merged. */
export interface Field {
  readonly name: string;
  readonly property: Shape;
  /** Its values differ because formats do, so that a difference is a loss and no conflict. */
  readonly isIncidental: boolean;
}

function quote(position: Position, property: Shape): ConflictValue {
  const [first] = position.items;
  const origin =
    first && (first instanceof HubNode ? (first.origin ?? originsIn(first, property)[0]) : first.origins[0]);
  return { value: textOf(position, property), input: position.source.input, path: origin?.path ?? null };
}

/** Keeps account of every value that gave way to another. */
export class ConflictLog {
  readonly conflicts: Conflict[] = [];
  readonly dropped: Note[] = [];

  /** `lost` is the part of the loser's position that the merged record does not have. */
  add(field: Field, decision: Decision, loser: Position, lost: readonly (Leaf | HubNode)[]): void {
    const { name, property } = field;
    const chosen = quote(decision.winner, property);
    const reason = decision.reasonAgainst(loser);
    if (!field.isIncidental) this.conflicts.push({ field: name, chosen, rejected: quote(loser, property), reason });
    const message = `${name} is taken from ${chosen.input}, since ${reason}`;
    for (const { path, text } of new Set(lost.flatMap((item) => originsIn(item, property))))
      this.dropped.push({ kind: 'dropped', path, value: text ?? null, message });
  }
}
