import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { Piscina } from 'piscina';
import { listInputs } from '../../dist/pipeline/inputs.js';
import { batchesOf } from '../../dist/pipeline/pieces.js';
import { percent } from './measures.js';
import { LEAST_VALID, TARGETS } from './plan.js';

/** Enough for a judge that loads a large schema at each call to pay for it seldom. */
const BATCHES_A_TASK = 8;

const describe = ({ input, id, status, problem }) => `${basename(input)} (${id}): ${status}: ${problem}`;
const shareValid = (verdicts) => verdicts.filter(({ problem }) => !problem).length / verdicts.length;

function checksOf({ to, variant }, results, formatOf) {
  const target = variant ? `${to} ${variant}` : to;
  const verdicts = results.flatMap((result) => result.verdicts);
  const seconds = (step) => Math.round(results.reduce((sum, result) => sum + result[step], 0) / 1000);
  const invalid = verdicts.filter(({ problem }) => problem);
  const silent = invalid.filter(({ status }) => status === 'ok');
  // Catalogues hold most of the records, so each source format must meet the limit by itself.
  const [worst] = [...new Set(verdicts.map(({ input }) => formatOf.get(input)))]
    .map((format) => ({ format, share: shareValid(verdicts.filter(({ input }) => formatOf.get(input) === format)) }))
    .sort((a, b) => a.share - b.share);
  const least = invalid.length > 0 ? `; least from ${worst.format}: ${percent(worst.share)}` : '';
  const valid = `${verdicts.length - invalid.length} of ${verdicts.length} outputs valid (${percent(shareValid(verdicts))})`;
  return [
    {
      name: `${target}: ${valid}${least} [${seconds('writing')} s to write, ${seconds('judging')} s to judge]`,
      passed: worst?.share >= LEAST_VALID,
      details: invalid.filter(({ status }) => status !== 'ok').map(describe),
    },
    {
      name: `${target}: ${silent.length} invalid with status ok`,
      passed: silent.length === 0,
      details: silent.map(describe),
    },
  ];
}

/** The batches of the corpus. Of a catalogue that is read in slices, they hold one slice in `thinning`. */
async function batchesFrom(paths, thinning) {
  const slicesSeen = new Map();
  const isTaken = ({ input }) => {
    const seen = slicesSeen.get(input) ?? 0;
    slicesSeen.set(input, seen + 1);
    return seen % thinning === 0;
  };
  const batches = [];
  for await (const batch of batchesOf(listInputs(paths), {})) batches.push(batch.filter(isTaken));
  return batches.filter((batch) => batch.length > 0);
}

/** The records of the corpus in the targets, each before its judge. A record goes to one target in `rotation`, in turn. */
export async function measureValidity(corpus, targets, schemas, { thinning, rotation }) {
  const formatOf = new Map(corpus.map(({ path, format }) => [path, format]));
  const pool = new Piscina({
    filename: new URL('validity-worker.js', import.meta.url).href,
    workerData: { targets: targets.map((target) => TARGETS.indexOf(target)), schemas, rotation },
    minThreads: 1,
    maxThreads: availableParallelism(),
    idleTimeout: 60_000,
    resourceLimits: { maxYoungGenerationSizeMb: 128 },
  });
  try {
    const batches = await batchesFrom([...formatOf.keys()], thinning);
    // Dealt out in turn, so that the large records of one format do not all fall to one task.
    const count = 2 * Math.ceil(batches.length / BATCHES_A_TASK / rotation / 2);
    const tasks = Array.from({ length: count }, (_, task) =>
      batches.filter((__, index) => index % count === task).flat(),
    );
    const answers = await Promise.all(tasks.map((pieces) => pool.run(pieces)));
    return targets.flatMap((target, index) =>
      checksOf(
        target,
        answers.map((answer) => answer[index]),
        formatOf,
      ),
    );
  } finally {
    await pool.destroy();
  }
}
