// Only model output can have CMIP6's required attributes, so the limit on valid outputs does not suit that variant.
// Its status must be right instead: `ok` exactly when the official list is met.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { convert } from '../../dist/index.js';
import { collect } from '../support/convert.js';

export async function measureModelOutput(corpus, reference) {
  const list = readFileSync(join(reference, 'cmip6/CMIP6_required_global_attributes.json'), 'utf8');
  const required = JSON.parse(list).required_global_attributes;
  const paths = corpus.filter(({ format }) => /^(cmip6|esgf|ess-dive)$/.test(format)).map(({ path }) => path);
  const written = (await collect(convert(paths, { to: 'cmip6' }))).filter(({ text }) => text);
  const details = written.flatMap(({ input, id, text, notes }) => {
    const attributes = JSON.parse(text);
    const absent = required.filter((name) => !(name in attributes)).sort();
    const reported = notes.flatMap(({ kind, path }) => (kind === 'missing' ? path.slice(1) : [])).sort();
    return absent.join() === reported.join() ? [] : `${basename(input)} (${id}): lacks ${absent}, reports ${reported}`;
  });
  const whole = written.filter(({ status }) => status === 'ok').length;
  return [
    {
      name: `cmip6: ${whole} of ${written.length} outputs have every required attribute, ${details.length} misreport what they lack`,
      passed: whole > 0 && details.length === 0,
      details,
    },
  ];
}
