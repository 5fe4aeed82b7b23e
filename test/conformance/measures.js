// Each measure gives checks: `{ name, passed, details }`.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { convert } from '../../dist/index.js';
import { collect } from '../support/convert.js';
import { decodeFile, jsonStrings, measureKept, median, xmlStrings } from './kept.js';
import { LEAST_READ, LEAST_VALID, SETTINGS, SOURCES } from './plan.js';

const JUDGED_AT_ONCE = 1000;

export const percent = (share) => `${(share * 100).toFixed(1)}%`;
const nameOf = ({ input, id }) => `${basename(input)}${id ? ` (${id})` : ''}`;

/** Lifts the corpus once, and gives the Turtle of each file's records. */
export async function liftCorpus(corpus) {
  const lifted = new Map(corpus.map(({ path }) => [path, []]));
  for await (const { input, text, error, from } of convert([...lifted.keys()], { to: 'turtle' }))
    lifted.get(input).push({ text, error, from });
  return lifted;
}

export function measureReading(corpus, lifted) {
  const details = corpus.flatMap(({ path }) => {
    const error = lifted.get(path).find((record) => record.error)?.error;
    return error ? `${basename(path)}: ${error}` : [];
  });
  const read = corpus.length - details.length;
  const records = [...lifted.values()].flat().filter(({ text }) => text).length;
  return [
    {
      name: `read with no --from: ${read} of ${corpus.length} files (${percent(read / corpus.length)}), ${records} records`,
      passed: read >= LEAST_READ * corpus.length,
      details,
    },
  ];
}

export async function measureValidity(corpus, { to, variant, judge: makeJudge }, schemas) {
  const judge = await makeJudge(schemas);
  const formatOf = new Map(corpus.map(({ path, format }) => [path, format]));
  const verdicts = [];
  const pending = [];
  const judgePending = async () => {
    const records = pending.splice(0);
    const problems = await judge(records.map(({ text }) => text));
    records.forEach((record, index) =>
      verdicts.push({
        name: nameOf(record),
        format: formatOf.get(record.input),
        status: record.status,
        problem: problems[index],
      }),
    );
  };
  for await (const record of convert([...formatOf.keys()], { to, variant, set: SETTINGS })) {
    // A file that cannot be read counts against reading. A record that was read and not written counts here.
    if (record.text) pending.push(record);
    else if (record.id)
      verdicts.push({
        name: nameOf(record),
        format: formatOf.get(record.input),
        status: 'failed',
        problem: record.error,
      });
    if (pending.length >= JUDGED_AT_ONCE) await judgePending();
  }
  if (pending.length > 0) await judgePending();

  const target = variant ? `${to} ${variant}` : to;
  const invalid = verdicts.filter(({ problem }) => problem);
  const silent = invalid.filter(({ status }) => status === 'ok');
  const describe = ({ name, status, problem }) => `${name}: ${status}: ${problem}`;
  // Catalogues hold most of the records, so each source format must meet the limit by itself.
  const shares = [...new Set(verdicts.map(({ format }) => format))].map((format) => {
    const own = verdicts.filter((verdict) => verdict.format === format);
    return { format, share: own.filter(({ problem }) => !problem).length / own.length };
  });
  const worst = shares.reduce((a, b) => (b.share < a.share ? b : a), { format: 'any', share: 1 });
  const valid = verdicts.length - invalid.length;
  return [
    {
      name: `${target}: ${valid} of ${verdicts.length} outputs valid (${percent(valid / verdicts.length)}); least from ${worst.format}: ${percent(worst.share)}`,
      passed: verdicts.length > 0 && worst.share >= LEAST_VALID,
      details: invalid.filter(({ status }) => status !== 'ok').map(describe),
    },
    {
      name: `${target}: ${silent.length} invalid with status ok`,
      passed: silent.length === 0,
      details: silent.map(describe),
    },
  ];
}

/** The strings of each record of a file, with the outputs that came from it. */
function recordsOf(path, { recordsAt, recordsIn }, outputs) {
  const text = decodeFile(readFileSync(path)).trim();
  if (text.startsWith('<'))
    return [{ strings: xmlStrings(text), output: `<all>${outputs.join('').replace(/<\?xml.*?\?>/g, '')}</all>` }];
  const json = JSON.parse(text);
  if (!recordsAt && !recordsIn) return [{ strings: jsonStrings(json), output: `[${outputs.join()}]` }];
  return (recordsIn?.(json) ?? json[recordsAt] ?? json).map((record, index) => ({
    strings: jsonStrings(record),
    output: outputs[index] ?? '[]',
  }));
}

export async function measureRoundTrip(format, corpus, lifted) {
  const turtle = corpus.flatMap(({ path }) =>
    lifted.get(path).flatMap(({ text }) => (text ? { name: path, content: text } : [])),
  );
  const outputs = await collect(convert(turtle, { to: format }));
  const measured = corpus.flatMap(({ path }) => {
    const own = outputs
      .filter(({ input }) => input === path)
      .map(({ text }) => text ?? (format.includes('json') ? '[]' : ''));
    if (own.length === 0) return [{ path, share: 0, lost: [] }];
    return recordsOf(path, SOURCES[format], own).map(({ strings, output }) => ({
      path,
      ...measureKept(strings, output),
    }));
  });
  const scored = measured.filter(({ share }) => share !== undefined).sort((a, b) => a.share - b.share);
  const kept = median(scored.map(({ share }) => share));
  const mean = scored.reduce((sum, { share }) => sum + share, 0) / scored.length;
  return [
    {
      name: `${format} → Turtle → ${format}: median ${percent(kept)} of values kept, mean ${percent(mean)} (limit ${percent(SOURCES[format].kept)})`,
      passed: kept >= SOURCES[format].kept,
      isBackground: true,
      details: scored
        .filter(({ share }) => share < 1)
        .map(
          ({ path, share, lost }) =>
            `${basename(path)} ${percent(share)}: ${lost
              .slice(0, 8)
              .map((value) => JSON.stringify(value.slice(0, 50)))
              .join(', ')}`,
        ),
    },
  ];
}
