import type { Format } from '../format.js';

export const DCAT: readonly Format[] = [];
