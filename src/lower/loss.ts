import type { Fact } from '../hub/facts.js';
import type { LiftNote, Origin } from '../hub/node.js';
import { append } from '../memo.js';
import type { Refusal } from './attempt.js';
import type { Echo } from './echo.js';
import { normal } from './moved-text.js';
import { SettingOrigin } from './settings.js';
import { type Trace, Tracer } from './tracer.js';

const excerpt = (text = ''): string => (text.length > 60 ? `${text.slice(0, 30)} … ${text.slice(-25)}` : text);

/** The second half of the loss report: what the hub held, and the output does not. It also finds where each `--set` value went. */
export function measureLoss(facts: readonly Fact[], echo: Echo, refusals: ReadonlyMap<string, Refusal>): LiftNote[] {
  const tracer = new Tracer(facts, echo);
  const byOrigin = new Map<Origin, { fact: Fact; trace: Trace | undefined }[]>();
  for (const fact of facts) {
    const trace = fact.leaf.origins.length > 0 ? tracer.trace(fact) : undefined;
    for (const origin of fact.leaf.origins)
      append(byOrigin, origin, { fact, trace: trace?.isWhole ? trace : (tracer.traceOrigin(fact, origin) ?? trace) });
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
