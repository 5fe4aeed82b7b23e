// The hub as a source: a mapping with a rule for each of its properties, so that it is tried as any format is.
import { hubShape, isShortcut } from '../hub/model.js';
import type { MappingFile, RuleData } from '../lift/mapping-file.js';
import type { Shape } from '../shapes/shape.js';
import { markerOf } from './hub-facts.js';
import { codesOf } from './tracers.js';

/** Lifting sets these itself. */
const DERIVED = new Set(['cl:sourceFormat', 'cl:primaryLanguage', 'dcat:bbox', 'dcat:centroid']);

const fieldOf = ({ name }: Shape): string => name.replace(':', '_');

export function hubMapping(): MappingFile {
  const blocks: Record<string, RuleData[]> = {};

  const ruleFor = (property: Shape): RuleData => {
    const rule = { from: fieldOf(property), to: property.name };
    if (!property.isNode) return rule;
    const use = property.linked('sh:node')[0]?.term.value ?? property.term.value;
    if (!blocks[use]) {
      // The name is taken first, since a shape may lead back to itself.
      blocks[use] = [];
      blocks[use] = rulesFor(property);
    }
    return { ...rule, use };
  };

  const rulesFor = (shape: Shape): RuleData[] => {
    const properties = shape.properties().filter((property) => !isShortcut(property) && !DERIVED.has(property.name));
    const sides = ['west', 'south', 'east', 'north'];
    const isSide = ({ name }: Shape): boolean => sides.some((side) => name.endsWith(`:${side}`));
    const box: RuleData = { as: 'box', with: Object.fromEntries(sides.map((side) => [side, side])) };
    const whole: RuleData[] = shape.get('cl:valueFunction') === 'identifier' ? [{ from: 'value' }] : [];
    const parts = properties.filter((property) => !isSide(property) && !(whole[0] && property.minCount > 0));
    return [...whole, ...(properties.some(isSide) ? [box] : []), ...parts.map(ruleFor)];
  };

  /** A role or a type decides where a value goes, so each has a rule. */
  const qualified = (property: Shape): RuleData[] => {
    const marker = markerOf(property);
    return (marker ? codesOf(marker) : []).map((code) => ({
      from: `${fieldOf(property)}_${code}`,
      to: `${property.name}[${marker?.name}=${code}]`,
      ...(property.property('dcat:startDate') && { as: 'period' }),
    }));
  };

  const dataset = hubShape('Dataset');
  const data = {
    blocks,
    dataset: [...rulesFor(dataset), ...dataset.properties().flatMap(qualified)],
    record: [{ from: 'record', rules: rulesFor(hubShape('Record')) }],
  };
  const fail = (_: unknown, message: string): never => {
    throw new Error(`the hub's own mapping: ${message}`);
  };
  return { data, layer: 0, isBuiltIn: true, fail };
}
