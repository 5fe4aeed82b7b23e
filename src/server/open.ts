// The server and its libraries are loaded only on use, so a program that only converts never pays for them.
import type { CatalogueOptions, ServeOptions } from './options.js';

export interface Server {
  /** Where it listens, with a final slash. */
  readonly url: string;
  /** Resolves once search knows every record that the store now has. */
  indexed(): Promise<void>;
  close(): Promise<void>;
}

export interface SiteOptions extends CatalogueOptions {
  /** The folder to write to. */
  readonly output: string;
  /** The address at which that folder will be published. */
  readonly baseUrl: string;
  /** The formats in which each record can be downloaded. The default is `schema-org`. */
  readonly downloads?: readonly string[] | undefined;
}

/** A record's page in a static site. */
export interface SitePage {
  id: string;
  input: string;
  url: string;
  /** Why Google's Dataset Search would reject the record. It is empty for one that it would take. */
  problems: string[];
}

/** Opens a store to people and programs over HTTP. */
export async function serve(options: ServeOptions = {}): Promise<Server> {
  return (await import('./server.js')).startServer(options);
}

/** Writes a store's public records as a static site, and tells of each page. */
export async function* site(options: SiteOptions): AsyncGenerator<SitePage> {
  yield* (await import('./site.js')).writeSite(options);
}
