// Writes the files that follow from the shapes, mappings and queries. A test fails when one of them is stale.
// Usage: npm run generate -- [--all]. The fields of a format are tried anew when its files have changed, or with --all.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { MAPPED_FORMATS, fieldsFile } from '../dist/derived/saved-fields.js';
import { fieldPages } from './field-pages.js';
import { DIGESTS, asTsv, digestOf, tryFields } from './field-rows.js';
import { generatedFiles } from './hub-reference.js';

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

write(generatedFiles());
const digests = existsSync(DIGESTS) && !process.argv.includes('--all') ? JSON.parse(readFileSync(DIGESTS, 'utf8')) : {};
for (const format of MAPPED_FORMATS) {
  if (digests[format.name] === digestOf(format)) continue;
  console.error(`Trying the fields of ${format.name}.`);
  const packed = gzipSync(asTsv(await tryFields(format)), { level: 9 });
  digests[format.name] = digestOf(format);
  write({ [fieldsFile(format.name)]: packed, [DIGESTS]: `${JSON.stringify(digests, null, 2)}\n` });
}
write(fieldPages());
