// Chooses the fields of a source that a table has rows for. A block that is used in many places has all its fields
// listed near the top of a record, its names and identifiers further down, and any other field once.
import { append } from '../memo.js';
import type { Shape } from '../shapes/shape.js';
import { type Field, type Input, fieldsOf, leadOf } from './fields.js';
import { type Probe, Prober } from './probe.js';
import { type Choice, type Route, isGroup } from './routes.js';
import type { Dialect, Source } from './source.js';
import { type Tracer, furtherKinds } from './tracers.js';
import { unlessImpossible } from './trials.js';
import type { SourceField } from './types.js';
import { sentence } from './wording.js';

export interface Survey {
  /** In the order of the mapping. */
  readonly probes: readonly Probe[];
  readonly untested: readonly SourceField[];
}

/** How often a rule is tried in further places while it has no row. */
const MOST_ATTEMPTS = 8;
/** How often a group of rules is entered far from the top. */
const MOST_VISITS = 3;

const isIdentifier = ({ name }: Shape): boolean => name === 'adms:identifier';

/** A work that is cited for its name, such as a standard or a thesaurus, or a contact of the record itself. */
const isAside = ({ section, links: [first] }: Route): boolean =>
  first?.property.isNode === true &&
  (section === 'record' ||
    first.property.property('cl:containerTitle') !== undefined ||
    first.property.name === 'adms:sample');

/** How many things lie between the dataset and a route. A node that only gives another its role is no thing. */
function depthOf(route: Route): number {
  const things = route.links.filter(({ property }) => property.isNode && !property.property('dcat:hadRole'));
  return things.length + Number(isAside(route));
}

/** How many times a route takes another spelling than the format's usual one. */
const detoursOf = (route: Route): number =>
  route.lineage().filter(({ isUsual }) => !isUsual).length + Number(route.isForeign);

const distanceOf = (route: Route): number => depthOf(route) + detoursOf(route);

/** Whether the field names or identifies the node that holds it, or is the way to reach it. */
function isPrincipal({ route: { links, shape }, input }: Field): boolean {
  const holder = links.at(-2)?.property;
  const isKey = isIdentifier(shape) || shape.name === 'prov:agent' || shape.name === 'vcard:hasEmail';
  return !input.argument && (!holder || leadOf(holder) === shape || isKey);
}

const numbers = new WeakMap<object, number>();
let numbered = 0;

/** Lets an object be a part of a key. */
function numberOf(thing: object): number {
  if (!numbers.has(thing)) numbers.set(thing, numbered++);
  return numbers.get(thing) as number;
}

/** The row that a field is wanted for, which one field may fill. Any other is listed only if its rule has no row. */
function listingOf(field: Field): string | undefined {
  const { route, input } = field;
  const holder = route.parent as Route;
  const distance = distanceOf(holder) - Number(isIdentifier(holder.shape) && isPrincipal(field));
  if (!route.isUsual || route.isForeign || input.rank > 0 || distance > 2) return undefined;
  const isName = isPrincipal(field) && !route.links.slice(1).some(({ property }) => isIdentifier(property));
  const start = route.lineage().find(({ links }) => links.length > 0);
  const isOwn = depthOf(holder) - Number(isAside(holder)) <= 1;
  // Each field that starts a top-level node has a row, even if it differs from another by its name alone.
  if (isName && isOwn)
    return `${numberOf((start ?? route).choice)} ${route.chain()} ${depthOf(holder) === 0 && numberOf(input)}`;
  if (distance <= 1) return `${route.chain()} ${numberOf(route.choice)} ${numberOf(input)}`;
  return isPrincipal(field) && detoursOf(holder) === 0 && route.links.length <= 3 && (isOwn || !isAside(holder))
    ? route.chain()
    : undefined;
}

function kindsFor({ route, input }: Field): Tracer[] {
  const isNear = depthOf(route) - Number(isAside(route)) <= (isIdentifier(route.shape) ? 3 : 1);
  return isNear && !input.argument && !input.template
    ? furtherKinds(route.shape, route.choice.rule.as, route.links.at(-2)?.property)
    : [];
}

/** A rule that gets what others leave says so, where another reads the same field. */
function withPrecedence(probe: Probe, index: number, all: readonly Probe[]): Probe {
  const { source, field, condition } = probe;
  const yields = field.route
    .lineage()
    .slice(-2)
    .some(({ choice }) => choice.isLastResort);
  const isShared =
    yields && all.slice(0, index).some((other) => other.source === source && other.field.route !== field.route);
  return isShared ? { ...probe, condition: sentence([condition, 'if no rule above takes it']) } : probe;
}

function inMappingOrder(a: Probe, b: Probe): number {
  const [first, second] = [a.field.route.lineage(), b.field.route.lineage()];
  const level = first.findIndex((route, index) => route !== second[index]);
  if (level <= 0) return level === 0 ? a.field.route.section.localeCompare(b.field.route.section) : 0;
  const siblings = first[level - 1]?.below() ?? [];
  return siblings.indexOf(first[level] as Route) - siblings.indexOf(second[level] as Route);
}

class Surveyor {
  private readonly prober: Prober;
  private readonly probes = new Map<string, Probe>();
  private readonly attempts = new Map<Choice, Map<Input, Field[] | 'confirmed'>>();
  private readonly listed = new Set<string>();
  private readonly visits = new Map<Choice, number>();

  constructor(private readonly source: Source) {
    this.prober = new Prober(source);
  }

  private isFeasible(route: Route): boolean {
    const sketcher = (this.source.dialects[0] as Dialect).start();
    return unlessImpossible(() => (sketcher.at(route), sketcher.meetDemands(), true)) ?? false;
  }

  private enters(route: Route): boolean {
    const visits = this.visits.get(route.choice) ?? 0;
    const isNear = distanceOf(route) - Number(isIdentifier(route.shape)) <= 2;
    if (route.isRecursive || (!isNear && visits >= MOST_VISITS) || !this.isFeasible(route)) return false;
    this.visits.set(route.choice, visits + 1);
    return true;
  }

  private async attempt(field: Field): Promise<void> {
    const attempts = this.attempts.get(field.route.choice) ?? new Map<Input, Field[] | 'confirmed'>();
    this.attempts.set(field.route.choice, attempts);
    const failed = attempts.get(field.input) ?? [];
    const listing = listingOf(field);
    const isWanted = listing !== undefined && !this.listed.has(listing);
    if (failed === 'confirmed' ? !isWanted : failed.length >= MOST_ATTEMPTS) return;
    const found = [await this.prober.probe(field)];
    for (const kind of isWanted || !found[0] ? kindsFor(field) : []) found.push(await this.prober.probe(field, kind));
    if (listing !== undefined && found.some(Boolean)) this.listed.add(listing);
    for (const probe of found) {
      const key = `${probe?.source} ${probe?.hub}`;
      if (probe && !this.probes.has(key)) this.probes.set(key, probe);
    }
    attempts.set(field.input, found.some(Boolean) || failed === 'confirmed' ? 'confirmed' : [...failed, field]);
  }

  async survey(): Promise<Survey> {
    // The nearest places come first, so that a field that is listed once is listed in its plainest place.
    const byDistance = new Map([[0, this.source.book.sections()]]);
    for (let distance = 0; distance <= Math.max(...byDistance.keys()); distance++) {
      for (const holder of byDistance.get(distance) ?? []) {
        for (const route of this.enters(holder) ? holder.below() : []) {
          if (isGroup(route.choice.rule)) append(byDistance, distanceOf(route), route);
          else for (const field of fieldsOf(route)) await this.attempt(field);
        }
      }
    }
    const failures = [...this.attempts.values()].flatMap((inputs) => [...inputs.values()]);
    const untested = failures.flatMap((fields) =>
      fields === 'confirmed' ? [] : (fields.map((field) => this.prober.describe(field)).find(Boolean) ?? []),
    );
    return { probes: [...this.probes.values()].sort(inMappingOrder).map(withPrecedence), untested };
  }
}

export function survey(source: Source): Promise<Survey> {
  return new Surveyor(source).survey();
}
