import { STATUS_CODES } from 'node:http';
import type { Spool } from '../pipeline/spool.js';
import { decode } from '../syntax/decode.js';
import { type Json, type JsonObject, isObject, parseJson } from '../syntax/json-reader.js';
import { SourceError } from './access.js';

/** What lets a server say that a document has not changed. */
export interface Validators {
  readonly etag?: string | undefined;
  readonly lastModified?: string | undefined;
}

const HEAD_BYTES = 16_384;
const QUOTED = 200;

/** A server's whole answer, unpacked. */
export class Answer {
  private decoded: string | undefined;

  constructor(
    /** Where it came from, after any redirects. */
    readonly url: URL,
    readonly status: number,
    readonly headers: Readonly<Record<string, string | undefined>>,
    readonly body: Spool,
  ) {}

  get isOk(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  get text(): string {
    return (this.decoded ??= decode(this.body.read()));
  }

  /** Enough to tell what it is. */
  get head(): string {
    return decode(this.body.read(0, HEAD_BYTES));
  }

  get validators(): Validators {
    return { etag: this.headers['etag'], lastModified: this.headers['last-modified'] };
  }

  /** The server's own time, in milliseconds. */
  get clock(): number | undefined {
    return Date.parse(this.headers['date'] ?? '') || undefined;
  }

  fault(cause: string): SourceError {
    return new SourceError(`${this.url.href}: ${cause}`);
  }

  /** Says what came in the place of what was due, with the server's own words. */
  complaint(due = 'a document'): string {
    const words = this.head
      .replace(/<(style|script)\b.*?(<\/\1>|$)|<[^<>]*>/gis, ' ')
      .replace(/\s+/g, ' ')
      .trim();
    const quote = words && `: ${words.slice(0, QUOTED)}${words.length > QUOTED ? '…' : ''}`;
    if (this.isOk) return `the answer is ${words ? '' : 'empty, and '}not ${due}${quote}`;
    const advice = this.status === 401 ? ' (give a key with --key-env)' : '';
    return `HTTP ${this.status} ${STATUS_CODES[this.status] ?? ''}${advice}${quote}`;
  }

  unexpected(due?: string): SourceError {
    return this.fault(this.complaint(due));
  }

  /** The JSON object of a successful answer, with the list that it must have. */
  listing(due: string, listIn: (json: JsonObject) => Json | undefined): { json: JsonObject; items: Json[] } {
    const json = this.isOk ? parseJson(this.text) : undefined;
    const items = isObject(json) ? listIn(json) : undefined;
    if (!isObject(json) || !Array.isArray(items)) throw this.unexpected(due);
    return { json, items };
  }
}
