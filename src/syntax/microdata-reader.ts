import { currentLimits } from '../limits.js';
import type { Json, JsonObject } from './json-reader.js';

type Attributes = Readonly<Record<string, string | undefined>>;

/** An element that has not ended yet. */
interface Open {
  /** The item that the properties inside the element belong to. */
  readonly item: JsonObject | undefined;
  readonly depth: number;
  /** Takes the element's text, if that is the value of a property. */
  readonly takeText?: (text: string) => void;
  readonly textStart: number;
}

const BLOCK = /^(p|div|li|br|tr|h[1-6]|dd|dt|blockquote|pre)$/;
const words = (text = ''): string[] => text.split(/\s+/).filter(Boolean);

function statedValue(
  tag: string,
  { content, resource, href, src, datetime, data, value }: Attributes,
): string | undefined {
  return (
    content ?? resource ?? href ?? src ?? datetime ?? (/^(object|data|meter)$/.test(tag) ? (data ?? value) : undefined)
  );
}

function itemOf(attributes: Attributes): JsonObject | undefined {
  const { itemscope, itemtype, itemid, typeof: types, resource, about } = attributes;
  if ((itemscope ?? types) === undefined) return undefined;
  return { '@type': words(itemtype ?? types), '@id': itemid ?? resource ?? about ?? null };
}

function add(item: JsonObject, names: readonly string[], value: Json): void {
  for (const name of names.filter((candidate) => /^[a-z]/i.test(candidate))) {
    const present = Object.hasOwn(item, name) ? item[name] : undefined;
    if (Array.isArray(present)) present.push(value);
    else item[name] = present === undefined ? value : [present, value];
  }
}

/** A page's microdata and RDFa Lite as one JSON-LD document. A name with no prefix is schema.org's. */
export async function microdataOf(html: string): Promise<Json> {
  const { Parser } = await import('htmlparser2');
  const items: JsonObject[] = [];
  const prefixes: JsonObject = {};
  const open: Open[] = [];
  const texts: string[] = [];
  let isHidden = false;

  new Parser({
    onopentag(tag, attributes: Attributes) {
      for (const [, prefix = '', namespace = ''] of attributes['prefix']?.matchAll(/([a-z][\w-]*):\s+(https?:\S+)/gi) ??
        [])
        prefixes[prefix] = namespace;
      isHidden = tag === 'script' || tag === 'style';
      if (BLOCK.test(tag)) texts.push(tag === 'br' ? '\n' : '\n\n');
      const { item: holder, depth = 0 } = open.at(-1) ?? {};
      const names = words(attributes['itemprop'] ?? attributes['property']);
      const item = depth < currentLimits().nesting / 4 ? itemOf(attributes) : undefined;
      const value = item ?? statedValue(tag, attributes);
      const take = holder && names.length > 0 ? (found: Json): void => add(holder, names, found) : undefined;
      if (take && value !== undefined) take(value);
      else if (item) items.push(item);
      const takeText = value === undefined ? take : undefined;
      open.push({ item: item ?? holder, depth: depth + Number(!!item), takeText, textStart: texts.length });
    },
    ontext(text) {
      if (!isHidden) texts.push(text.replace(/\s+/g, ' '));
    },
    onclosetag() {
      isHidden = false;
      const element = open.pop();
      element?.takeText?.(texts.slice(element.textStart).join('').trim());
    },
  }).end(html);
  return { '@context': ['https://schema.org/', prefixes], '@graph': items };
}
