import { append } from '../memo.js';
import { type TreeNode, walk } from '../syntax/tree.js';

/** A selected node, with the values that its conditions looked at: choosing by a value uses it too. */
export interface Match {
  readonly node: TreeNode;
  readonly evidence: readonly TreeNode[];
}

/** What a path needs to know of the record that it runs in. */
export class Scope {
  /** The node that the rule at work started from. */
  current: TreeNode;
  private byId: Map<string, TreeNode[]> | undefined;

  constructor(
    readonly root: TreeNode,
    /** Where a node with no text of its own has its value, in order of preference. */
    private readonly valuePaths: readonly Selector[] = [],
  ) {
    this.current = root;
  }

  valuesOf(node: TreeNode): readonly TreeNode[] {
    if (node.text !== undefined) return [node];
    for (const select of node.children.length > 0 ? this.valuePaths : []) {
      const values = select(node, this).filter((match) => match.node.text !== undefined);
      if (values.length > 0) return values.map((match) => match.node);
    }
    return [];
  }

  withId(reference: string): readonly TreeNode[] {
    if (!this.byId) {
      const byId = (this.byId = new Map());
      walk(this.root, ({ key, text, parent }) => {
        if (text && (key === '@id' || key === '@uuid')) append(byId, text, parent);
      });
    }
    return this.byId.get(reference.replace(/^#/, '')) ?? [];
  }
}

export type Selector = (context: TreeNode, scope: Scope) => Match[];
/** Gives the values that made the condition true, or nothing if it is false. */
export type Test = (context: TreeNode, scope: Scope) => readonly TreeNode[] | undefined;

export const NO_EVIDENCE: readonly TreeNode[] = [];
