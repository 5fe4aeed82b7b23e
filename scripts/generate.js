// Writes the files that follow from the hub's shapes. A test fails when one of them is stale.
import { writeFileSync } from 'node:fs';
import { generatedFiles } from './hub-reference.js';

for (const [path, text] of Object.entries(generatedFiles())) writeFileSync(path, text);
