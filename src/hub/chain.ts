import { CrossliftError, suggestion } from '../errors.js';
import { type Term, XSD, iri, literal, typed } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import { findCode } from './codes.js';

/** One property of a chain, with the constant that marks the node it leads to. */
export interface Link {
  readonly property: Shape;
  readonly marker?: { readonly property: Shape; readonly term: Term };
}

const LINK = /^\s*([\w:]+)\s*(?:\[\s*([\w:]+)\s*=\s*([^\]]+?)\s*\])?\s*$/;

function propertyOf(shape: Shape, name: string): Shape {
  const property = shape.property(name);
  if (property) return property;
  const known = shape.properties().map((candidate) => candidate.name);
  const place = shape.name ? `under ${shape.name}` : 'here';
  throw new CrossliftError(`the hub has no property "${name}" ${place}.${suggestion(name, known)}`);
}

function markerOf(shape: Shape, name: string, text: string): Link['marker'] {
  const property = propertyOf(shape, name);
  const list = property.get('cl:codeList');
  const isFlag = property.get('sh:datatype') === `${XSD}boolean`;
  if (!list) return { property, term: isFlag ? typed(text, 'boolean') : literal(text) };
  const code = findCode(list, text);
  if (!code) throw new CrossliftError(`"${text}" is not in the code list of ${name}`);
  return { property, term: iri(code) };
}

/**
 * Resolves a way through the hub, such as `dcat:qualifiedRelation[dcat:hadRole=isPartOf]/dct:relation`.
 * A shortcut stands for the chain that it repeats.
 */
export function parseChain(start: Shape, text: string): Link[] {
  const links: Link[] = [];
  for (const part of text.split('/')) {
    const [, name, markerName, markerText] = LINK.exec(part) ?? [];
    if (!name) throw new CrossliftError(`"${part}" is not a hub property such as dct:title`);
    const shape = links.at(-1)?.property ?? start;
    const property = propertyOf(shape, name);
    const longWay = property.get('cl:shortcutFor');
    if (longWay) links.push(...parseChain(shape, longWay));
    else
      links.push({
        property,
        marker: markerName && markerText ? markerOf(property, markerName, markerText) : undefined,
      });
  }
  return links;
}
