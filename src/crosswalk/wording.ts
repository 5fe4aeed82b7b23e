// A rule in the words of a table's cells.
import type { Condition, Path } from '../lift/path-parser.js';
import { keyOf } from '../syntax/tree.js';
import type { Field } from './fields.js';
import { type Steps, alternativesOf } from './routes.js';
import type { Sketch } from './sketch.js';
import { type Sketcher, constantsOf } from './sketcher.js';

export const sentence = (parts: readonly (string | null | undefined | false)[]): string | null =>
  [...new Set(parts.flatMap((part) => (part ? part.split('; ') : [])))].join('; ') || null;

const quoted = (texts: readonly string[]): string => texts.map((text) => `'${text}'`).join(', ');
const stepOf = ({ name, position, kind }: Sketch): string => (position > 1 && !kind ? `${name}[${position}]` : name);

/** The path to a node. A text that a condition asks of another node qualifies the step where their ways part. */
export function pathOf(leaf: Sketch, { top, record }: Sketcher, separator: string, asked: readonly Sketch[]): string {
  const way = leaf.lineage;
  const qualifiers = (step: Sketch): string[] =>
    asked.flatMap((node) => {
      const branch = node.lineage.filter((above) => !way.includes(above));
      const { accepted = [] } = node;
      if (branch[0]?.parent !== step) return [];
      return `[${branch.map(stepOf).join('/')}=${accepted.length > 1 ? `(${quoted(accepted)})` : quoted(accepted)}]`;
    });
  const start = way.includes(record) ? record : top;
  const steps = way.slice(way.indexOf(start) + 1).map((step) => stepOf(step) + qualifiers(step).join(''));
  const head = start === record ? qualifiers(record).map((qualifier) => `.${qualifier}`) : ['..'];
  return [...head, ...steps].join(separator) || '@id';
}

function lastName(steps: Steps | undefined): string | undefined {
  const last = steps?.findLast((step) => step.axis === 'child');
  const kinds = last?.filters.flatMap((filter) => (filter.kind === 'equals' ? constantsOf(filter.other) : [])) ?? [];
  return last && last.name + (kinds.length > 0 ? ` of the kind ${quoted(kinds)}` : '');
}

function subjectOf(path: Path, node: Sketch, leaf: Sketch): string {
  const names = new Set(alternativesOf(path).flatMap((steps) => lastName(steps) ?? []));
  return names.size > 0 ? [...names].join(' or ') : node === leaf ? 'it' : node.name;
}

/** What a condition asks beyond the values that the path shows. Guards against odd values further up go unsaid. */
function clausesOf(condition: Condition, node: Sketch, leaf: Sketch, isDenied = false): string[] {
  if (condition.kind === 'not') return clausesOf(condition.part, node, leaf, !isDenied);
  if ('parts' in condition) {
    const parts = condition.parts.map((part) => clausesOf(part, node, leaf, isDenied));
    if ((condition.kind === 'and') !== isDenied) return parts.flat();
    if (parts.some(({ length }) => length === 0)) return [];
    return [[...new Set(parts.map((part) => part.join(' and ')))].join(', or ').replaceAll(', or with ', ' or ')];
  }
  const subject = subjectOf(condition.path, node, leaf);
  const [steps] = alternativesOf(condition.path);
  if (steps?.some(({ axis }) => axis === 'name')) return [];
  if (steps?.some(({ axis }) => axis === 'position')) return isDenied ? [`after the first ${subject}`] : [];
  if (condition.kind === 'exists') {
    const names = alternativesOf(condition.path).map(lastName);
    const isOnPath = leaf.lineage.some(({ key }) => names.some((name) => name !== undefined && keyOf(name) === key));
    return names.includes(undefined) || (!isDenied && isOnPath) ? [] : [`${isDenied ? 'without' : 'with'} ${subject}`];
  }
  if (condition.kind === 'matches') {
    if (isDenied && subject !== 'it') return [];
    return [`${subject} ${isDenied ? 'does not match' : 'matches'} /${condition.pattern.source}/`];
  }
  const constants = constantsOf(condition.other);
  const not = isDenied ? 'not ' : '';
  if (constants.length > 0) {
    const isSettled = node.all().some(({ name, accepted }) => accepted && name === subject);
    return (isDenied && !isSettled) || subject === 'it' ? [`${subject} is ${not}${quoted(constants)}`] : [];
  }
  const relation = condition.kind === 'equals' ? 'is the same as' : 'holds';
  return isDenied ? [] : [`${subject} ${relation} ${subjectOf(condition.other, node, leaf)}`];
}

export function conditionOf({ route }: Field, leaf: Sketch, demands: Sketcher['demands']): string | null {
  const choices = route.lineage().map(({ choice }) => choice);
  // Such as `.[not(party)]`, which tells two spellings of a format apart.
  const structural = new Set(
    choices.flatMap(({ steps }) => (steps[0]?.axis === 'self' && steps.length === 1 ? steps[0].filters : [])),
  );
  return sentence([
    ...demands.flatMap(({ condition, node }) => (structural.has(condition) ? [] : clausesOf(condition, node, leaf))),
    ...choices.map(({ preferred }) => lastName(preferred) && `when there is no ${lastName(preferred)}`),
  ]);
}

/** Functions that do no more than take a text. */
const PLAIN = new Set(['line', 'prose', 'token', 'verbatim', 'label', 'concept', 'agent', 'link']);

export function transformationOf({ route, input }: Field, leaf: Sketch): string | null {
  const { as, extract, split, table, value } = route.choice.rule;
  const read = (as ?? route.shape.get('cl:valueFunction') ?? 'line').replace('changeDate', 'date');
  const isCode = table !== undefined || route.shape.get('cl:codeList') !== undefined;
  return sentence([
    leaf.parent?.labels && `a labelled part of the text of ${leaf.parent.name}`,
    leaf.cuts.map(({ source }) => `the part that matches /${source}/`)[0],
    extract !== undefined && `the part that matches /${extract}/`,
    split !== undefined && `split at /${split}/`,
    input.template !== undefined && `put into "${input.template}"`,
    value !== undefined ? `stands for "${value}"` : isCode && 'looked up in a code list',
    input.argument ? `the ${input.argument} of ${read}` : !PLAIN.has(read) && `read as ${read}`,
  ]);
}
