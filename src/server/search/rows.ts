/** A list of numbers for each slot, all in one array. Reading 20,000 separate arrays takes ten times as long. */
export class Rows {
  items: number[] = [];
  /** A slot's items are those from its start to the start of the next. */
  starts: number[] = [0];

  add(items: Iterable<number>): void {
    for (const item of items) this.items.push(item);
    this.starts.push(this.items.length);
  }

  /** Empties the slots that are not chosen. */
  keepOnly(chosen: Uint8Array): void {
    const { items, starts } = this;
    [this.items, this.starts] = [[], [0]];
    chosen.forEach((isChosen, slot) => this.add(isChosen ? items.slice(starts[slot], starts[slot + 1]) : []));
  }

  /** Leaves chosen only the slots in which some group of `width` items passes the test. */
  narrow(chosen: Uint8Array, width: number, test: (items: readonly number[], at: number) => boolean): void {
    const { items, starts } = this;
    for (let slot = 0; slot < chosen.length; slot++) {
      if (chosen[slot] === 0) continue;
      const end = starts[slot + 1] as number;
      let at = starts[slot] as number;
      while (at < end && !test(items, at)) at += width;
      if (at >= end) chosen[slot] = 0;
    }
  }
}
