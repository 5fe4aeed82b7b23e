import type { Format } from '../format.js';

/** Nothing in a table says what its columns mean, so it has no signature, and the mapping is the user's. */
export const TABLE: readonly Format[] = [
  {
    name: 'table',
    title: 'Any CSV or .xlsx table, with your own --mapping',
    reader: { signatures: [], needsMapping: true },
  },
];
