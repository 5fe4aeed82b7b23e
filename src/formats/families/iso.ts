import type { Format } from '../format.js';

export const ISO: readonly Format[] = [];
