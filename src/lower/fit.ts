import { CrossliftError } from '../errors.js';
import type { Graph } from '../rdf/graph.js';
import { expand, splitIri } from '../rdf/prefixes.js';
import { RDF_TYPE, type Term, literal } from '../rdf/terms.js';
import { ownComplaint } from '../shapes/constraints.js';
import type { Shape } from '../shapes/shape.js';
import { OUTPUT_FUNCTIONS, type Parts } from '../values/output.js';
import { coerce } from './coerce.js';
import { type Field, type FitNote, type Fitted, setKeysOf, signatureOf } from './fitted.js';
import type { HubOrder } from './hub-order.js';

const VALUE = expand('cl:value');
const RANK = expand('cl:rank');
const FILLED = expand('cl:filled');
const ORDER = expand('cl:order');

/** Puts a value that came from `--set` behind every fallback that the source itself offers. */
const SETTING_RANK = 1000;

export interface FitContext {
  readonly graph: Graph;
  readonly order: HubOrder;
  /** The `--set` keys that went into the hub, and the values that they put there. */
  readonly appliedKeys: ReadonlySet<string>;
  readonly appliedValues: ReadonlySet<string>;
  settingTexts(key: string): string[];
  /** Why the target could not hold a value, for the loss report. */
  readonly refusals: Map<string, Refusal>;
}

export interface Refusal {
  readonly message: string;
  /** True when the value breaks a rule of the target, and false when there is merely no room for it. */
  readonly isInvalid: boolean;
}

/** A value or node with all that there is to say about it, which counts only if it is chosen. */
interface Attempt {
  readonly fitted: Fitted;
  readonly notes: FitNote[];
  /** False for a node that holds nothing but constants and markers. */
  readonly hasData: boolean;
  /** How many values came from `--set`: the value itself, or the fields of a node. */
  readonly given?: number;
}

interface Candidate extends Attempt {
  readonly source: Term | undefined;
  readonly rank: number;
  readonly order: number;
}

const isParts = (value: Term | Parts): value is Parts => typeof value.kind !== 'string';
const isComplete = ({ notes }: Attempt): boolean => !notes.some(({ kind }) => kind === 'missing');
const isRequired = (property: Shape): boolean => property.minCount > 0 && property.severity === 'violation';
const labelOf = (property: Shape): string => splitIri(property.path).local;
const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** Fits a record's target graph to the target's shape: the result holds only what the shape allows. */
export class Fitter {
  constructor(private readonly context: FitContext) {}

  fit(root: Term, shape: Shape): { fitted: Fitted; notes: FitNote[] } {
    return this.node(root, shape.alternatives().find((kind) => this.isOfClass(root, kind)) ?? shape, []);
  }

  private isOfClass(node: Term, shape: Shape): boolean {
    const types = (): readonly Term[] => this.context.graph.objects(node, RDF_TYPE);
    return shape.classes().every((type) => types().some(({ value }) => value === type));
  }

  private node(subject: Term | Parts, shape: Shape, trail: readonly Shape[]): Attempt {
    const fields: Field[] = [];
    const notes: FitNote[] = [];
    let hasData = false;
    let given = 0;
    for (const property of shape.properties()) {
      const objects = isParts(subject)
        ? (subject[labelOf(property)] ?? [])
        : this.context.graph.objects(subject, property.path);
      const constant = property.terms('sh:hasValue')[0];
      if (constant) fields.push({ property, values: [{ shape: property, term: constant }] });
      if (constant || (objects.length === 0 && property.minCount === 0)) continue;
      const here = [...trail, property];
      let chosen: Attempt[] = this.choose(property, objects, here, !isParts(subject));
      hasData ||= chosen.length > 0;
      if (chosen.length < property.minCount) chosen = this.absent(property, chosen, objects, here, notes);
      if (chosen.some((attempt) => attempt.given)) given++;
      for (const attempt of chosen) for (const note of attempt.notes) notes.push(note);
      if (chosen.length > 0 || property.get('cl:nillable'))
        fields.push({ property, values: chosen.map(({ fitted }) => fitted) });
    }
    return { fitted: { shape, fields }, notes, hasData, given };
  }

  /** What stands in a field that is required or recommended, and has too few values. */
  private absent(
    property: Shape,
    found: Attempt[],
    refused: readonly (Term | Parts)[],
    trail: Shape[],
    notes: FitNote[],
  ): Attempt[] {
    const note = (kind: FitNote['kind'], message: string, value: string | null = null): void =>
      void notes.push({ kind, trail, value, message });
    if (!isRequired(property))
      return (note('advice', property.own('sh:message') ?? 'The target recommends this field.'), found);

    const [key] = setKeysOf(property);
    const [first] = refused.filter((value): value is Term => !isParts(value) && value.kind !== 'blank');
    const given = key && !property.isNode ? this.fromSetting(property, key, first, trail) : [];
    for (const { fitted } of given)
      note(
        'filled',
        `from --set ${key}${first ? ", since the source's own value does not suit the target" : ''}`,
        fitted.term?.value,
      );
    if (given.length > 0) return given.map((attempt) => ({ ...attempt, given: 1 }));

    const [fallback] = property.lineage().flatMap((shape) => shape.terms('sh:defaultValue'));
    if (fallback) {
      note(
        property.get('cl:marker') ? 'marker' : 'filled',
        property.get('sh:message') ?? 'the target requires a value, and this is its default',
        fallback.value,
      );
      const [attempt] = this.values(fallback, property, trail);
      return [attempt ?? { fitted: { shape: property, term: fallback }, notes: [], hasData: false }];
    }
    if (property.get('cl:nillable')) return (note('marker', 'the source has no value, so it is marked as missing'), []);
    if (property.isNode && property.minCount === 1) return [this.node({}, property, trail)];
    const lastChoice = property.alternatives().at(-1);
    const marked = lastChoice?.isNode && property.minCount === 1 ? this.node({}, lastChoice, trail) : undefined;
    if (marked?.notes.some(({ kind }) => kind === 'marker') && isComplete(marked)) return [marked];
    const why = first && this.context.refusals.get(first.value)?.message;
    note(
      'missing',
      property.own('sh:message') ?? why ?? 'the target requires it, and the source has no value for it',
      first?.value,
    );
    // The record is incomplete either way, and a text that only lacks length is worth more than none.
    if (first && property.get('cl:extend'))
      return [{ fitted: { shape: property, term: first }, notes: [], hasData: true }];
    return found;
  }

  /** The user's value for a field whose own value the target refused. With `cl:extend` it follows that value. */
  private fromSetting(property: Shape, key: string, refused: Term | undefined, trail: Shape[]): Attempt[] {
    const isOwn = refused && !this.context.appliedValues.has(refused.value);
    const start = isOwn && property.get('cl:extend') ? `${refused.value}\n\n` : '';
    const texts = this.context.settingTexts(key).slice(0, property.maxCount);
    return texts.flatMap((text) => this.values(literal(start + text), property, trail));
  }

  /** The ways in which one object fits a shape: none if it does not, and several if a function splits it. */
  private values(object: Term | Parts, shape: Shape, trail: Shape[]): Attempt[] {
    const name = shape.get('cl:apply');
    if (!name || isParts(object)) return this.value(object, shape, trail);
    const apply = OUTPUT_FUNCTIONS[name];
    if (!apply) throw new CrossliftError(`a target's shape names the unknown function "${name}"`);
    const fills: string[] = [];
    return apply(object, (message) => fills.push(message))
      .flatMap((result) => this.value(result, shape, trail))
      .map((attempt) => ({
        ...attempt,
        notes: [...fills.map((message) => filledNote(trail, attempt, message)), ...attempt.notes],
      }));
  }

  private value(object: Term | Parts, shape: Shape, trail: Shape[]): Attempt[] {
    const { graph, refusals } = this.context;
    if (!isParts(object) && !this.isOfClass(object, shape)) return [];
    let partial: Attempt[] = [];
    for (const alternative of shape.alternatives()) {
      const attempts = this.values(object, alternative, trail);
      if (attempts.length > 0 && attempts.every(isComplete)) return attempts;
      if (partial.length === 0) partial = attempts;
    }
    if (shape.alternatives().length > 0) return partial;
    if (shape.isNode) return [this.node(object, shape, trail)].filter(({ hasData }) => hasData);
    if (isParts(object) || object.value === '' || object.kind === 'blank' || graph.has(object)) return [];
    const term = coerce(shape, object);
    const problem = ownComplaint(shape, term);
    if (!problem) return [{ fitted: { shape, term }, notes: [], hasData: true }];
    refusals.set(object.value, {
      message: `the target's ${labelOf(trail.at(-1) ?? shape)} cannot hold it: it ${problem}`,
      isInvalid: true,
    });
    return [];
  }

  /** A node with `cl:value` offers that value, with a `cl:rank` among fallbacks and a `cl:filled` reason to report. */
  private candidates(property: Shape, object: Term | Parts, trail: Shape[]): Candidate[] {
    const { graph, appliedKeys, appliedValues } = this.context;
    const about = (predicate: string): string | undefined =>
      isParts(object) ? undefined : graph.object(object, predicate)?.value;
    const offered = isParts(object) ? [] : graph.objects(object, VALUE);
    const keys = setKeysOf(property);
    const filled = about(FILLED);
    return (offered.length > 0 ? offered : [object]).flatMap((value) => {
      const source = isParts(value) ? undefined : value;
      const ownRank = about(RANK);
      const isSetting =
        keys.length > 0 &&
        (ownRank === undefined ? keys.every((key) => appliedKeys.has(key)) : appliedValues.has(source?.value ?? ''));
      return this.values(value, property, trail).map((attempt) => {
        // Of the nodes that are offered for one field, the one that needs least from the user wins.
        const settings = (offered.length > 0 && keys.length > 0 && attempt.given) || Number(isSetting);
        return {
          ...attempt,
          source,
          given: Number(isSetting && appliedValues.has(source?.value ?? '')),
          rank: Number(ownRank ?? 0) + settings * SETTING_RANK,
          order: Number(about(ORDER) ?? 0),
          notes: filled ? [filledNote(trail, attempt, filled), ...attempt.notes] : attempt.notes,
        };
      });
    });
  }

  /** The values to write: those of the best rank, in the hub's order, as many as the shape allows. */
  private choose(property: Shape, objects: readonly (Term | Parts)[], trail: Shape[], isUnordered: boolean): Attempt[] {
    const all = objects.flatMap((object) => this.candidates(property, object, trail));
    const complete = all.filter(isComplete);
    // A required field keeps what it has even so, to show what is missing from it.
    const usable = complete.length > 0 || !isRequired(property) || property.get('cl:nillable') ? complete : all;
    if (usable.length < all.length) this.refuseIncomplete(all.filter((candidate) => !isComplete(candidate)));
    if (usable.length < 2) return usable;
    const bestRank = usable.reduce((best, { rank }) => Math.min(best, rank), Infinity);
    const best = usable.filter(({ rank }) => rank === bestRank);
    return this.limit(property, distinct(property, isUnordered ? this.sorted(property, best) : best), trail);
  }

  private sorted(property: Shape, candidates: Candidate[]): Candidate[] {
    const { order } = this.context;
    const sources = candidates.map(({ source }) => source as Term);
    const positions = order.positions(sources);
    const prefersLanguage = property.maxCount === 1 && !property.get('cl:separator');
    const keyed = candidates.map((candidate, index) => ({
      candidate,
      language: prefersLanguage ? order.languageRank(sources[index] as Term) : 0,
      position: positions[index] as number,
    }));
    // What one function made of one value stays in the order that the function gave.
    const byContent = (a: Candidate, b: Candidate): number =>
      a.source === b.source
        ? 0
        : compareText(signatureOf(a.fitted) + a.fitted.term?.language, signatureOf(b.fitted) + b.fitted.term?.language);
    keyed.sort(
      (a, b) =>
        a.candidate.order - b.candidate.order ||
        a.language - b.language ||
        a.position - b.position ||
        byContent(a.candidate, b.candidate),
    );
    return keyed.map(({ candidate }) => candidate);
  }

  private limit(property: Shape, candidates: Candidate[], trail: Shape[]): Attempt[] {
    const [first, ...others] = candidates as [Candidate, ...Candidate[]];
    const separator = property.get('cl:separator');
    if (separator !== undefined) {
      const [joined, ...translations] = joinedTexts(candidates, separator) as [Term, ...Term[]];
      const notes = candidates.flatMap((candidate) => candidate.notes);
      return this.value(joined, first.fitted.shape, trail).map((attempt) => ({
        ...attempt,
        fitted: { ...attempt.fitted, translations },
        notes,
      }));
    }
    if (candidates.length <= property.maxCount) return candidates;
    const message = `the target's ${labelOf(property)} holds ${property.maxCount === 1 ? 'one value' : `${property.maxCount} values`}, and took another`;
    for (const { fitted } of candidates.slice(property.maxCount)) this.refuse(fitted, { message, isInvalid: false });
    if (!first.fitted.shape.get('cl:xmlTranslationPath')) return candidates.slice(0, property.maxCount);
    const byLanguage = new Map(others.toReversed().map(({ fitted }) => [fitted.term?.language, fitted.term as Term]));
    const translations = [...byLanguage.values()]
      .filter(({ language }) => language && language !== first.fitted.term?.language)
      .reverse();
    return [{ ...first, fitted: { ...first.fitted, translations } }];
  }

  private refuseIncomplete(candidates: readonly Candidate[]): void {
    for (const { fitted, notes } of candidates) {
      const [holder, field] = notes.find(({ kind }) => kind === 'missing')?.trail.slice(-2) ?? [];
      if (holder && field)
        this.refuse(fitted, {
          message: `the target's ${labelOf(holder)} needs a valid ${labelOf(field)}`,
          isInvalid: true,
        });
    }
  }

  private refuse({ term, fields = [] }: Fitted, refusal: Refusal): void {
    if (term && !this.context.refusals.has(term.value)) this.context.refusals.set(term.value, refusal);
    for (const { values } of fields) for (const value of values) this.refuse(value, refusal);
  }
}

/** One text, or one for each language where the field has a place for translations. Untagged text joins the first. */
function joinedTexts(candidates: readonly Candidate[], separator: string): Term[] {
  const { shape, term: first } = (candidates[0] as Candidate).fitted;
  const terms = candidates.map(({ fitted }) => fitted.term);
  const translates = shape.get('cl:xmlTranslationPath') !== undefined;
  const main = translates ? terms.find((term) => term?.language)?.language : first?.language;
  const languageOf = (term: Term | undefined): string | undefined => (translates && term?.language) || main;
  return [...new Set(terms.map(languageOf))].map((language) =>
    literal(terms.flatMap((term) => (languageOf(term) === language ? [term?.value] : [])).join(separator), language),
  );
}

function filledNote(trail: Shape[], { fitted }: Attempt, message: string): FitNote {
  const firstText = ({ term, fields = [] }: Fitted): string | undefined =>
    term?.value ??
    fields.flatMap(({ property, values }) => (property.own('sh:hasValue') ? [] : values.map(firstText))).find(Boolean);
  return { kind: 'filled', trail, value: firstText(fitted) ?? null, message };
}

/** Equal values are written once. Equal nodes are too where the shape says so: two authors may share a name. */
function distinct(property: Shape, candidates: Candidate[]): Candidate[] {
  const byContent = property.get('cl:distinct') !== undefined;
  const seen = new Set<unknown>();
  return candidates.filter((candidate) => {
    const { fitted, source } = candidate;
    const isWholeNode = !fitted.term && source && !property.get('cl:apply') && !fitted.shape.get('cl:apply');
    const key = byContent
      ? signatureOf(fitted)
      : fitted.term
        ? `${fitted.term.language}:${fitted.term.value}`
        : isWholeNode
          ? source.value
          : candidate;
    return !seen.has(key) && seen.add(key);
  });
}
