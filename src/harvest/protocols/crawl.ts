import { SourceError } from '../access.js';
import { type Entry, Excluded, type Lister } from '../protocol.js';

/** Only a site that makes up its own folders or indexes goes deeper. */
const MAX_DEPTH = 16;

export interface Visit {
  readonly entries: readonly Entry[];
  /** Further listings that this one leads to. */
  readonly children: readonly string[];
}

/** Lists a tree of listings, depth first and each once. One that fails is a fault, and the rest are still listed. */
export function crawl(start: string, visit: (address: string, isStart: boolean) => Promise<Visit>): Lister {
  const waiting = [{ address: start, depth: 0 }];
  const [listings, keys] = [new Set([start]), new Set<string>()];
  const isNew = (met: Set<string>, address: string): boolean => met.size < met.add(address).size;
  return {
    isCrawl: true,
    async page() {
      const { address, depth } = waiting.pop() as (typeof waiting)[number];
      if (depth > MAX_DEPTH) throw new SourceError(`${address}: the listings nest more than ${MAX_DEPTH} deep`);
      try {
        const { entries, children } = await visit(address, depth === 0);
        const unmet = children.filter((child) => isNew(listings, child));
        if (entries.length + unmet.length === 0 && children.length > 0)
          throw new SourceError(`${address}: it leads only to listings that are known already, in a loop`);
        for (const child of unmet.reverse()) waiting.push({ address: child, depth: depth + 1 });
        return { entries: entries.filter(({ key }) => isNew(keys, key)), next: waiting.at(-1)?.address };
      } catch (error) {
        if (!(error instanceof SourceError || error instanceof Excluded)) throw error;
        return { entries: [], next: waiting.at(-1)?.address, fault: error.message };
      }
    },
  };
}
