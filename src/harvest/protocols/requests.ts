// What the adapters share in asking.
import type { Lister, Page } from '../protocol.js';

export const AS_JSON = { headers: { accept: 'application/json' } };

type Parameters = Readonly<Record<string, string | number | undefined>>;

/** The address's own value for a parameter, in whatever case it is named. */
export function parameterOf(url: URL, name: string): string | undefined {
  return [...url.searchParams].find(([own]) => own.toLowerCase() === name.toLowerCase())?.[1];
}

/** The address with `fixed` in the place of its own parameters, or without them, and `defaults` where it has none. */
export function withParameters(base: URL, fixed: Parameters, defaults: Parameters = {}): URL {
  const replaced = new Set(Object.keys(fixed).map((name) => name.toLowerCase()));
  const pairs = [
    ...[...base.searchParams].filter(([name]) => !replaced.has(name.toLowerCase())),
    ...Object.entries(defaults).filter(([name]) => parameterOf(base, name) === undefined && !(name in fixed)),
    ...Object.entries(fixed),
  ];
  const url = new URL(base);
  // Not every server reads a plus as a space.
  url.search = pairs
    .flatMap(([name, value]) => (value === undefined ? [] : `${encodeURIComponent(name)}=${encodeURIComponent(value)}`))
    .join('&');
  return url;
}

/** The address with `path` in the place of the end of its own that `ending` matches, if it does. */
export function withPath(base: URL, ending: RegExp, path: string): URL {
  const url = new URL(base);
  url.pathname = url.pathname.replace(/\/+$/, '').replace(ending, '') + path;
  return url;
}

/** A place in a listing that is paged by offset. Its cursor also holds the total that the page before gave. */
export class Offset {
  readonly value: number;
  private readonly totalBefore: number;

  constructor(cursor = '0 0') {
    [this.value, this.totalBefore] = cursor.split(' ').map(Number) as [number, number];
  }

  next(advance: number, total: number | undefined): string | undefined {
    // Records deleted since the page before have moved as many others back, past this page's start.
    if (total && total < this.totalBefore) return `${Math.max(0, this.value - this.totalBefore + total)} ${total}`;
    const next = this.value + advance;
    return advance > 0 && next < (total ?? Infinity) ? `${next} ${total ?? 0}` : undefined;
  }
}

/** A lister that takes `since`, and counts its records by asking for a page of one. */
export function counted(page: (cursor?: string, since?: string, size?: number) => Promise<Page>): Lister {
  return { page, count: async () => (await page(undefined, undefined, 1)).total };
}
