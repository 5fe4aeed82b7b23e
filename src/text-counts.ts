import { hash } from 'node:crypto';

/** A slot has 96 bits of a text's digest, then its count. */
const SLOT = 4;
const COUNT = 3;

/**
 * How often each text has been seen, where there is one for each record of a run. It keeps digests outside the heap,
 * at 21 to 43 bytes a text, so neither the texts nor the documents that they were cut from stay in memory.
 */
export class TextCounts {
  /** The number of different texts. */
  size = 0;
  private slots = new Uint32Array(8 * SLOT);

  get(text: string): number {
    return this.slots[this.slotOf(keyOf(text)) + COUNT] as number;
  }

  has(text: string): boolean {
    return this.get(text) > 0;
  }

  /** Gives the count with this time included. */
  add(text: string): number {
    const key = keyOf(text);
    const slot = this.slotOf(key);
    const count = (this.slots[slot + COUNT] as number) + 1;
    this.slots.set([...key, count], slot);
    if (count === 1 && ++this.size * SLOT > this.slots.length * 0.75) this.grow();
    return count;
  }

  private slotOf(key: ArrayLike<number>): number {
    const { slots } = this;
    const holdsKey = (slot: number): boolean =>
      slots[slot] === key[0] && slots[slot + 1] === key[1] && slots[slot + 2] === key[2];
    let slot = ((key[0] as number) * SLOT) % slots.length;
    while (slots[slot + COUNT] !== 0 && !holdsKey(slot)) slot = (slot + SLOT) % slots.length;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Uint32Array(old.length * 2);
    for (let start = 0; start < old.length; start += SLOT) {
      const entry = old.subarray(start, start + SLOT);
      if (entry[COUNT] !== 0) this.slots.set(entry, this.slotOf(entry));
    }
  }
}

function keyOf(text: string): number[] {
  const digest = hash('sha256', text);
  return [0, 8, 16].map((start) => parseInt(digest.slice(start, start + 8), 16));
}
