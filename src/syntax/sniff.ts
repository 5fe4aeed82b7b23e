export type Syntax = 'xml' | 'json' | 'html' | 'turtle' | 'cdl';

const PROLOG = /^(?:\s+|<\?.*?\?>|<!--.*?-->)*/s;
const HTML_START = /^<(!doctype\s+html|html|head|body|meta|script|div|link)[\s>]/i;
const CDL_START = /^netcdf\s[^{]{0,1000}\{/;
/** The code fence of a copied text, and comments such as CDL has and people put into JSON. */
const PREAMBLE = /^(?:```[\w-]*\s+)?(?:\/\/.*\s*|\/\*[^]*?\*\/\s*)*/;
const TURTLE_START =
  /^(@prefix|@base|prefix\s+[\w-]*:|base\s*<|graph\s|_:\S+\s|<(https?:\/\/|urn:|file:|#)[^\s>]*>|<[\w+.-]+:[^\s>]*>\s+<https?:\/\/|<>|\[\s*(\]\s*)?(a\s|<))/i;

/** The syntax of a document, from how it starts. */
export function sniff(text: string): Syntax | undefined {
  const start = text.slice(0, 65536).trimStart().replace(PREAMBLE, '');
  if (CDL_START.test(start)) return 'cdl';
  if (TURTLE_START.test(start.replace(/^(#.*\s*)+/, ''))) return 'turtle';
  if (start[0] === '{' || start[0] === '[') return 'json';
  if (start[0] === '<') return HTML_START.test(start.replace(PROLOG, '')) ? 'html' : 'xml';
  return /<(!doctype\s+html|html)[\s>]/i.test(start) ? 'html' : undefined;
}

const startsWith = (bytes: Uint8Array, mark: readonly number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

/** The container of a binary document, which must be told before any of it is read as text. */
export function sniffBinary(bytes: Uint8Array): 'zip' | 'ole' | undefined {
  if (startsWith(bytes, [0x50, 0x4b, 3, 4]) || startsWith(bytes, [0x50, 0x4b, 5, 6])) return 'zip';
  return startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]) ? 'ole' : undefined;
}

/** The two kinds of netCDF file, of which only the header is ever read. */
export function sniffNetcdf(bytes: Uint8Array): 'classic' | 'hdf5' | undefined {
  if ([1, 2, 5].some((version) => startsWith(bytes, [0x43, 0x44, 0x46, version]))) return 'classic';
  return startsWith(bytes, [0x89, 0x48, 0x44, 0x46, 0x0d, 0x0a, 0x1a, 0x0a]) ? 'hdf5' : undefined;
}
