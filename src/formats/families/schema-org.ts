import type { Format } from '../format.js';

export const SCHEMA_ORG: readonly Format[] = [];
