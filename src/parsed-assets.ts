import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { assetPath } from './assets.js';

// YAML and Turtle take ten times as long to parse as JSON, so the build saves the package's own files as JSON.
// Each is named by its content, and so a file that was edited since is simply parsed again.
const placeOf = (text: string): string =>
  assetPath(`dist/parsed/${createHash('sha1').update(text).digest('hex')}.json`);

export function parsedAsset<T>(text: string, parse: (text: string) => T): T {
  const place = placeOf(text);
  return existsSync(place) ? (JSON.parse(readFileSync(place, 'utf8')) as T) : parse(text);
}

export function saveParsedAsset(text: string, parse: (text: string) => unknown): void {
  const place = placeOf(text);
  if (existsSync(place)) return;
  mkdirSync(dirname(place), { recursive: true });
  writeFileSync(place, JSON.stringify(parse(text)));
}
