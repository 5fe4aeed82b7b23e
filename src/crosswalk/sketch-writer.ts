// A trial document as text, so that it takes the same way in as any other.
import { expand } from '../rdf/prefixes.js';
import { csvRow } from '../syntax/csv-writer.js';
import type { Json } from '../syntax/json-reader.js';
import { labelPattern } from '../syntax/labelled-text.js';
import { escapeAttribute, escapeText } from '../syntax/xml-writer.js';
import { ANY_NAME, type Sketch } from './sketch.js';

const FILLER = 'Sample';

const nameOf = ({ name }: Sketch): string => (name === ANY_NAME ? 'item' : name);
export const isAddress = (text: string): boolean => /^https?:\/\/[^\s<>"]+$/.test(text);

/** A path spells a label without its spaces, which are put back where the pattern wants them. */
function labelled(part: Sketch, labels: RegExp): string {
  const text = textOf(part) ?? FILLER;
  if (part.key === 'lead') return text;
  const spellings = [part.name, part.name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')];
  return `${spellings.find((label) => labelPattern(labels).test(`${label}:`)) ?? part.name}: ${text}`;
}

function textOf({ text, labels, children }: Sketch): string | undefined {
  if (children.length === 0) return text ?? FILLER;
  const leadFirst = labels && children.toSorted((a, b) => Number(b.key === 'lead') - Number(a.key === 'lead'));
  return leadFirst ? leadFirst.map((part) => labelled(part, labels)).join(' ') : text;
}

const partsOf = ({ labels, children }: Sketch): Sketch[] => (labels ? [] : children);

export function asXml(node: Sketch): string {
  const localName = (part: Sketch): string => nameOf(part).replace(/^@|[\w-]+:/g, '');
  const parts = partsOf(node);
  const attributes = parts
    .filter(({ name }) => name.startsWith('@'))
    .map((part) => ` ${localName(part)}="${escapeAttribute(textOf(part) ?? FILLER)}"`);
  const elements = parts.filter(({ name }) => !name.startsWith('@')).map(asXml);
  const name = localName(node);
  return `<${name}${attributes.join('')}>${escapeText(textOf(node) ?? '')}${elements.join('')}</${name}>`;
}

export function asJson(node: Sketch): Json {
  const text = textOf(node);
  if (text !== undefined) return text;
  const fields: Record<string, Json> = {};
  for (const part of partsOf(node)) {
    const earlier = fields[nameOf(part)];
    const value = asJson(part);
    fields[nameOf(part)] = earlier === undefined ? (part.isListed ? [value] : value) : [earlier, value].flat();
  }
  return fields;
}

/** A name without a prefix is in the given one's namespace. */
export function asTurtle(top: Sketch, prefix: string): string {
  const lines: string[] = [];
  let blanks = 0;
  const named = (name: string): string => `<${expand(name.includes(':') ? name : `${prefix}:${name}`)}>`;
  const term = (node: Sketch): string => {
    const text = textOf(node);
    if (node.key === '@type') return named(text ?? FILLER);
    if (text !== undefined && !isAddress(text)) return JSON.stringify(text);
    const subject = text === undefined ? `_:b${blanks++}` : `<${text}>`;
    for (const part of partsOf(node)) {
      const predicate = part.key === '@type' ? 'a' : named(nameOf(part).replace(/^[@^]/, ''));
      const [from, to] = part.name.startsWith('^') ? [term(part), subject] : [subject, term(part)];
      lines.push(`${from} ${predicate} ${to} .\n`);
    }
    return subject;
  };
  term(top);
  return `@prefix ${prefix}: <${expand(`${prefix}:`)}> .\n${lines.join('')}`;
}

/** One row, with a dotted heading for each value inside a group. */
export function asCsv(top: Sketch): string {
  const cells = (node: Sketch, above: string): [string, string][] =>
    partsOf(node).flatMap((part) => {
      const text = textOf(part);
      return text === undefined ? cells(part, `${above}${nameOf(part)}.`) : [[above + nameOf(part), text]];
    });
  const row = cells(top, '');
  return csvRow(row.map(([heading]) => heading)) + csvRow(row.map(([, text]) => text));
}
