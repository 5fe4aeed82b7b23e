import { append, pushed } from '../memo.js';
import { ANY_NODE, type TreeNode, walk } from '../syntax/tree.js';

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
  private readonly results = new Map<object, Map<TreeNode, unknown>>();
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
    let values: TreeNode[] | undefined;
    for (const select of this.valuePaths) {
      for (const match of select(node, this)) if (match.node.text !== undefined) values = pushed(values, match.node);
      if (values) return values;
    }
    return NO_EVIDENCE;
  }

  /**
   * Works out what a part of a path makes of a node, once for the record. So nodes that a step makes are the same each
   * time, and `rest` knows what was taken. In a `WeakMap` they would keep their record alive until a full collection.
   */
  known<T>(part: object, node: TreeNode, compute: (node: TreeNode, scope: Scope) => T): T {
    let byNode = this.results.get(part);
    if (!byNode) this.results.set(part, (byNode = new Map()));
    if (!byNode.has(node)) byNode.set(node, compute(node, this));
    return byNode.get(node) as T;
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

export interface Selector {
  (context: TreeNode, scope: Scope): readonly Match[];
  /** The bits of the keys of which a node must have one for anything to be found. Absent if any node may do. */
  readonly needs?: number | undefined;
}

export const needing = (needs: number | undefined, select: Selector): Selector => Object.assign(select, { needs });

export const neededByAny = (selectors: readonly Selector[]): number =>
  selectors.reduce((bits, { needs = ANY_NODE }) => bits | needs, 0);

/** Gives the values that made the condition true, or nothing if it is false. */
export type Test = (context: TreeNode, scope: Scope) => readonly TreeNode[] | undefined;

export const NO_EVIDENCE: readonly TreeNode[] = [];
/** Most paths find nothing at most nodes, and that should cost no memory. */
export const NO_MATCHES: readonly Match[] = [];
