import { InputError } from '../errors.js';
import { positionAt } from './decode.js';

const DECLARATION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|(?:SYSTEM|PUBLIC)\b)/g;
const REFERENCE = /<!\[CDATA\[.*?\]\]>|<!--.*?-->|&([\w.:-]+);/gs;

/** How many characters a document's own entities may add to it. RDF/XML uses them for namespaces. */
const MAX_EXPANSION = 10_000_000;
const MAX_NESTING = 8;

/** Replaces the entities that the document itself defines. One that points to another file is refused. */
export function expandEntities(xml: string): string {
  const subset = /<!DOCTYPE[^[>]*\[.*?\]\s*>/s.exec(xml);
  if (!subset) return xml;
  const entities = new Map(
    [...subset[0].matchAll(DECLARATION)].map(([, name, double, single]) => [name, double ?? single]),
  );
  const bodyStart = subset.index + subset[0].length;
  let budget = MAX_EXPANSION;

  const expand = (text: string, depth: number, at?: number): string =>
    text.replace(REFERENCE, (reference, name: string | undefined, offset: number) => {
      if (name === undefined || !entities.has(name) || /^(amp|lt|gt|quot|apos)$/.test(name)) return reference;
      const where = at ?? bodyStart + offset;
      const replacement = entities.get(name);
      if (replacement === undefined) {
        throw new InputError(
          `the entity ${reference} points to another file, which is never read`,
          positionAt(xml, where),
        );
      }
      budget -= replacement.length + 1;
      if (budget < 0 || depth > MAX_NESTING) {
        throw new InputError(`the entity ${reference} expands to too much text`, positionAt(xml, where));
      }
      return expand(replacement, depth + 1, where);
    });

  // The declarations give way to their line breaks, so that later errors name the right line.
  return xml.slice(0, subset.index) + subset[0].replace(/[^\n]/g, '') + expand(xml.slice(bodyStart), 0);
}
