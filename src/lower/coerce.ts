import { closeMatchesOf, fold, spellingsOf } from '../hub/codes.js';
import { memoize } from '../memo.js';
import { repairIri } from '../rdf/iri.js';
import { expand, splitIri } from '../rdf/prefixes.js';
import { type Term, XSD_STRING, iri, literal } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';

const SH_IRI = expand('sh:IRI');

const allowedBy = memoize((shape: Shape) => {
  const codes = shape
    .lineage()
    .find((holder) => holder.own('sh:in'))
    ?.list('sh:in');
  return (
    codes &&
    new Map(
      codes.toReversed().map((code) => [fold(code.kind === 'iri' ? splitIri(code.value).local : code.value), code]),
    )
  );
});

/** The target's own spelling of a code, or of the nearest code that it has. */
function codeFor(term: Term, allowed: ReadonlyMap<string, Term>): Term | undefined {
  const spellings =
    term.kind === 'iri' ? [term.value, ...closeMatchesOf(term.value)].flatMap(spellingsOf) : [term.value];
  return spellings.map((spelling) => allowed.get(fold(spelling))).find(Boolean);
}

function shortened(text: string, limit: number): string {
  const characters = [...text];
  if (text.length <= limit) return text;
  // Counted in UTF-16 units, which some validators use and which is never the smaller count.
  let head = characters.slice(0, limit - 1).join('');
  while (head.length >= limit) head = [...head].slice(0, -1).join('');
  return `${head.replace(/\s+\S{0,30}$/, '')}…`;
}

/** Brings a value into the form that a shape asks for, as far as that needs no new information. */
export function coerce(shape: Shape, term: Term): Term {
  const allowed = allowedBy(shape);
  if (allowed) return codeFor(term, allowed) ?? term;
  const datatype = shape.get('sh:datatype');
  if (datatype)
    return limit(shape, {
      kind: 'literal',
      value: term.value,
      datatype: datatype === XSD_STRING ? undefined : datatype,
    });
  if (shape.get('sh:nodeKind') === SH_IRI && term.kind === 'literal' && repairIri(term.value) === term.value)
    return iri(term.value);
  return limit(shape, term);
}

function limit(shape: Shape, term: Term): Term {
  const most = shape.get('cl:shorten') && shape.get('sh:maxLength');
  return most && term.value.length > Number(most) ? literal(shortened(term.value, Number(most)), term.language) : term;
}
