import { type LossReport, type PairLoss, percent } from './report.js';

/** The least percentage of each shade of the heat map. */
export const SHADES = [0, 30, 50, 60, 70, 80, 90];

export const shadeOf = (share: number): number => SHADES.findLastIndex((least) => percent(share) >= least);

export const shadeLabel = (shade: number): string => `${SHADES[shade]}–${(SHADES[shade + 1] ?? 101) - 1}%`;

export interface MatrixRow {
  readonly from: string;
  readonly records: number;
  /** One for each target. It is absent if no record could be written. */
  readonly cells: readonly (PairLoss | undefined)[];
}

export function matrixRows(pairs: LossReport['pairs'], targets: readonly string[]): MatrixRow[] {
  return [...new Set(pairs.map(({ from }) => from))].map((from) => {
    const own = pairs.filter((pair) => pair.from === from);
    const cells = targets.map((target) => own.find(({ to }) => to === target));
    return { from, records: Math.max(...own.map(({ records }) => records)), cells };
  });
}
