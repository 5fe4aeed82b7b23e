import { openStore } from '../../store/open.js';
import { type OutputFlags, outputOptions, runConversion } from '../conversion.js';
import { queryText } from '../query-text.js';

export async function run(flags: OutputFlags & { select?: string; store: string }): Promise<number> {
  const options = { ...outputOptions(flags), select: flags.select === undefined ? undefined : queryText(flags.select) };
  const store = await openStore(flags.store, { create: false });
  try {
    return await runConversion(store.export(options), flags);
  } finally {
    await store.close();
  }
}
