import type { Connection } from './database.js';

/** Two thirds of what the embedded engine holds for one query. */
const LARGE = 8_000_000;

/** What to tell the user of a store that nears the embedded engine's limit. */
export function sizeNotices(database: Connection, directory: string): string[] {
  const [[size]] = database.prepare('SELECT total(count) FROM statements').raw().all() as [[number]];
  if (size < LARGE) return [];
  return [
    `${directory} holds ${size.toLocaleString('en-US')} statements, and the embedded engine refuses a query that needs over 12 million. ` +
      'Harvests and exports have no such limit. For queries, use a SPARQL server: crosslift push --engine URL',
  ];
}
