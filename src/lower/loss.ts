import { spellingsOf } from '../hub/codes.js';
import { type Fact, factsOf } from '../hub/facts.js';
import type { HubRecord, LiftNote, Origin } from '../hub/node.js';
import { append, once } from '../memo.js';
import type { Refusal } from './attempt.js';
import { SettingOrigin } from './settings.js';

/** What lifting the output again found in it. */
export interface Echo {
  readonly facts: readonly Fact[];
  /** The output's values that its own mapping does not take. */
  readonly unmapped: readonly Origin[];
}

/** An output of nothing but markers cannot be lifted, and echoes nothing. */
export function echoIn(output: HubRecord | undefined): Echo {
  if (!output) return { facts: [], unmapped: [] };
  const unmapped = output.notes
    .filter(({ kind }) => kind === 'unmapped')
    .map(({ path, value }) => ({ path, text: value ?? undefined }));
  return { facts: factsOf(output), unmapped };
}

interface Trace {
  readonly isWhole: boolean;
  /** The value of the output that holds it. */
  readonly at: Origin | undefined;
}

/** A shorter text may turn up in another field by chance. */
const DISTINCTIVE_LENGTH = 4;

const IRREGULAR = /[^ -~]| {2}/;
const normal = (text: string): string =>
  IRREGULAR.test(text) ? text.normalize().toLowerCase().replace(/\s+/g, ' ') : text.toLowerCase();
const sortedWords = (text: string): string => text.split(/[ ,]+/).sort().join(' ');
/** A time is the same with or without a fraction of zero. */
const ZERO_FRACTION = /(?<=T\d\d:\d\d:\d\d)\.0+(?!\d)/;
const keyOf = ({ chain, leaf: { term } }: Fact): string =>
  `${chain} ${normal(term.value.includes('.0') ? term.value.replace(ZERO_FRACTION, '') : term.value)}`;

const ZONED_TIME = /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/;

/** Whether the target only completed a date, or gave a time in UTC. */
function isRespelling(value: string, written: string): boolean {
  if (!ZONED_TIME.test(written)) return false;
  if (ZONED_TIME.test(value)) return Date.parse(value) === Date.parse(written);
  return /^\d{4}/.test(value) && written.startsWith(value);
}

/** Finds the values of a source in what came out of it. */
class Tracer {
  private readonly keys: ReadonlyMap<Fact, string>;
  private readonly inPlace = new Map<string, Fact>();
  /** The output's values that the source does not have under the same field: moved, joined or shortened ones. */
  private readonly moved = new Map<string, { property?: string; at: Origin | undefined }[]>();
  private readonly movedByChain = new Map<string, Fact[]>();

  constructor(facts: readonly Fact[], echo: Echo) {
    this.keys = new Map(facts.map((fact) => [fact, keyOf(fact)]));
    const sourceKeys = new Set(this.keys.values());
    for (const fact of echo.facts) {
      const key = keyOf(fact);
      const [at] = fact.leaf.origins;
      this.inPlace.set(key, fact);
      if (sourceKeys.has(key)) continue;
      // A name that the output has in parts is there all the same.
      if (at || fact.property.name === 'foaf:name') append(this.movedByChain, fact.chain, fact);
      if (!at) continue;
      for (const text of new Set([fact.leaf.term.value, at.text ?? '']))
        append(this.moved, normal(text), { property: fact.property.name, at });
    }
    for (const at of echo.unmapped) append(this.moved, normal(at.text ?? ''), { at });
  }

  private readonly movedText = once(() => [...this.moved.keys()].join('\n'));

  private readonly movedByWords = once(() => {
    const names = [...this.movedByChain.values()].flat().filter(({ property }) => property.name === 'foaf:name');
    return new Map(names.map((fact) => [`${fact.chain} ${sortedWords(normal(fact.leaf.term.value))}`, fact]));
  });

  private within(text: string): Origin | undefined {
    const all = this.movedText();
    for (let start = all.indexOf(text); start !== -1; start = all.indexOf(text, start + 1)) {
      const end = start + text.length;
      if (/[\p{L}\p{N}]/u.test((all[start - 1] ?? '') + (all[end] ?? ''))) continue;
      const lineEnd = all.indexOf('\n', end);
      return this.moved.get(all.slice(all.lastIndexOf('\n', start) + 1, lineEnd === -1 ? undefined : lineEnd))?.[0]?.at;
    }
    return undefined;
  }

  trace(fact: Fact): Trace | undefined {
    const same = this.inPlace.get(this.keys.get(fact) as string);
    if (same) return { isWhole: true, at: same.leaf.origins[0] };
    const { leaf, property, chain } = fact;
    const isCode = property.get('cl:codeList') !== undefined;
    const value = normal(leaf.term.value);
    const spellings = isCode
      ? spellingsOf(leaf.term.value)
      : leaf.origins.length === 1
        ? [leaf.origins[0]?.text ?? '']
        : [];
    for (const text of new Set([value, value.replace(/^mailto:/, ''), ...spellings.map(normal)])) {
      const isDistinctive = text.length >= DISTINCTIVE_LENGTH;
      const moved = this.moved.get(text)?.find((place) => isDistinctive || place.property === property.name);
      const at = moved?.at ?? (isDistinctive && !isCode ? this.within(text) : undefined);
      if (at) return { isWhole: true, at };
    }
    // A name may be turned around, as "Family, Given".
    const turned = property.name === 'foaf:name' && this.movedByWords().get(`${chain} ${sortedWords(value)}`);
    if (turned) return { isWhole: true, at: turned.leaf.origins[0] };
    const respelled = this.movedByChain
      .get(chain)
      ?.find((other) => isRespelling(leaf.term.value, other.leaf.term.value));
    if (respelled) return { isWhole: true, at: respelled.leaf.origins[0] };
    const part = this.movedByChain.get(chain)?.find((other) => {
      const start = normal(other.leaf.term.value).replace(/…$/, '');
      // A language tag may lose its region.
      return value.startsWith(start.length >= DISTINCTIVE_LENGTH ? start : `${start}-`);
    });
    return part && { isWhole: false, at: part.leaf.origins[0] };
  }
}

const excerpt = (text = ''): string => (text.length > 60 ? `${text.slice(0, 30)} … ${text.slice(-25)}` : text);

/** The second half of the loss report: what the hub held, and the output does not. It also finds where each `--set` value went. */
export function measureLoss(facts: readonly Fact[], echo: Echo, refusals: ReadonlyMap<string, Refusal>): LiftNote[] {
  const tracer = new Tracer(facts, echo);
  const byOrigin = new Map<Origin, { fact: Fact; trace: Trace | undefined }[]>();
  for (const fact of facts) {
    const trace = fact.leaf.origins.length > 0 ? tracer.trace(fact) : undefined;
    for (const origin of fact.leaf.origins) append(byOrigin, origin, { fact, trace });
  }
  const notes: LiftNote[] = [];
  for (const [origin, outcomes] of byOrigin) {
    const value = origin.text ?? null;
    const found = outcomes.find(({ trace }) => trace)?.trace;
    if (origin instanceof SettingOrigin) {
      if (found) notes.push({ kind: 'filled', path: found.at?.path ?? '/', value, message: `from ${origin.path}` });
      continue;
    }
    // A value that the mapping put in two places has arrived if it is whole in one of them.
    const hasArrived = ({ fact, trace }: (typeof outcomes)[number]): boolean =>
      trace?.isWhole === true && normal(fact.leaf.term.value).includes(normal(value ?? ''));
    const lost = outcomes.find(({ trace }) => !trace?.isWhole);
    if (!lost || outcomes.some(hasArrived)) continue;
    const refusal = refusals.get(lost.fact.leaf.term.value);
    const message = found
      ? `only a part is in the output: "${excerpt(found.at?.text)}"`
      : (refusal?.message ?? 'the target has no place for it');
    notes.push({
      kind: found ? 'changed' : 'dropped',
      path: origin.path,
      value,
      message,
      severity: !found && refusal?.isInvalid ? 'warning' : undefined,
    });
  }
  return notes;
}
