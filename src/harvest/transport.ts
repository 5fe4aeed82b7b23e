// One request and its answer, through the proxy that the environment names.
import { Readable, type Transform, pipeline } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate } from 'node:zlib';
import { EnvHttpProxyAgent, request } from 'undici';
import { UsageError, causeOf } from '../errors.js';
import { currentLimits, pastLimit } from '../limits.js';
import { isGzip } from '../pipeline/chunks.js';
import { Spool } from '../pipeline/spool.js';
import { Refusal } from './access.js';

/** A server that never falls silent, and never ends, gets this many time-outs for one answer. */
const WHOLE_ANSWER = 30;
const UNPACKERS = new Map<string, () => Transform>([
  ['gzip', createGunzip],
  ['x-gzip', createGunzip],
  ['deflate', createInflate],
  ['br', createBrotliDecompress],
]);

export interface Exchange {
  readonly status: number;
  readonly headers: Record<string, string | undefined>;
  readonly body: Spool;
}

async function* upTo(chunks: AsyncIterable<Buffer>, limit: number, tooLarge: Refusal): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > limit) throw tooLarge;
    yield chunk;
  }
}

async function unpacked(url: URL, body: Spool, encoding = ''): Promise<Spool> {
  const tooLarge = (): Refusal => new Refusal(`${url.href}: ${pastLimit('the answer unpacks to', 'unpackedSize')}`);
  const unpack = (packed: Spool, unpacker: Transform): Promise<Spool> =>
    Spool.of(
      upTo(
        pipeline(Readable.from(packed.chunks()), unpacker, () => {}),
        currentLimits().unpackedSize,
        tooLarge(),
      ),
    );
  const unpacker = body.size > 0 ? UNPACKERS.get(encoding.toLowerCase()) : undefined;
  const sent = unpacker ? await unpack(body, unpacker()) : body;
  // A file such as sitemap.xml.gz is packed in itself.
  return isGzip(sent.read(0, 2)) ? unpack(sent, createGunzip()) : sent;
}

export class Transport {
  private readonly dispatcher: EnvHttpProxyAgent;

  constructor(private readonly timeoutSeconds: number) {
    try {
      // Most proxies open tunnels only to port 443.
      this.dispatcher = new EnvHttpProxyAgent({ proxyTunnel: false, headersTimeout: 0, bodyTimeout: 0 });
    } catch {
      throw new UsageError('HTTP_PROXY or HTTPS_PROXY is not an address such as http://proxy.example.org:3128.');
    }
  }

  /** Any error but a `Refusal` is worth another try. */
  async exchange(url: URL, headers: Record<string, string>, stop: AbortSignal): Promise<Exchange> {
    const controller = new AbortController();
    const limit = (seconds: number, cause: string): NodeJS.Timeout =>
      setTimeout(() => controller.abort(new Error(`${cause} ${seconds} s`)), Math.min(seconds * 1000, 2 ** 31 - 1));
    const silence = limit(this.timeoutSeconds, 'no answer for');
    const deadline = limit(this.timeoutSeconds * WHOLE_ANSWER, 'the answer has not ended after');
    const tooLarge = new Refusal(`${url.href}: ${pastLimit('the answer has', 'responseSize')}`);
    const { responseSize } = currentLimits();
    try {
      const signal = AbortSignal.any([stop, controller.signal]);
      const response = await request(url, { dispatcher: this.dispatcher, headers, signal });
      if (Number(response.headers['content-length']) > responseSize && response.statusCode !== 304) {
        response.body.on('error', () => {}).destroy();
        throw tooLarge;
      }
      async function* heard(): AsyncGenerator<Buffer> {
        for await (const chunk of response.body as AsyncIterable<Buffer>) {
          silence.refresh();
          yield chunk;
        }
      }
      const sent = await Spool.of(upTo(heard(), responseSize, tooLarge));
      const received = Object.fromEntries(Object.entries(response.headers).map(([name, value]) => [name, `${value}`]));
      const body = await unpacked(url, sent, received['content-encoding']);
      return { status: response.statusCode, headers: received, body };
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (error instanceof Refusal) throw error;
      const isCut = /^(UND_ERR_(SOCKET|RES_CONTENT_LENGTH_MISMATCH)|ECONNRESET|Z_BUF_ERROR)$/.test(code ?? '');
      throw new Error(isCut ? 'the connection was cut' : causeOf((error as AggregateError).errors?.[0] ?? error), {
        cause: error,
      });
    } finally {
      clearTimeout(silence);
      clearTimeout(deadline);
    }
  }

  close(): Promise<void> {
    return this.dispatcher.destroy();
  }
}
