/** Computes a value on first use, so that a run pays only for what it needs. */
export function once<T>(compute: () => T): () => T {
  let cache: { value: T } | undefined;
  return () => (cache ??= { value: compute() }).value;
}

/** Remembers a result for each key. If the function outlives a record, the keys must not come from the input. */
export function memoize<K, T>(compute: (key: K) => T): (key: K) => T {
  const cache = new Map<K, T>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as T;
    const result = compute(key);
    cache.set(key, result);
    return result;
  };
}

export function append<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** The list with one more item. Most lists stay at one, and a first `push` would reserve room for seventeen. */
export function pushed<T>(list: T[] | undefined, item: T): T[] {
  if (!list) return [item];
  list.push(item);
  return list;
}

/** A text that is the name of a property exists once, so two are compared by their address. */
export const interned = (text: string): string => Object.keys({ __proto__: null, [text]: true })[0] as string;

const RECENT_KEYS = 4000;

/** Remembers results for texts of the input that repeat, such as names of fields. It starts afresh when it is full. */
export function remember<T>(compute: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined) return known;
    if (cache.size >= RECENT_KEYS) cache.clear();
    // A copy, since a slice of a document would keep all of it in memory.
    const ownKey = interned(key);
    const result = compute(ownKey);
    cache.set(ownKey, result);
    return result;
  };
}
