import { memoize } from '../memo.js';
import { compact } from '../rdf/prefixes.js';
import { type Term, XSD, XSD_STRING } from '../rdf/terms.js';
import type { Shape } from './shape.js';

/** Says what is wrong with a value, as the end of a sentence that starts with "the value". */
type Check = (term: Term) => string | undefined;

const ZONE = '(Z|[+-]\\d\\d:\\d\\d)?';
const MONTH = '-?\\d{4,}-(0[1-9]|1[0-2])';
const DAY = `${MONTH}-(0[1-9]|[12]\\d|3[01])`;
const LEXICAL_FORMS: Record<string, RegExp> = {
  [`${XSD}boolean`]: /^(true|false|0|1)$/,
  [`${XSD}integer`]: /^[+-]?\d+$/,
  [`${XSD}nonNegativeInteger`]: /^\+?\d+$/,
  [`${XSD}decimal`]: /^[+-]?(\d+\.?\d*|\.\d+)$/,
  [`${XSD}double`]: /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/,
  [`${XSD}hexBinary`]: /^([0-9A-Fa-f]{2})+$/,
  [`${XSD}duration`]: /^-?P(?!$)(\d+Y)?(\d+M)?(\d+D)?(T(?!$)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?$/,
  [`${XSD}gYear`]: new RegExp(`^-?\\d{4,}${ZONE}$`),
  [`${XSD}gYearMonth`]: new RegExp(`^${MONTH}${ZONE}$`),
  [`${XSD}date`]: new RegExp(`^${DAY}${ZONE}$`),
  [`${XSD}dateTime`]: new RegExp(`^${DAY}T([01]\\d|2[0-4]):[0-5]\\d:[0-5]\\d(\\.\\d+)?${ZONE}$`),
};

export function isLexicalForm(text: string, datatype: string): boolean {
  return LEXICAL_FORMS[datatype]?.test(text) ?? true;
}

const NODE_KINDS: Record<string, readonly Term['kind'][]> = {
  'sh:IRI': ['iri'],
  'sh:Literal': ['literal'],
  'sh:BlankNode': ['blank'],
  'sh:BlankNodeOrIRI': ['blank', 'iri'],
  'sh:IRIOrLiteral': ['iri', 'literal'],
  'sh:BlankNodeOrLiteral': ['blank', 'literal'],
};

const characters = (term: Term): number => [...term.value].length;

/** The SHACL Core constraints that look at one value alone. */
const CONSTRAINTS: Record<string, (parameter: string, shape: Shape) => Check> = {
  'sh:datatype': (datatype) => (term) =>
    term.kind === 'literal' &&
    !term.language &&
    (term.datatype ?? XSD_STRING) === datatype &&
    isLexicalForm(term.value, datatype)
      ? undefined
      : `is not an ${compact(datatype)}`,
  'sh:nodeKind': (kind) => {
    const kinds = NODE_KINDS[compact(kind)] ?? [];
    return (term) => (kinds.includes(term.kind) ? undefined : `is not ${kinds.includes('iri') ? 'an IRI' : 'text'}`);
  },
  'sh:pattern': (pattern, shape) => {
    const expression = new RegExp(pattern, shape.own('sh:flags'));
    const complaint = shape.own('sh:name') ? `is not ${shape.own('sh:name')}` : `does not match ${pattern}`;
    return (term) => (expression.test(term.value) ? undefined : complaint);
  },
  'sh:in': (_, shape) => {
    const allowed = new Set(shape.list('sh:in').map(({ value }) => value));
    return (term) => (allowed.has(term.value) ? undefined : 'is not in the code list');
  },
  'sh:minLength': (least) => (term) =>
    characters(term) >= Number(least) ? undefined : `has fewer than ${least} characters`,
  'sh:maxLength': (most) => (term) =>
    characters(term) <= Number(most) ? undefined : `has more than ${most} characters`,
  'sh:minInclusive': (least) => (term) => (Number(term.value) >= Number(least) ? undefined : `is less than ${least}`),
  'sh:maxInclusive': (most) => (term) => (Number(term.value) <= Number(most) ? undefined : `is more than ${most}`),
};

const checksOf = memoize((shape: Shape): Check[] =>
  shape
    .lineage()
    .flatMap((holder) =>
      Object.entries(CONSTRAINTS).flatMap(([key, build]) => holder.terms(key).map(({ value }) => build(value, holder))),
    ),
);

/** What is wrong with a value under the shape's constraints, leaving `sh:or` aside. */
export function ownComplaint(shape: Shape, term: Term): string | undefined {
  for (const check of checksOf(shape)) {
    const problem = check(term);
    if (problem) return problem;
  }
  return undefined;
}

export function complaint(shape: Shape, term: Term): string | undefined {
  const alternatives = shape.alternatives();
  const fitsNone = alternatives.length > 0 && alternatives.every((alternative) => complaint(alternative, term));
  return ownComplaint(shape, term) ?? (fitsNone ? `is not a valid ${shape.get('sh:name') ?? 'value'}` : undefined);
}
