// Where a harvest may go, and where its key may.
import { CrossliftError, UsageError } from '../errors.js';

/** What a source did wrong. The message names the address. */
export class SourceError extends CrossliftError {
  override name = 'SourceError';
}

/** An address that the harvest will not request, however often it is tried. */
export class Refusal extends SourceError {}

/** For `catch`, where a source's fault is an outcome and any other is not. */
export function asSourceError(error: unknown): SourceError {
  if (error instanceof SourceError) return error;
  throw error;
}

const SECRET_PARAMETER = /^(api[-_]?key|(access[-_]?|auth[-_]?)?token|password|secret|sig|(x-amz-)?signature)$/i;
const LOCAL_HOST =
  /^(localhost|.*\.localhost|(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+)+|\[(::1?\]|::ffff:|f[cde]).*)$/;

export const isAddress = (input: unknown): input is string => typeof input === 'string' && /^https?:\/\//i.test(input);

/** The one spelling by which a store knows a source. It is stored and shown, so it must hold no secret. */
export function sourceAddress(input: string): string {
  const url = URL.parse(input);
  if (!url) throw new UsageError(`${input.replace(/\/\/.*@|\?.*/g, '…')} is not a valid address.`);
  const secret =
    url.username || url.password
      ? 'a password'
      : [...url.searchParams.keys()].find((name) => SECRET_PARAMETER.test(name));
  if (secret)
    throw new UsageError(
      `${url.origin}${url.pathname}: the address holds a secret (${secret}), and would be stored. Put it in an environment variable, and name that with --key-env.`,
    );
  url.hash = '';
  return url.href;
}

export function allowedOrigin(input: string): string {
  if (input === '*') return input;
  if (!isAddress(input) || !URL.canParse(input))
    throw new UsageError(`--allow-origin takes an origin such as https://files.example.org, or *, and not "${input}".`);
  return new URL(input).origin;
}

const isSecureTwin = (plain: URL, secure: URL): boolean =>
  plain.protocol === 'http:' && secure.protocol === 'https:' && plain.host === secure.host && plain.port === '';

/** The origins of one source. */
export class Access {
  private readonly origins: Set<string>;

  constructor(
    private readonly source: URL,
    allowed: readonly string[] = [],
  ) {
    this.origins = new Set([source.origin, ...allowed]);
  }

  mayHaveKey(url: URL): boolean {
    return url.origin === this.source.origin;
  }

  /** The address to request for a link of the source's. */
  follow(link: string, base: URL = this.source): URL {
    const url = this.resolve(link, base);
    // A server behind a proxy often writes its own links without the s.
    if (isSecureTwin(url, this.source)) url.protocol = 'https:';
    if (this.origins.has(url.origin) || this.origins.has('*') || isSecureTwin(this.source, url)) return url;
    throw new Refusal(`${url.href} is on another origin. Allow it with --allow-origin ${url.origin}`);
  }

  /** The address that the user gave may have moved anywhere, except from the internet into the user's own network. */
  move(link: string, base: URL): URL {
    const url = this.resolve(link, base);
    if (!LOCAL_HOST.test(url.hostname) || LOCAL_HOST.test(this.source.hostname)) this.origins.add(url.origin);
    return this.follow(url.href);
  }

  private resolve(link: string, base: URL): URL {
    const url = URL.parse(link, base.href);
    if (!url || !isAddress(url.href)) throw new Refusal(`${link} is not an HTTP or HTTPS address`);
    url.hash = url.username = url.password = '';
    return url;
  }
}
