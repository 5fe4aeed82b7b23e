import { compareText } from '../../compare.js';
import { FIELDS } from './fields.js';
import { Rows } from './rows.js';

export interface ValueCount {
  readonly value: string;
  readonly count: number;
}

export const foldValue = (value: string): string => value.trim().toLowerCase();

const byCount = (a: ValueCount, b: ValueCount): number => b.count - a.count || compareText(a.value, b.value);

/** The values of all fields. Each has a number, so that comparing and counting them is quick. */
export class ValueIndex {
  private readonly fields = new Map(
    FIELDS.map(({ name }) => [name, { numberOf: new Map<string, number>(), numbers: [] as number[] }]),
  );
  private readonly spellings: string[] = [];
  private counts = new Uint32Array();
  readonly rows = new Rows();

  /** Gives the next slot these values, which are in the order of `FIELDS`. */
  add(values: readonly (readonly string[])[]): void {
    const found = new Set<number>();
    [...this.fields.values()].forEach(({ numberOf, numbers }, position) => {
      for (const value of values[position] ?? []) {
        const folded = foldValue(value);
        if (!numberOf.has(folded)) {
          numberOf.set(folded, this.spellings.length);
          numbers.push(this.spellings.push(value) - 1);
        }
        found.add(numberOf.get(folded) as number);
      }
    });
    this.rows.add(found);
  }

  narrow(chosen: Uint8Array, field: string, value: string): void {
    const number = this.fields.get(field)?.numberOf.get(foldValue(value)) ?? -1;
    this.rows.narrow(chosen, 1, (items, at) => items[at] === number);
  }

  private count(chosen: Uint8Array): Uint32Array {
    if (this.counts.length < this.spellings.length) this.counts = new Uint32Array(this.spellings.length);
    const counts = this.counts.fill(0);
    const { items, starts } = this.rows;
    for (let slot = 0; slot < chosen.length; slot++) {
      if (chosen[slot] === 0) continue;
      for (let at = starts[slot] as number, end = starts[slot + 1] as number; at < end; at++)
        (counts[items[at] as number] as number)++;
    }
    return counts;
  }

  private topOf(numbers: readonly number[], counts: Uint32Array, limit: number): ValueCount[] {
    let top: ValueCount[] = [];
    let least = 1;
    for (let index = 0; index < numbers.length; index++) {
      const number = numbers[index] as number;
      const count = counts[number] as number;
      if (count < least || top.push({ value: this.spellings[number] as string, count }) < limit * 2) continue;
      top = top.sort(byCount).slice(0, limit);
      least = (top.at(-1) as ValueCount).count + 1;
    }
    return top.sort(byCount).slice(0, limit);
  }

  /** For each of the fields, its commonest values in the chosen slots. */
  commonest(chosen: Uint8Array, fields: readonly string[], limit: number): Record<string, ValueCount[]> {
    const counts = this.count(chosen);
    return Object.fromEntries(
      fields.map((field) => [field, this.topOf(this.fields.get(field)?.numbers ?? [], counts, limit)]),
    );
  }
}
