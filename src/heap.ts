import { getHeapStatistics } from 'node:v8';
import { InputError } from './errors.js';
import { sizeText } from './limits.js';

export const MORE_MEMORY = 'Give Node more with NODE_OPTIONS=--max-old-space-size=MIB';

/** The text of a document and the least that is built from it, for each of its bytes. */
const LEAST_GROWTH = 6;

export function freeHeap(): number {
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  return limit - used;
}

/** Refuses what cannot fit. One large allocation that fails ends the whole process, even from a worker. */
export function checkHeapFor(bytes: number, needed = bytes * LEAST_GROWTH): void {
  if (needed > freeHeap())
    throw new InputError(`reading ${sizeText(bytes)} at once needs more memory than there is. ${MORE_MEMORY}`);
}

/** Like `checkHeapFor`, where `costs` gives the heap that some characters stand for, such as one that starts an object. */
export function checkHeapByContent(bytes: Uint8Array, costs: Readonly<Record<string, number>>): void {
  const byByte = new Uint16Array(256).fill(LEAST_GROWTH);
  for (const [character, cost] of Object.entries(costs)) byByte[character.charCodeAt(0)] = cost;
  let needed = 0;
  for (let at = 0; at < bytes.length; at++) needed += byByte[bytes[at] as number] as number;
  checkHeapFor(bytes.length, needed);
}
