/** How to tell that two values say the same: directly, and by a text that is equal exactly then. */
export interface Likeness<T> {
  isSame(a: T, b: T): boolean;
  keyOf(item: T): string;
}

/** Up to this many siblings are compared one by one. A record may also have many thousands of keywords. */
const FEW = 32;

const indexes = new WeakMap<readonly unknown[], { count: number; readonly byKey: Map<string, unknown> }>();

/** The sibling that says the same as the item. The list may only ever grow. */
export function twinOf<T>(item: T, siblings: readonly T[] | undefined, { isSame, keyOf }: Likeness<T>): T | undefined {
  if (!siblings || siblings.length <= FEW) return siblings?.find((sibling) => isSame(sibling, item));
  const index = indexes.get(siblings) ?? { count: 0, byKey: new Map() };
  indexes.set(siblings, index);
  for (const sibling of siblings.slice(index.count)) index.byKey.set(keyOf(sibling), sibling);
  index.count = siblings.length;
  return index.byKey.get(keyOf(item)) as T | undefined;
}

export function haveSameLists<K, T>(a: Map<K, T[]>, b: Map<K, T[]>, { isSame }: Likeness<T>): boolean {
  if (a.size !== b.size) return false;
  for (const [key, items] of a) {
    const others = b.get(key);
    if (others?.length !== items.length || !items.every((item, index) => isSame(item, others[index] as T)))
      return false;
  }
  return true;
}
