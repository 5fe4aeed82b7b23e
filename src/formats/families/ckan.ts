import type { Format } from '../format.js';

export const CKAN: readonly Format[] = [];
