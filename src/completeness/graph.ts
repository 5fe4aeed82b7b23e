import { isFailure } from '../pipeline/lifting.js';
import type { Triple } from '../rdf/terms.js';
import { restoreBatch } from '../store/export.js';
import { recordResult } from './completeness.js';
import { marksOf } from './criteria.js';
import { metricTriples, resultTriples } from './dqv.js';
import type { SourcedRecord } from './records.js';
import { SourceTally } from './scores.js';

/** The completeness of stored records and of their sources, a part at a time. */
export async function* completenessGraph(batches: AsyncIterable<SourcedRecord[]>): AsyncGenerator<Triple[]> {
  const tally = new SourceTally();
  yield metricTriples();
  for await (const records of batches) {
    yield restoreBatch(records).flatMap((item, index) => {
      if (isFailure(item)) return [];
      const { source } = records[index] as SourcedRecord;
      const marks = marksOf(item.hub);
      tally.add(source, marks);
      return resultTriples(recordResult({ ...item, marks, paths: [] }, source));
    });
  }
  yield tally.sources().flatMap(resultTriples);
}
