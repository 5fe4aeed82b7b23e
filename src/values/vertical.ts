import { literal, typed } from '../rdf/terms.js';
import { isPlaceholder } from './placeholders.js';
import { formatDecimal, parseNumber } from './scalars.js';
import { type Fields, PLACEHOLDER, type Rejection, type ResultTerm, type ValueInput, fromArgument } from './value.js';

const BOUNDS = [
  { argument: 'minimum', number: 'schema:minValue', words: 'cl:minLevel' },
  { argument: 'maximum', number: 'schema:maxValue', words: 'cl:maxLevel' },
] as const;

/** A vertical extent from `minimum` and `maximum`, each a number, a number with its unit, or words such as `SFC`. */
export function verticalExtent({ args }: ValueInput): Fields | Rejection {
  const fields: Record<string, ResultTerm> = {};
  const statedUnit = args['unit']?.find((text) => !isPlaceholder(text));
  let sharedUnit = statedUnit;
  for (const { argument, number, words } of BOUNDS) {
    const text = args[argument]?.[0]?.replace(/\s+/g, ' ');
    if (!text || isPlaceholder(text) || /^none$/i.test(text)) continue;
    const [, digits = '', unit] = /^([+-]?[\d.,]+) ?(\p{L}+)?$/u.exec(text) ?? [];
    const value = parseNumber(digits);
    const hasOtherUnit = unit && sharedUnit && unit.toLowerCase() !== sharedUnit.toLowerCase();
    if (value === undefined || hasOtherUnit) {
      fields[words] = fromArgument(argument, literal(text));
      continue;
    }
    fields[number] = fromArgument(argument, typed(formatDecimal(value), 'decimal'));
    if (unit && !sharedUnit) fields['schema:unitText'] = fromArgument(argument, literal(unit));
    sharedUnit ??= unit;
  }
  if (Object.keys(fields).length === 0) return PLACEHOLDER;
  return statedUnit ? { ...fields, 'schema:unitText': fromArgument('unit', literal(statedUnit)) } : fields;
}
