// Puts many probes into few documents, since a target costs much for each record and little for each value.
import type { HubRecord } from '../hub/node.js';
import { type MarkedFact, markedFacts, topicIn, topicsWith } from './hub-facts.js';
import type { Probe } from './probe.js';
import { Sketch } from './sketch.js';
import type { Source } from './source.js';

/** A source document, and the probes whose values the hub took from it as each did alone. */
export interface Specimen {
  readonly text: string;
  readonly hub: HubRecord;
  readonly facts: readonly MarkedFact[];
  readonly probes: readonly Probe[];
}

/** What nearly every record has. Without it, a target's fallbacks would seem to be the rule. */
const BASICS = [
  'dct:title',
  'dct:description',
  'adms:identifier[cl:scheme=DOI]/skos:notation',
  'dct:creator/foaf:name',
  'dct:publisher/foaf:name',
  'dcat:contactPoint/foaf:name',
  'dct:issued',
  'dct:modified',
  'dcat:landingPage',
  'record/dct:identifier',
  'record/dct:modified',
  'record/dcat:contactPoint/foaf:name',
];

export const basicsAmong = (probes: readonly Probe[]): Probe[] =>
  BASICS.flatMap((hub) => probes.find((probe) => probe.hub === hub) ?? []);

export const topicOf = ({ hub }: Probe): string => topicIn(hub);
const ownerOf = ({ field }: Probe): unknown =>
  field.route.lineage().find(({ links }) => links.length > 0) ?? field.route;

class Bundle {
  readonly probes: Probe[] = [];
  readonly top: Sketch;
  /** One rule fills each topic, or a target that keeps one value would seem to have no place for the others. */
  private readonly owners = new Map<string, unknown>();
  private readonly labels = new Set<string>();
  private readonly marks = new Map<string, string>();

  constructor(private readonly first: Probe) {
    this.top = new Sketch(first.top.name);
  }

  has(probe: Probe): boolean {
    return this.owners.has(topicOf(probe));
  }

  add(probe: Probe): boolean {
    const { dialect, top, hub, mark, source } = probe;
    const fits =
      dialect === this.first.dialect &&
      (this.owners.get(topicOf(probe)) ?? ownerOf(probe)) === ownerOf(probe) &&
      !this.labels.has(hub) &&
      (mark === undefined || (this.marks.get(mark) ?? source) === source) &&
      this.top.admits(top, dialect.mayMix);
    if (!fits) return false;
    this.top.merge(top);
    this.owners.set(topicOf(probe), ownerOf(probe));
    this.labels.add(hub);
    if (mark !== undefined) this.marks.set(mark, source);
    this.probes.push(probe);
    return true;
  }
}

async function specimenOf(source: Source, probes: readonly Probe[], basics: readonly Probe[]) {
  const [first] = probes as [Probe];
  const bundle = new Bundle(first);
  const members = probes.filter((probe) => bundle.add(probe));
  for (const basic of basics) if (!bundle.has(basic)) bundle.add(basic);
  const text = first.dialect.write(bundle.top);
  const hub = await source.lift(text);
  const facts = hub ? markedFacts(hub) : [];
  const held = new Set(facts.map(({ label, leaf }) => `${label} ${leaf.term.value}`));
  const arrived = members.filter(
    ({ fact, mark, topics }) =>
      held.has(`${fact.label} ${fact.leaf.term.value}`) &&
      topicsWith(mark, facts).every((topic) => topics.includes(topic)),
  );
  return {
    specimen: { text, hub: hub as HubRecord, facts, probes: arrived },
    isClean: arrived.length === members.length,
  };
}

/** Each probe is in one specimen. The `basics` are added to each, as far as they fit and do no harm. */
export async function pack(source: Source, probes: readonly Probe[], basics: readonly Probe[]): Promise<Specimen[]> {
  const specimens: Specimen[] = [];
  for (let pending = probes; pending.length > 0;) {
    const alone = pending.slice(0, 1);
    let packed = await specimenOf(source, pending, basics);
    // A field that another overrode must not stay in the document, where its value might be taken for that one's.
    while (!packed.isClean && packed.specimen.probes.length > 0)
      packed = await specimenOf(source, packed.specimen.probes, basics);
    if (!packed.isClean) packed = await specimenOf(source, alone, basics);
    if (!packed.isClean) packed = await specimenOf(source, alone, []);
    if (!packed.isClean) throw new Error(`the trial value of ${alone[0]?.source} reached the hub only once`);
    const { specimen } = packed;
    specimens.push(specimen);
    pending = pending.filter((probe) => !specimen.probes.includes(probe));
  }
  return specimens;
}
