import { membersOf } from '../hub/codes.js';
import type { Leaf } from '../hub/node.js';
import type { Shape } from '../shapes/shape.js';
import { instantOf } from './agreement.js';
import { type Position, textOf } from './claims.js';
import type { ChoiceName } from './policy.js';

interface Choice {
  readonly reason: string;
  /** The greatest wins. */
  merit(position: Position, property: Shape): number;
}

const valueOf = ({ items }: Position): string => (items[0] as Leaf).term.value;

const CHOICES: Readonly<Record<ChoiceName, Choice>> = {
  leading: { reason: 'its record has precedence', merit: () => 0 },
  fuller: {
    reason: 'it is the fuller text',
    merit: (position, property) => textOf(position, property).replace(/\s+/g, ' ').length,
  },
  most: { reason: 'it is the longer list', merit: ({ items }) => items.length },
  earliest: { reason: 'it is the earliest', merit: (position) => -instantOf(valueOf(position)) },
  latest: { reason: 'it is the latest', merit: (position) => instantOf(valueOf(position)) },
  // A code list of access runs from open to closed.
  strictest: {
    reason: 'it is the strictest',
    merit: (position, property) => {
      const place = membersOf(property.get('cl:codeList') ?? '').indexOf(valueOf(position));
      return place === -1 ? Number.MAX_SAFE_INTEGER : place;
    },
  },
};

export interface Decision {
  readonly winner: Position;
  /** Why the winner beat another position. */
  reasonAgainst(loser: Position): string;
}

/** Picks among positions, which are in the order of precedence. That order also breaks a tie. */
export function decide(name: ChoiceName, positions: readonly Position[], property: Shape): Decision {
  const { merit, reason } = CHOICES[name];
  const winner = positions.reduce((best, next) => (merit(next, property) > merit(best, property) ? next : best));
  const isTie = (loser: Position): boolean => merit(loser, property) === merit(winner, property);
  return { winner, reasonAgainst: (loser) => (isTie(loser) ? CHOICES.leading.reason : reason) };
}
