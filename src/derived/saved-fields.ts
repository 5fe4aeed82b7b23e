// What each format reads and writes. Trying every field of every format takes minutes, so `npm run generate` saves it.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { assetPath } from '../assets.js';
import type { MatchKind } from '../crosswalk/types.js';
import { FORMATS } from '../formats/registry.js';

export interface SavedField {
  readonly hub: string;
  /** For a field that is written, the kind of match. */
  readonly way: 'read' | MatchKind;
  readonly path: string;
}

export const MAPPED_FORMATS = FORMATS.filter(({ reader }) => reader?.mapping);

export const fieldsFile = (format: string): string => `crosswalks/${format}.tsv.gz`;

export function savedFields(format: string): SavedField[] {
  const lines = gunzipSync(readFileSync(assetPath(fieldsFile(format))))
    .toString()
    .trimEnd()
    .split('\n');
  return lines.slice(1).map((line) => {
    const [hub, way, path] = line.split('\t');
    return { hub, way, path } as SavedField;
  });
}
