import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { CrossliftError, UsageError, causeOf } from '../errors.js';
import { checkSettings } from '../lower/settings.js';
import { type Holdings, openHoldings } from '../store/holdings.js';
import { DEFAULT_STORE } from '../store/open.js';
import { appOf, frameOf } from './app.js';
import { placeCache } from './cache.js';
import { Catalogue } from './catalogue.js';
import { Crosswalks } from './crosswalks.js';
import type { Setup } from './jobs.js';
import { LossBoard } from './loss-board.js';
import type { Server } from './open.js';
import { DEFAULT_TITLE, type ServeOptions, checkedBaseUrl } from './options.js';
import { QueryLanes } from './query-lanes.js';
import { Workers } from './workers.js';

/** A query sent by GET is in the request's head. */
const LONGEST_HEAD = 128 * 1024;
const LONGEST_TIMEOUT = 86_400;

function checkOptions({ port = 0, timeout = 1, services = [], set = {} }: ServeOptions): void {
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new UsageError('--port takes a number from 0 to 65535.');
  if (!(timeout > 0 && timeout <= LONGEST_TIMEOUT))
    throw new UsageError(`--timeout takes seconds, above 0 and up to ${LONGEST_TIMEOUT}.`);
  const wrong = services.find((address) => !/^https?:\/\//.test(address) || !URL.canParse(address));
  if (wrong !== undefined)
    throw new UsageError(`--allow-service takes the address of an endpoint, and got "${wrong}".`);
  checkSettings(set);
}

/** A store has a thread for its queries. An engine's are checked and rewritten here, which may take as long. */
function engineInThread(setup: Setup): Pick<Holdings, 'query' | 'close'> {
  const workers = new Workers(setup);
  return {
    query: (sparql, { signal, ...options } = {}) => workers.run('query', { sparql, options }, signal),
    close: () => workers.close(),
  };
}

export async function startServer(options: ServeOptions): Promise<Server> {
  checkOptions(options);
  const {
    store = DEFAULT_STORE,
    port = 8080,
    host = '127.0.0.1',
    timeout: seconds = 30,
    set,
    log = (): void => {},
  } = options;
  const baseUrl = options.baseUrl === undefined ? undefined : checkedBaseUrl(options.baseUrl);
  const source = { store, engine: options.engine };
  const holdings = await openHoldings(source);
  // An engine that cannot be reached is known only once it is asked.
  await holdings.revision().catch(async (error) => {
    await holdings.close();
    throw error;
  });
  const { discard, ...cache } = placeCache(options.engine ? undefined : store, set ?? {});
  const setup = { holdings: source, set, cache };
  const workers = new Workers(setup);
  const catalogue = new Catalogue(holdings, setup, workers, log);
  const measurers = new Workers(setup, { inBackground: true });
  const loss = new LossBoard(holdings, catalogue, measurers);
  const queries = new QueryLanes(async () => (source.engine ? engineInThread(setup) : openHoldings(source)), seconds);
  const app = appOf({
    frame: frameOf(options.title ?? DEFAULT_TITLE),
    endpoints: options.services ?? [],
    crosswalks: new Crosswalks(measurers),
    baseUrl: (context) => baseUrl ?? `${new URL(context.req.url).origin}/`,
    ...{ holdings, catalogue, loss, workers, queries, set, seconds, log },
  });
  const server = createServer(
    { maxHeaderSize: LONGEST_HEAD },
    getRequestListener(app.fetch, { overrideGlobalObjects: false }),
  );
  const close = async (): Promise<void> => {
    server.close();
    server.closeAllConnections();
    loss.close();
    await Promise.all([catalogue.close(), measurers.close(), workers.close(), queries.close()]);
    await holdings.close();
    discard();
  };
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    await close();
    throw new CrossliftError(
      `cannot listen on ${host}, port ${port}: ${causeOf(error)}. Choose another with --port or --host.`,
    );
  }
  await catalogue.settled();
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
  return { url, indexed: () => catalogue.complete(), close };
}
