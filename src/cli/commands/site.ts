import { site } from '../../server/open.js';
import { parseSettings } from '../conversion.js';
import { type StoreFlags, engineOf } from '../engine.js';
import { Progress, count, nameOf } from '../terminal.js';

interface Flags extends StoreFlags {
  output: string;
  baseUrl: string;
  title?: string;
  set?: string[];
  download?: string[];
}

export async function run({ set, download, ...flags }: Flags): Promise<number> {
  const progress = new Progress('Written');
  let [pages, rejected] = [0, 0];
  for await (const page of site({ ...flags, engine: engineOf(flags), set: parseSettings(set), downloads: download })) {
    progress.advance(page.input);
    pages++;
    if (page.problems.length === 0) continue;
    rejected++;
    progress.say(`Google would reject ${nameOf(page)}, at ${page.url}: ${page.problems.join('. ')}`);
  }
  progress.say(`Wrote the pages of ${count(pages, 'record')} to ${flags.output}, with a sitemap.`);
  if (rejected > 0) progress.say(`Google's Dataset Search would reject ${count(rejected, 'record')}.`);
  return rejected > 0 ? 1 : 0;
}
