// What a target made of a specimen: where each text stands, and what its own mapping reads that place as.
import { assetPath } from '../assets.js';
import { InputError } from '../errors.js';
import { readDocument } from '../formats/documents.js';
import type { Format } from '../formats/format.js';
import { spellingsOf } from '../hub/codes.js';
import type { Origin } from '../hub/node.js';
import { Lifter } from '../lift/lift.js';
import { type RuleData, readMappingSource } from '../lift/mapping-file.js';
import { append, memoize, once } from '../memo.js';
import { RdfNode } from '../syntax/resource.js';
import { RowNode } from '../syntax/table-tree.js';
import { TreeNode, keyOf, walk } from '../syntax/tree.js';
import { type MarkedFact, markedFacts } from './hub-facts.js';
import { marksIn } from './tracers.js';

export interface Place {
  readonly path: string;
  readonly text: string;
  readonly readAs: MarkedFact[];
  /** True where the text is the field's name. */
  readonly isName?: boolean;
}

export interface Output {
  readonly places: readonly Place[];
  readonly byMark: ReadonlyMap<string, Place[]>;
  /** With the place that states each, if one does. */
  readonly facts: readonly { readonly fact: MarkedFact; readonly place: Place | undefined }[];
}

/** The fields by which a format's mapping tells like elements apart: those that it compares, and roles and types. */
const tellingNames = memoize((mapping: string): Set<string> => {
  const namesIn = ({ from, when, to, rules = [], first = [] }: RuleData): string[] => {
    const paths = [from ?? []].flat();
    const compared = [...[...paths, when].join(' ').matchAll(/(@?[\w:-]+)\)? = \(?'/g)].map(([, name]) => name);
    const typing = to === 'dcat:hadRole' ? paths.map((path) => /@?[\w:-]+$/.exec(path)?.[0]) : [];
    const keys = paths.some((path) => path.includes('pairs(')) ? ['key'] : [];
    return [...compared, ...typing, ...keys, ...[...rules, ...first].flatMap(namesIn)].flatMap((name) => name ?? []);
  };
  const rules = readMappingSource(assetPath(`mappings/${mapping}`), false).files.flatMap(({ data }) => [
    ...(data.dataset ?? []),
    ...Object.values(data.blocks ?? {}).flat(),
  ]);
  return new Set(rules.flatMap(namesIn).map(keyOf));
});

/** A code may stand in the element inside, as ISO's do. */
function codeOf(node: TreeNode): string | undefined {
  const inner = node.children.find(({ key }) => !key.startsWith('@'));
  const text = node.text ?? (inner?.named('@codelistvalue')[0] ?? inner)?.text;
  return text !== undefined && /^[A-Za-z][\w -]{0,39}$/.test(text) && marksIn(text).length === 0 ? text : undefined;
}

export class OutputReader {
  private readonly lifter = new Lifter();
  private readonly telling = once(() => tellingNames(this.format.reader?.mapping as string));

  constructor(private readonly format: Format) {}

  private nameOf(node: TreeNode): string {
    if (marksIn(node.name).some((mark) => mark.startsWith('zq'))) return '*';
    const keepsPrefix = this.format.writer?.syntax === 'rdf' || node.name.startsWith('@xml:');
    const isPlain = !(node instanceof RdfNode) && this.format.writer?.syntax !== 'xml';
    return keepsPrefix || isPlain ? node.name : node.name.replace(/^(@?)[\w-]+:/, '$1');
  }

  private pathOf(node: TreeNode, below?: TreeNode): string {
    if (!node.parent) return below ? '' : '@id';
    const tellers = node.children.filter(
      (child) =>
        child !== below &&
        !(child.isSyntax && child.key === '@type') &&
        !(child instanceof RdfNode) &&
        this.telling().has(child.key),
    );
    const qualifiers = tellers.flatMap((child) => (codeOf(child) ? `[${this.nameOf(child)}='${codeOf(child)}']` : []));
    const above = this.pathOf(node.parent, node);
    const separator = this.format.writer?.syntax === 'csv' ? '.' : '/';
    return `${above}${above && separator}${this.nameOf(node)}${qualifiers.slice(0, 1).join('')}`;
  }

  /** A code that no text states follows from the class of a node, or else from the element that was chosen for it. */
  private implying({ leaf, holder, property }: MarkedFact, places: ReadonlyMap<object, Place>): Place | undefined {
    if (leaf.implied || !(holder instanceof TreeNode) || !property.get('cl:codeList')) return undefined;
    const type = holder.named('@type').find(({ text }) => spellingsOf(leaf.term.value).includes(text ?? ''));
    if (type) return places.get(type.identity);
    const isElement = holder.parent?.children.includes(holder) && !(holder.parent instanceof RowNode);
    return isElement ? { path: this.pathOf(holder.container ?? holder), text: '', readAs: [] } : undefined;
  }

  private lift(record: Parameters<Lifter['lift']>[0]): MarkedFact[] {
    try {
      return markedFacts(this.lifter.lift(record));
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  }

  async read(text: string): Promise<Output> {
    const [record] = (await readDocument(text, { from: this.format, isOwnOutput: true })).records;
    const places = new Map<object, Place>();
    const byMark = new Map<string, Place[]>();
    if (!record) return { places: [], byMark, facts: [] };
    let top = record.tree;
    while (top.parent) top = top.parent;
    walk(top, (node) => {
      for (const mark of node.name.match(/zq\d+x/g) ?? [])
        append(byMark, mark, { path: this.pathOf(node), text: node.name, readAs: [], isName: true });
      if (node.text === undefined || (node.isMixed && node.children.some(({ key }) => key[0] !== '@'))) return;
      // In JSON-LD, the IRI of a node that has fields is one of them.
      const isId = node.isIri && node.parent && node.children.length > 0 && this.format.writer?.syntax !== 'rdf';
      const path = once(() => this.pathOf(node) + (isId ? '/@id' : ''));
      const place = {
        get path() {
          return path();
        },
        text: node.text,
        readAs: [],
      };
      places.set(node.identity, place);
      for (const mark of new Set(marksIn(node.text))) append(byMark, mark, place);
    });
    const all = [...places.values()];
    // The mapping of a table sees its cells rearranged.
    const placeOf = (origin: Origin | undefined): Place | undefined => {
      if (!(origin instanceof TreeNode)) return undefined;
      if (top instanceof RowNode)
        return (
          all.find((place) => place.text === origin.text) ??
          all.find((place) => place.text.includes(origin.text ?? '\0'))
        );
      return (
        places.get(origin.identity) ??
        placeOf(origin.container ?? origin.children.find((child) => child.key[0] !== '@'))
      );
    };
    const facts = this.lift(record).map((fact) => {
      const stating = fact.leaf.origins.flatMap((origin) => placeOf(origin) ?? []);
      const place = stating[0] ?? this.implying(fact, places);
      for (const { readAs } of new Set([...stating, ...(place ? [place] : [])])) readAs.push(fact);
      return { fact, place };
    });
    return { places: all, byMark, facts };
  }
}
