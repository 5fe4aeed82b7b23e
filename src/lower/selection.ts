import { compareText } from '../compare.js';
import { memoize } from '../memo.js';
import { type Term, literal } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import { type Attempt, type FitContext, type Refusal, isComplete, isRequired, labelOf } from './attempt.js';
import { type Field, type Fitted, signatureOf } from './fitted.js';

function refuse({ term, fields = [] }: Fitted, refusal: Refusal, context: FitContext): void {
  if (term && !context.refusals.has(term.value)) context.refusals.set(term.value, refusal);
  for (const { values } of fields) for (const value of values) refuse(value, refusal, context);
}

/** The candidates that lack nothing. A required field keeps the others if it must, to show what is missing from them. */
export function usable(property: Shape, candidates: Attempt[], context: FitContext): Attempt[] {
  if (candidates.every(isComplete)) return candidates;
  const complete = candidates.filter(isComplete);
  if (complete.length === 0 && isRequired(property) && !property.get('cl:nillable')) return candidates;
  for (const { fitted, notes } of candidates) {
    const [holder, field] = notes.find(({ kind }) => kind === 'missing')?.trail.slice(-2) ?? [];
    if (!holder || !field) continue;
    refuse(
      fitted,
      { message: `the target's ${labelOf(holder)} needs a valid ${labelOf(field)}`, isInvalid: true },
      context,
    );
  }
  return complete;
}

export function bestRanked(candidates: Attempt[]): Attempt[] {
  const best = candidates.reduce((lowest, { rank }) => Math.min(lowest, rank), Infinity);
  return candidates.filter(({ rank }) => rank === best);
}

/** By `cl:order`, then for a one-value field by language, then as in the hub, and last by content. */
export function inOrder(property: Shape, candidates: Attempt[], { order }: FitContext): Attempt[] {
  const positions = order.positions(candidates.map(({ source }) => source as Term));
  const prefersLanguage = property.maxCount === 1 && !property.get('cl:separator');
  const keyed = candidates.map((candidate, index) => ({
    candidate,
    language: prefersLanguage ? order.languageRank(candidate.source as Term) : 0,
    position: positions[index] as number,
  }));
  const contentOf = memoize(({ fitted }: Attempt): string => signatureOf(fitted) + fitted.term?.language);
  // What one function made of one value stays in the order that the function gave.
  const byContent = (a: Attempt, b: Attempt): number =>
    a.source === b.source ? 0 : compareText(contentOf(a), contentOf(b));
  keyed.sort(
    (a, b) =>
      a.candidate.order - b.candidate.order ||
      a.language - b.language ||
      a.position - b.position ||
      byContent(a.candidate, b.candidate),
  );
  return keyed.map(({ candidate }) => candidate);
}

function identityOf(property: Shape, candidate: Attempt): unknown {
  const { fitted, source } = candidate;
  if (property.get('cl:repeats')) return candidate;
  if (property.get('cl:distinct')) return signatureOf(fitted);
  if (fitted.term) return `${fitted.term.language}:${fitted.term.value}`;
  return source && !property.get('cl:apply') && !fitted.shape.get('cl:apply') ? source.value : candidate;
}

/** Equal values are written once. Equal nodes are too only where the shape says so: two authors may share a name. */
export function distinct(property: Shape, candidates: Attempt[]): Attempt[] {
  const seen = new Set<unknown>();
  return candidates.filter((candidate) => seen.size < seen.add(identityOf(property, candidate)).size);
}

/** Nodes that differ only in the field that `cl:gather` names become one, with all their values for that field. */
export function gathered(property: Shape, candidates: Attempt[]): Attempt[] {
  const path = property.get('cl:gather');
  if (!path) return candidates;
  const isGathered = (field: Field): boolean => field.property.path === path;
  const firsts = new Map<string, Attempt>();
  for (const candidate of candidates) {
    const { fields = [] } = candidate.fitted;
    const key = signatureOf({ ...candidate.fitted, fields: fields.filter((field) => !isGathered(field)) });
    const first = firsts.get(key) ?? candidate;
    firsts.set(key, first);
    const join = (field: Field): Field => {
      const values = [...field.values, ...(fields.find(isGathered)?.values ?? [])];
      return { ...field, values: [...new Map(values.map((value) => [signatureOf(value), value])).values()] };
    };
    first.fitted = {
      ...first.fitted,
      fields: first.fitted.fields?.map((field) => (isGathered(field) ? join(field) : field)) ?? [],
    };
  }
  return [...firsts.values()];
}

/** As many as the field holds. The others become translations of the first where it has a place for those. */
export function limited(property: Shape, candidates: Attempt[], context: FitContext): Attempt[] {
  const { maxCount } = property;
  if (candidates.length <= maxCount) return candidates;
  const message = `the target's ${labelOf(property)} holds ${maxCount === 1 ? 'one value' : `${maxCount} values`}, and took another`;
  for (const { fitted } of candidates.slice(maxCount)) refuse(fitted, { message, isInvalid: false }, context);
  const [first, ...others] = candidates as [Attempt, ...Attempt[]];
  if (!first.fitted.shape.get('cl:xmlTranslationPath')) return candidates.slice(0, maxCount);
  const languages = new Set([undefined, first.fitted.term?.language]);
  const translations = others
    .map(({ fitted }) => fitted.term as Term)
    .filter((term) => languages.size < languages.add(term?.language).size);
  first.fitted = { ...first.fitted, translations };
  return [first];
}

/** One text, or one for each language where the field has a place for translations. Untagged text joins the first. */
export function joinedTexts(candidates: readonly Attempt[], separator: string): Term[] {
  const { shape, term: first } = (candidates[0] as Attempt).fitted;
  const terms = candidates.map(({ fitted }) => fitted.term);
  const translates = shape.get('cl:xmlTranslationPath') !== undefined;
  const main = translates ? terms.find((term) => term?.language)?.language : first?.language;
  const languageOf = (term: Term | undefined): string | undefined => (translates && term?.language) || main;
  return [...new Set(terms.map(languageOf))].map((language) =>
    literal(terms.flatMap((term) => (languageOf(term) === language ? [term?.value] : [])).join(separator), language),
  );
}
