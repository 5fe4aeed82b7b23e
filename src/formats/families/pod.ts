import type { Format } from '../format.js';

export const POD: readonly Format[] = [];
