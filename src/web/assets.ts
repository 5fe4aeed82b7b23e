import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { listAssets, readAsset } from '../assets.js';
import { outline } from './outline.js';

type Assets = ReadonlyMap<string, () => string>;

/** Without the pointer to its source map, which is not served. */
const yasgui = (name: string): string =>
  readFileSync(createRequire(import.meta.url).resolve(`@zazuko/yasgui/build/${name}`), 'utf8').replace(
    /\/\/# sourceMappingURL=\S+\s*$/,
    '',
  );

/** What is under `assets/` in a static site, by name. */
export const PAGE_ASSETS: Assets = new Map([
  ['style.css', () => listAssets('web/styles', '.css').map(readAsset).join('\n')],
  ['icon.svg', () => readAsset('web/icon.svg')],
  ['world-110m.svg', () => outline('110m')],
  ['world-50m.svg', () => outline('50m')],
]);

/** What is under `assets/` on the server. */
export const SERVER_ASSETS: Assets = new Map([
  ...PAGE_ASSETS,
  ...listAssets('web/scripts', '.js').map((file) => [basename(file), () => readAsset(file)] as const),
  ['yasgui.js', () => yasgui('yasgui.min.js')],
  ['yasgui.css', () => `${yasgui('yasgui.min.css')}\n${readAsset('web/editor.css')}`],
]);
