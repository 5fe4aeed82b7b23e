import { compareText } from '../../compare.js';
import { FIELDS } from './fields.js';

export interface ValueCount {
  readonly value: string;
  readonly count: number;
}

export const foldValue = (value: string): string => value.trim().toLowerCase();

/** Numbers the values of all fields, so that a record's values are a short array and counting them is quick. */
export class ValueIndex {
  private readonly numbers = new Map(FIELDS.map(({ name }) => [name, new Map<string, number>()]));
  private readonly spellings: string[] = [];

  numbered(values: readonly (readonly string[])[]): Uint32Array {
    const found = new Set<number>();
    FIELDS.forEach(({ name }, position) => {
      const numbers = this.numbers.get(name) as Map<string, number>;
      for (const value of values[position] ?? []) {
        const folded = foldValue(value);
        if (!numbers.has(folded)) numbers.set(folded, this.spellings.push(value) - 1);
        found.add(numbers.get(folded) as number);
      }
    });
    return Uint32Array.from(found);
  }

  /** -1 if no record ever had the value. */
  numberOf(field: string, value: string): number {
    return this.numbers.get(field)?.get(foldValue(value)) ?? -1;
  }

  /** For each of the fields, its commonest values among these records. */
  commonest(
    records: readonly { readonly values: Uint32Array }[],
    fields: readonly string[],
    limit: number,
  ): Record<string, ValueCount[]> {
    const counts = new Uint32Array(this.spellings.length);
    for (const { values } of records)
      for (let index = 0; index < values.length; index++) (counts[values[index] as number] as number)++;
    const byCount = (a: ValueCount, b: ValueCount): number => b.count - a.count || compareText(a.value, b.value);
    const topOf = (field: string): ValueCount[] => {
      let top: ValueCount[] = [];
      let least = 1;
      for (const number of this.numbers.get(field)?.values() ?? []) {
        const count = counts[number] as number;
        if (count < least || top.push({ value: this.spellings[number] as string, count }) < limit * 4) continue;
        top = top.sort(byCount).slice(0, limit);
        least = (top.at(-1) as ValueCount).count + 1;
      }
      return top.sort(byCount).slice(0, limit);
    };
    return Object.fromEntries(fields.map((field) => [field, topOf(field)]));
  }
}
