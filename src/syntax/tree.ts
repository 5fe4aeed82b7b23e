import { currentLimits } from '../limits.js';
import { append, interned, pushed, remember } from '../memo.js';
import type { ValueInput } from '../values/value.js';

const NO_NODES: readonly TreeNode[] = [];
const SCAN_LIMIT = 16;

/** What a path step and a node's name are compared by: the local name, in lower case. */
export const keyOf = remember((name: string): string => {
  const local = /^@?[\w.-]+:[\w.-]+$/.test(name)
    ? (name[0] === '@' ? '@' : '') + name.slice(name.indexOf(':') + 1)
    : name;
  return interned(local.toLowerCase());
});

const KEY_BITS = 29;
/** The bit that every node has. */
export const ANY_NODE = 1 << KEY_BITS;

/** One bit for a key. A node sums up its children in these, so that most paths that it lacks are ruled out at a glance. */
export function bitOf(key: string): number {
  const { length } = key;
  return 1 << ((length * 7 + key.charCodeAt(length >> 1) * 3 + key.charCodeAt(length - 1)) % KEY_BITS);
}

/**
 * An XML element or attribute, a JSON value, or an RDF statement: the one form in which mappings see a source.
 * The members of a JSON array are repeats of one name, so a field reads the same as a list or as a single value.
 */
export class TreeNode {
  /** The trimmed text. It is absent, never empty. */
  text: string | undefined;
  /** The language that the syntax itself gives the text. */
  language: string | undefined;
  /** The namespace prefix of an RDF property. */
  prefix: string | undefined;
  isIri = false;
  /** True for what is syntax and not data, such as `@type`, so that no report lists it. */
  isSyntax = false;
  /** True when the text also holds the text of the child elements, as in `a <b>bold</b> word`. */
  isMixed = false;
  /** True when the text was split into labelled parts, which stand for it. */
  declare isPacked?: true;
  /** In a graph, the resource that the node leads to, which other nodes may lead to as well. */
  shared: { readonly isRecord?: boolean } | undefined;
  /** The value whose text this node was parsed out of. */
  container: TreeNode | undefined;
  /** What the path calls the node, where that says more than its name and number. */
  label: string | undefined;
  /** For the cell of a table, what its column shows. */
  declare column?: ValueInput['column'];
  protected ownChildren: TreeNode[] | undefined;
  private byKey: Map<string, TreeNode[]> | undefined;
  private keyBits = 0;
  private step: string | undefined;

  constructor(
    readonly name: string,
    public parent: TreeNode | undefined,
    readonly key: string = keyOf(name),
  ) {}

  get children(): readonly TreeNode[] {
    return this.ownChildren ?? NO_NODES;
  }

  /** Two nodes with one identity are the same value of the source, reached in two ways. */
  get identity(): object {
    return this;
  }

  /** Whether the value is a member of a JSON array. */
  get isListed(): boolean {
    return false;
  }

  add(child: TreeNode): void {
    this.ownChildren = pushed(this.ownChildren, child);
    this.byKey = undefined;
    this.keyBits = 0;
  }

  /** False if `named` surely finds nothing for any of the keys that the bits stand for. Override the two together. */
  mayHave(bits: number): boolean {
    return ((this.keyBits ||= this.bitsOfKeys()) & bits) !== 0;
  }

  private bitsOfKeys(): number {
    let bits = ANY_NODE;
    for (const { key } of this.children) bits |= bitOf(key);
    return bits;
  }

  named(key: string): readonly TreeNode[] {
    const { children } = this;
    if (children.length <= SCAN_LIMIT) {
      let found: TreeNode[] | undefined;
      for (const child of children) if (child.key === key) found = pushed(found, child);
      return found ?? NO_NODES;
    }
    if (!this.byKey) {
      this.byKey = new Map();
      for (const child of children) append(this.byKey, child.key, child);
    }
    return this.byKey.get(key) ?? NO_NODES;
  }

  /** Where the node stands in its record, in the source's own names: `/resource/titles/title[2]`. */
  get path(): string {
    if (!this.parent) return this.name === '' ? '/' : `/${this.name}`;
    if (this.step === undefined) this.parent.numberChildren();
    const above = this.parent.path;
    return `${above === '/' ? '' : above}/${this.label ?? this.step ?? this.name}`;
  }

  private numberChildren(): void {
    const [only, second] = this.children;
    if (only && !second) return void (only.step = only.name);
    const groups = new Map<string, TreeNode[]>();
    for (const child of this.children) append(groups, child.name, child);
    for (const [name, group] of groups) {
      group.forEach((child, index) => (child.step = group.length > 1 ? `${name}[${index + 1}]` : name));
    }
  }
}

/** Visits a node and all below it in document order, each resource of a graph once and no other record. */
export function walk(root: TreeNode, visit: (node: TreeNode) => void): void {
  const seen = new Set<object>();
  const { nesting } = currentLimits();
  const enter = (node: TreeNode, depth: number): void => {
    visit(node);
    const { shared } = node;
    // XML and JSON that nest too deep are refused, but a graph may have a chain of any length.
    if (shared && (depth >= nesting || seen.has(shared) || (shared.isRecord && node !== root))) return;
    if (shared) seen.add(shared);
    for (const child of node.children) enter(child, depth + 1);
  };
  enter(root, 0);
}
