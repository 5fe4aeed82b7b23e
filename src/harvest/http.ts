// Asks a source politely: a few requests at a time, again after a failure, and later when it says so.
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import { readAsset } from '../assets.js';
import { causeOf } from '../errors.js';
import { Spool } from '../pipeline/spool.js';
import { type Access, Refusal, SourceError } from './access.js';
import { Answer, type Validators } from './answer.js';
import { Transport } from './transport.js';

export interface HttpOptions {
  /** Requests to one host at a time. The default is 4. */
  readonly concurrency?: number | undefined;
  /** Seconds of silence after which a request has failed. The default is 60. */
  readonly timeout?: number | undefined;
  /** Further tries of a request that failed. The default is 4. */
  readonly retries?: number | undefined;
  /** Is told of waits, and of what else a long harvest has to say on the way. */
  readonly onNotice?: ((message: string) => void) | undefined;
}

export interface Asking {
  readonly headers?: Readonly<Record<string, string>>;
  readonly validators?: Validators | undefined;
  readonly retries?: number;
  /** May refuse each address that the request comes to. */
  readonly check?: ((url: URL) => Promise<void>) | undefined;
}

interface Host {
  readonly limit: LimitFunction;
  notBefore: number;
  /** The least time between two requests. */
  interval: number;
  /** Requests in a row that failed in all their tries. */
  failures: number;
}

export const PRODUCT = 'Crosslift';
const USER_AGENT = `${PRODUCT}/${(JSON.parse(readAsset('package.json')) as { version: string }).version} (metadata harvester)`;
const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 60_000;
const LONGEST_WAIT_MS = 15 * 60_000;
const MAX_REDIRECTS = 10;
const GIVE_UP_AFTER = 20;
/** A shorter key might be a word of a record. */
const SHORTEST_SECRET = 8;

const isPassing = (status: number): boolean => status === 408 || status === 429 || (status >= 500 && status !== 501);

function retryAfter({ headers, clock }: Answer): number | undefined {
  const value = headers['retry-after']?.trim() ?? '';
  const wait = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - (clock ?? Date.now());
  return wait >= 0 ? wait : undefined;
}

/** A quota takes longer to come back than a fault to pass. */
function backOff(tries: number, isThrottled: boolean): number {
  const pause = FIRST_PAUSE_MS * 2 ** (tries - 1) * (isThrottled ? 8 : 1);
  return Math.min(pause, LONGEST_PAUSE_MS) * (0.75 + Math.random() / 2);
}

export class HttpClient {
  /** How the key is sent, which depends on the protocol. */
  keyHeader = (key: string): Record<string, string> => ({ authorization: /\s/.test(key) ? key : `Bearer ${key}` });
  private readonly transport: Transport;
  private readonly hosts = new Map<string, Host>();
  private readonly kept = new Map<string, Answer>();
  private readonly closing = new AbortController();

  constructor(
    readonly access: Access,
    private readonly options: HttpOptions,
    private readonly key?: string,
  ) {
    this.transport = new Transport(options.timeout ?? 60);
    setMaxListeners(0, this.closing.signal);
  }

  /** Requests an address that follows from the user's. A client error is an answer, and a server's is thrown. */
  async get(url: URL, asking: Asking = {}): Promise<Answer> {
    const kept = this.kept.get(url.href);
    this.kept.clear();
    return kept ?? this.travel(url, asking, (link, base) => this.access.move(link, base));
  }

  /** Requests an address that the source gave. */
  async follow(link: string, asking: Asking = {}): Promise<Answer> {
    return this.travel(this.access.follow(link), asking, (next, base) => this.access.follow(next, base));
  }

  /** Spares the next `get` a second download. */
  keep(url: URL, answer: Answer): void {
    this.kept.set(url.href, answer);
  }

  pace(url: URL, seconds: number): void {
    this.hostOf(url).interval = seconds * 1000;
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.transport.close();
  }

  private hostOf({ host }: URL): Host {
    if (!this.hosts.has(host))
      this.hosts.set(host, { limit: pLimit(this.options.concurrency ?? 4), notBefore: 0, interval: 0, failures: 0 });
    return this.hosts.get(host) as Host;
  }

  private async travel(start: URL, asking: Asking, redirect: (link: string, base: URL) => URL): Promise<Answer> {
    let url = start;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      await asking.check?.(url);
      const answer = await this.hostOf(url).limit(() => this.persist(url, asking));
      const { location } = answer.headers;
      if (location === undefined || ![301, 302, 303, 307, 308].includes(answer.status)) return answer;
      url = redirect(this.withoutKey(location), url);
    }
    throw new SourceError(`${start.href}: more than ${MAX_REDIRECTS} redirects`);
  }

  private async awaitTurn(url: URL, host: Host): Promise<void> {
    if (host.failures >= GIVE_UP_AFTER)
      throw new SourceError(`${url.href}: not asked, since ${GIVE_UP_AFTER} requests in a row have failed`);
    if (host.notBefore - Date.now() > LONGEST_WAIT_MS)
      throw new SourceError(
        `${url.href}: the server asks to be left alone until ${new Date(host.notBefore).toUTCString()}`,
      );
    while (host.notBefore > Date.now())
      await sleep(host.notBefore - Date.now(), undefined, { signal: this.closing.signal });
    host.notBefore = Date.now() + host.interval;
  }

  private async persist(url: URL, asking: Asking): Promise<Answer> {
    const host = this.hostOf(url);
    for (let tries = 1; ; tries++) {
      await this.awaitTurn(url, host);
      const answer = await this.ask(url, asking).catch((error: Error) => error);
      if (answer instanceof Refusal || this.closing.signal.aborted) throw answer;
      if (answer instanceof Answer && !isPassing(answer.status)) {
        host.failures = 0;
        return answer;
      }
      const cause = `${url.href}: ${answer instanceof Answer ? answer.complaint() : causeOf(answer)}`;
      const asked = answer instanceof Answer ? retryAfter(answer) : undefined;
      const pause = asked ?? backOff(tries, answer instanceof Answer && answer.status === 429);
      const isLast = tries > (asking.retries ?? this.options.retries ?? 4);
      // The pause is the whole host's, since the other requests would fare no better.
      if (asked !== undefined || !isLast) host.notBefore = Math.max(host.notBefore, Date.now() + pause);
      if (isLast) {
        host.failures++;
        throw new SourceError(tries > 1 ? `${cause} (${tries} tries)` : cause);
      }
      if (pause <= LONGEST_WAIT_MS) this.options.onNotice?.(`${cause}. Trying again in ${Math.ceil(pause / 1000)} s.`);
    }
  }

  private async ask(url: URL, { headers: own, validators }: Asking): Promise<Answer> {
    const sent = {
      'user-agent': USER_AGENT,
      accept: '*/*',
      'accept-encoding': 'gzip',
      ...(validators?.etag && { 'if-none-match': validators.etag }),
      ...(validators?.lastModified && { 'if-modified-since': validators.lastModified }),
      ...own,
      ...(this.key && this.access.mayHaveKey(url) && this.keyHeader(this.key)),
    };
    const { status, headers, body } = await this.transport.exchange(url, sent, this.closing.signal);
    const echoesKey = this.secret !== undefined && body.includesAny([this.secret]);
    return new Answer(
      url,
      status,
      headers,
      echoesKey ? await Spool.of([Buffer.from(this.withoutKey(body.read().toString('latin1')), 'latin1')]) : body,
    );
  }

  private get secret(): string | undefined {
    const secret = this.key?.replace(/^\w+\s+/, '');
    return secret && secret.length >= SHORTEST_SECRET ? secret : undefined;
  }

  /** A server may repeat the key in an error, a link or a record, all of which are shown or stored. */
  private withoutKey(text: string): string {
    return this.secret ? text.replaceAll(this.secret, 'REDACTED') : text;
  }
}
