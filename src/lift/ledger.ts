import type { LiftNote } from '../hub/node.js';
import { type TreeNode, walk } from '../syntax/tree.js';
import { isPlaceholder } from '../values/placeholders.js';
import { PLACEHOLDER, type Rejection } from '../values/value.js';

export interface Remark {
  readonly message: string;
  readonly isFault: boolean | undefined;
}

interface Use {
  readonly node: TreeNode;
  /** The layer of the mapping that took the value, or nothing if a condition only looked at it. */
  readonly layer: number | undefined;
  readonly remarks: readonly Remark[];
  /** True when only a value inside the node's text was taken, so that the others still count. */
  readonly isPartial: boolean;
}

const NO_REMARKS: readonly Remark[] = [];

/** Keeps account of what became of each value of a source, which is the first half of the loss report. */
export class Ledger {
  private readonly uses: Use[] = [];
  private readonly takenBy = new Map<TreeNode, Use>();
  private readonly rejections = new Map<object, Rejection>();

  use(node: TreeNode, layer?: number, remarks = NO_REMARKS): void {
    this.record({ node, layer, remarks, isPartial: false });
    if (node.container) this.record({ node: node.container, layer, remarks: [], isPartial: true });
    // Texts that a path joined are each taken, and no longer a part of the rest.
    if (node.isMixed)
      for (const part of node.children)
        if (part.parent !== node) this.record({ node: part, layer, remarks: [], isPartial: false });
  }

  private record(use: Use): void {
    this.uses.push(use);
    if (use.layer !== undefined && !this.takenBy.has(use.node)) this.takenBy.set(use.node, use);
  }

  /** Notes why a value was not taken. A fault outweighs a lack of room. */
  reject(node: TreeNode, rejection: Rejection): void {
    if (rejection.severity || !this.rejections.has(node.identity)) this.rejections.set(node.identity, rejection);
  }

  /** Whether a rule may take the value. What a dialect took is not offered to the mapping that it extends. */
  offers(node: TreeNode, layer: number, restOnly: boolean): boolean {
    if (node.isPacked) return false;
    const taker = this.takenBy.get(node)?.layer;
    if (restOnly && node.isMixed && this.hasTakenPart(node)) return false;
    if (restOnly) return taker === undefined && this.rejections.get(node.identity) !== PLACEHOLDER;
    return taker === undefined || taker >= layer;
  }

  private hasTakenPart({ children }: TreeNode): boolean {
    return children.some((child) => child.key[0] !== '@' && (this.takenBy.has(child) || this.hasTakenPart(child)));
  }

  get checkpoint(): number {
    return this.uses.length;
  }

  /** Takes back the uses since a checkpoint, when the node that they went into is not kept. */
  rollBack(checkpoint: number, why: Rejection): void {
    for (const use of this.uses.splice(checkpoint)) {
      if (this.takenBy.get(use.node) === use) this.takenBy.delete(use.node);
      this.reject(use.node, why);
    }
  }

  /** A note for each value that was altered or not taken. */
  notes(root: TreeNode): LiftNote[] {
    const used = new Set<object>();
    const remarked = new Map<object, Map<string, Remark>>();
    for (const { node, remarks, isPartial } of this.uses) {
      used.add(node.identity);
      if (node.isMixed && !isPartial) {
        walk(node, (below) => {
          if (below.key[0] !== '@') used.add(below.identity);
        });
      }
      for (const remark of remarks)
        remarked.set(node.identity, (remarked.get(node.identity) ?? new Map()).set(remark.message, remark));
    }
    const notes: LiftNote[] = [];
    const isRepeat = repeatFinder(used);
    const account = (node: TreeNode): void => {
      const { text: value, identity } = node;
      if (value === undefined || node.isSyntax) return;
      for (const { message, isFault } of remarked.get(identity)?.values() ?? []) {
        notes.push({ kind: 'changed', path: node.path, value, message, severity: isFault ? 'warning' : undefined });
      }
      // The values inside a text are reported one by one.
      if (used.has(identity) || node.isPacked || node.children[0]?.container === node || isRepeat(node)) return;
      const why = this.rejections.get(identity) ?? (isPlaceholder(value) ? PLACEHOLDER : undefined);
      notes.push({
        kind: 'unmapped',
        path: node.path,
        value,
        message: why?.message ?? 'the mapping has no rule for this field',
        severity: why?.severity,
      });
    };
    for (const part of [...this.contextOf(root), root]) walk(part, account);
    return notes;
  }

  /** The elements beside a record, or beside one above it, that the mapping reads. */
  private contextOf(root: TreeNode): Set<TreeNode> {
    const context = new Set<TreeNode>();
    if (!root.parent) return context;
    const lineage = new Set<TreeNode>();
    for (let node: TreeNode | undefined = root; node; node = node.parent) lineage.add(node);
    for (let node of [...this.takenBy.keys(), ...this.rejections.keys()] as TreeNode[]) {
      while (node.parent && !lineage.has(node.parent)) node = node.parent;
      if (node.parent && node.parent !== root && !lineage.has(node)) context.add(node);
    }
    return context;
  }
}

/** Tells whether a value only says again what a sibling of the same name said, which was taken. */
function repeatFinder(used: ReadonlySet<object>): (node: TreeNode) => boolean {
  const taken = new Map<TreeNode, Set<string | undefined>>();
  return ({ parent, key, text }) => {
    const siblings = parent?.named(key) ?? [];
    const first = siblings[0];
    if (!first || siblings.length < 2) return false;
    if (!taken.has(first))
      taken.set(first, new Set(siblings.filter(({ identity }) => used.has(identity)).map((sibling) => sibling.text)));
    return taken.get(first)?.has(text) === true;
  };
}
