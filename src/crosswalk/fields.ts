// The fields that a rule reads, and the fields that must stand beside one for it to mean anything.
import { parsePath } from '../lift/path-parser.js';
import { memoize } from '../memo.js';
import type { Shape } from '../shapes/shape.js';
import { markerOf } from './hub-facts.js';
import { type Choice, type Route, type Steps, alternativesOf, isGroup } from './routes.js';
import { mainPropertyOf } from './tracers.js';

/** One value that a rule reads: the selected node's own, an argument, or a part of a template. */
export interface Input {
  /** From the selected node. */
  readonly steps: Steps;
  readonly argument?: string;
  readonly template?: string;
  /** Its number among the alternatives for the same argument or part. */
  readonly rank: number;
  /** The other inputs that the rule may need, as sets to try in turn. */
  readonly company: readonly (readonly Input[])[];
}

export interface Field {
  readonly route: Route;
  readonly input: Input;
}

/** Arguments that add to a node's own text, and do not replace it. */
const ADDITIONS = new Set(['scheme', 'time', 'holes', 'cited', 'detail']);
/** Arguments that say how to read the others, and are no values of the hub. */
const STEERING = new Set(['system', 'dimension', 'clockwise', 'kind']);
const OWN_TEXT: Input = { steps: [], rank: 0, company: [[]] };

/** A node's name or number is not a value that a record gives. */
const pathsIn = (texts: string | string[]): Steps[] =>
  [texts]
    .flat()
    .flatMap((text) => alternativesOf(parsePath(text)))
    .filter(isValue);
const isValue = (steps: Steps): boolean => !steps.some(({ axis }) => axis === 'name' || axis === 'position');

/** Each alternative of each slot, in the company of the first alternative of the other slots. */
function inCompany(slots: readonly Input[][], sets: (others: Input[]) => Input[][]): Input[] {
  return slots.flatMap((slot) => {
    const others = slots.filter((other) => other !== slot).flatMap((other) => other[0] ?? []);
    return slot.map((input) => ({ ...input, company: sets(others) }));
  });
}

const knownInputs = new WeakMap<Choice, Input[]>();

function listInputs({ rule, steps: from }: Choice): Input[] {
  if (rule.as === 'skip' || !isValue(from) || (rule.value !== undefined && !rule.from)) return [];
  if (rule.template !== undefined) {
    return [rule.template].flat().flatMap((template) => {
      const paths = [...template.matchAll(/\{([^{}]+)\}/g)].map(([, path]) => pathsIn(path as string));
      const slots = paths.map((all) => all.map((steps, rank) => ({ steps, rank, template, company: [] })));
      return inCompany(slots, (others) => [others]);
    });
  }
  const steers = (argument: string): boolean =>
    STEERING.has(argument) || (rule.as === 'positionList' && !/^(positions|holes)$/.test(argument));
  const given = Object.entries(rule.with ?? {}).filter(([argument]) => !steers(argument));
  const slots = given.map(([argument, paths]) =>
    pathsIn(paths).map((steps, rank) => ({ steps, rank, argument, company: [] })),
  );
  const isEssential = ({ argument = '' }: Input): boolean => !ADDITIONS.has(argument) && !argument.startsWith('hole');
  const own = slots.flat().some(isEssential) ? [] : [OWN_TEXT];
  return [...own, ...inCompany(slots, (others) => [[...own, ...others.filter(isEssential)], [OWN_TEXT], []])];
}

export function fieldsOf(route: Route): Field[] {
  if (!knownInputs.has(route.choice)) knownInputs.set(route.choice, listInputs(route.choice));
  return (knownInputs.get(route.choice) ?? []).map((input) => ({ route, input }));
}

/** The property that a node is known by, such as an agent's name. */
export const leadOf = memoize((shape: Shape): Shape | undefined => {
  const names = [shape.get('cl:needsOneOf')?.split(' ')[0], 'dct:title', 'rdfs:label', 'schema:name'];
  const required = shape.properties().find(({ minCount }) => minCount > 0);
  const funder = shape.property('schema:funder');
  const start = shape.property('dcat:startDate');
  return (
    required ??
    funder ??
    start ??
    mainPropertyOf(shape) ??
    names.map((name) => shape.property(name ?? '')).find(Boolean)
  );
});

function leadsFrom(property: Shape | undefined): Shape[] {
  return property ? [property, ...(property.isNode ? leadsFrom(leadOf(property)) : [])] : [];
}

/** The first field below a route that goes into the hub along `wanted`, or as far along it as a function fills. */
function fieldAlong(route: Route, wanted: readonly Shape[], least: number): Field | undefined {
  const { links, choice } = route;
  if (route.isRecursive || links.some(({ property }, index) => property !== wanted[index])) return undefined;
  if (!isGroup(choice.rule)) return links.length >= least && !choice.rule.rest ? fieldsOf(route)[0] : undefined;
  for (const inner of route.below()) {
    const found = fieldAlong(inner, wanted, least);
    if (found) return found;
  }
  return undefined;
}

/** For each hub node on the way to a field, the fields that give the node its lead and its role, the nearest to it. */
export function companionsOf({ route }: Field): Field[] {
  const properties = route.links.map(({ property }) => property);
  return route.links.flatMap(({ property, marker }, index) => {
    const holders = route.lineage().filter((one) => one !== route && one.links.length === index + 1);
    const needs = [leadOf(property), marker ? undefined : markerOf(property)];
    return needs.flatMap((need) => {
      const isLead = need === needs[0];
      // The parts of a name stand for it, and a target that had the whole would not show where they go.
      const isMet =
        need === properties[index + 1] || /^schema:(given|family)Name$/.test(properties[index + 1]?.name ?? '');
      if (!need || isMet || (isLead && index + 1 === properties.length)) return [];
      const wanted = [...properties.slice(0, index + 1), ...leadsFrom(need)];
      for (const least of isLead ? [index + 2, index + 1] : [index + 2]) {
        for (const holder of holders.toReversed()) {
          const found = fieldAlong(holder, wanted, least);
          if (found) return found;
        }
      }
      return [];
    });
  });
}
