import { UsageError } from '../errors.js';
import type { Credentials } from './authorization.js';

export interface EngineAddress {
  /** The query endpoint. */
  readonly url: string;
  /** The address of SPARQL Update. The default follows from the query endpoint's. */
  readonly update?: string | undefined;
  /** The address of the Graph Store protocol, through which statements are then loaded. */
  readonly graphStore?: string | undefined;
  /** For Basic or Digest authentication. */
  readonly user?: string | undefined;
  readonly password?: string | undefined;
}

export interface Endpoints {
  readonly update: URL;
  readonly graphStore: URL | undefined;
  /** Where Virtuoso may take many graphs in one request. Naming a Graph Store rules it out. */
  readonly bulk: URL | undefined;
}

/** Without its credentials, so that no message shows them. */
export function addressOf(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UsageError('an engine is named by its address, such as http://localhost:8890/sparql');
  return Object.assign(url, { username: '', password: '' });
}

export function credentialsOf({
  url,
  update,
  graphStore,
  user,
  password = '',
}: EngineAddress): Credentials | undefined {
  const written = [url, update, graphStore].map((text) => (text && URL.canParse(text) ? new URL(text) : undefined));
  const found = written.find((address) => address?.username);
  if (!found) return user === undefined ? undefined : { user, password };
  return { user: decodeURIComponent(found.username), password: decodeURIComponent(found.password) || password };
}

/** Where the common servers take updates, by the end of their query endpoint's path. Others take them in one place. */
const UPDATE_PATHS: readonly [query: RegExp, update: string][] = [
  [/\/query\/?$/, '/update'],
  [/(\/repositories\/[^/]+)\/?$/, '$1/statements'],
];

/** `server` is the `Server` header of the query endpoint. */
export function endpointsOf({ url, update, graphStore }: EngineAddress, server: string): Endpoints {
  const query = addressOf(url);
  const at = (pattern: RegExp, path: string): URL => new URL(query.pathname.replace(pattern, path), query);
  const inVirtuoso = (path: string): URL | undefined => (/virtuoso/i.test(server) ? at(/[^/]*\/?$/, path) : undefined);
  const inFuseki = /fuseki/i.test(server) ? at(/\/(sparql|query)\/?$/, '/update') : undefined;
  const usual = UPDATE_PATHS.find(([pattern]) => pattern.test(query.pathname));
  const updates = update
    ? addressOf(update)
    : (inVirtuoso('sparql-auth') ?? inFuseki ?? (usual ? at(...usual) : query));
  const ownGraphStore = inVirtuoso('sparql-graph-crud-auth');
  return {
    update: updates,
    graphStore: graphStore ? addressOf(graphStore) : ownGraphStore,
    bulk: ownGraphStore && !graphStore ? updates : undefined,
  };
}
