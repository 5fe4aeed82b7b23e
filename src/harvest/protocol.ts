import type { Answer } from './answer.js';
import type { HttpClient } from './http.js';

/** One record that a source lists: with its content, the address of it, or word that it is deleted. */
export interface Entry {
  /** What the source knows it by, from one run to the next. */
  readonly key: string;
  readonly content?: string | Uint8Array;
  readonly address?: string;
  readonly isDeleted?: boolean;
  /** When the source says that it last changed, in milliseconds. */
  readonly modified?: number | undefined;
  /** What else the listing shows that would change with it, such as its size. */
  readonly size?: string | undefined;
}

export interface Page {
  readonly entries: readonly Entry[];
  /** The cursor of the next page, if there is one. */
  readonly next?: string | undefined;
  /** How many entries the source says that the whole listing has. */
  readonly total?: number | undefined;
  /** The server's time, in milliseconds. */
  readonly clock?: number | undefined;
  /** Why the page is not whole, when the listing can still go on. */
  readonly fault?: string | undefined;
}

/** A source that is open for listing. */
export interface Lister {
  /** `since` is a time such as 2020-01-31T12:00:00Z, and asks for what changed from then on. */
  page(cursor: string | undefined, since: string | undefined): Promise<Page>;
  /** Only for a source that takes `since`: the length of its whole listing, which shows whether any record has left. */
  readonly count?: (() => Promise<number | undefined>) | undefined;
  /** A listing of changes names every deletion, so no count is needed. */
  readonly reportsDeletions?: boolean;
  /** The form of record that was chosen. Another calls for a full listing. */
  readonly variant?: string;
  /** It walks a site and keeps its own place, so a cursor cannot be resumed. Its keys are addresses. */
  readonly isCrawl?: boolean;
  /** An entry need not be a record at all. */
  readonly hasOtherPages?: boolean;
  /** Throws `Excluded` for an address that the site keeps robots from. */
  readonly check?: (url: URL) => Promise<void>;
}

export class Excluded extends Error {}

export interface Protocol {
  readonly name: string;
  /** Addresses that can be nothing else. */
  readonly address?: RegExp;
  /** Whether an answer, which may be an error, is one of this protocol's. */
  recognises(answer: Answer): boolean;
  /** Requests that show whether a site speaks the protocol, when its front page does not. */
  probes?(url: URL): URL[];
  keyHeader?(key: string): Record<string, string>;
  open(url: URL, http: HttpClient): Lister | Promise<Lister>;
}
