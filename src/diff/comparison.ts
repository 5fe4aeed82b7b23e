import { isShortcut } from '../hub/model.js';
import { HubNode, type Leaf } from '../hub/node.js';
import type { Lifted } from '../pipeline/lifting.js';
import { normalForm } from '../reconcile/agreement.js';
import { originsIn, textOf } from '../reconcile/claims.js';
import type { Shape } from '../shapes/shape.js';
import { type Pairing, pairBy, pairLeaves, pairNodes } from './pairing.js';
import { addressOf, contentOf, isCompared, nameOf, saysOtherwise } from './sameness.js';

/** What one of the records says. */
export interface DiffValue {
  /** The field in the hub's terms, with the name of a list's member in brackets. */
  field: string;
  /** Where the record has it, in its own terms. Null for what follows from its format. */
  path: string | null;
  value: string;
}

export interface Difference {
  /** `moved` is for what both records say, in different fields. */
  kind: 'changed' | 'moved' | 'only-a' | 'only-b';
  a: DiffValue | null;
  b: DiffValue | null;
}

/** A value or a node that the other record lacks. */
interface Stray {
  readonly value: DiffValue;
  /** Equal for two that say the same, whatever their fields. Empty if that cannot be told. */
  readonly content: string;
  /** What a link leads to, or else nothing. */
  readonly address: string;
}

/** A shorter value may turn up in another field by chance. */
const DISTINCTIVE_LENGTH = 4;

/** Walks two records side by side. */
export class Comparison {
  /** How many stated values the records share. */
  same = 0;
  private readonly changes: Difference[] = [];
  private readonly strays = { a: [] as Stray[], b: [] as Stray[] };

  constructor(private readonly sources: readonly [Lifted, Lifted]) {
    const [a, b] = sources;
    this.compare(a.hub.dataset, b.hub.dataset, '');
    this.compare(a.hub.record, b.hub.record, 'record/');
  }

  get differences(): Difference[] {
    const movedBy = (pairing: Pairing<Stray>, key: 'content' | 'address'): Pairing<Stray> =>
      pairBy(
        pairing,
        (stray) => stray[key],
        (first, second) => first[key].length >= DISTINCTIVE_LENGTH && first.value.field !== second.value.field,
      );
    const { pairs, a, b } = movedBy(movedBy({ pairs: [], ...this.strays }, 'content'), 'address');
    return [
      ...this.changes,
      ...pairs.map(([first, second]): Difference => ({ kind: 'moved', a: first.value, b: second.value })),
      ...a.map(({ value }): Difference => ({ kind: 'only-a', a: value, b: null })),
      ...b.map(({ value }): Difference => ({ kind: 'only-b', a: null, b: value })),
    ];
  }

  private compare(a: HubNode, b: HubNode, prefix: string): void {
    for (const property of a.shape.properties()) {
      if (isShortcut(property) || !isCompared(a, property)) continue;
      const { name } = property;
      if (property.isNode) this.compareNodes(property, prefix + name, a.childrenOf(name), b.childrenOf(name));
      else this.compareLeaves(property, prefix + name, a, b);
    }
  }

  private compareNodes(property: Shape, field: string, a: HubNode[], b: HubNode[]): void {
    const pairing = pairNodes(property, this.sources, a, b);
    for (const [first, second] of pairing.pairs) {
      const label = property.maxCount > 1 ? (nameOf(first) ?? nameOf(second)) : undefined;
      this.compare(first, second, `${field}${label ? `[${label}]` : ''}/`);
    }
    const [[first], [second]] = [pairing.a, pairing.b];
    if (first && second && a.length === 1 && b.length === 1) this.change(property, field, first, second);
    else this.leave(property, field, pairing);
  }

  private compareLeaves(property: Shape, field: string, ...holders: [HubNode, HubNode]): void {
    const [a = [], b = []] = holders.map((holder) => holder.leavesOf(property.name));
    const pairing = pairLeaves(property, a, b);
    this.same += pairing.pairs.filter((pair) => pair.some(({ origins }) => origins.length > 0)).length;
    const [restOfA = [], restOfB = []] = [pairing.a, pairing.b].map((rest, side) =>
      rest.filter(({ implied, term }) => !implied && !saysOtherwise(holders[1 - side] as HubNode, property, term)),
    );
    const isSole = a.length === 1 && b.length === 1;
    const rivals = pairBy(
      { pairs: [], a: restOfA, b: restOfB },
      ({ term }) => (isSole ? '' : (term.language ?? '')),
      () => isSole || property.uniqueLang,
    );
    for (const [first, second] of rivals.pairs) this.change(property, field, first, second);
    this.leave(property, field, rivals);
  }

  private change(property: Shape, field: string, a: Leaf | HubNode, b: Leaf | HubNode): void {
    const [first, second] = [this.valueOf(property, field, a), this.valueOf(property, field, b)];
    if (first.value === second.value && !(a instanceof HubNode || b instanceof HubNode)) {
      first.value += `@${a.term.language}`;
      second.value += `@${b.term.language}`;
    }
    this.changes.push({ kind: 'changed', a: first, b: second });
  }

  private leave(property: Shape, field: string, rest: Record<'a' | 'b', readonly (Leaf | HubNode)[]>): void {
    for (const side of ['a', 'b'] as const) {
      for (const item of rest[side]) {
        const values = item instanceof HubNode ? contentOf(item) : [normalForm(property, item.term)];
        const content = [...new Set(values)].sort().join('\n');
        const address =
          (item instanceof HubNode
            ? addressOf(item)
            : item.term.kind === 'iri' && !property.get('cl:codeList') && item.term.value) || '';
        this.strays[side].push({ value: this.valueOf(property, field, item), content, address });
      }
    }
  }

  private valueOf(property: Shape, field: string, item: Leaf | HubNode): DiffValue {
    const origin = (item instanceof HubNode ? item.origin : undefined) ?? originsIn(item, property)[0];
    const value = textOf({ source: this.sources[0], items: [item] }, property);
    return { field, path: origin?.path ?? null, value: value || '(private)' };
  }
}
