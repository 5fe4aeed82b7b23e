import { compareText } from '../compare.js';
import type { BatchLoss, Routes } from './measure.js';
import type { LossFailure, LossReport, PairLoss, TargetLoss } from './report.js';
import { type Tally, addTally, emptyTally, summarise } from './tally.js';

/** Adds up the losses of batches. The examples are the first that it is given. */
export class Totals {
  /** The records that a sample left out. */
  passedOver = 0;
  measured = 0;
  readonly failures: LossFailure[] = [];
  private readonly byTarget: ReadonlyMap<string, Map<string, Tally>>;

  constructor(private readonly routes: Routes) {
    this.byTarget = new Map(routes.to.map((to) => [to, new Map()]));
  }

  add({ records, pairs, failures }: BatchLoss): void {
    this.measured += records;
    this.failures.push(...failures);
    for (const { from, to, tally } of pairs) {
      const bySource = this.byTarget.get(to);
      const sum = bySource?.get(from) ?? emptyTally([...this.routes.via, to]);
      addTally(sum, tally);
      bySource?.set(from, sum);
    }
  }

  report(top: number): LossReport {
    const { measured, passedOver, failures, routes } = this;
    const targets: TargetLoss[] = [];
    const pairs: PairLoss[] = [];
    for (const [to, bySource] of this.byTarget) {
      const route = [...routes.via, to];
      const sum = emptyTally(route);
      for (const [from, tally] of bySource) {
        addTally(sum, tally);
        pairs.push({ from, ...summarise(tally, route, top) });
      }
      if (sum.records > 0) targets.push(summarise(sum, route, top));
    }
    pairs.sort((a, b) => compareText(a.from, b.from));
    return { found: measured + passedOver, measured, via: [...routes.via], targets, pairs, failures };
  }
}
