// Holds a crosswalk table against the converter: each row's source document, with new tracers, is converted afresh.
import { Crosswalker } from '../../dist/crosswalk/crosswalk.js';
import { FORMATS } from '../../dist/formats/registry.js';
import { Lifter } from '../../dist/lift/lift.js';
import { Lowerer } from '../../dist/lower/lower.js';
import { loadTarget } from '../../dist/lower/target.js';
import { memoize } from '../../dist/memo.js';
import { liftBatch } from '../../dist/pipeline/lifting.js';
import { convertBatch } from '../../dist/pipeline/lowering.js';
import { readPlainly, textsAt } from './document-paths.js';

/** The hub's six syntaxes have the same rows, so one stands for all. Nor does `html` read otherwise than `schema-org`. */
const namesOf = (formats) => [...formats.map(({ name }) => name), 'turtle'];
export const SOURCES = namesOf(
  FORMATS.filter(
    (format) => format.reader?.mapping && format === FORMATS.find(({ reader }) => reader === format.reader),
  ),
);
export const TARGETS = namesOf(FORMATS.filter(({ writer }) => writer && writer.syntax !== 'hub'));

const targetNamed = memoize((to) => loadTarget({ to }));
const lowererFor = memoize((to) => new Lowerer(targetNamed(to), {}, false));

/** Other words than those that the table was made with. */
const renamed = (text) => text.replace(/zq(\d+)x/gi, 'wk$1v');

export class Tracing {
  #lifted = new WeakMap();
  #checkedSources = new WeakSet();

  constructor(from) {
    this.walker = new Crosswalker({ from });
    this.lifter = new Lifter({ from });
  }

  async #sourceOf(specimen) {
    if (!this.#lifted.has(specimen)) {
      const [asHub] = this.walker.source.isHub
        ? await lowererFor('turtle').lower([{ hub: specimen.hub, id: 'trial', iri: 'urn:crosslift:record:trial' }])
        : [];
      const text = renamed(asHub?.text ?? specimen.text);
      const [record] = await liftBatch([{ input: 'trial', bytes: Buffer.from(text) }], this.lifter);
      this.#lifted.set(specimen, { record, document: readPlainly(text) });
    }
    return this.#lifted.get(specimen);
  }

  async #faultOf({ row, probe, specimen, written }, { text = '', document }) {
    const tracer = probe.mark && renamed(probe.mark);
    const holds = (found, wanted) => found.toLowerCase().includes(wanted.toLowerCase());
    if (!this.#checkedSources.has(probe)) {
      const sent = tracer ?? (this.walker.source.isHub ? probe.fact.leaf.term.value : renamed(probe.sent));
      const texts = textsAt((await this.#sourceOf(specimen)).document, row.source);
      if (!texts.some((found) => holds(found, sent))) return `the source has no "${sent}" at its path`;
      this.#checkedSources.add(probe);
    }
    if (row.target === null) return /^wk/.test(tracer) && holds(text, tracer) ? 'the output has the value' : undefined;
    // A code has no room for a tracer, so it is held against what the table saw it become.
    const wanted = tracer && holds(written, probe.mark) ? tracer : renamed(written);
    const texts = document ? textsAt(document, row.target) : [];
    return texts.some((found) => holds(found, wanted))
      ? undefined
      : `"${wanted}" is not among ${JSON.stringify(texts)}`;
  }

  /** The rows of a pair's table, and a line for each that the converter does not bear out. */
  async check(to, alter = (evidence) => evidence) {
    const evidence = (await this.walker.evidence(targetNamed(to))).map(alter);
    const specimens = [...new Set(evidence.map(({ specimen }) => specimen))];
    const records = [];
    for (const specimen of specimens) records.push((await this.#sourceOf(specimen)).record);
    const outputs = (await convertBatch(records, lowererFor(to), false)).map(({ text }) => ({
      text,
      document: text && readPlainly(text),
    }));
    const faults = [];
    for (const item of evidence) {
      const fault = await this.#faultOf(item, outputs[specimens.indexOf(item.specimen)]);
      if (fault) faults.push(`${item.row.source} → ${item.row.target}: ${fault}`);
    }
    const placed = evidence.filter(({ row }) => row.target !== null);
    const coded = placed.filter(({ probe, written }) => !probe.mark || !written.toLowerCase().includes(probe.mark));
    return { rows: evidence.length, placed: placed.length, coded: coded.length, faults };
  }
}
