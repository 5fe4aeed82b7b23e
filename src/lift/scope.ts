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
  private readonly values = new Map<TreeNode, readonly TreeNode[]>();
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
    if (node.children.length === 0 || this.valuePaths.length === 0) return NO_EVIDENCE;
    let values = this.values.get(node);
    if (!values) this.values.set(node, (values = this.findValues(node)));
    return values;
  }

  private findValues(node: TreeNode): readonly TreeNode[] {
    const values: TreeNode[] = [];
    for (const select of this.valuePaths) {
      for (const match of select(node, this)) if (match.node.text !== undefined) values.push(match.node);
      if (values.length > 0) break;
    }
    return values;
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

export type Selector = (context: TreeNode, scope: Scope) => readonly Match[];
/** Gives the values that made the condition true, or nothing if it is false. */
export type Test = (context: TreeNode, scope: Scope) => readonly TreeNode[] | undefined;

export const NO_EVIDENCE: readonly TreeNode[] = [];
/** Most paths find nothing at most nodes, and that should cost no memory. */
export const NO_MATCHES: readonly Match[] = [];
