// The worked example of a table: a DataCite file for each photo, and one Crossref deposit with all of them.
// Usage: npm run example:glacier -- [FOLDER]
import { join } from 'node:path';
import { crosslift } from './run-cli.js';

const folder = process.argv[2] ?? '.crosslift/glacier-photos';
const SOURCE = ['examples/glacier-photos/photos.csv', '--mapping', 'examples/glacier-photos/mapping.yaml'];
const DEPOSITOR = ['--set', 'depositor-name=Example Ice Data Center', '--set', 'depositor-email=doi@ice.example.org'];

crosslift('convert', ...SOURCE, '--to', 'datacite-xml', '-o', join(folder, 'datacite/'));
crosslift(
  'convert',
  ...SOURCE,
  '--to',
  'crossref',
  '--variant',
  'component',
  ...DEPOSITOR,
  '-o',
  join(folder, 'crossref.xml'),
);
console.log(`\nThe files are in ${folder}.`);
