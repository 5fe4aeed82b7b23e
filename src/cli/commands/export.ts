import { WITHHELD } from '../../hub/privacy.js';
import type { ConvertedRecord } from '../../pipeline/convert.js';
import { type OutputFlags, outputOptions, runConversion } from '../conversion.js';
import { type StoreFlags, openForReading } from '../engine.js';
import { queryText } from '../query-text.js';
import { count } from '../terminal.js';

/** Restricted records are a normal part of a store, so leaving them out of a public export is no failure. */
async function* withoutWithheld(records: AsyncIterable<ConvertedRecord>): AsyncGenerator<ConvertedRecord> {
  let withheld = 0;
  for await (const record of records) {
    if (record.error === WITHHELD) withheld++;
    else yield record;
  }
  if (withheld > 0) process.stderr.write(`${count(withheld, 'restricted record')} left out.\n`);
}

export async function run(flags: OutputFlags & StoreFlags & { select?: string }): Promise<number> {
  const options = { ...outputOptions(flags), select: flags.select === undefined ? undefined : queryText(flags.select) };
  const store = await openForReading(flags);
  try {
    return await runConversion(withoutWithheld(store.export(options)), flags);
  } finally {
    await store.close();
  }
}
