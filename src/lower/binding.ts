import type { RdfSyntax } from '../formats/format.js';
import { type Triple, iri } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import { landingPage } from '../syntax/html-writer.js';
import type { Json, JsonObject } from '../syntax/json-reader.js';
import { type Description, type RdfWriter, describeAll, indentedJson, rdfWriter } from '../syntax/rdf-writer.js';
import type { Element } from '../syntax/xml-writer.js';
import { TextCounts } from '../text-counts.js';
import { DescribedIris } from './rdf-layout.js';

/** One record's share of a document, as plain data. `iri` is the record's. */
export type Part =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'xml'; readonly root: Element }
  | { readonly kind: 'json'; readonly json: JsonObject }
  | { readonly kind: 'rdf'; readonly iri: string; readonly dataset: Description }
  | { readonly kind: 'hub'; readonly iri: string; readonly triples: readonly Triple[] };

/** A document with many records, written as they arrive. */
export interface Collection {
  readonly head: string;
  add(part: Part): string;
  /** To be read after the last record, on which it may depend. */
  readonly tail: string;
}

/** Binds parts into documents. */
export interface Binding {
  single(part: Part): string;
  /** Absent if the format has no form for several records. */
  readonly collection?: () => Collection;
}

type PartOf<Kind> = Extract<Part, { kind: Kind }>;

/** Records are rows, under one header. */
export function tableBinding(header: string): Binding {
  const row = (part: Part): string => (part as PartOf<'text'>).text;
  return {
    single: (part) => header + row(part),
    collection: () => ({ head: header, add: row, tail: '' }),
  };
}

/** Gives each record of a document a name of its own, or RDF would fuse two that share one. */
class Names {
  private readonly uses = new TextCounts();

  claim(name: string): boolean {
    return this.uses.add(name) === 1;
  }

  unique(name: string): string {
    return this.claim(name) ? name : `${name}-${this.uses.get(name)}`;
  }
}

/** The shape gives what stands beside the records (`cl:jsonHead`) and the key of their array (`cl:jsonRecords`). */
export function jsonBinding(root: Shape, asPage: boolean): Binding {
  const head = JSON.parse(root.get('cl:jsonHead') ?? '{}') as JsonObject;
  const key = root.get('cl:jsonRecords');
  const alone = (part: Part): JsonObject => {
    const { json } = part as PartOf<'json'>;
    return key && root.get('cl:alwaysCollection') ? { ...head, [key]: [json] } : { ...head, ...json };
  };
  if (asPage) return { single: (part) => landingPage(alone(part)) };

  const collection = (): Collection => {
    const [before = '', after = ''] = JSON.stringify(key ? { ...head, [key]: [0] } : [0], null, 2).split(
      /\n +0(?=\n *\]\s*\}?$)/,
    );
    const depth = key ? 2 : 1;
    const names = new Names();
    let written = 0;
    const add = (part: Part): string => {
      const json = { ...(part as PartOf<'json'>).json };
      if (typeof json['@id'] === 'string' && !names.claim(json['@id'])) delete json['@id'];
      return `${written++ > 0 ? ',' : ''}\n${'  '.repeat(depth)}${indentedJson(json as Json, depth)}`;
    };
    return { head: before, add, tail: `${after}\n` };
  };
  const document = (part: Part): Json => (!key && root.get('cl:alwaysCollection') ? [alone(part)] : alone(part));
  return { single: (part) => `${JSON.stringify(document(part), null, 2)}\n`, collection };
}

function writeRdf(writer: RdfWriter, names: Names, described: DescribedIris, part: Part): string {
  const { iri: stated } = part as PartOf<'rdf' | 'hub'>;
  const base = names.unique(stated);
  if (part.kind === 'rdf') return writer.record([described.admit(part.dataset, `${base}#dataset`)], base);
  const { triples } = part as PartOf<'hub'>;
  const moved = (term: Triple['object']): Triple['object'] =>
    term.kind === 'iri' && term.value.startsWith(stated) ? iri(base + term.value.slice(stated.length)) : term;
  const renamed =
    base === stated
      ? triples
      : triples.map(({ subject, predicate, object }) => ({
          subject: moved(subject),
          predicate,
          object: moved(object),
        }));
  return writer.record(describeAll(renamed), base);
}

export function rdfBinding(syntax: RdfSyntax): Binding {
  return {
    single(part) {
      const writer = rdfWriter(syntax);
      const body = writeRdf(writer, new Names(), new DescribedIris(), part);
      return writer.head(body) + body + writer.tail;
    },
    collection() {
      const writer = rdfWriter(syntax);
      const names = new Names();
      const described = new DescribedIris();
      return { head: writer.head(), add: (part) => writeRdf(writer, names, described, part), tail: writer.tail };
    },
  };
}
