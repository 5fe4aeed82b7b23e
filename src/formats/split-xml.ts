// Cuts the records out of an XML collection by their tags. Parsing them is left to the workers.
import { InputError } from '../errors.js';
import { KIB, LimitError, currentLimits, recordTooLarge } from '../limits.js';
import { TextCursor } from '../syntax/text-cursor.js';
import { keyOf } from '../syntax/tree.js';
import { type XmlElement, XmlReader, tidyXml } from '../syntax/xml-reader.js';
import { isPayload, payloadsOf } from './documents.js';
import { FORMATS } from './registry.js';
import type { Slice } from './split.js';
import { contextOf } from './xml-context.js';

/** Enough of an element to tell whether it is a record. No tag or DOCTYPE around the records is longer. */
export const LOOK_AHEAD = 256 * KIB;

const SIGNATURES = FORMATS.flatMap(({ reader }) => reader?.signatures ?? []).filter((one) => one.syntax === 'xml');
const RDF_ELEMENT = /^(RDF|Catalog|Dataset)$/;
const START_TAG = /^<([^\s<>/!?]+)(?:[^<>"']|"[^"]*"|'[^']*')*>/;
const END_TAG = /^<\/([^\s<>]+)\s*>/;
const DOCTYPE = /^<!DOCTYPE[^[>]*(\[.*?\]\s*)?>/s;
const UNPARSED = /^<(\?|!--|!\[CDATA\[)/;
const UNPARSED_ENDS: Record<string, RegExp> = { '<?': /\?>/g, '<!--': /-->/g, '<![CDATA[': /\]\]>/g };

interface OpenElement {
  readonly name: string;
  readonly startTag: string;
  /** The children so far that a mapping reads beside its record. */
  context: string;
}

/** Moves past the element that starts at the cursor, heeding no tag of another name. False if the text ends first. */
async function passElement(cursor: TextCursor, name: string): Promise<boolean> {
  const marks = new RegExp(`<(?:/?${name.replace(/\W/g, '\\$&')}(?=[\\s/>])|\\?|!--|!\\[CDATA\\[)`, 'g');
  for (let depth = 0, mark; (mark = await cursor.pass(marks, name.length + 10));) {
    const unparsedEnd = UNPARSED_ENDS[mark];
    if (unparsedEnd) {
      await cursor.pass(unparsedEnd, 3);
      continue;
    }
    let end;
    while ((end = await cursor.pass(/\/?>|["']/g, 2)) === '"' || end === "'") await cursor.pass(RegExp(end, 'g'), 0);
    if (end === undefined) break;
    if (end === '>') depth += mark[1] === '/' ? -1 : 1;
    if (depth === 0) return true;
  }
  return false;
}

/** The element at a depth of a document that may stop anywhere, and the fault if it has one before that. */
export function openedAt(xml: string, depth: number): { element: XmlElement | undefined; isBroken: boolean } {
  const reader = new XmlReader();
  // What entities stand for does not change what an element is.
  const error = reader.readAll(tidyXml(xml).replace(/&[\w.:-]+;/g, '_'));
  let element = reader.root;
  for (let level = 0; level < depth; level++) element = element?.children.at(-1) as XmlElement | undefined;
  return { element, isBroken: error !== undefined && !/cut short/.test(error.message) };
}

class XmlCutter {
  private readonly open: OpenElement[] = [];
  /** The paths at which a record has been, alone or in a wrapper of its own. */
  private readonly recordPaths = new Set<string>();
  private doctype = '';
  private count = 0;

  constructor(private readonly cursor: TextCursor) {}

  async *slices(): AsyncGenerator<Slice> {
    const { cursor, open } = this;
    while (await cursor.pass(/</g, 0)) {
      cursor.at--;
      const ahead = await cursor.peek(LOOK_AHEAD);
      const [tag, name] = START_TAG.exec(ahead) ?? [];
      if (tag === undefined || name === undefined) await this.passOther(ahead);
      else if (await this.isRecord(name, ahead)) yield await this.cutRecord(name);
      else await this.enter(name, tag);
    }
    if (open.length > 0) throw this.cutShort();
  }

  private fault(cause: string): InputError {
    return new InputError(cause, { line: this.cursor.line });
  }

  private cutShort(name = this.open.at(-1)?.name): InputError {
    return this.fault(`the file ends inside <${name}>: it is cut short, or lacks that end tag`);
  }

  private async passOther(ahead: string): Promise<void> {
    const { cursor, open } = this;
    const end = UNPARSED_ENDS[UNPARSED.exec(ahead)?.[0] ?? ''];
    if (end) return void (await cursor.pass(end, 3));
    const [tag, name] = END_TAG.exec(ahead) ?? DOCTYPE.exec(ahead) ?? [];
    if (!tag) throw ahead.includes('>') ? this.fault('not well-formed XML: a broken tag') : this.cutShort();
    const due = open.pop()?.name;
    if (tag[1] === '!') this.doctype = tag;
    else if (name !== due) throw this.fault(`not well-formed XML: ${tag}${due ? `, where </${due}> was due` : ''}`);
    cursor.at += tag.length;
  }

  private async isRecord(name: string, ahead: string): Promise<boolean> {
    const { open } = this;
    const local = name.slice(name.indexOf(':') + 1);
    const path = [...open.map((element) => element.name), name].join('/');
    if (this.recordPaths.has(path)) return true;
    if (open.length === 0 || !(RDF_ELEMENT.test(local) || SIGNATURES.some(({ element }) => element.test(local))))
      return false;
    const sample = new TextCursor([ahead]);
    const isWhole = await passElement(sample, name);
    const { element, isBroken } = openedAt(this.envelope()[0] + ahead.slice(0, sample.at), open.length);
    if (!element) return isBroken;
    const [record, another] = isPayload(element) ? [element] : isWhole ? payloadsOf(element) : [];
    if (!record || another) return isBroken && isWhole && !record;
    // What shares its surroundings with other records may be a list of them the next time.
    if (contextOf(record)) return record === element;
    this.recordPaths.add(path);
    return true;
  }

  private envelope(): [before: string, after: string] {
    const ends = this.open.map(({ name }) => `</${name}>`).reverse();
    return [this.open.map(({ startTag, context }) => startTag + context).join(''), ends.join('')];
  }

  private async cutRecord(name: string): Promise<Slice> {
    const { cursor, doctype } = this;
    const [before, after] = this.envelope();
    const place = { number: ++this.count, line: cursor.line, linesBefore: (doctype + before).split('\n').length - 1 };
    cursor.startExcerpt(currentLimits().recordSize);
    if (!(await passElement(cursor, name)))
      throw new InputError(`record ${place.number}: the file is cut short, or this <${name}> has no end tag`, place);
    const bytes = cursor.endExcerpt(doctype + before, after);
    return { records: 1, place, isExcerpt: true, ...(bytes ? { bytes } : { error: recordTooLarge().message }) };
  }

  private async enter(name: string, startTag: string): Promise<void> {
    const { cursor, open } = this;
    const parent = open.at(-1);
    if (parent && SIGNATURES.some(({ context }) => context?.test(keyOf(name)))) {
      cursor.startExcerpt(currentLimits().recordSize - parent.context.length);
      if (!(await passElement(cursor, name))) throw this.cutShort(name);
      const context = cursor.endExcerpt();
      if (!context) throw new LimitError(`<${name}> has`, 'recordSize', { line: cursor.line });
      parent.context += context.toString();
      return;
    }
    if (open.length >= currentLimits().nesting) throw new LimitError('elements nest', 'nesting', { line: cursor.line });
    if (!startTag.endsWith('/>')) open.push({ name, startTag, context: '' });
    cursor.at += startTag.length;
  }
}

/** Each record in a copy of its envelope. One that is too large or broken inside costs no other. */
export function cutXml(cursor: TextCursor): AsyncGenerator<Slice> {
  return new XmlCutter(cursor).slices();
}
