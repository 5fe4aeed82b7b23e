// An agency's folders of FGDC, ISO and CKAN records must give one federal data.json, with only codes and a contact from --set.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { convert } from '../../dist/index.js';
import { collect } from '../support/convert.js';
import { podJudge } from './families/pod.js';
import { SETTINGS } from './plan.js';

const KEYS = ['bureau-code', 'program-code', 'contact-name', 'contact-email'];

export const isAgencyFormat = (format) => /^(fgdc|iso|ckan)/.test(format);

async function writeCatalogue(paths) {
  const folder = mkdtempSync(join(tmpdir(), 'crosslift-'));
  try {
    const output = join(folder, 'data.json');
    const set = Object.fromEntries(KEYS.map((key) => [key, SETTINGS[key]]));
    const records = await collect(convert(paths, { to: 'pod-1.1', set, output }));
    return { records, text: readFileSync(output, 'utf8') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function measureCatalogue(corpus, schemas) {
  const files = corpus.filter(({ format }) => isAgencyFormat(format));
  const { records, text } = await writeCatalogue(files.map(({ path }) => path));
  const [problem] = podJudge('pod-1.1/federal')(schemas)([text]);
  const { length } = JSON.parse(text).dataset;
  // A file that cannot be read counts against reading. Each record that was read must be in the catalogue.
  const read = records.filter(({ id }) => id);
  const faults = read
    .filter(({ status }) => status !== 'ok')
    .map(({ input, id, error, notes }) => {
      const missing = notes.filter(({ kind }) => kind === 'missing').map(({ path }) => path);
      return `${basename(input)} (${id}): ${error ?? `no ${missing.join(', ')}`}`;
    });
  const formats = [...new Set(files.map(({ format }) => format))].join(', ');
  return [
    {
      name: `one federal catalogue from ${formats}: ${length} of ${read.length} records, ${problem ? 'not valid' : 'valid'}`,
      passed: !problem && length === read.length && faults.length === 0,
      details: [...(problem ? [problem] : []), ...faults],
    },
  ];
}
