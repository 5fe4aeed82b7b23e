import { setTimeout as sleep } from 'node:timers/promises';
import { Agent, request } from 'undici';
import { CrossliftError, causeOf } from '../errors.js';
import { type Authorizer, type Credentials, authorizerFor } from './authorization.js';

/** The engine answered, and will not take this request. */
export class Refusal extends CrossliftError {}

export interface Reply {
  readonly status: number;
  readonly text: string;
  readonly header: (name: string) => string | undefined;
}

export interface Message {
  readonly body: string | Buffer;
  readonly type: string;
  readonly accept?: string;
  readonly signal?: AbortSignal | undefined;
  /** A part of a write is tried again through a short outage. Someone who asks a question is told at once. */
  readonly isPatient?: boolean;
}

const PAUSES_MS = [100, 400, 1500, 4000];
const WRITE_TIMEOUT_MS = 300_000;
const DEADLOCK_STATE = '40001';
/** Two writers at once may deadlock, and the engine then asks one of them to try again. Virtuoso may do so under a status of 200. */
const isPassing = ({ status, text, header }: Reply): boolean =>
  [408, 409, 429, 502, 503, 504].includes(status) ||
  header('x-sql-state') === DEADLOCK_STATE ||
  (status === 500 && /deadlock|concurrent/i.test(firstWords(text)));

const firstWords = (text: string): string =>
  text
    .replace(/SPARQL query:.*/s, '')
    .replace(/<\/?[a-z!][^>:]*>/gi, ' ')
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, 300);

/** POSTs to an engine. Credentials go only where they are asked for, and no redirect is followed. */
export class Transport {
  private readonly agent = new Agent();
  private readonly authorizers = new Map<string, Authorizer | undefined>();

  constructor(private readonly credentials: Credentials | undefined) {}

  private async once(url: URL, { body, type, accept = '*/*', signal, isPatient }: Message): Promise<Reply> {
    const authorization = this.authorizers.get(url.origin + url.pathname)?.('POST', url.pathname + url.search);
    const timeout = isPatient ? WRITE_TIMEOUT_MS : 0;
    const response = await request(url, {
      method: 'POST',
      headers: { 'content-type': type, accept, 'user-agent': 'Crosslift', ...(authorization && { authorization }) },
      body,
      signal,
      dispatcher: this.agent,
      headersTimeout: timeout,
      bodyTimeout: timeout,
    });
    const header = (name: string): string | undefined => response.headers[name]?.toString();
    return { status: response.statusCode, text: await response.body.text(), header };
  }

  private async authorized(url: URL, message: Message): Promise<Reply> {
    let reply = await this.once(url, message);
    // A second challenge may only mean that the nonce went stale on the way.
    for (let tries = 0; tries < 2 && reply.status === 401 && this.credentials; tries++) {
      const authorizer = authorizerFor(reply.header('www-authenticate') ?? '', this.credentials);
      this.authorizers.set(url.origin + url.pathname, authorizer);
      reply = await this.once(url, message);
    }
    return reply;
  }

  async post(url: URL, message: Message): Promise<Reply> {
    const name = url.origin + url.pathname;
    const pauses = message.isPatient ? [...PAUSES_MS] : [];
    for (;;) {
      const reply = await this.authorized(url, message).catch((error: unknown) => causeOf(error) || 'no connection');
      message.signal?.throwIfAborted();
      if (typeof reply !== 'string' && !isPassing(reply)) return this.accepted(reply, name);
      const pause = pauses.shift();
      const cause =
        typeof reply === 'string'
          ? reply
          : `HTTP status ${reply.status} ${reply.header('x-sql-message') ?? firstWords(reply.text)}`;
      if (pause === undefined) throw new CrossliftError(`the engine at ${name} does not answer: ${cause.trim()}.`);
      await sleep(pause * (0.5 + Math.random()));
    }
  }

  private accepted(reply: Reply, name: string): Reply {
    const { status, text } = reply;
    if (status < 300) return reply;
    if (status === 401 || status === 403) {
      throw new CrossliftError(
        `the engine at ${name} ${this.credentials ? 'refuses the user or the password' : 'wants a user and a password'}. ` +
          'They come from CROSSLIFT_ENGINE_USER and CROSSLIFT_ENGINE_PASSWORD.',
      );
    }
    if (status < 400) throw new CrossliftError(`${name} redirects to ${reply.header('location')}. Give that address.`);
    if ([404, 405, 415].includes(status))
      throw new CrossliftError(
        `${name} is not the endpoint that is needed (HTTP status ${status}). See --help for those of an engine.`,
      );
    throw new Refusal(`the engine at ${name} answered with status ${status}: ${firstWords(text)}`);
  }

  close(): Promise<void> {
    return this.agent.destroy();
  }
}
