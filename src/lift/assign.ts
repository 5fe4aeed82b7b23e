import { CrossliftError, suggestion } from '../errors.js';
import type { Link } from '../hub/chain.js';
import { findCode } from '../hub/codes.js';
import { HubNode, type Leaf, type Origin } from '../hub/node.js';
import { iri } from '../rdf/terms.js';
import { complaint } from '../shapes/constraints.js';
import type { Shape } from '../shapes/shape.js';
import { VALUE_FUNCTIONS } from '../values/index.js';
import { isPlaceholder } from '../values/placeholders.js';
import { asField, verbatim } from '../values/text.js';
import { type Fields, PLACEHOLDER, Rejection, type ResultTerm, type ValueFunction, isTerm } from '../values/value.js';

export const FULL = new Rejection('the hub holds one value here, and took another');
export const INCOMPLETE = new Rejection('it says too little on its own');

/** Gives the source values that a term of a function's result came from. */
export type OriginsOf = (term: ResultTerm) => Origin[];

export function functionNamed(name: string): ValueFunction {
  const found = Object.hasOwn(VALUE_FUNCTIONS, name) ? VALUE_FUNCTIONS[name] : undefined;
  if (!found)
    throw new CrossliftError(`unknown value function "${name}".${suggestion(name, Object.keys(VALUE_FUNCTIONS))}`);
  if (found === verbatim) return found;
  return (input) => (input.text !== '' && isPlaceholder(input.text) ? PLACEHOLDER : found(input));
}

/** The function that the hub's shapes give for reading text into a property or a node. */
export function defaultFunction(shape: Shape): ValueFunction {
  const list = shape.get('cl:codeList');
  if (list) {
    return ({ text }) => {
      const code = findCode(list, text);
      return code
        ? iri(code)
        : isPlaceholder(text)
          ? PLACEHOLDER
          : new Rejection(`not in the code list of ${shape.name}`);
    };
  }
  const name = shape.get('cl:valueFunction');
  if (name) return functionNamed(name);
  const main = shape.properties().find(({ path }) => path === shape.get('cl:mainProperty'));
  if (!main) throw new CrossliftError(`${shape.name || 'this node'} takes no plain text: give "to", "as" or "rules"`);
  const read = defaultFunction(main);
  return (input) => asField(main.name, read(input));
}

function leafOf(term: ResultTerm, originsOf: OriginsOf): Leaf {
  const { kind, value, language, datatype } = term;
  return { term: { kind, value, language, datatype }, origins: originsOf(term), implied: term.from === null };
}

function assignTerm(node: HubNode, property: Shape, term: ResultTerm, originsOf: OriginsOf): Rejection | undefined {
  const problem = complaint(property, term);
  if (problem) return new Rejection(`the value ${problem}`, 'warning');
  return node.addLeaf(property, leafOf(term, originsOf)) ? undefined : FULL;
}

function assignFields(node: HubNode, fields: Fields, originsOf: OriginsOf): Rejection | undefined {
  const entries: { property: Shape; value: ResultTerm | Fields }[] = [];
  for (const name in fields) {
    const property = node.shape.property(name);
    if (!property)
      throw new CrossliftError(`a value function gave ${name}, which ${node.shape.name || 'this node'} does not have`);
    const values = fields[name] ?? [];
    for (const value of Array.isArray(values) ? values : [values]) entries.push({ property, value });
  }
  // All or nothing, or a second box would lend one edge to the first.
  if (entries.some(({ property, value }) => isTerm(value) && value.from !== null && !node.accepts(property, value)))
    return FULL;
  for (const { property, value } of entries) {
    const isPlain = isTerm(value) && !property.isNode;
    const rejection = isPlain
      ? assignTerm(node, property, value, originsOf)
      : assignAll(node, [{ property }], [{ result: value, originsOf }])[0];
    if (rejection && !(isTerm(value) && value.from === null)) return rejection;
  }
  return undefined;
}

/**
 * Makes the nodes along a chain, has `fill` fill the last, and adds them if they are worth keeping.
 * It gives `true`, or why they were not added.
 */
export function buildNodes(
  target: HubNode,
  links: readonly Link[],
  origin: Origin | undefined,
  fill: (node: HubNode) => boolean,
  depth = 0,
): boolean | Rejection {
  const link = links[depth];
  if (!link) return fill(target);
  const node = new HubNode(link.property, origin);
  if (link.marker) node.addLeaf(link.marker.property, { term: link.marker.term, origins: [] });
  const filled = buildNodes(node, links, origin, fill, depth + 1);
  if (filled !== true) return filled;
  return node.isComplete() && (target.addChild(link.property, node) || FULL);
}

export interface Reading {
  readonly result: ResultTerm | Fields;
  readonly originsOf: OriginsOf;
}

/**
 * Puts the readings of one source field, such as its translations, at the end of a chain. They share the nodes
 * that the chain makes. For each, it gives why the hub did not take it, if it did not.
 */
export function assignAll(
  target: HubNode,
  links: readonly Link[],
  readings: readonly Reading[],
  origin?: Origin,
): (Rejection | undefined)[] {
  const last = links.at(-1)?.property;
  const leaf = last && !last.isNode ? last : undefined;
  let rejections: (Rejection | undefined)[] = [];
  const built = buildNodes(target, leaf ? links.slice(0, -1) : links, origin, (node) => {
    rejections = readings.map(({ result, originsOf }) => {
      if (!isTerm(result) && !leaf) return assignFields(node, result, originsOf);
      const property = leaf ?? node.shape.properties().find(({ path }) => path === node.shape.get('cl:mainProperty'));
      if (!isTerm(result) || !property)
        throw new CrossliftError(`the value function does not suit ${last?.name ?? 'a rule with no "to"'}`);
      return assignTerm(node, property, result, originsOf);
    });
    return rejections.includes(undefined);
  });
  return built === true ? rejections : rejections.map((rejection) => rejection ?? (built || INCOMPLETE));
}
