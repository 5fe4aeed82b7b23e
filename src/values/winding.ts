import type { Position } from './geometry.js';

/** The shorter way from one longitude to another, so that an edge may cross the antimeridian. A whole turn stays one. */
function eastwards(from: number, to: number): number {
  const step = to - from;
  return Math.abs(step) > 180 && Math.abs(step) < 360 ? step - Math.sign(step) * 360 : step;
}

/** A closed ring, turned so that it runs counter-clockwise. One around a pole is left alone: its direction says which pole. */
export function counterClockwise(ring: readonly Position[]): Position[] {
  let turn = 0;
  let area = 0;
  ring.slice(1).forEach(([x, y], index) => {
    const [lastX, lastY] = ring[index] as Position;
    const step = eastwards(lastX, x);
    turn += step;
    area -= step * (y + lastY);
  });
  return Math.abs(turn) < 180 && area < 0 ? [...ring].reverse() : [...ring];
}
