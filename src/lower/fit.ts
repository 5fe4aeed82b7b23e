import { CrossliftError } from '../errors.js';
import { expand } from '../rdf/prefixes.js';
import { RDF_TYPE, type Term, literal } from '../rdf/terms.js';
import { ownComplaint } from '../shapes/constraints.js';
import type { Shape } from '../shapes/shape.js';
import { OUTPUT_FUNCTIONS, type Parts } from '../values/output.js';
import { type Attempt, type FitContext, attemptOf, isComplete, isRequired, labelOf, markFilled } from './attempt.js';
import { coerce } from './coerce.js';
import { type Field, type FitNote, type Fitted, setKeysOf } from './fitted.js';
import { bestRanked, distinct, gathered, inOrder, joinedTexts, limited, usable } from './selection.js';

const VALUE = expand('cl:value');
const RANK = expand('cl:rank');
const FILLED = expand('cl:filled');
const ORDER = expand('cl:order');

/** Puts a value that came from `--set` behind every fallback that the source itself offers. */
const SETTING_RANK = 1000;

/** A term of the target graph, or a node that a function made. */
type Item = Term | Parts;
/** The properties from the document down to a field. */
type Trail = readonly Shape[];

const NO_ITEMS: readonly Term[] = [];

const isParts = (item: Item): item is Parts => typeof item.kind !== 'string';

/** Fits a record's target graph to the target's shape: the result holds only what the shape allows. */
export class Fitter {
  constructor(private readonly context: FitContext) {}

  fit(root: Term, shape: Shape): { fitted: Fitted; notes: FitNote[] } {
    return this.node(root, shape.alternatives().find((kind) => this.isOfClass(root, kind)) ?? shape, []);
  }

  private isOfClass(node: Term, shape: Shape): boolean {
    return shape
      .classes()
      .every((type) => this.context.graph.objects(node, RDF_TYPE).some(({ value }) => value === type));
  }

  private node(subject: Item, shape: Shape, trail: Trail): Attempt {
    const statements = isParts(subject) ? undefined : this.context.graph.statementsOf(subject);
    const fields: Field[] = [];
    const notes: FitNote[] = [];
    let hasData = false;
    let given = 0;
    for (const property of shape.properties()) {
      const objects = (isParts(subject) ? subject[labelOf(property)] : statements?.get(property.path)) ?? NO_ITEMS;
      const constant = property.terms('sh:hasValue')[0];
      if (constant) fields.push({ property, values: [{ shape: property, term: constant }] });
      if (constant || (objects.length === 0 && property.minCount === 0)) continue;
      const here = [...trail, property];
      const stated = property.own('cl:preferSetting') ? this.fromSetting(property, undefined, here) : undefined;
      let chosen = stated ?? this.choose(property, objects, here, isParts(subject));
      hasData ||= !property.own('cl:namesNode') && chosen.length > 0;
      if (chosen.length < property.minCount) chosen = this.standIn(property, objects, here, notes) ?? chosen;
      if (chosen.some((attempt) => attempt.given)) given++;
      for (const attempt of chosen) for (const note of attempt.notes) notes.push(note);
      if (chosen.length > 0 || property.get('cl:nillable'))
        fields.push({ property, values: chosen.map(({ fitted }) => fitted) });
    }
    return attemptOf({ shape, fields }, hasData, notes, given);
  }

  /** The values to write: those of the best rank, in the hub's order, as many as the shape allows. */
  private choose(property: Shape, objects: readonly Item[], trail: Trail, isOrdered: boolean): Attempt[] {
    const all: Attempt[] = [];
    for (const object of objects) this.addCandidates(all, property, object, trail);
    const candidates = usable(property, all, this.context);
    if (candidates.length < 2) return candidates;
    const best = bestRanked(candidates);
    const chosen = gathered(property, distinct(property, isOrdered ? best : inOrder(property, best, this.context)));
    const separator = property.get('cl:separator');
    if (separator === undefined) return limited(property, chosen, this.context);
    const [joined, ...translations] = joinedTexts(chosen, separator) as [Term, ...Term[]];
    const notes = chosen.flatMap((attempt) => attempt.notes);
    const attempts = this.value(joined, (chosen[0] as Attempt).fitted.shape, trail);
    return attempts.map(({ fitted }) => attemptOf({ ...fitted, translations }, true, notes));
  }

  /** A node with `cl:value` offers that value, with a `cl:rank` among fallbacks and a `cl:filled` reason to report. */
  private addCandidates(candidates: Attempt[], property: Shape, object: Item, trail: Trail): void {
    const { graph, appliedKeys, appliedValues } = this.context;
    const about = isParts(object) ? undefined : graph.statementsOf(object);
    const offered = about?.get(VALUE);
    const rank = about?.get(RANK)?.[0]?.value;
    const filled = about?.get(FILLED)?.[0]?.value;
    const keys = setKeysOf(property);
    for (const value of offered ?? [object]) {
      const source = isParts(value) ? undefined : value;
      const isApplied = keys.length > 0 && appliedValues.has(source?.value ?? '');
      const isSetting = rank === undefined ? keys.length > 0 && keys.every((key) => appliedKeys.has(key)) : isApplied;
      for (const attempt of this.values(value, property, trail)) {
        // Of the nodes that are offered for one field, the one that needs least from the user wins.
        const settings = (offered && keys.length > 0 && attempt.given) || Number(isSetting);
        attempt.source = source;
        attempt.given = Number(isSetting && isApplied);
        attempt.rank = Number(rank ?? 0) + settings * SETTING_RANK;
        attempt.order = Number(about?.get(ORDER)?.[0]?.value ?? 0);
        if (filled) markFilled(attempt, trail, filled);
        candidates.push(attempt);
      }
    }
  }

  /** The ways in which one object fits a shape: none if it does not, and several if a function splits it. */
  private values(object: Item, shape: Shape, trail: Trail): Attempt[] {
    const name = shape.get('cl:apply');
    if (!name || isParts(object)) return this.value(object, shape, trail);
    const apply = OUTPUT_FUNCTIONS[name];
    if (!apply) throw new CrossliftError(`a target's shape names the unknown function "${name}"`);
    const fills: string[] = [];
    const attempts: Attempt[] = [];
    for (const result of apply(object, (message) => fills.push(message)))
      attempts.push(...this.value(result, shape, trail));
    for (const message of fills) for (const attempt of attempts) markFilled(attempt, trail, message);
    return attempts;
  }

  private value(object: Item, shape: Shape, trail: Trail): Attempt[] {
    const { graph, refusals } = this.context;
    if (!isParts(object) && !this.isOfClass(object, shape)) return [];
    if (shape.alternatives().length > 0) return this.firstAlternative(object, shape, trail);
    if (shape.isNode) return [this.node(object, shape, trail)].filter(({ hasData }) => hasData);
    if (isParts(object) || object.value === '' || object.kind === 'blank' || graph.has(object)) return [];
    const term = coerce(shape, object);
    const problem = ownComplaint(shape, term);
    if (!problem) return [attemptOf({ shape, term }, true)];
    const message = `the target's ${labelOf(trail.at(-1) ?? shape)} cannot hold it: it ${problem}`;
    refusals.set(object.value, { message, isInvalid: true });
    return [];
  }

  /** By the first member of `sh:or` that the object fits whole, or else the first that it fits at all. */
  private firstAlternative(object: Item, shape: Shape, trail: Trail): Attempt[] {
    const { refusals } = this.context;
    const wasRefused = !isParts(object) && refusals.has(object.value);
    let partial: Attempt[] = [];
    for (const alternative of shape.alternatives()) {
      const attempts = this.values(object, alternative, trail);
      if (attempts.length > 0 && attempts.every(isComplete)) {
        // What an earlier alternative had against the value is no reason for losing it.
        if (!isParts(object) && !wasRefused) refusals.delete(object.value);
        return attempts;
      }
      if (partial.length === 0) partial = attempts;
    }
    return partial;
  }

  /** What stands in a field that has too few values, if anything can. It adds what the user must be told. */
  private standIn(property: Shape, objects: readonly Item[], trail: Trail, notes: FitNote[]): Attempt[] | undefined {
    if (!isRequired(property)) {
      notes.push({
        kind: 'advice',
        trail,
        value: null,
        message: property.own('sh:message') ?? 'The target recommends this field.',
      });
      return undefined;
    }
    const refused = objects.find((item): item is Term => !isParts(item) && item.kind !== 'blank');
    const found = this.fromSetting(property, refused, trail) ?? this.fromDefault(property, trail);
    if (found) return found;
    if (property.get('cl:nillable')) {
      notes.push({
        kind: 'marker',
        trail,
        value: null,
        message: 'the source has no value, so it is marked as missing',
      });
      return [];
    }
    const empty = property.minCount === 1 ? this.emptyNode(property, trail) : undefined;
    if (empty) return [empty];

    const why = property.own('sh:message') ?? (refused && this.context.refusals.get(refused.value)?.message);
    notes.push({
      kind: 'missing',
      trail,
      value: refused?.value ?? null,
      message: why ?? 'the target requires it, and the source has no value for it',
    });
    // The record is incomplete either way, and a text that only lacks length is worth more than none.
    return refused && property.get('cl:extend') ? [attemptOf({ shape: property, term: refused }, true)] : undefined;
  }

  /** The user's value for a field that the hub did not fill. With `cl:extend` it follows a value that was refused. */
  private fromSetting(property: Shape, refused: Term | undefined, trail: Trail): Attempt[] | undefined {
    const [key] = setKeysOf(property);
    if (!key || property.isNode) return undefined;
    const extendsOwn = refused && property.get('cl:extend') && !this.context.appliedValues.has(refused.value);
    const texts = this.context.settingTexts(key).slice(0, property.maxCount);
    const attempts = texts.flatMap((text) =>
      this.values(literal(extendsOwn ? `${refused.value}\n\n${text}` : text), property, trail),
    );
    for (const attempt of attempts) {
      attempt.given = 1;
      markFilled(
        attempt,
        trail,
        `from --set ${key}${refused ? ", since the source's own value does not suit the target" : ''}`,
      );
    }
    return attempts.length > 0 ? attempts : undefined;
  }

  private fromDefault(property: Shape, trail: Trail): Attempt[] | undefined {
    const term = property
      .lineage()
      .find((shape) => shape.own('sh:defaultValue') !== undefined)
      ?.terms('sh:defaultValue')[0];
    if (!term) return undefined;
    const [attempt = attemptOf({ shape: property, term }, false)] = this.values(term, property, trail);
    const message = property.get('sh:message') ?? 'the target requires a value, and this is its default';
    attempt.notes.unshift({ kind: property.get('cl:marker') ? 'marker' : 'filled', trail, value: term.value, message });
    return [attempt];
  }

  /** A required node made from nothing, in which each required field finds its own stand-in or is reported. */
  private emptyNode(property: Shape, trail: Trail): Attempt | undefined {
    if (property.isNode) return this.node({}, property, trail);
    const lastChoice = property.alternatives().at(-1);
    const marked = lastChoice?.isNode ? this.node({}, lastChoice, trail) : undefined;
    return marked?.notes.some(({ kind }) => kind === 'marker') && isComplete(marked) ? marked : undefined;
  }
}
