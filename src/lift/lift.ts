import { basename } from 'node:path';
import { assetPath } from '../assets.js';
import { InputError, UsageError } from '../errors.js';
import type { ReadOptions, SourceRecord } from '../formats/documents.js';
import type { Format } from '../formats/format.js';
import { formatNamed } from '../formats/registry.js';
import { hubShape } from '../hub/model.js';
import { HubNode, type HubRecord } from '../hub/node.js';
import { memoize } from '../memo.js';
import { literal } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import type { RdfNode } from '../syntax/resource.js';
import { RowNode } from '../syntax/table-tree.js';
import type { TreeNode } from '../syntax/tree.js';
import { readHub } from './hub-reader.js';
import { Ledger } from './ledger.js';
import { columnsNamed } from './mapping-columns.js';
import { readMappingSource } from './mapping-file.js';
import { type Mapping, applyAll, compileMapping } from './mapping.js';
import { Scope } from './scope.js';

const builtInMapping = memoize((file: string) =>
  compileMapping(readMappingSource(assetPath(`mappings/${file}`), false).files),
);

/** Gives a name to each agent that has only the parts of one. */
function completeNames(node: HubNode): void {
  const name = node.shape.property('foaf:name');
  const parts =
    name && node.count(name) === 0
      ? [node.value('schema:givenName'), node.value('schema:familyName')].filter(Boolean)
      : [];
  if (name && parts.length > 0) node.addLeaf(name, { term: literal(parts.join(' ')), origins: [], implied: true });
  for (const children of node.children.values()) children.forEach(completeNames);
}

function applyMapping(mapping: Mapping, source: TreeNode, formatName: string): HubRecord {
  const tree = source instanceof RowNode ? source.arranged(mapping.columns) : source;
  const run = { scope: new Scope(tree, mapping.values), ledger: new Ledger() };
  const record = new HubNode(hubShape('Record'), tree);
  const dataset = new HubNode(hubShape('Dataset'), tree);
  applyAll(mapping.record, run, tree, record);
  applyAll(mapping.dataset, run, tree, dataset);
  if (!dataset.hasSourceValue() && !record.hasSourceValue())
    throw new InputError(`the record holds no value that ${formatName} defines`);
  run.scope.current = tree;
  for (const select of mapping.ignore) for (const { node } of select(tree, run.scope)) run.ledger.use(node);

  const state = (name: string, value: string | undefined): void => {
    if (value) record.addLeaf(record.shape.property(name) as Shape, { term: literal(value), origins: [] });
  };
  state('cl:sourceFormat', formatName);
  state('cl:primaryLanguage', dataset.leavesOf('dct:title')[0]?.term.language);
  [record, dataset].forEach(completeNames);
  return { record, dataset, notes: run.ledger.notes(tree) };
}

/** Lifts records, with the built-in mappings or with the user's own. */
export class Lifter {
  readonly readOptions: ReadOptions;
  private readonly own: { readonly mapping: Mapping; readonly name: string } | undefined;

  constructor({ from, mapping: path }: { from?: string | undefined; mapping?: string | undefined } = {}) {
    const stated = from === undefined ? undefined : formatNamed(from);
    this.readOptions = { from: stated };
    if (path === undefined && stated?.reader?.needsMapping)
      throw new UsageError(`--from ${stated.name} needs a --mapping. \`crosslift draft FILE\` drafts one.`);
    if (path === undefined) return;
    const { files, base } = readMappingSource(path, true);
    const mapping = compileMapping(files);
    const name = files[0]?.data.name ?? basename(path).replace(/\.\w+$/, '');
    const select = (root: TreeNode): TreeNode[] =>
      mapping.records?.(root, new Scope(root)).map(({ node }) => node) ?? [root];
    const format = stated ?? base;
    this.own = { mapping, name };
    const columns = columnsNamed(files);
    this.readOptions =
      format && !mapping.records ? { from: format, columns } : { from: { name, title: name }, select, columns };
  }

  nameOf(format: Format): string {
    return this.own?.name ?? format.name;
  }

  mappingOf(format: Format): Mapping | undefined {
    const file = format.reader?.mapping;
    return this.own?.mapping ?? (file === undefined ? undefined : builtInMapping(file));
  }

  lift({ format, tree }: SourceRecord): HubRecord {
    const mapping = this.mappingOf(format);
    return mapping ? applyMapping(mapping, tree, this.nameOf(format)) : readHub(tree as RdfNode);
  }
}
