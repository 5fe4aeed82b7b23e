// Runs a mapping's paths backwards: it makes the nodes that they would select.
import type { Condition, Path, Step } from '../lift/path-parser.js';
import { keyOf } from '../syntax/tree.js';
import { sampleOf } from './pattern-sample.js';
import { type Route, type Steps, alternativesOf } from './routes.js';
import { ANY_NAME, IMPOSSIBLE, Sketch } from './sketch.js';

/** A condition, the node that it is about, and the node that its rule started from. */
export interface Demand {
  readonly condition: Condition;
  readonly node: Sketch;
  readonly current: Sketch;
}

export function constantsOf(path: Path): string[] {
  return path.kind === 'text' ? [path.text] : path.kind === 'union' ? path.paths.flatMap(constantsOf) : [];
}

const isElement = ({ name }: Sketch): boolean => !name.startsWith('@');
const isName = (steps: Steps): boolean => steps.at(-1)?.axis === 'name';

/** Two paths that ask different constants of one element, as of two corners, get an element each. */
function childFor({ name, filters }: Step & { axis: 'child' }, holder: Sketch): Sketch {
  const asked = filters.find((filter) => filter.kind === 'equals');
  const kind = asked && 'other' in asked ? constantsOf(asked.other)[0] : undefined;
  let position = filters.find((filter) => filter.kind === 'position')?.position ?? 1;
  while (kind !== undefined && (holder.find(name, position)?.kind ?? kind) !== kind) position++;
  const child = holder.child(name, position);
  child.kind ??= kind;
  return child;
}

export class Sketcher {
  readonly record: Sketch;
  readonly demands: Demand[] = [];
  private readonly places = new Map<Route, Sketch>();
  private met = 0;

  /** `envelope` leads from the top of the document to the record. */
  constructor(
    readonly top: Sketch,
    envelope: Steps,
  ) {
    this.record = top;
    this.record = this.follow(envelope, top, top);
  }

  /** The node that the route's rule selects. */
  at(route: Route | undefined): Sketch {
    if (!route) return this.record;
    let node = this.places.get(route);
    if (!node) {
      const current = this.at(route.parent);
      this.places.set(route, (node = this.follow(route.choice.steps, current, current)));
      if (route.choice.when) this.demands.push({ condition: route.choice.when, node, current });
    }
    return node;
  }

  follow(steps: Steps, start: Sketch, current: Sketch): Sketch {
    return steps.reduce((from, step) => {
      const node = this.step(step, from, current);
      for (const condition of step.filters)
        if (condition.kind !== 'position') this.demands.push({ condition, node, current });
      return node;
    }, start);
  }

  private step(step: Step, node: Sketch, current: Sketch): Sketch {
    switch (step.axis) {
      case 'child':
        return childFor(step, node);
      case 'any':
        return node.children.find(isElement) ?? node.child(ANY_NAME);
      case 'attributes':
        return node.child('@id');
      case 'listed':
        return Object.assign(node, { isListed: true });
      case 'labelled':
        return Object.assign(node, { labels: step.pattern });
      case 'match':
        node.cuts.push(step.pattern);
        return node;
      case 'zip':
        this.demands.push({ condition: { kind: 'exists', path: step.path }, node, current });
        return node;
      case 'before':
        return this.before(step.path, node, current);
      default:
        return this.existing(step, node, current)[0] ?? this.fail();
    }
  }

  private before(path: Path, node: Sketch, current: Sketch): Sketch {
    const holder = node.parent ?? this.fail();
    const sibling = this.follow(alternativesOf(path)[0] ?? this.fail(), holder, current);
    if (sibling === node) {
      if (node.position++ > 1) this.fail();
      return this.before(path, node, current);
    }
    holder.children.sort((a, b) => Number(b === sibling) - Number(a === sibling));
    return sibling;
  }

  private fail(): never {
    throw IMPOSSIBLE;
  }

  private existing(step: Step, node: Sketch, current: Sketch): Sketch[] {
    switch (step.axis) {
      case 'child':
        return node.children.filter(({ key }) => key === keyOf(step.name));
      case 'any':
        return node.children.filter(isElement);
      case 'parent':
        return node.parent ? [node.parent] : [];
      case 'root':
        return [this.record];
      case 'current':
        return [current];
      case 'listed':
        return node.isListed ? [node] : [];
      case 'labelled':
        return node.labels ? [node] : [];
      case 'attributes':
      case 'before':
      case 'position':
      case 'name':
        return [];
      default:
        return [node];
    }
  }

  private select(steps: Steps, { node, current }: Demand): Sketch[] {
    const passes = (found: Sketch, { filters }: Step): boolean =>
      filters.every((condition) => condition.kind === 'position' || this.holds({ condition, node: found, current }));
    return steps.reduce(
      (nodes, step) => nodes.flatMap((one) => this.existing(step, one, current)).filter((found) => passes(found, step)),
      [node],
    );
  }

  /** Whether the condition is true of what is sketched so far. */
  holds(demand: Demand): boolean {
    const { condition } = demand;
    if (condition.kind === 'not') return !this.holds({ ...demand, condition: condition.part });
    if ('parts' in condition)
      return condition.parts[condition.kind === 'and' ? 'every' : 'some']((part) =>
        this.holds({ ...demand, condition: part }),
      );
    const texts = alternativesOf(condition.path).flatMap((steps) =>
      isName(steps)
        ? this.select(steps.slice(0, -1), demand).map(({ name }) => name)
        : this.select(steps, demand).map(({ text }) => text),
    );
    if (condition.kind === 'exists') return texts.length > 0;
    if (condition.kind === 'matches') return texts.some((text) => text !== undefined && condition.pattern.test(text));
    return constantsOf(condition.other).some((one) => texts.some((text) => text?.toLowerCase() === one.toLowerCase()));
  }

  private meet(demand: Demand): void {
    const { condition, node, current } = demand;
    if (condition.kind === 'not' || this.holds(demand)) return;
    if ('parts' in condition) {
      for (const part of condition.kind === 'and' ? condition.parts : condition.parts.slice(0, 1))
        this.meet({ ...demand, condition: part });
      return;
    }
    const steps = alternativesOf(condition.path)[0] ?? this.fail();
    const found = this.follow(isName(steps) ? steps.slice(0, -1) : steps, node, current);
    if (condition.kind === 'exists') return;
    const accepted = condition.kind === 'matches' ? [sampleOf(condition.pattern)] : constantsOf(condition.other);
    if (isName(steps)) found.rename(found.name === ANY_NAME ? (accepted[0] ?? this.fail()) : this.fail());
    else if (found.text !== undefined) this.fail();
    else if (condition.kind === 'matches') found.patterns.push(condition.pattern);
    else if (accepted.length > 0) Object.assign(found, { text: accepted[0], accepted });
    else found.sameAs = this.follow(alternativesOf(condition.other)[0] ?? this.fail(), node, current);
  }

  /** Makes the conditions so far true. They wait until now, since the nodes made after them may meet them. */
  meetDemands(): void {
    while (this.met < this.demands.length) this.meet(this.demands[this.met++] as Demand);
    if (this.demands.some((demand) => demand.condition.kind === 'not' && !this.holds(demand))) this.fail();
  }
}
