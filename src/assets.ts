import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const packageRoot = fileURLToPath(new URL('..', import.meta.url));

/** The place of a file that ships with the package, such as `mappings/dcat.yaml`. */
export function assetPath(relative: string): string {
  return join(packageRoot, relative);
}

export function readAsset(relative: string): string {
  return readFileSync(assetPath(relative), 'utf8');
}

/** The files of one of the package's folders, in a fixed order. */
export function listAssets(folder: string, extension: string): string[] {
  const names = readdirSync(assetPath(folder)).filter((name) => name.endsWith(extension));
  return names.sort().map((name) => `${folder}/${name}`);
}
