import { once } from '../memo.js';
import { expand } from '../rdf/prefixes.js';
import { hubShapes } from './model.js';
import type { HubRecord } from './node.js';

export const VISIBILITY = expand('dct:accessRights');
export const PUBLIC = expand('access:PUBLIC');

/** The error of a record that is kept out of a format for search engines. */
export const WITHHELD = 'the source restricts who may see this record, so it is not written for search engines';

/** Whether the record itself is hidden from the public. Data that is restricted may well have a public record. */
export function isRestricted({ record }: HubRecord): boolean {
  return record.leavesOf('dct:accessRights').some(({ term }) => term.value !== PUBLIC);
}

/** The properties whose values are never published. */
export const privatePredicates = once(
  (): ReadonlySet<string> =>
    new Set(
      hubShapes()
        .having('cl:private')
        .map(({ path }) => path),
    ),
);

/** Whether a path into a source names a private field. The hub cannot tell, when the value was too broken to lift. */
export function isPrivatePath(path: string): boolean {
  return /private[_ -]?e?-?mail/i.test(path);
}
