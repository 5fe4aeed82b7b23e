// One request and its answer, through the proxy that the environment names.
import { constants } from 'node:buffer';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate } from 'node:zlib';
import { EnvHttpProxyAgent, request } from 'undici';
import { UsageError, causeOf } from '../errors.js';
import { currentLimits, pastLimit } from '../limits.js';
import { Refusal } from './access.js';

/** A server that never falls silent, and never ends, gets this many time-outs for one answer. */
const WHOLE_ANSWER = 30;
const UNPACKERS = new Map([
  ['gzip', promisify(gunzip)],
  ['x-gzip', promisify(gunzip)],
  ['deflate', promisify(inflate)],
  ['br', promisify(brotliDecompress)],
]);

export interface Exchange {
  readonly status: number;
  readonly headers: Record<string, string | undefined>;
  readonly body: Buffer;
}

async function unpacked(body: Buffer, encoding = ''): Promise<Buffer> {
  const options = { maxOutputLength: Math.min(Math.ceil(currentLimits().unpackedSize), constants.MAX_LENGTH) };
  const sent = body.length > 0 ? ((await UNPACKERS.get(encoding.toLowerCase())?.(body, options)) ?? body) : body;
  // A file such as sitemap.xml.gz is packed in itself.
  return sent[0] === 0x1f && sent[1] === 0x8b ? promisify(gunzip)(sent, options) : sent;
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
      const chunks: Buffer[] = [];
      let size = 0;
      for await (const chunk of response.body as AsyncIterable<Buffer>) {
        silence.refresh();
        chunks.push(chunk);
        if ((size += chunk.length) > responseSize) throw tooLarge;
      }
      const received = Object.fromEntries(Object.entries(response.headers).map(([name, value]) => [name, `${value}`]));
      const body = await unpacked(Buffer.concat(chunks), received['content-encoding']);
      return { status: response.statusCode, headers: received, body };
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (error === tooLarge) throw tooLarge;
      if (code === 'ERR_BUFFER_TOO_LARGE')
        throw new Refusal(`${url.href}: ${pastLimit('the answer unpacks to', 'unpackedSize')}`);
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
