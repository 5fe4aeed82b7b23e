import { listAssets } from '../assets.js';
import { once } from '../memo.js';
import { type Shape, ShapeGraph } from '../shapes/shape.js';
import { readTurtleAssets } from '../shapes/turtle-assets.js';

export const hubShapes = once(() => new ShapeGraph(readTurtleAssets(listAssets('shapes/hub', '.ttl'))));

export function hubShape(name: 'Dataset' | 'Record'): Shape {
  return hubShapes().shape(`urn:crosslift:shapes:hub#${name}`);
}

/** A shortcut repeats, in the place where DCAT users look for it, what another property holds. */
export function isShortcut(property: Shape): boolean {
  return property.get('cl:shortcutFor') !== undefined;
}
