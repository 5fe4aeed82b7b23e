// Whether a target keeps a second value of a property, which a record with one of each does not show.
import { HubNode, type HubRecord, type Leaf } from '../hub/node.js';
import { type Specimen, topicOf } from './packing.js';
import type { Probe } from './probe.js';
import { twinOf } from './tracers.js';

const twinLeaf = (leaf: Leaf): Leaf => ({ ...leaf, term: { ...leaf.term, value: twinOf(leaf.term.value) } });

function twinNode(node: HubNode): HubNode {
  const twin = new HubNode(node.shape);
  for (const [property, leaves] of node.leaves) twin.leaves.set(property, leaves.map(twinLeaf));
  for (const [property, children] of node.children) twin.children.set(property, children.map(twinNode));
  return twin;
}

/** One record that has each property of the specimens' datasets twice where the hub allows, and the probes in it. */
export function doubled(specimens: readonly Specimen[]): { hub: HubRecord; probes: Probe[] } | undefined {
  const [first] = specimens;
  if (!first) return undefined;
  const dataset = new HubNode(first.hub.dataset.shape);
  const probes: Probe[] = [];
  for (const { hub, probes: own } of specimens) {
    for (const probe of own) {
      const property = dataset.shape.property(topicOf(probe));
      if (!property || dataset.count(property) > 0) continue;
      const repeats = property.maxCount > 1 && !property.uniqueLang;
      const [leaves, nodes] = [hub.dataset.leaves.get(property), hub.dataset.children.get(property)];
      if (leaves) dataset.leaves.set(property, repeats ? [...leaves, ...leaves.map(twinLeaf)] : leaves);
      if (nodes) dataset.children.set(property, repeats ? [...nodes, ...nodes.map(twinNode)] : nodes);
      if (repeats) probes.push(...own.filter((other) => topicOf(other) === property.name));
    }
  }
  return { hub: { dataset, record: new HubNode(first.hub.record.shape), notes: [] }, probes };
}

/** The properties of which the output has the first value, and the second nowhere. */
export function keptOnce(probes: readonly Probe[], output: string): Set<string> {
  const text = output.toLowerCase();
  const has = (mark: string): boolean => new RegExp(`(?<!\\d)${mark}(?!\\d)`).test(text);
  const found = probes.filter(({ mark }) => mark !== undefined && twinOf(mark) !== mark && has(mark));
  const repeated = new Set(found.filter(({ mark }) => has(twinOf(mark as string))).map(topicOf));
  return new Set(found.map(topicOf).filter((topic) => !repeated.has(topic)));
}
