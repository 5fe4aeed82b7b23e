// Each measure gives checks: `{ name, passed, details }`.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { convert } from '../../dist/index.js';
import { collect } from '../support/convert.js';
import { decodeFile, jsonStrings, measureKept, median, xmlStrings } from './kept.js';
import { LEAST_READ, SOURCES } from './plan.js';

export const percent = (share) => `${(share * 100).toFixed(1)}%`;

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
