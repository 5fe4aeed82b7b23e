import type { Format } from '../format.js';

export const POD_CSV: readonly Format[] = [];
