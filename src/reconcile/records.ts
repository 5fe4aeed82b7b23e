import { compareText } from '../compare.js';
import { factsOf } from '../hub/facts.js';
import type { HubNode, HubRecord } from '../hub/node.js';
import { append } from '../memo.js';
import type { Lifted } from '../pipeline/lifting.js';
import { literal } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import { instantOf } from './agreement.js';
import type { ConflictLog } from './conflicts.js';
import { type Group, isSameThing } from './identity.js';
import { Merger } from './merge.js';
import { isLocalKey, policy } from './policy.js';

/** The records in an order that follows from what they say, which makes the result the same for any order of inputs. */
export function byPrecedence(records: readonly Lifted[]): Lifted[] {
  const { formats } = policy();
  const ranked = records.map((source) => {
    const { record, dataset } = source.hub;
    const place = formats.indexOf(record.value('cl:sourceFormat') ?? '');
    const revised = record.value('dct:modified') ?? dataset.value('dct:modified');
    return {
      source,
      format: place === -1 ? formats.length : place,
      revised: revised === undefined ? -Number.MAX_VALUE : instantOf(revised),
      size: factsOf(source.hub).length,
      tieBreak: `${source.iri} ${source.input}`,
    };
  });
  ranked.sort(
    (a, b) => a.format - b.format || b.revised - a.revised || b.size - a.size || compareText(a.tieBreak, b.tieBreak),
  );
  return ranked.map(({ source }) => source);
}

function renameKeys(hub: HubRecord, rename: (key: string) => string): void {
  for (const { leaf, property } of factsOf(hub))
    if (isLocalKey(property.name)) leaf.term = literal(rename(leaf.term.value));
}

const nodesAt = (start: HubNode, chain: string): HubNode[] =>
  chain.split('/').reduce((nodes, name) => nodes.flatMap((node) => node.childrenOf(name)), [start]);

/** Takes out each loose node that another record has nested, and gives it by the nodes that it is to join. */
function takeGuests(sources: readonly Lifted[]): Map<HubNode, Group> {
  const guests = new Map<HubNode, Group>();
  for (const [name, chains] of Object.entries(policy().nested)) {
    const nestedIn = ({ hub }: Lifted): HubNode[] => chains.flatMap((chain) => nodesAt(hub.dataset, chain));
    for (const source of sources) {
      const { dataset } = source.hub;
      const hosts = sources.filter((other) => other !== source).flatMap(nestedIn);
      const own = nestedIn(source);
      const loose = dataset.childrenOf(name).filter((item) => {
        // A node takes one claim from each record.
        if (own.some((other) => isSameThing(other, item))) return true;
        own.push(item);
        const twins = hosts.filter((host) => isSameThing(host, item));
        const claim = { source, item };
        for (const twin of twins) append(guests, twin, claim);
        return twins.length === 0;
      });
      dataset.children.set(dataset.shape.property(name) as Shape, loose);
    }
  }
  return guests;
}

/** Merges records that are in the order of precedence. They are used up. */
export function mergeRecords(sources: readonly Lifted[]): { hub: HubRecord; log: ConflictLog } {
  sources.slice(1).forEach(({ hub }, index) => renameKeys(hub, (key) => `${key}-${index + 2}`));
  const merger = new Merger(takeGuests(sources));
  const merge = (part: 'record' | 'dataset', prefix: string): HubNode =>
    merger.merge(
      sources.map((source) => ({ source, item: source.hub[part] })),
      prefix,
    );
  const hub = { dataset: merge('dataset', ''), record: merge('record', 'record/'), notes: [] };
  renameKeys(hub, (key) => merger.replacedKeys.get(key) ?? key);
  return { hub, log: merger.log };
}

function namesOf({ hub: { record, dataset } }: Lifted): string[] {
  const identifiers = dataset.childrenOf('adms:identifier').map((identifier) => identifier.value('skos:notation'));
  const titles = dataset.leavesOf('dct:title').map(({ term }) => term.value);
  return [...identifiers, ...titles, record.value('dct:identifier')].flatMap((name) => name?.toLowerCase() ?? []);
}

/** The records that no chain of shared identifiers, short names or titles ties to the leading one. */
export function strangersAmong([leading, ...others]: readonly Lifted[]): Lifted[] {
  const known = new Set(leading ? namesOf(leading) : []);
  const strangers = new Map(others.map((source) => [source, namesOf(source)]));
  for (let before = Infinity; strangers.size < before;) {
    before = strangers.size;
    for (const [source, names] of strangers) {
      if (!names.some((name) => known.has(name))) continue;
      for (const name of names) known.add(name);
      strangers.delete(source);
    }
  }
  return [...strangers.keys()];
}
