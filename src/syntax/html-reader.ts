import { InputError, causeOf } from '../errors.js';
import { positionAt } from './decode.js';
import { type Json, diagnoseJson, parseJson } from './json-reader.js';
import { expandJsonLd, jsonLdResources } from './jsonld-reader.js';
import { microdataOf } from './microdata-reader.js';
import type { Resource } from './resource.js';

interface Block {
  readonly start: number;
  text: string;
}

async function jsonLdBlocks(html: string): Promise<Block[]> {
  const { Parser } = await import('htmlparser2');
  const blocks: Block[] = [];
  let current: Block | undefined;
  const parser: InstanceType<typeof Parser> = new Parser({
    onopentag(name, { type = '' }) {
      if (name === 'script' && /^\s*application\/ld\+json/i.test(type))
        blocks.push((current = { start: parser.endIndex + 1, text: '' }));
    },
    ontext(text) {
      if (current) current.text += text;
    },
    onclosetag() {
      current = undefined;
    },
  });
  parser.end(html);
  return blocks;
}

/** Blanks the comment or CDATA marks that old pages put around a script, and keeps every offset. */
function unwrapped(script: string): string {
  const blank = (marks: string): string => marks.replace(/\S/g, ' ');
  return script
    .replace(/^\s*(<!--|(\/\/|\/\*)?\s*<!\[CDATA\[(\s*\*\/)?)/, blank)
    .replace(/(-->|(\/\/|\/\*)\s*\]\]>(\s*\*\/)?|\]\]>|;)\s*$/, blank);
}

/** The resources in a page's JSON-LD blocks, and what is wrong with each block that cannot be read. */
export async function readHtml(html: string): Promise<{ resources: Resource[]; problems: InputError[] }> {
  const expanded: Json[] = [];
  const problems: InputError[] = [];
  for (const { start, text } of await jsonLdBlocks(html)) {
    if (text.trim() === '') continue;
    const position = positionAt(html, start);
    const json = parseJson(unwrapped(text));
    try {
      if (json === undefined) throw (await diagnoseJson('\n'.repeat(position.line - 1) + unwrapped(text))).error;
      expanded.push(...(await expandJsonLd(json)));
    } catch (error) {
      problems.push(new InputError(`the JSON-LD block at line ${position.line} is broken: ${causeOf(error)}`));
    }
  }
  return { resources: jsonLdResources(expanded), problems };
}

/** The resources that a page describes in the attributes of its elements. */
export async function readMicrodata(html: string): Promise<Resource[]> {
  return jsonLdResources(await expandJsonLd(await microdataOf(html)));
}
