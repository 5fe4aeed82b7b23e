import { type Fact, factsOf } from '../hub/facts.js';
import type { HubRecord, Origin } from '../hub/node.js';
import { type TreeNode, walk } from '../syntax/tree.js';

/** What lifting the output again found in it. */
export interface Echo {
  readonly facts: readonly Fact[];
  /** The output's values that its own mapping does not take. */
  readonly unmapped: readonly Origin[];
}

export function echoIn(output: HubRecord): Echo {
  const unmapped = output.notes
    .filter(({ kind }) => kind === 'unmapped')
    .map(({ path, value }) => ({ path, text: value ?? undefined }));
  return { facts: factsOf(output), unmapped };
}

/** An output that lacks too much to be lifted still holds its texts. */
export function unliftedEcho(output: TreeNode): Echo {
  const unmapped: Origin[] = [];
  walk(output, (node) => {
    if (node.text !== undefined && !node.isSyntax) unmapped.push(node);
  });
  return { facts: [], unmapped };
}
