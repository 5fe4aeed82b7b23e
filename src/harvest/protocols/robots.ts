import parseRobots from 'robots-parser';
import { SourceError } from '../access.js';
import { type HttpClient, PRODUCT } from '../http.js';
import { Excluded } from '../protocol.js';

// The package's types describe an ES module, which it is not.
const parse = parseRobots as unknown as typeof parseRobots.default;
type Rules = ReturnType<typeof parse>;

/** The robots.txt of each origin that a harvest comes to. */
export class Robots {
  private readonly rules = new Map<string, Promise<Rules>>();

  constructor(private readonly http: HttpClient) {}

  /** As RFC 9309 has it, a missing file allows everything, and one that cannot be reached nothing. */
  private async load(address: URL): Promise<Rules> {
    const answer = await this.http.follow(address.href).catch((error: Error) => {
      throw new SourceError(`robots.txt cannot be read, so no page may be: ${error.message}`);
    });
    const rules = parse(address.href, answer.isOk ? answer.text : '');
    this.http.pace(address, rules.getCrawlDelay(PRODUCT) ?? 0);
    return rules;
  }

  of({ origin }: URL): Promise<Rules> {
    if (!this.rules.has(origin)) this.rules.set(origin, this.load(new URL('/robots.txt', origin)));
    return this.rules.get(origin) as Promise<Rules>;
  }

  readonly check = async (url: URL): Promise<void> => {
    if ((await this.of(url)).isDisallowed(url.href, PRODUCT)) throw new Excluded(`robots.txt forbids ${url.href}`);
  };
}
