import { csvRow } from '../syntax/csv-writer.js';
import { asGrid } from './grid.js';
import { asSssom } from './sssom.js';
import { asTurtle } from './turtle.js';
import type { Crosswalk } from './types.js';

/** The forms in which a table is written for programs. */
export const FILE_WRITERS = {
  json: (found: Crosswalk): string => `${JSON.stringify(found, null, 2)}\n`,
  csv: (found: Crosswalk): string => asGrid(found).map(csvRow).join(''),
  sssom: asSssom,
  turtle: asTurtle,
};
