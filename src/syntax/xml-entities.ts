import { InputError } from '../errors.js';
import { LimitError, currentLimits } from '../limits.js';
import { positionAt } from './decode.js';

const DECLARATION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|(?:SYSTEM|PUBLIC)\b)/g;
const REFERENCE = /<!\[CDATA\[.*?\]\]>|<!--.*?-->|&([\w.:-]+);/gs;

/** Replaces the entities that the document itself defines. One that points to another file is refused. */
export function expandEntities(xml: string): string {
  const subset = /<!DOCTYPE[^[>]*\[.*?\]\s*>/s.exec(xml);
  if (!subset) return xml;
  const entities = new Map(
    [...subset[0].matchAll(DECLARATION)].map(([, name, double, single]) => [name, double ?? single]),
  );
  const bodyStart = subset.index + subset[0].length;
  const { entityExpansion, nesting } = currentLimits();
  // Each entity is expanded once, so that a bomb is found by its length long before it is built.
  const expanded = new Map<string, string>();

  const expand = (text: string, depth: number, at?: number): string => {
    let added = 0;
    return text.replace(REFERENCE, (reference, name: string | undefined, offset: number) => {
      if (name === undefined || !entities.has(name) || /^(amp|lt|gt|quot|apos)$/.test(name)) return reference;
      const where = at ?? bodyStart + offset;
      const stated = entities.get(name);
      if (stated === undefined)
        throw new InputError(
          `the entity ${reference} points to another file, which is never read`,
          positionAt(xml, where),
        );
      if (depth >= nesting) throw new LimitError(`the entity ${reference} nests`, 'nesting', positionAt(xml, where));
      const replacement = expanded.get(name) ?? expand(stated, depth + 1, where);
      expanded.set(name, replacement);
      if ((added += replacement.length) <= entityExpansion) return replacement;
      throw new LimitError(
        `the entity ${reference} expands to too much text:`,
        'entityExpansion',
        positionAt(xml, where),
      );
    });
  };

  // The declarations give way to their line breaks, so that later errors name the right line.
  return xml.slice(0, subset.index) + subset[0].replace(/[^\n]/g, '') + expand(xml.slice(bodyStart), 0);
}
