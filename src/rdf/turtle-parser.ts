import { createRequire } from 'node:module';
import type { Parser } from 'n3';
import { once } from '../memo.js';

/** N3's parser alone, on first use. The whole library has streams and a store, which take longer to load than a record to convert. */
export const turtleParser = once(
  () => (createRequire(import.meta.url)('n3/lib/N3Parser.js') as { default: typeof Parser }).default,
);
