// The README's command for the glacier photos must write files that pass DataCite's and Crossref's schemas.
import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, folderWith } from '../support/files.js';
import { TARGETS } from './plan.js';

const COMMAND = ['run', 'example:glacier'];

async function check(name, to, documents, expected, schemas) {
  const judge = TARGETS.find((target) => target.to === to).judge(schemas);
  const details = (await judge(documents)).filter(Boolean);
  return {
    name: `glacier photos: ${name}, ${details.length} invalid`,
    passed: expected && details.length === 0,
    details,
  };
}

export async function measureGlacier(schemas) {
  const folder = folderWith();
  const { status, stderr } = spawnSync('npm', [...COMMAND, '--', folder], { cwd: ROOT, encoding: 'utf8' });
  if (status !== 0) return [{ name: `npm ${COMMAND.join(' ')} fails`, passed: false, details: [String(stderr)] }];
  const read = (...path) => readFileSync(join(...path), 'utf8');
  const rows = read(ROOT, 'examples/glacier-photos/photos.csv').trim().split('\n').length - 1;
  const datacite = readdirSync(join(folder, 'datacite')).map((name) => read(folder, 'datacite', name));
  const deposit = read(folder, 'crossref.xml');
  const [lists, components] = [/<component_list>/, /<component /].map((tag) => deposit.split(tag).length - 1);
  return [
    await check(
      `${datacite.length} DataCite files for ${rows} rows`,
      'datacite-xml',
      datacite,
      datacite.length === rows,
      schemas,
    ),
    await check(
      `a deposit of ${components} components in ${lists} list`,
      'crossref',
      [deposit],
      lists === 1 && components === rows,
      schemas,
    ),
  ];
}
