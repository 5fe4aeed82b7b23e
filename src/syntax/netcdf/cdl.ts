import { InputError } from '../../errors.js';
import { decode, positionAt } from '../decode.js';
import type { Json } from '../json-reader.js';
import { type Attributes, type Header, numberValue, oneOrAll } from './header.js';

const OPENING = /^(?![ \t]*\/\/)[^\n{]{0,200}?netcdf\s([^{]{0,1000})\{/m;
/** Space or a comment, and then the tokens: a section's heading, a string, a word, a mark. */
const TOKEN =
  /[\s\p{Cc}]+|\/\/[^\r\n]*|((?:types|dimensions|variables|data|group):(?=\s)|"[^"\\]*(?:\\.[^"\\]*)*"|(?:[^\s\p{Cc}"\\:;=,(){}]|\\.)+|[^"])/suy;
const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?:[fd]|u?(?:[bs]|ll?)?)$/i;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', a: '', b: '', f: '', v: '' };

const nameOf = (word: string): string => word.replace(/\\(.)/g, '$1');

function textOf(quoted: string): string {
  // A run of octal escapes is the bytes of a character.
  return quoted.slice(1, -1).replace(/((?:\\[0-7]{3})+)|\\(.)/gs, (_, octal: string | undefined, character: string) => {
    const bytes = octal?.split('\\').map((digits) => parseInt(digits || '0', 8));
    return bytes ? decode(Uint8Array.from(bytes.filter(Boolean))) : (ESCAPES[character] ?? character);
  });
}

function valueOf(tokens: readonly string[], isStringList: boolean): Json {
  const words = tokens.filter((token) => !/^[,{}]$/.test(token));
  // Characters are written a line at a time, and are one text.
  if (!isStringList && words.every((word) => word[0] === '"')) return words.map(textOf).join('');
  return oneOrAll(
    words.map((word) => {
      if (word[0] === '"') return textOf(word);
      const digits = NUMBER.exec(word)?.[1];
      if (digits === undefined) return word.replace(/^(NaN|-?Infinity)f$/, '$1');
      return numberValue(/^-?\d+$/.test(digits) ? BigInt(digits) : Number(digits));
    }),
  );
}

const TYPE = /^(char|string|u?(byte|short|int|int64|long)|float|real|double)$/;

/** Takes `[type] [variable]:name = values`, and passes over any other statement. */
function addAttribute(statement: readonly string[], { attributes, variables }: Header): void {
  const colon = statement.indexOf(':');
  if (colon === -1 || statement[colon + 2] !== '=') return;
  const before = statement[colon - 1];
  const owner = before === undefined || (colon === 1 && TYPE.test(before)) ? undefined : nameOf(before);
  const holder: Attributes = owner === undefined ? attributes : (variables.get(owner) ?? new Map());
  if (owner !== undefined) variables.set(owner, holder);
  holder.set(nameOf(statement[colon + 1] as string), valueOf(statement.slice(colon + 3), statement[0] === 'string'));
}

/** The root group's header in CDL, as `ncdump` writes it. It reads no further than the data. */
export function readCdl(text: string): Header {
  const opening = OPENING.exec(text);
  if (!opening) throw new InputError('not valid CDL: it must start with "netcdf NAME {"');
  const name = nameOf((opening[1] as string).trim());
  const header: Header = { format: 'netCDF', name, attributes: new Map(), variables: new Map() };
  let statement: string[] = [];
  for (let offset = opening.index + opening[0].length; offset < text.length; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const found = TOKEN.exec(text);
    if (!found) throw new InputError('not valid CDL: a quote is never closed', positionAt(text, offset));
    const token = found[1];
    if (token === 'data:' || token === 'group:' || (token === '}' && !statement.includes('{'))) {
      if (statement.length > 0) throw new InputError('not valid CDL: a ; is missing', positionAt(text, offset));
      return header;
    }
    if (token === '=' && statement.includes('=') && !statement.includes('{') && statement.includes(':'))
      throw new InputError('not valid CDL: a ; is missing', positionAt(text, offset));
    // An attribute has at most a type and a variable before it.
    if (token === ':' && statement.length > 2 && !statement.includes('='))
      throw new InputError(`not valid CDL: did not expect "${statement[0]}"`, positionAt(text, offset));
    if (token === ';') addAttribute(statement, header);
    if (token === ';' || /^\w+:$/.test(token ?? '')) statement = [];
    else if (token !== undefined) statement.push(token);
  }
  throw new InputError('the file ends before its CDL does: it is cut short', positionAt(text, text.length));
}
