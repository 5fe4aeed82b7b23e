import type { Format } from '../format.js';

export const FGDC: readonly Format[] = [];
