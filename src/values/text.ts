import { literal } from '../rdf/terms.js';
import { link } from './links.js';
import { readableText } from './markup.js';
import { type Fields, PLACEHOLDER, Rejection, type ResultTerm, type ValueInput } from './value.js';

// A lone space is not matched, which spares most texts any copying.
const oneLine = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ').trim();

function paragraphs(text: string): string {
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/[^\S\n]{2,}|[^\S\n ]/g, ' ')
    .replace(/ \n ?|\n /g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

// XML cannot hold these at all, and no reader wants them.
const UNWRITABLE = /(?![\t\n\r\u0085])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

// eslint-disable-next-line no-control-regex
const TERMINAL_COLOUR = /\x1b\[[\d;]*m/g;

/** Many times quicker, and also matches the halves of a good surrogate pair. */
const MAY_BE_UNWRITABLE = /[^\t\n\r -~\u00a0-\ud7ff\ue000-\ufffd]/;

export function withoutControls(text: string): string {
  if (!MAY_BE_UNWRITABLE.test(text)) return text;
  return text
    .replace(TERMINAL_COLOUR, '')
    .replace(UNWRITABLE, (character) => (character === '\v' || character === '\f' ? ' ' : ''));
}

function readable(input: ValueInput, tidy: (text: string) => string): ResultTerm | Rejection {
  const plain = readableText(input.text);
  const text = tidy(plain === input.text ? plain : withoutControls(plain));
  if (text === '') return PLACEHOLDER;
  if (plain !== input.text) input.remark('markup was turned into plain text');
  // An accent may be saved as a character of its own, and a query must find the word either way.
  return literal(text.normalize(), input.language);
}

/** Text on one line, with its language. */
export function line(input: ValueInput): ResultTerm | Rejection {
  return readable(input, oneLine);
}

/** Text that keeps its line breaks and paragraphs, with its language. */
export function prose(input: ValueInput): ResultTerm | Rejection {
  return readable(input, paragraphs);
}

/** A line of BibTeX, without the braces that only protect its capitals. */
export function bibtexLine(input: ValueInput): ResultTerm | Rejection {
  return line({ ...input, text: input.text.replace(/[{}]/g, '') });
}

/** A string that is in no language: a code, a number, a version. */
export function token({ text }: ValueInput): ResultTerm {
  return literal(oneLine(text));
}

/** A token that is data even where it looks like a placeholder, such as the code `N/A` in a data dictionary. */
export function verbatim(input: ValueInput): ResultTerm {
  return token(input);
}

/** Puts the result of a function under one property of a node. */
export function asField(property: string, result: ResultTerm | Fields | Rejection): Fields | Rejection {
  return result instanceof Rejection ? result : { [property]: result };
}

export function isWebAddress(text: string): boolean {
  return /^(https?|ftp):\/\/\S+$/i.test(text);
}

/** Something known by an address or by a label. */
export function label(input: ValueInput): Fields | Rejection {
  return input.isIri || isWebAddress(input.text)
    ? asField('schema:sameAs', link(input))
    : asField('rdfs:label', prose(input));
}

/** A keyword or a theme. Only an IRI of an RDF source is taken as the concept's own. */
export function concept(input: ValueInput): Fields | Rejection {
  return input.isIri ? asField('schema:sameAs', link(input)) : asField('skos:prefLabel', line(input));
}
