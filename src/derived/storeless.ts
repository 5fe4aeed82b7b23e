import { withPrefixes } from '../rdf/prefixes.js';
import { parseResult } from '../store/results.js';
import type { Store } from '../store/store.js';
import { DerivedAnswers } from './answers.js';
import { COMPLETENESS_GRAPH, derivedUse } from './use.js';

/** Stands in for a store, if the query needs none. */
export function storeless(sparql: string): Pick<Store, 'query' | 'close'> | undefined {
  const use = derivedUse(withPrefixes(sparql));
  if (!use.isAlone || use.graphs.includes(COMPLETENESS_GRAPH)) return undefined;
  const answers = new DerivedAnswers(
    async function* () {},
    async () => '',
  );
  const query = async (written: string, { format }: { format?: string | undefined } = {}): Promise<unknown> => {
    const { form, text } = await answers.answer(written, use, { format });
    return format === undefined ? parseResult(form, text) : text;
  };
  return { query: query as Store['query'], close: () => answers.close() };
}
