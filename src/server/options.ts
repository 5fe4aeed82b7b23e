import type { EngineAddress } from '../engine/endpoints.js';
import { UsageError } from '../errors.js';
import type { Settings } from '../lower/settings.js';

export interface CatalogueOptions {
  /** The store's directory. The default is `.crosslift`. */
  readonly store?: string | undefined;
  /** A SPARQL server to read in the store's place. */
  readonly engine?: EngineAddress | undefined;
  /** The catalogue's name, which heads each page. */
  readonly title?: string | undefined;
  /** Values for fields that a record leaves empty, in the JSON-LD, the downloads and the catalogue's files. */
  readonly set?: Settings | undefined;
}

export interface ServeOptions extends CatalogueOptions {
  /** The default is 8080, and 0 takes any that is free. */
  readonly port?: number | undefined;
  /** The default is 127.0.0.1. */
  readonly host?: string | undefined;
  /** The address at which the public reaches the server. The default is the one that each request came to. */
  readonly baseUrl?: string | undefined;
  /** The seconds that a query or a conversion may take. The default is 30. */
  readonly timeout?: number | undefined;
  /** The endpoints that `SERVICE` may name. The default is none. */
  readonly services?: readonly string[] | undefined;
  /** Is told of what went wrong, and of long work. */
  readonly log?: ((message: string) => void) | undefined;
}

export const DEFAULT_TITLE = 'Data catalogue';

/** The address with a final slash, so that a path can follow. */
export function checkedBaseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash)
    throw new UsageError(`--base-url takes an address such as https://example.org/data/, and got "${text}".`);
  return url.origin + url.pathname.replace(/\/?$/, '/');
}
