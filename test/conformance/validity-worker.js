// Lifts a share of the corpus once, and writes and judges it in every target, by the steps that `convert` takes.
import { workerData } from 'piscina';
import { WITHHELD } from '../../dist/hub/privacy.js';
import { Lifter } from '../../dist/lift/lift.js';
import { Lowerer } from '../../dist/lower/lower.js';
import { loadTarget } from '../../dist/lower/target.js';
import { liftBatch } from '../../dist/pipeline/lifting.js';
import { convertBatch } from '../../dist/pipeline/lowering.js';
import { SETTINGS, TARGETS } from './plan.js';

const lifter = new Lifter();
const targets = [];
for (const { judge, set, ...options } of workerData.targets.map((index) => TARGETS[index])) {
  targets.push({
    lowerer: new Lowerer(loadTarget(options), { ...SETTINGS, ...set }),
    judge: await judge(workerData.schemas),
  });
}

export default async function judgeAll(pieces) {
  // A file that cannot be read counts against reading, and not here.
  const records = (await liftBatch(pieces, lifter)).filter(({ hub }) => hub);
  const results = [];
  for (const [turn, { lowerer, judge }] of targets.entries()) {
    const share = records.filter((_, index) => (index + turn) % workerData.rotation === 0);
    const startedAt = performance.now();
    // A restricted record has no place in a format for search engines, and so is neither valid nor invalid.
    const outcomes = (await convertBatch(share, lowerer, false)).filter(({ report }) => report.error !== WITHHELD);
    const writtenAt = performance.now();
    const texts = outcomes.flatMap(({ text }) => text ?? []);
    const problems = texts.length > 0 ? await judge(texts) : [];
    let next = 0;
    const verdicts = outcomes.map(({ text, report: { input, id, status, error } }) => ({
      input,
      id,
      status,
      problem: text === undefined ? error : problems[next++],
    }));
    results.push({ verdicts, writing: writtenAt - startedAt, judging: performance.now() - writtenAt });
  }
  return results;
}
