// Saves the package's mappings, shapes and code lists as JSON, for a quicker start.
import { readdirSync } from 'node:fs';
import { assetPath, readAsset } from '../dist/assets.js';
import { parseMappingAsset } from '../dist/lift/mapping-file.js';
import { saveParsedAsset } from '../dist/parsed-assets.js';
import { parseTurtleAsset } from '../dist/shapes/turtle-assets.js';

const KINDS = [
  ['mappings', '.yaml', parseMappingAsset],
  ['shapes', '.ttl', parseTurtleAsset],
  ['vocabularies', '.ttl', parseTurtleAsset],
];

for (const [folder, extension, parse] of KINDS) {
  for (const name of readdirSync(assetPath(folder), { recursive: true }).filter((file) => file.endsWith(extension))) {
    try {
      saveParsedAsset(readAsset(`${folder}/${name}`), parse);
    } catch (error) {
      console.error(`${folder}/${name}: ${error.message}`);
      process.exitCode = 1;
    }
  }
}
