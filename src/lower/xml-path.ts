import { CrossliftError } from '../errors.js';
import { memoize } from '../memo.js';

/** A constant, or `undefined` for the value being written. */
export type Attribute = readonly [name: string, text: string | undefined];

/** A step of a path such as `gmd:role/gmd:CI_RoleCode[@codeList='…'][@codeListValue=.]`. */
export interface Step {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  /** Marked with `*`: this step, and not the last, is made anew for each value. */
  readonly repeats: boolean;
}

/** The path of a value that names its enclosing element. */
export const OWN_NAME = 'name()';

const STEP = /(name\(\)|\.|@?[\w:.-]+)((?:\[@[\w:.-]+=(?:'[^']*'|\.)\])*)(\*?)(?:\/|$)/gy;
const ATTRIBUTE = /\[@([\w:.-]+)=(?:'([^']*)'|\.)\]/g;

export const attributesOf = memoize((text: string): Attribute[] =>
  [...text.matchAll(ATTRIBUTE)].map(([, name = '', constant]) => [name, constant]),
);

/** The steps of a path. An element with no prefix of its own gets the given one. */
export function parseXmlPath(path: string, prefix?: string): Step[] {
  const found = [...path.matchAll(STEP)];
  if (found.map(([step]) => step).join('') !== path)
    throw new CrossliftError(`a target's shape has a faulty XML path: ${path}`);
  return found.map(([, name = '', attributes = '', star]) => ({
    name: prefix && /^\w[\w.-]*$/.test(name) ? `${prefix}:${name}` : name,
    attributes: attributesOf(attributes),
    repeats: star === '*',
  }));
}

export function repeatingStep(steps: readonly Step[]): number {
  const marked = steps.findIndex(({ repeats }) => repeats);
  return marked !== -1 ? marked : steps.at(-1)?.name.startsWith('@') ? steps.length : steps.length - 1;
}
