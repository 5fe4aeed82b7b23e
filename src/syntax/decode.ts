import { isUtf8 } from 'node:buffer';

const HEAD_BYTES = 2048;
const MULTIBYTE = /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+|[\x80-\xff]/g;

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

// Without `stream`, some releases of Node read Windows-1252 as Latin-1 and lose its quotes and dashes.
export const decodeAs = (encoding: string, bytes: Uint8Array): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

function wideEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'utf-16be';
  return undefined;
}

export function declaredLegacyEncoding(bytes: Uint8Array): string | undefined {
  const head = asBuffer(bytes).toString('latin1', 0, HEAD_BYTES);
  const label = /(?:<\?xml[^>]*encoding|<meta[^>]*charset)\s*=\s*["']?([\w-]+)/i.exec(head)?.[1];
  try {
    return label && !/^(utf|ucs|unicode)/i.test(label) ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

/** Valid UTF-8 is read as such whatever is declared, since other encodings almost never pass for it. */
function decodeNarrow(bytes: Uint8Array, declared: string | undefined): string {
  if (isUtf8(bytes)) return asBuffer(bytes).toString('utf8');
  if (declared) return decodeAs(declared, bytes);
  return asBuffer(bytes)
    .toString('latin1')
    .replace(MULTIBYTE, (run) => {
      const part = Buffer.from(run, 'latin1');
      return isUtf8(part) ? part.toString('utf8') : decodeAs('windows-1252', part);
    });
}

const withoutMark = (text: string): string => text.replace(/^\ufeff+/, '');

/** The text of a document, in whatever encoding it was saved. */
export function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  return withoutMark(wide ? decodeAs(wide, bytes) : decodeNarrow(bytes, declaredLegacyEncoding(bytes)));
}

/** Without the code fence of a text that was copied from a page, and old Mac line ends. Every line keeps its number. */
export function asTyped(text: string): string {
  const lines = text.includes('\n') ? text : text.replaceAll('\r', '\n');
  return lines.startsWith('```') ? lines.replace(/^```[\w-]* *(\r?\n.*\n)```\s*$/s, '$1') : lines;
}

/** The text of a whole file that a person may have written or pasted together. */
export const decodeFile = (bytes: Uint8Array): string => asTyped(decode(bytes));

/** The same bytes, with a first part that is long enough to show the encoding. */
async function* withWholeHead(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes: Uint8Array = head?.length ? Buffer.concat([head, chunk]) : chunk;
    head = head && bytes.length < HEAD_BYTES ? bytes : undefined;
    if (!head) yield bytes;
  }
  if (head) yield head;
}

/** Like `decode`, for a document that arrives in parts. */
export async function* decodeChunks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let start: { wide: InstanceType<typeof TextDecoder> | undefined; declared: string | undefined } | undefined;
  let pending: Uint8Array = new Uint8Array();
  for await (const chunk of withWholeHead(chunks)) {
    const isFirst = !start;
    const wide = isFirst ? wideEncoding(chunk) : undefined;
    start ??= { wide: wide ? new TextDecoder(wide) : undefined, declared: declaredLegacyEncoding(chunk) };
    if (start.wide) {
      yield start.wide.decode(chunk, { stream: true });
      continue;
    }
    // No encoding uses a byte below the digits inside a character, so a cut after one is safe.
    const bytes = Buffer.concat([pending, chunk]);
    const safeCut = bytes.findLastIndex((byte) => byte < 0x30) + 1;
    // A text that never has one must not pile up, and is cut between two characters of UTF-8.
    const cut = safeCut || (bytes.length > 65_536 ? bytes.findLastIndex((byte) => byte >> 6 !== 2) : 0);
    pending = bytes.subarray(cut);
    const text = decodeNarrow(bytes.subarray(0, cut), start.declared);
    yield isFirst ? withoutMark(text) : text;
  }
  if (pending.length > 0) yield decodeNarrow(pending, start?.declared);
}

/** The line and column of an offset into a text. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end !== -1 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return { line, column: offset - lineStart + 1 };
}
