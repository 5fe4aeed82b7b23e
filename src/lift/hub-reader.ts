import { parseChain } from '../hub/chain.js';
import { hubShape, isShortcut } from '../hub/model.js';
import { HubNode, type HubRecord } from '../hub/node.js';
import { shortcutTerms } from '../hub/triples.js';
import { repairIri } from '../rdf/iri.js';
import { type Term, iri } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import type { RdfNode } from '../syntax/resource.js';
import { languageTag } from '../values/languages.js';
import { withoutControls } from '../values/text.js';
import { Rejection } from '../values/value.js';
import { assignAll, defaultFunction } from './assign.js';
import { Ledger } from './ledger.js';

const STRUCTURE = new Set(['schema:position', 'foaf:primaryTopic', 'foaf:isPrimaryTopicOf']);
/** What Crosslift itself says of a record, which no target can lose. */
const BOOKKEEPING = new Set(['cl:sourceFormat', 'cl:primaryLanguage']);
const NOT_A_TERM = new Rejection('not a valid IRI or literal', 'violation');

const positionOf = (node: RdfNode): number => Number(node.named('position')[0]?.text ?? Number.MAX_SAFE_INTEGER);

/** The term in a form that every RDF syntax and the store can hold. */
function storable(term: Term | undefined): Term | undefined {
  if (!term) return undefined;
  if (term.kind === 'iri') return [repairIri(term.value) ?? []].flat().map(iri)[0];
  const language = term.language && languageTag(term.language)?.toLowerCase();
  return {
    kind: 'literal',
    value: withoutControls(term.value),
    language,
    datatype: term.datatype && repairIri(term.datatype),
  };
}

/** Reads a value that someone added by hand where the hub has a node, or in a shortcut. */
function readAsText(node: HubNode, property: Shape, source: RdfNode, ledger: Ledger): void {
  const links = parseChain(node.shape, property.name);
  const input = {
    text: source.text ?? '',
    language: storable(source.term)?.language,
    isIri: source.isIri,
    args: {},
    remark: (): void => {},
  };
  const result = defaultFunction(links.at(-1)?.property ?? property)(input);
  const [rejection] =
    result instanceof Rejection ? [result] : assignAll(node, links, [{ result, originsOf: () => [source] }], source);
  if (rejection) ledger.reject(source, rejection);
  else ledger.use(source);
}

function readNode(shape: Shape, tree: RdfNode | undefined, ledger: Ledger): HubNode {
  const node = new HubNode(shape, tree);
  const sources = [...((tree?.children ?? []) as readonly RdfNode[])].sort((a, b) => positionOf(a) - positionOf(b));
  const shortcuts: [Shape, RdfNode][] = [];
  if (tree) ledger.use(tree);
  for (const source of sources) {
    const property = shape.property(source.name);
    if (STRUCTURE.has(source.name)) ledger.use(source);
    if (!property) continue;
    const term = storable(source.term);
    if (isShortcut(property)) shortcuts.push([property, source]);
    else if (property.isNode && source.children.length > 0)
      node.keepChild(property, readNode(property, source, ledger));
    else if (property.isNode && source.text) readAsText(node, property, source, ledger);
    else if (!term) ledger.reject(source, NOT_A_TERM);
    else if (!property.isNode) {
      node.keepLeaf(property, { term, origins: BOOKKEEPING.has(source.name) ? [] : [source] });
      ledger.use(source);
    }
  }
  const shown = new Map<Shape, Set<string>>();
  for (const [property, source] of shortcuts) {
    if (!shown.has(property))
      shown.set(property, new Set(shortcutTerms(node, property.name).map(({ value }) => value.trim())));
    if (shown.get(property)?.has(source.text ?? '')) ledger.use(source);
    else if (source.text) readAsText(node, property, source, ledger);
  }
  return node;
}

/** Reads a record that is the hub already. Values stay as they are, right or wrong, for validation to judge. */
export function readHub(tree: RdfNode): HubRecord {
  const ledger = new Ledger();
  const dataset = readNode(hubShape('Dataset'), tree, ledger);
  const record = readNode(hubShape('Record'), tree.named('isprimarytopicof')[0] as RdfNode | undefined, ledger);
  return { record, dataset, notes: ledger.notes(tree) };
}
